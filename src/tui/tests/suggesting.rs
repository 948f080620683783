//! Groups, suggestions, counted filters and the scan.

use super::harness::{DEMO_RECORDS, Harness};
use crate::{progress::Progress, split::Plan, suggest::Suggester, tui::keys::Action};

/// The plan for Frane Milčinski, and a suggester like the one that the screen uses.
fn plan_and_suggester(harness: &Harness) -> (Plan, Suggester) {
    let catalogue = harness.other_connection();
    let split = catalogue.split("2").unwrap();
    let suggester = catalogue
        .suggester(&split, &[], &Progress::default())
        .unwrap();
    (split.plan, suggester)
}

#[test]
fn a_suggestion_has_reasons_and_waits_to_be_accepted() {
    let mut harness = Harness::milcinski_split();
    harness
        .assert_shows("[1] sure")
        .assert_shows("Sure: [1] Milčinski, Fran,")
        .press("F3")
        .assert_shows("published before they were born")
        .press("Esc");
    assert_eq!(harness.decisions("2"), "");
    // `=` accepts the suggestion.
    assert_eq!(harness.press("=").decisions("2"), "509>1");
}

#[test]
fn all_sure_ones_are_one_step_and_override_nothing() {
    let mut harness = Harness::milcinski_split();
    // The first work is made to stay, against its suggestion. `!` then accepts all the sure suggestions.
    let decisions = harness.press("0 !").confirm().decisions("2");
    assert!(
        decisions.contains("509=stays") && decisions.contains(">1"),
        "{decisions}"
    );
    assert_eq!(harness.press("F7").decisions("2"), "509=stays");
}

#[test]
fn the_sure_ones_can_be_looked_at_first_from_the_least_certain() {
    let mut harness = Harness::milcinski_split();
    let (plan, suggester) = plan_and_suggester(&harness);
    let sure = suggester.suggest(&plan).sure();
    harness
        .press("!")
        .assert_shows("Who gets them")
        .choose("Look at them first")
        .assert_shows(&format!("Shown: {}", sure.len()));
    assert_eq!(harness.decisions("2"), "");
    for suggestion in &sure {
        harness
            .assert_shows(&format!("─ Work {} ─", suggestion.work))
            .press("Down");
    }
    // A correction stands when the rest are accepted, and Esc shows all the works again.
    let decisions = harness.press("Home 0 !").confirm().decisions("2");
    assert!(
        decisions.contains(&format!("{}=stays", sure[0].work)),
        "{decisions}"
    );
    harness.press("Esc").assert_lacks("Shown:");
}

#[test]
fn a_large_group_with_a_small_doubt_is_offered_for_a_check_before_it_is_accepted() {
    let person = |id: u32| {
        format!("000 ## $x{id}\n001 ## $ac $bx $ca\n100 ## $ba\n200 #1 $aVrtnik $bAna\n\n")
    };
    let work = |id: u32, year: u32, rest: &str| {
        format!(
            "000 ## $x{id}\n001 ## $ac $ba $cm\n100 ## $c{year}\n700 #1 $31 $aVrtnik $bAna\n200 0# $a{rest}\n\n"
        )
    };
    let mut records = person(1) + &person(2);
    records += &work(
        11,
        2000,
        "Kraške jame\n225 1# $aČebelica\n701 #1 $aJamar $bIvo\n701 #1 $aPonor $bIvo\n701 #1 $aKrašovec $bEva",
    );
    records += &work(12, 2001, "Davčni postopek\n701 #1 $aSodnik $bEva");
    // A work that is not sure must not hide the check.
    records += &work(13, 2001, "Osamljeni svetilnik");
    for id in 31..61 {
        let rest = "Bolezni panjev\n225 1# $aČebelica\n701 #1 $aČebular $bIvo";
        records += &work(id, 2002, rest);
    }
    let mut harness = Harness::with_records(&records);
    harness.open_split("1").add_namesake();
    harness
        .press("0 1 !")
        .assert_shows("▸ First decide one work that stands for a group of 30")
        .press("Enter")
        .assert_shows("Decide this work yourself");
    assert_eq!(harness.decisions("1"), "11=stays 12>2");

    // The group follows the answer, and then needs no check.
    harness.press("1 !").assert_lacks("First decide").confirm();
    assert_eq!(harness.decisions("1").matches(">2").count(), 31);
}

