//! Twelve people with one heading.

use super::harness::Harness;

/// The source has the ID 100 and three works, and its namesakes the IDs 101 to 112. Each has one thing to go by.
pub fn twelve_namesakes() -> String {
    let authority = |id: usize, more: &str| {
        format!("000 ## $x{id}\n001 ## $ac $bx $ca\n100 ## $ba\n200 #1 $aNovak $bJanez{more}\n\n")
    };
    let work = |id: usize, title: &str, link: usize| {
        format!(
            "000 ## $x{id}\n100 ## $c1990\n200 0# $a{title}\n700 #1 $3{link} $aNovak $bJanez\n\n"
        )
    };
    let mut records = authority(100, "");
    let differences = [
        " $f1950-",
        " $ckemik",
        "\n340 ## $aČebelar. Živi v Tolminu.",
        "\n810 ## $aMostovi na Savi / Janez Novak. - 1980",
        "",
        "",
    ];
    for (id, difference) in (101..).zip(differences) {
        records += &authority(id, difference);
    }
    for id in 107..=112 {
        records += &authority(id, &format!("\n810 ## $aZbornik {id}"));
    }
    for (id, title) in (1..).zip(["Prvo delo", "Drugo delo", "Tretje delo"]) {
        records += &work(id, title, 100);
    }
    records + &work(4, "Slovar ribištva", 105)
}

fn with_all_added() -> Harness {
    let mut harness = Harness::with_records(&twelve_namesakes());
    harness
        .open_split("100")
        .press("+")
        .choose("Add all who have this very name (12)");
    harness
}

fn people(harness: &Harness) -> Vec<String> {
    let split = harness.other_connection().split("100").unwrap();
    split
        .people
        .iter()
        .map(|person| person.id.clone())
        .collect()
}

#[test]
fn all_are_added_in_one_step() {
    let mut harness = with_all_added();
    assert_eq!(people(&harness).len(), 13);
    assert_eq!(people(harness.press("F7")), ["100"]);
}

#[test]
fn several_are_ticked_across_searches() {
    let mut harness = Harness::with_records(&twelve_namesakes());
    harness
        .open_split("100")
        .press("+ 103 Tab Ctrl+U kemik Tab")
        .assert_shows("Ticked: 2");
    assert_eq!(people(harness.press("Enter")), ["100", "103", "102"]);
}

#[test]
fn each_is_told_apart_by_what_differs() {
    let mut harness = with_all_added();
    let split = harness.other_connection().split("100").unwrap();
    let names = ["101", "102", "103", "104", "105", "106"].map(|id| split.name_of(id));
    assert_eq!(
        names.map(|name| name.replace("Novak, Janez", "")),
        [
            ", 1950-",
            ", kemik",
            " (Čebelar)",
            " (Mostovi na Savi)",
            " (Slovar ribištva)",
            " (ID 106)"
        ]
    );
    // Somebody of whom nothing is known is then known by the work that they are given.
    harness
        .press("Enter 106 Enter")
        .assert_shows("Novak, Janez (Prvo delo)");

    harness
        .press("Esc Esc novak")
        .assert_shows("Novak, Janez · Mostovi na Savi");
}

#[test]
fn any_person_is_reached_by_number_or_by_name() {
    let mut harness = with_all_added();
    let people = people(&harness);
    // 1 may be the beginning of 10, 11 or 12, so it waits. 2 cannot be.
    assert_eq!(
        harness
            .press("1")
            .assert_shows("Enter for [1]")
            .decisions("100"),
        ""
    );
    harness.press("0 2 1 Enter");
    assert_eq!(
        harness.decisions("100"),
        format!("1>{} 2>{} 3>{}", people[10], people[2], people[1])
    );

    harness
        .press("F7 F7 F7 1 9")
        .assert_shows("There is no person [19]")
        .press("1 Esc");
    assert_eq!(harness.decisions("100"), "");
    assert_eq!(
        harness.press("Enter cebelar Enter").decisions("100"),
        "1>103"
    );
}
