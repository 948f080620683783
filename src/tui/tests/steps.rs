//! The list of what to enter, and the demo's hints on the way through it.

use super::harness::{DEMO_RECORDS, Harness};
use crate::tui::keys::Action;

#[test]
fn a_tick_is_taken_away_undone_and_opened_again_by_an_export_that_lacks_it() {
    let mut harness = Harness::milcinski_split();
    harness
        .press("1")
        .commit()
        .press("Space")
        .assert_shows("[x] Add a field 990");
    harness
        .press("Down Space")
        .assert_shows("[ ] Add a field 990")
        .press("F7")
        .assert_shows("[x]");

    harness.write("later.txt", DEMO_RECORDS);
    harness
        .press("Ctrl+E later.txt Enter")
        .assert_shows("ID 2 · to be entered");
    harness.press("Esc").assert_shows("[ ] Add a field 990");
}

#[test]
fn the_list_is_saved_as_text() {
    let mut harness = Harness::milcinski_split();
    harness
        .press("1")
        .commit()
        .choose("Save the list")
        .press("Enter");
    assert!(harness.read("2-todo.txt").contains("$b509 $n1"));
}

#[test]
fn the_demos_hints_follow_what_has_been_done() {
    let mut harness = Harness::demo();
    harness
        .assert_shows("Select him")
        .press("Enter F5")
        .assert_shows("Nothing is decided yet");
    harness
        .press("Esc")
        .assert_shows("Press + to add")
        .press("+")
        .assert_lacks("Press + to add");
    harness
        .press("Enter 1")
        .commit()
        .assert_shows("Tick them off");
    harness
        .action(Action::BackToFind)
        .assert_shows("what is left to do");
    harness
        .press("Enter Space")
        .assert_shows("library system's part");
    harness
        .sync()
        .choose("Save the changed works")
        .press("Enter Enter");
    harness
        .press("Ctrl+E works-changed.txt Enter Esc")
        .assert_shows("That was the whole job");
    harness
        .action(Action::BackToFind)
        .assert_lacks("Select him");
}

#[test]
fn the_doubt_comes_first_and_whole_with_two_clues() {
    let mut harness = Harness::demo();
    harness.open_split("2").add_namesake().press("1 1 1");
    let mut doubts = 0;
    for _ in 0..22 {
        let screen = harness.screen();
        let details: Vec<&str> = screen
            .lines()
            .skip_while(|line| !line.starts_with("─ Work 5"))
            .collect();
        let full = harness.press("F3").screen();
        harness.press("Esc");
        if full.contains("Doubt:") {
            doubts += 1;
            let is_verdict =
                |line: &&&str| line.contains("Likely: [") || line.contains("No suggestion");
            let doubt_end = details.iter().position(|line| is_verdict(&line)).unwrap();
            assert!(details[..3].concat().contains("Doubt:"), "{screen}");
            assert!(details[doubt_end - 1].ends_with('.'), "{screen}");
        }
        assert!(
            screen.matches("• ").count() >= full.matches("• ").count().min(2),
            "{screen}"
        );
        assert_eq!(harness.clipped, [""; 0], "{screen}");
        harness.press("Down");
    }
    assert!(doubts > 0);
}
