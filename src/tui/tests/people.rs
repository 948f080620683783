//! What the application offers where a work could end with the wrong person.

use super::harness::Harness;
use crate::{
    dialect::RecordKind::{Authority, Work},
    tui::keys::Action,
};

const NOVAK: &str = include_str!("../../../tests/fixtures/faults/novak.txt");

#[test]
fn a_link_in_doubt_is_accepted_from_the_syncs_page() {
    let mut harness =
        Harness::with_records(&NOVAK.replace("$32 $aNovak $bJanez", "$32 $aHugo $bVictor"));
    harness
        .action(Action::Sync)
        .assert_shows("Work 201, field 700, is left as it is")
        .choose("Run the sync")
        .assert_shows("need your attention: 1")
        .press("Esc")
        .choose("Work 201")
        .choose("The link is right")
        .assert_lacks("is left as it is")
        .assert_record_has(Work, "201", "$aNovak $bJanez $f1980-");
}

#[test]
fn a_related_heading_is_redirected_from_its_finding() {
    let mut harness = Harness::with_records(NOVAK);
    harness
        .open_split("1")
        .add_new_person("1975-", "9")
        .go_to_work("101")
        .press("1")
        .action(Action::ChooseRoute)
        .press("End Enter F5")
        .choose("Warning: Authority 5")
        .commit()
        .assert_record_has(Authority, "5", "500 #1 $39");
}

#[test]
fn a_changed_person_is_confirmed_from_the_error() {
    let mut harness = Harness::with_records(NOVAK);
    harness.write("newer.txt", NOVAK.replacen("$f1950-", "$f1951-", 1));
    harness
        .open_split("1")
        .add_new_person("1975-", "9")
        .go_to_work("101")
        .press("1")
        .action(Action::OpenFiles)
        .press("newer.txt Enter Enter")
        .assert_shows("The dates contradict")
        .choose("Authority 1")
        .choose("Take the imported")
        .assert_shows("The plan means")
        .press("Enter Esc F5")
        .choose("Error: The plan means")
        .confirm()
        .commit()
        .assert_record_has(Authority, "1", "$b101 $n9");
}

#[test]
fn a_deleted_work_is_marked() {
    Harness::with_records(&NOVAK.replacen("$ac $ba", "$ad $ba", 1))
        .open_split("1")
        .assert_shows("(deleted) Delo 101");
}
