//! The sync keeps what is right.

use super::helpers::{assert_sync_changes_nothing, authority, fields, imported, work, works_with};
use crate::common::Sandbox;

#[test]
fn each_heading_keeps_its_script_and_gains_no_isni() {
    for name in [
        "idref-two-scripts.txt",
        "unimarc-person.txt",
        "comarc-two-scripts.txt",
    ] {
        assert_sync_changes_nothing(&imported(name));
    }
}

#[test]
fn the_script_is_chosen_by_the_code_then_by_the_letters_and_then_it_is_the_first() {
    let headings = "200 #1 $7ba0yca0y $aВетров $bОлег $f1901-\n200 #1 $7ba0yba0y $aVetrov $bOleg $f1901-\n\
                    200 #1 $7ba0yba0y $aVetroff $bOleg $f1901-\n400 #1 $aΒετρόφ";
    for (before, name) in [
        ("$7ba $aВетров", "$7ba $aVetrov $bOleg"),
        ("$7ba0yca0y $aVetrov", "$7ba0yca0y $aВетров $bОлег"),
        ("$aVetrov $bO.", "$aVetrov $bOleg"),
        ("$7ba $aVetroff $bOleg", "$7ba $aVetroff $bOleg"),
        ("$7cb $aВетров", "$7cb $aВетров $bОлег"),
        ("$aΒετρόφ", "$aВетров $bОлег"),
    ] {
        let sandbox = Sandbox::with_records(
            &(authority("1", headings) + &work("11", &format!("700 #1 $31 {before}"))),
        );
        sandbox.run_ok("sync");
        assert_eq!(
            fields(&sandbox, "export works", "700"),
            [format!("700 #1 $31 {name} $f1901-")]
        );
    }
}

#[test]
fn an_isni_is_kept_in_any_form_and_corrected_in_place() {
    let person = authority("1", "010 ## $a0000000121385649\n200 #1 $aRoux");
    for (before, after) in [
        ("$oISNI 0000 0001 2138 5649", None),
        ("$o0000 0001 2138 5649", None),
        ("$ohttps://isni.org/isni/0000000121385649", None),
        ("$oORCID0000-0002-1825-0097", None),
        ("$oISNI0000000000000001", Some("$oISNI0000000121385649")),
    ] {
        let sandbox = Sandbox::with_records(
            &(person.clone() + &work("11", &format!("700 #1 $31 {before} $aRoux"))),
        );
        sandbox.run_ok("sync");
        let expected = format!("700 #1 $31 {} $aRoux", after.unwrap_or(before));
        assert_eq!(fields(&sandbox, "export works", "700"), [expected]);
    }
}

#[test]
fn a_link_into_the_subject_file_stays_and_makes_no_person() {
    let sandbox = imported("subject-file.txt");
    assert_sync_changes_nothing(&sandbox);
    for line in ["search cankar", "works 4567395", "check", "check 4567395"] {
        assert_eq!(sandbox.run_json(line), serde_json::json!([]), "{line}");
    }
}

#[test]
fn a_move_to_a_person_without_that_script_is_warned_of() {
    let sandbox = imported("unimarc-person.txt");
    sandbox.run_ok("assign 027000001 --to 027000002 100 103");
    assert_eq!(
        works_with(&sandbox, "check 027000001", "check-script-missing"),
        ["100"]
    );
}

#[test]
fn a_hand_made_variant_and_an_issue_without_its_series_are_warned_of() {
    let sandbox = imported("hand-made-variant.txt");
    sandbox.run_ok("new 1 --surname Иванов --forename Иван --dates 1950- --id 2");
    sandbox.run_ok("assign 1 --to 2 100");
    assert_eq!(
        works_with(&sandbox, "check 1", "check-hand-made-variant"),
        ["100"]
    );
    assert_eq!(
        works_with(&sandbox, "check", "local-issue-without-series"),
        ["100"]
    );
}

#[test]
fn a_work_is_too_early_by_life_dates_and_not_by_years_of_activity() {
    let sandbox = imported("life-dates.txt");
    for target in 2..=4 {
        sandbox.run_ok(&format!("assign 1 --to {target} 1{target}"));
    }
    assert_eq!(
        works_with(&sandbox, "check 1", "check-before-birth"),
        ["12", "13"]
    );
}

#[test]
fn the_year_of_birth_is_read_from_each_form_of_103() {
    for (dates, is_too_early) in [
        ("$a19140414 $b19880227", true),
        ("$a 19140414  19880227", true),
        ("$a 19..", true),
        ("$a18140414 $b18880227", false),
        ("$a-1914", false),
        ("$c1914", false),
    ] {
        let person = authority("1", &format!("103 ## {dates}\n200 #1 $aRoux"));
        let sandbox =
            Sandbox::with_records(&(person + &work("11", "210 ## $d1880\n700 #1 $31 $aRoux")));
        let works = works_with(&sandbox, "check 1", "check-before-birth");
        assert_eq!(!works.is_empty(), is_too_early, "{dates}");
    }
    let sandbox = imported("unimarc-person.txt");
    assert!(works_with(&sandbox, "check 027000001", "check-before-birth").is_empty());
}
