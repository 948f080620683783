//! The main job: find, assign, preview, commit, export.

use crossterm::event::{Event, MouseButton, MouseEventKind};

use super::{
    harness::{DEMO_RECORDS, Harness},
    key_events::key_events,
};
use crate::{
    dialect::RecordKind::Authority,
    split::Decision,
    tui::keys::{Action, Mode},
};

#[test]
fn a_name_is_found_however_it_is_typed() {
    let mut harness = Harness::with_records(DEMO_RECORDS);
    for typed in ["milcinski", "Милчински", "fran milc", "milcinksi"] {
        harness
            .press("Esc")
            .paste(typed)
            .assert_shows("▸ Milčinski, Fran")
            .assert_lacks("Jelšnikar");
    }
}

#[test]
fn keys_typed_ahead_wait_for_the_newest_search_and_for_the_split() {
    let mut harness = Harness::with_records(DEMO_RECORDS);
    for key in ["jels", "Enter", "0"].into_iter().flat_map(key_events) {
        harness.app.on_input(Event::Key(key));
    }
    assert_eq!(harness.run_jobs_and_draw().decisions("11"), "601=stays");
}

#[test]
fn slow_work_shows_progress_and_can_be_stopped() {
    let mut harness = Harness::with_records(DEMO_RECORDS);
    harness.app.on_action(Action::CheckCatalogue);
    // The job is held back, so that it seems slow.
    let job = harness.app.take_runtime_effects();
    while harness.app.mode() != Mode::Busy {
        std::thread::sleep(std::time::Duration::from_millis(20));
    }
    harness
        .run_jobs_and_draw()
        .assert_shows("Working…")
        .press("Esc")
        .assert_shows("Stopping…");
    harness
        .carry_out(job)
        .assert_shows("Stopped. Nothing was changed.")
        .assert_shows("Name or ID");
}

#[test]
fn one_key_decides_and_moves_on_and_is_undone_in_place() {
    let mut harness = Harness::milcinski_split();
    // The first work moves, the second stays, and the third is set aside (`-`) with a note.
    harness.press("1 0 - unsure Enter");
    assert_eq!(harness.decisions("2"), "503=aside 509>1 513=stays");
    // Each undo (F7) brings the cursor back to the work that it has changed.
    harness
        .press("Up")
        .assert_shows("Set aside. unsure")
        .press("End F7 F7")
        .assert_shows("Work 513");
    assert_eq!(harness.decisions("2"), "509>1");
    // F8 redoes the second decision, and Del clears the first.
    assert_eq!(harness.press("F8 Home Del").decisions("2"), "513=stays");
}

#[test]
fn a_key_held_down_does_not_run_over_decided_works() {
    let mut harness = Harness::milcinski_split();
    // The last work is given to person 1. Then 0 is pressed more often than there are works.
    harness.press("End 1 Home").press(&"0".repeat(40));
    assert_eq!(harness.decisions("2").matches(">1").count(), 1);
}

#[test]
fn one_work_a_range_or_all_shown_can_be_marked() {
    let mut harness = Harness::milcinski_split();
    // Space marks a work and moves down. `:` marks from that work to the cursor.
    harness
        .press("Space")
        .assert_shows("marked: 1")
        .press("Down Down :")
        .assert_shows("marked: 4")
        .press("Shift+Down 1")
        .assert_shows("5 works go to [1] Milčinski, Fran");
    // `/` filters the works by text, and `*` marks all that are shown.
    harness
        .press("/ vahen Enter")
        .assert_shows("Shown: 4")
        .press("* 0")
        .assert_shows("4 works stay");
}

#[test]
fn works_sort_both_ways() {
    let mut harness = Harness::milcinski_split();
    harness
        .press("<")
        .choose("Title")
        .press("Home")
        .assert_shows("▸ · 1951 13 in ena");
    harness
        .press("<")
        .choose("Title")
        .press("Home")
        .assert_shows("Zvezdica Zaspanka")
        .assert_lacks("Aus der");
}

#[test]
fn a_placeholder_blocks_the_commit_until_its_id_is_typed() {
    let mut harness = Harness::with_records(DEMO_RECORDS);
    // The source has no namesake, so the first choice after `+` is a new person. Their ID is left empty.
    harness
        .open_split("11")
        .press("+ Enter 1975- Enter")
        .go_to_work("603")
        .press("1")
        .start_commit()
        .assert_shows("Create a record for Jelšnikar, Mojca, 1975-")
        .assert_lacks("F9 commit");
    // Enter on the step asks for the ID.
    harness
        .press("Enter 12 Enter")
        .assert_shows("ID 12 is Ogrizovec")
        .press("Ctrl+U 14 Enter F5")
        .assert_shows("$b603 $n14")
        .commit();
    harness.assert_record_has(Authority, "14", "200 #1 $aJelšnikar $bMojca $f1975-");
}

#[test]
fn a_finding_leads_to_its_work() {
    let mut harness = Harness::milcinski_split();
    harness
        .press("0 F5")
        .choose("Warning: Work 509")
        .assert_shows("[Split]")
        .assert_shows("─ Work 509 ─");
}

#[test]
fn another_process_is_noticed_and_a_stale_commit_is_refused() {
    let mut harness = Harness::milcinski_split();
    harness
        .other_connection()
        .assign("2", &["501".into()], Some(Decision::Move("1".into())))
        .unwrap();
    harness
        .run_jobs_and_draw()
        .assert_shows("undecided: 24")
        .start_commit();
    // The second change comes while the commit waits to be confirmed.
    harness
        .other_connection()
        .assign("2", &["503".into()], Some(Decision::Move("1".into())))
        .unwrap();
    harness
        .confirm()
        .assert_shows("The catalogue has changed")
        .press("Enter")
        .assert_shows("$b501 $b503 $n1");
    // No authority has been given a 990.
    assert_eq!(
        harness
            .other_connection()
            .authorities_with_990(&[])
            .unwrap()
            .len(),
        0
    );
}

#[test]
fn the_mouse_selects_scrolls_and_chooses() {
    let click = MouseEventKind::Down(MouseButton::Left);
    let mut harness = Harness::milcinski_split();
    harness
        .mouse(click, "Pravljice")
        .assert_shows("─ Work 503 ─")
        .mouse(MouseEventKind::ScrollDown, "Igračke")
        .assert_shows("▸ · 1917");
    // A click on the work under the cursor opens its menu, in which one click chooses.
    harness
        .mouse(click, "Pravljice")
        .mouse(click, "Pravljice")
        .mouse(click, "[1] Milčinski, Fran, 1867");
    assert_eq!(harness.decisions("2"), "503>1");
    harness.mouse(click, "F5 preview").assert_shows("[Preview]");
}

#[test]
fn escapes_in_records_never_reach_the_terminal() {
    // The title and the name have terminal escapes, and the title a character that reverses the direction of text.
    let mut harness = Harness::with_records(
        "000 ## $x5\n200 0# $aA\x1b[2J\u{202e}B\n700 #1 $31 $aNo\x1b]0;vak\n",
    );
    for keys in ["Down", "Enter", "F3"] {
        assert!(!harness.press(keys).screen().contains(['\x1b', '\u{202e}']));
    }
    harness.assert_shows("[2J");
}
