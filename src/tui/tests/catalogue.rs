//! What concerns the whole catalogue: the sync, conflicts, verification, the check, the history and the language.

use super::harness::{DEMO_RECORDS, Harness};
use crate::{
    dialect::RecordKind::{Authority, Work},
    message::{Language, msg},
    tui::keys::Action,
};

/// Starts on the Export page, after a commit that moves Butalci (501) from authority 2 to authority 1.
fn with_committed_move() -> Harness {
    let mut harness = Harness::milcinski_split();
    harness.go_to_work("501").press("1").commit();
    harness
}

#[test]
fn the_sync_is_previewed_tagged_run_and_undone() {
    let mut harness = with_committed_move();
    // The dry run shows the tag, but leaves the work's link ($3) at authority 2.
    harness
        .action(Action::Sync)
        .choose("Add a tag")
        .press("ns26 Enter Tab Tab PgDn Up")
        .assert_shows("ns26")
        .assert_record_has(Work, "501", "$32 ");
    harness
        .choose("Run the sync")
        .confirm()
        .assert_shows("Relinked: 1")
        .press("Enter")
        .assert_record_has(Work, "501", "$31 ")
        .assert_record_has(Work, "501", "ns26");
    // The page of tags (field 992) lists three works with the tag, and Enter twice saves them.
    harness
        .search_action("992")
        .choose("       3  ns26")
        .press("Enter Enter")
        .assert_shows("Saved 3 records");
    harness
        .press("F7")
        .assert_shows("Undo this step?")
        .confirm()
        .assert_record_has(Work, "501", "700 #1 $32 ");
    harness
        .search_action("log")
        .assert_shows("Synced (relinked: 1, refreshed: 2)")
        .assert_shows("undone");
}

#[test]
fn a_work_moves_back_after_the_sync() {
    let mut harness = with_committed_move();
    // After the sync, the work is Fran's only one. In his split, it is given back to Frane.
    harness
        .sync()
        .action(Action::BackToFind)
        .press("Esc")
        .open_split("1")
        .add_namesake()
        .press("1 F5")
        .assert_shows("taken out of the old 990")
        .commit()
        .sync();
    harness.assert_record_has(Work, "501", "700 #1 $32 ");
    assert!(
        harness
            .other_connection()
            .authority("2")
            .unwrap()
            .targets_of("501")
            .is_empty()
    );
}

#[test]
fn an_imported_990_shows_as_pending_and_is_previewed() {
    let mut harness = Harness::with_records(&DEMO_RECORDS.replace(
        "400 #0 $5e $aJežek\n",
        "400 #0 $5e $aJežek\n990 ## $a20011212 $b509 $n1\n",
    ));
    harness
        .open_split("2")
        .press("Home")
        .assert_shows("→[1] 1909")
        .press("F5")
        .assert_shows("$b509 $n1")
        .press("Tab Tab Tab")
        .assert_shows("509 Igračke, 1909 · 2 → 1");
}

#[test]
fn a_conflict_keeps_both_versions_until_one_is_chosen() {
    let mut harness = with_committed_move();
    // The library system has given the same work to someone else.
    harness.write(
        "newer.txt",
        DEMO_RECORDS.replace("$aJežek\n400", "$aJežek\n990 ## $a20011212 $b501 $n3\n400"),
    );
    harness
        .action(Action::OpenFiles)
        .press("newer.txt Enter Enter")
        .assert_shows("+ 990 ## $a20011212 $b501 $n3")
        .assert_record_has(Authority, "2", "$b501 $n1");
    harness
        .choose("Authority 2")
        .choose("Take the imported")
        .assert_shows("$b501 $n1")
        .press("Enter")
        .assert_shows("No imported record clashes")
        .assert_record_has(Authority, "2", "$b501 $n3");
}

#[test]
fn a_later_export_is_verified() {
    let mut harness = with_committed_move();
    harness.write("later.txt", DEMO_RECORDS);
    harness
        .choose("Verify")
        .press("later.txt Enter")
        .assert_shows("Not yet: 1")
        .assert_shows("never entered");
}

#[test]
fn an_issue_is_tied_to_its_serial() {
    let mut harness = Harness::with_records(DEMO_RECORDS);
    harness
        .open_split("11")
        .go_to_work("605")
        .press("F3")
        .assert_shows("(ID 609), by 992$y");
}

#[test]
fn the_catalogue_is_checked() {
    with_committed_move()
        .search_action("check whole")
        .assert_shows("has not run yet")
        .choose("Warning")
        .assert_shows("[Export]");
}

#[test]
fn a_plan_goes_to_a_colleague() {
    let mut harness = Harness::milcinski_split();
    harness
        .press("1 0")
        .search_action("save plan")
        .press("Enter");
    let mut colleague = Harness::with_records(DEMO_RECORDS);
    colleague.write("plan.json", harness.read("2-plan.json"));
    colleague
        .search_action("open plan")
        .press("plan.json Enter")
        .assert_shows("[Split]");
    assert_eq!(colleague.decisions("2"), harness.decisions("2"));
}

#[test]
fn undo_asks_before_it_leaves_the_open_plan() {
    let mut harness = Harness::milcinski_split();
    // A work is decided in one split, and undo (F7) is pressed in another. Enter then answers "No".
    harness
        .press("1 Esc Esc")
        .open_split("11")
        .press("F7")
        .assert_shows("Undo this step?")
        .press("Enter");
    assert_eq!(harness.decisions("2"), "509>1");
}

#[test]
fn the_language_is_switched() {
    let mut harness = Harness::milcinski_split();
    harness.search_action("language").choose("Shqip");
    assert_eq!(harness.saved_language, Some(Language::Albanian));
    harness.assert_shows(&msg!("tui-people-title").text(Language::Albanian));
}