#[test]
fn the_suggestions_do_not_depend_on_those_that_came_before() {
    let mut harness = Harness::milcinski_split();
    let (_, kept) = plan_and_suggester(&harness);
    for keys in ["1", "End 0", "Home Down 0", "F7", "> 1", "> 0"] {
        let (plan, fresh) = plan_and_suggester(harness.press(keys));
        let (kept, fresh) = (kept.suggest(&plan), fresh.suggest(&plan));
        assert_eq!(kept.in_order, fresh.in_order, "{keys}");
        assert_eq!(kept.question(), fresh.question(), "{keys}");
    }
}

#[test]
fn the_weights_are_fitted_from_the_calibration_and_can_be_undone() {
    // Twenty names, whose two people differ only by their class.
    let mut records = String::new();
    for person in 2..42 {
        let name = format!("$aVrtnik $bAna {}", char::from(b'A' + person / 2));
        records += &format!("000 ## $x{person}\n001 ## $ac $bx $ca\n100 ## $ba\n200 #1 {name}\n\n");
        for work in 0..5 {
            let class = 501 + 3 * u32::from(person);
            records += &format!(
                "000 ## $x{person}-{work}\n001 ## $ac $ba $cm\n675 ## $a{class}\n700 #1 $3{person} {name}\n\n"
            );
        }
    }
    let mut harness = Harness::with_records(&records);
    harness
        .search_action("calibrate")
        .assert_shows("Names: 20, works: 200.")
        .choose("Fit the weights")
        .assert_shows("The new weights did better")
        .press("Enter")
        .action(Action::Calibrate)
        .assert_shows("Names: 6, works: 60.")
        .choose("Go back to the built-in")
        .assert_shows("Went back to the built-in weights")
        .press("F7")
        .confirm()
        .action(Action::Calibrate)
        .assert_shows("Names: 6, works: 60.");
}

#[test]
fn the_most_useful_work_is_one_key_away() {
    let mut harness = Harness::milcinski_split();
    let (plan, suggester) = plan_and_suggester(&harness);
    let work = suggester.suggest(&plan).question().unwrap().work;
    harness
        .press(">")
        .assert_shows("would settle the most")
        .assert_shows(&format!("─ Work {work} ─"));
}

#[test]
fn a_group_is_marked_assigned_or_made_a_person() {
    let mut harness = Harness::milcinski_split();
    let (_, suggester) = plan_and_suggester(&harness);
    let size = suggester.groups()[0].works.len();
    // Tab goes to the first group. Space marks its works, and a second Space unmarks them.
    harness
        .press("Tab Space")
        .assert_shows(&format!("marked: {size}"))
        .press("Space 1");
    assert_eq!(harness.decisions("2").matches(">1").count(), size);
    // After the undo (F7), `+` adds a person who starts with the works of the group.
    harness
        .press("0")
        .assert_shows("All these works are decided")
        .press("F7 +")
        .choose("Add a new person")
        .press("1900- Enter");
    assert_eq!(harness.decisions("2").matches(">NEW-1").count(), size);
}

#[test]
fn a_counted_filter_is_chosen_marked_and_assigned() {
    let mut harness = Harness::milcinski_split();
    harness
        .press("Tab")
        .choose("1910-1919")
        .assert_shows("Shown: 6")
        .press("* 1");
    assert_eq!(harness.decisions("2").matches(">1").count(), 6);
    // The row "all …" opens every decade in a menu that can be searched.
    harness
        .press("Tab")
        .choose("all ")
        .press("1900 Enter")
        .assert_shows("Shown: 1")
        .assert_shows("Igračke");
}

#[test]
fn the_scan_is_returned_to_and_remembers_what_was_dismissed() {
    let mut harness = Harness::with_records(DEMO_RECORDS);
    harness
        .press("F4")
        .assert_shows("Milčinski, Frane")
        .press("Enter")
        .assert_shows("[Split]")
        .press("Esc")
        .assert_shows("may mix people");
    // The first item is under the header and the page's title.
    let first_item = |harness: &Harness| {
        harness
            .screen()
            .lines()
            .nth(2)
            .unwrap()
            .trim_end_matches(['▐', ' '])
            .to_owned()
    };
    let first = first_item(&harness);
    // Del dismisses the first authority, so a new scan (F4) leaves it out. Undo (F7) brings it back.
    assert_ne!(first_item(harness.press("Del Esc F4")), first);
    assert_eq!(first_item(harness.press("F7").confirm()), first);
}
