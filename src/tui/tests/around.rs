//! Everything after and around the 990.

use super::desk::{DEMO, Desk};
use crate::{
    dialect::RecordKind::{Authority, Work},
    message::Language,
    tui::action::Action,
};

/// Butalci (501) is committed to Fran.
fn committed() -> Desk {
    let mut desk = Desk::milcinski();
    desk.go_to("501").press("1").commit();
    desk
}

#[test]
fn the_sync_is_previewed_tagged_run_and_undone() {
    let mut desk = committed();
    desk.act(Action::Sync)
        .choose("Add a tag")
        .press("ns26 Enter Tab Tab PgDn Up")
        .sees("ns26")
        .holds(Work, "501", "$32 ");
    desk.choose("Run the sync")
        .press("Down Enter")
        .sees("Relinked: 1")
        .press("Enter")
        .holds(Work, "501", "$31 ")
        .holds(Work, "501", "ns26");
    desk.find_action("992")
        .choose("       3  ns26")
        .press("Enter Enter")
        .sees("Saved 3 records");
    desk.press("F7")
        .sees("Undo this step?")
        .press("Down Enter")
        .holds(Work, "501", "700 #1 $32 ");
    desk.find_action("log")
        .sees("Synced (relinked: 1, refreshed: 2)")
        .sees("undone");
}

#[test]
fn a_work_moves_back_after_the_sync() {
    let mut desk = committed();
    desk.sync()
        .act(Action::Find)
        .press("Esc 1 Enter + Enter 1 F5")
        .sees("taken out of the old 990")
        .commit()
        .sync();
    desk.holds(Work, "501", "700 #1 $32 ");
    assert!(
        desk.elsewhere()
            .authority("2")
            .unwrap()
            .targets_of("501")
            .is_empty()
    );
}

#[test]
fn an_imported_990_shows_as_pending_and_is_previewed() {
    let mut desk = Desk::with(&DEMO.replace(
        "400 #0 $5e $aJežek\n",
        "400 #0 $5e $aJežek\n990 ## $a20011212 $b509 $n1\n",
    ));
    desk.press("2 Enter Home")
        .sees("→1 1909")
        .press("F5")
        .sees("$b509 $n1")
        .press("Tab Tab Tab")
        .sees("509 Igračke, 1909 · 2 → 1");
}

#[test]
fn both_records_are_put_right() {
    let mut desk = Desk::with(DEMO);
    desk.press("11 Enter n 1975- Down Down 14 Enter")
        .go_to("603")
        .press("1 F4")
        .choose("Make all");
    desk.choose("Personal name")
        .press("1968- Enter")
        .choose("Variant name")
        .choose("Copy it")
        .choose("Researcher code")
        .choose("Move it");
    desk.choose("Add a field")
        .paste("830 ## $aPreverjeno")
        .press("Enter F5 End Up")
        .sees("$f1975-")
        .commit();
    desk.holds(Authority, "11", "$f1968-\n")
        .holds(Authority, "11", "120 ## $ba")
        .holds(Authority, "11", "820")
        .holds(Authority, "11", "$aPreverjeno");
    desk.holds(Authority, "14", "$r90101")
        .holds(Authority, "14", "400 #1 $aJelšnikar $bM.")
        .holds(Authority, "14", "810 ## $aPustne");
}

#[test]
fn a_provisional_source_is_established_from_its_finding() {
    let mut desk = Desk::with(&DEMO.replace("100 ## $ba", "100 ## $bc"));
    desk.press("2 Enter + Enter 1 F5")
        .sees("Enter: Establish the record")
        .press("Enter")
        .commit()
        .holds(Authority, "2", "100 ## $ba");
}

#[test]
fn a_record_that_nobody_keeps_gives_a_worklist() {
    let mut desk = Desk::with(DEMO);
    desk.press("21 Enter + Enter")
        .go_to("703")
        .press("1 00000")
        .find_action("route")
        .choose("Nobody")
        .press("F5 Enter 23 Enter")
        .commit();
    desk.holds(Authority, "21", "$ar")
        .choose("Works to relink by hand: 6")
        .choose("Copy the list");
    assert!(desk.copied[0].contains("703\t22\t"));
    desk.choose("Relink them")
        .press("Down Enter")
        .sees("No work has to be relinked")
        .holds(Work, "703", "$322 ");
}

#[test]
fn a_duplicate_is_merged() {
    let mut desk = Desk::with(DEMO);
    desk.press("21 Enter")
        .find_action("merge")
        .choose("Merge")
        .press("Enter F5")
        .sees("Works that move: 6")
        .commit()
        .holds(Authority, "21", "$x22");
}

#[test]
fn a_swap_is_offered_when_most_works_move() {
    let mut desk = Desk::with(DEMO);
    desk.press("11 Enter n 1975- Down Down 14 Enter 0 1111111 F5")
        .choose("Warning: More than half")
        .choose("Swap")
        .sees("$b601 $n14");
}

#[test]
fn a_work_that_names_both_is_relinked_by_its_field() {
    let mut desk = Desk::with(DEMO);
    desk.press("11 Enter n 1975- Down Down 14 Enter")
        .go_to("606")
        .press("& Enter")
        .commit();
    desk.act(Action::Worklist)
        .choose("606")
        .press("End Enter")
        .holds(Work, "606", "700 #1 $311 ")
        .holds(Work, "606", "701 #1 $314 ");
}

#[test]
fn a_conflict_keeps_both_versions_until_one_is_chosen() {
    let mut desk = committed();
    desk.write("newer.txt", DEMO.replace("$aJežek\n400", "$aJežko\n400"));
    desk.act(Action::OpenFiles)
        .press("newer.txt Enter Enter")
        .sees("+ 400 #0 $5e $aJežko")
        .holds(Authority, "2", "990");
    desk.choose("Authority 2")
        .choose("Take the imported")
        .sees("No record was changed both")
        .holds(Authority, "2", "Ježko");
}

#[test]
fn a_later_export_is_verified() {
    let mut desk = committed();
    desk.write("later.txt", DEMO);
    desk.choose("Verify")
        .press("later.txt Enter")
        .sees("Not yet: 1")
        .sees("never entered");
}

#[test]
fn an_issue_is_tied_to_its_serial() {
    let mut desk = Desk::with(DEMO);
    desk.press("11 Enter")
        .go_to("605")
        .press("F3")
        .sees("(ID 609), by 992$y");
}

#[test]
fn the_catalogue_is_checked() {
    committed()
        .find_action("check whole")
        .sees("has not run yet")
        .choose("Warning")
        .sees("[Split]");
}

#[test]
fn a_plan_goes_to_a_colleague() {
    let mut desk = Desk::milcinski();
    desk.press("1 0").find_action("save plan").press("Enter");
    let mut colleague = Desk::with(DEMO);
    colleague.write("plan.json", desk.read("2-plan.json"));
    colleague
        .find_action("open plan")
        .press("plan.json Enter")
        .sees("[Split]");
    assert_eq!(colleague.decisions("2"), desk.decisions("2"));
}

#[test]
fn undo_asks_before_it_leaves_the_open_plan() {
    let mut desk = Desk::milcinski();
    desk.press("1 Esc Esc 11 Enter F7")
        .sees("Undo this step?")
        .press("Enter");
    assert_eq!(desk.decisions("2"), "509>1");
}

#[test]
fn the_language_is_switched() {
    let mut desk = Desk::milcinski();
    assert_eq!(
        desk.find_action("language").choose("Shqip").app.language,
        Language::Albanian
    );
}
