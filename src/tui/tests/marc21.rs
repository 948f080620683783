//! A split in MARC 21: the people in 670, the unlinked works, and the loading.

use super::harness::Harness;
use crate::{dialect::RecordKind, tui::keys::Action};

pub const UNDIFFERENTIATED: &str =
    include_str!("../../../tests/fixtures/marc21/undifferentiated.txt");

#[test]
fn a_listed_person_gets_linked_and_unlinked_works() {
    let mut harness = Harness::with_records(UNDIFFERENTIATED);
    harness
        .open_split("n90000001")
        .assert_shows("People in its 670s: 2")
        .press("+ Down Enter")
        .assert_shows("New person: Composer of Three nocturnes")
        .press("Tab Tab no2027000003 Enter 0 0 1 1 0 _")
        .assert_shows("106 Songs of winter")
        .press("1 1 Del Esc")
        .assert_shows("No link: 2, decided: 1")
        .start_commit()
        .assert_shows("Works that get a link where they had none: 1")
        .confirm()
        .assert_record_has(RecordKind::Work, "106", "names/no2027000003")
        .assert_record_has(RecordKind::Work, "107", "700 1# $aHale, Robin.\n")
        .assert_record_has(RecordKind::Authority, "no2027000003", "Sonata for cello");
    harness.resize(160, 90);
    harness.assert_shows("LinkerRelink").assert_lacks(" 990");
}

#[test]
fn comarc_has_no_page_of_unlinked_works() {
    let mut harness = Harness::milcinski_split();
    harness.press("F2 link").assert_lacks("no link");
    harness
        .press("Esc")
        .action(Action::Unlinked)
        .assert_lacks("no link");
    harness.press("F1 End").assert_lacks("no link");
}

#[test]
fn among_more_than_ten_people_digits_link_nothing() {
    let mut harness = Harness::with_records(UNDIFFERENTIATED);
    harness.open_split("n90000001");
    for number in 10..20 {
        harness.add_new_person(&format!("19{number}-"), &format!("no20270000{number}"));
    }
    harness
        .press("_ 1 0")
        .assert_lacks("→ [")
        .press("Enter 1919 Enter")
        .assert_shows("106 Songs of winter, 2015 → [10]")
        .press("Esc")
        .assert_shows("decided: 1");
}
