//! Edits to the people's records, and the routes other than a plain 990.

use super::harness::{DEMO_RECORDS, Harness};
use crate::{
    dialect::RecordKind::{Authority, Work},
    tui::keys::Action,
};

#[test]
fn both_records_are_put_right() {
    let mut harness = Harness::with_records(DEMO_RECORDS);
    // F4 opens the people's records, where all the suggested edits are accepted.
    harness
        .open_split("11")
        .add_new_person("1975-", "14")
        .go_to_work("603")
        .press("1 F4")
        .choose("Make all");
    harness
        .choose("Personal name")
        .press("1968- Enter")
        .choose("Variant name")
        .choose("Copy it")
        .choose("Researcher code")
        .choose("Move it");
    harness
        .choose("Add a field")
        .paste("830 ## $aPreverjeno")
        .press("Enter F5 End Up")
        .assert_shows("$f1975-")
        .commit();
    harness
        .assert_record_has(Authority, "11", "$f1968-\n")
        .assert_record_has(Authority, "11", "120 ## $ba")
        .assert_record_has(Authority, "11", "820")
        .assert_record_has(Authority, "11", "$aPreverjeno");
    harness
        .assert_record_has(Authority, "14", "$r90101")
        .assert_record_has(Authority, "14", "400 #1 $aJelšnikar $bM.")
        .assert_record_has(Authority, "14", "810 ## $aPustne");
}

#[test]
fn a_provisional_source_is_established_from_its_finding() {
    // In 100 $b, `a` is an established record and `c` a provisional one.
    let mut harness = Harness::with_records(&DEMO_RECORDS.replace("100 ## $ba", "100 ## $bc"));
    harness
        .open_split("2")
        .add_namesake()
        .press("1 F5")
        .assert_shows("Enter: Establish the record")
        .press("Enter")
        .commit()
        .assert_record_has(Authority, "2", "100 ## $ba");
}

#[test]
fn a_record_that_nobody_keeps_gives_a_worklist() {
    let mut harness = Harness::with_records(DEMO_RECORDS);
    // The source is retired, so the works that stay need a new record. The preview asks for its ID, which is 23.
    harness
        .open_split("21")
        .add_namesake()
        .go_to_work("703")
        .press("1 00000")
        .search_action("route")
        .choose("Nobody")
        .press("F5 Enter 23 Enter")
        .commit();
    harness
        .assert_record_has(Authority, "21", "$ar")
        .choose("Works to relink by hand: 6")
        .choose("Copy the list");
    assert!(harness.copied[0].contains("703\t22\t"));
    harness
        .choose("Relink them")
        .confirm()
        .assert_shows("No work has to be relinked")
        .assert_record_has(Work, "703", "$322 ");
}

#[test]
fn a_duplicate_is_merged() {
    let mut harness = Harness::with_records(DEMO_RECORDS);
    harness
        .open_split("21")
        .search_action("merge")
        .choose("Merge")
        .press("Enter F5")
        .assert_shows("Works that move: 6")
        .commit()
        .assert_record_has(Authority, "21", "$x22");
}

#[test]
fn a_swap_is_offered_when_most_works_move() {
    let mut harness = Harness::with_records(DEMO_RECORDS);
    // One work stays, and the other seven move. After the swap, it is that one work which moves.
    harness
        .open_split("11")
        .add_new_person("1975-", "14")
        .press("0 1111111 F5")
        .choose("Warning: More than half")
        .choose("Swap")
        .assert_shows("$b601 $n14");
}

#[test]
fn a_work_that_names_both_is_relinked_by_its_field() {
    let mut harness = Harness::with_records(DEMO_RECORDS);
    // `&` says that the work names both people.
    harness
        .open_split("11")
        .add_new_person("1975-", "14")
        .go_to_work("606")
        .press("& Enter")
        .commit();
    // The last of the work's headings is chosen as the new person's, so only its link ($3) changes.
    harness
        .action(Action::Worklist)
        .choose("606")
        .press("End Enter")
        .assert_record_has(Work, "606", "700 #1 $311 ")
        .assert_record_has(Work, "606", "701 #1 $314 ");
}
