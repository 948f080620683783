//! The comparison, on headings as they are displayed.

use super::*;
use crate::{
    dialect::{Authority, Dialect},
    marc::records,
};

fn compared(one: &str, other: &str) -> Option<Contradiction> {
    let (one, other) = (Identity::from_text(one), Identity::from_text(other));
    assert_eq!(one.contradiction(&other), other.contradiction(&one));
    one.contradiction(&other)
}

fn of_record(text: &str) -> Identity {
    let record = records(text).remove(0);
    Authority::new("1".into(), Dialect::of(&record), record).identity()
}

#[test]
fn an_ordinary_update_is_no_contradiction() {
    for newer in [
        "Novak, Janez, 1950-2024",
        "Novak, Janez Ivan, 1950-",
        "Nowak, Janez, 1950-",
        "Novak, J.",
        "Novak",
        "Janez Novak",
        "Novak Kos, Janez",
        "Новак, Јанез, 1950-",
        "Novak, Janez, kemik, 1950-....",
        "Novak, Janez, -2024",
    ] {
        assert_eq!(compared("Novak, Janez, 1950-", newer), None, "{newer}");
    }
}

#[test]
fn another_name_is_another_person() {
    for other in [
        "Hugo, Victor",
        "Novak, Ana",
        "Kos, Janez",
        "Jože Novak",
        "Novak, A.",
    ] {
        assert_eq!(
            compared("Novak, Janez", other),
            Some(Contradiction::Name),
            "{other}"
        );
    }
    assert_eq!(
        compared("Novak Kos, Ana", "Novak Kos, Eva"),
        Some(Contradiction::Name)
    );
}

#[test]
fn namesakes_are_told_apart_by_dates_and_then_by_qualifiers() {
    let dates = |is_slight| Some(Contradiction::Dates { is_slight });
    for (one, other, expected) in [
        ("1950-", "1975-", dates(false)),
        ("1950-", "1951-", dates(true)),
        ("1950-2020", "1950-2001", dates(false)),
        ("1975-", "-1960", dates(false)),
        ("1701-", "-1960", dates(false)),
        ("kemik", "slikar", Some(Contradiction::Qualifier)),
        ("kemik", "kemik in slikar", None),
        ("kemik, 1950-", "slikar, 1950-", None),
    ] {
        let [one, other] = [one, other].map(|rest| format!("Novak, Janez, {rest}"));
        assert_eq!(compared(&one, &other), expected, "{one} / {other}");
    }
}

#[test]
fn variants_identifiers_and_the_system_count() {
    let here = of_record("000 ## $x1\n100 ## $ba $cslv\n200 #1 $aNovak $bAna $r111");
    let contradiction = |text| here.contradiction(&of_record(text));
    assert_eq!(
        contradiction("000 ## $x1\n200 #1 $aKos $bAna\n400 #1 $aNovak $bAna"),
        None
    );
    assert_eq!(contradiction("000 ## $x1\n200 #1 $aKos $bAna $r111"), None);
    assert_eq!(contradiction("000 ## $x1\n001 ## $ad $bx $x2"), None);
    assert_eq!(
        contradiction("000 ## $x1\n210 02 $aNovak"),
        Some(Contradiction::Entity)
    );
    assert_eq!(
        contradiction("000 ## $x1\n200 #1 $aNovak $bAna $r222"),
        Some(Contradiction::Identifier("111".into(), "222".into()))
    );
    for foreign in [
        "001 1\n200 #1 $aNovak $bAna",
        "000 ## $x1\n100 ## $csrp\n200 #1 $aNovak $bAna",
    ] {
        assert!(matches!(
            contradiction(foreign),
            Some(Contradiction::System(..))
        ));
    }
    let from = |agency| of_record(&format!("001 1\n200 #1 $aRoux\n801 #0 $aFR $b{agency}"));
    assert!(from("Abes").contradiction(&from("BnF")).is_some());
    assert!(from("Abes").contradiction(&from("ABES")).is_none());
}

#[test]
fn a_heading_without_dates_singles_out_neither_namesake() {
    let [plain, older, younger] = ["", ", 1950-", ", 1975-"]
        .map(|dates| Identity::from_text(&format!("Novak, Janez{dates}")));
    assert!(younger.singles_out(&younger, &older));
    assert!(younger.singles_out(&younger, &plain));
    assert!(!older.singles_out(&younger, &older));
    assert!(!plain.singles_out(&younger, &older));
}
