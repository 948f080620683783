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
        .start_commit()
        .press("Enter 23 Enter")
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
        .press("Enter")
        .assert_shows("Works that the sync moves: 6")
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
        .assert_shows("Swap: record 11 becomes Jelšnikar, Mojca, 1975-")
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

#[test]
fn a_merge_has_its_own_words_and_both_records_side_by_side() {
    let mut harness = Harness::with_records(DEMO_RECORDS);
    harness
        .open_split("21")
        .action(Action::ChooseRoute)
        .choose("Merge")
        .press("Enter")
        .assert_shows("Preview of the merge")
        .assert_shows("ID 21: the duplicate, deleted ID 22: kept");
    let screen = harness.screen();
    assert!(
        screen
            .lines()
            .any(|line| line.matches("200 #1").count() == 2),
        "{screen}"
    );
    harness
        .press("Esc")
        .assert_shows("[Merge]")
        .assert_shows("merged into [1]")
        .assert_lacks("undecided")
        .start_commit()
        .assert_shows("Merge the two records?")
        .assert_shows("• The merge takes 21")
        .confirm()
        .assert_shows("Committed the merge");
}

#[test]
fn a_record_that_nobody_keeps_is_neither_offered_nor_suggested() {
    let mut harness = Harness::milcinski_split();
    harness.go_to_work("502").assert_shows("[0] sure");
    harness
        .action(Action::ChooseRoute)
        .choose("Nobody")
        .assert_lacks("[0]");
    harness.press("0").assert_shows("Nobody keeps this record");
    harness
        .press("Enter")
        .assert_shows("[1] Milčinski")
        .assert_lacks("[0]");
    harness.press("Esc !").assert_lacks("[0]").confirm();
    assert!(!harness.decisions("2").contains("stays"));

    // The record's own person gets a new one, and with it the suggestions that were theirs.
    harness
        .press("+")
        .choose("Give Milčinski, Frane")
        .go_to_work("502")
        .assert_shows("Sure: [2] Milčinski, Frane");
}

#[test]
fn the_suggested_edits_are_offered_on_the_way_to_the_commit() {
    let mut harness = Harness::with_records(DEMO_RECORDS);
    harness
        .open_split("11")
        .add_new_person("1975-", "14")
        .go_to_work("603")
        .press("1 F5 F9")
        .choose("[x] 11: mark the name")
        .assert_shows("[ ] 11: mark the name")
        .choose("Make the ticked edits")
        .confirm()
        .assert_record_has(Authority, "11", "120 ## $bb")
        .assert_record_has(Authority, "11", "820")
        .assert_record_has(Authority, "14", "810 ## $aPustne");
}

#[test]
fn a_source_that_keeps_a_work_set_aside_is_not_differentiated_unasked() {
    Harness::with_records(DEMO_RECORDS)
        .open_split("11")
        .add_new_person("1975-", "14")
        .go_to_work("603")
        .press("1 - Enter F5 F9")
        .assert_shows("[ ] 11: mark the name");
}
