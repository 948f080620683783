//! What a slip of the hand does, and what the screen offers and answers to.

use crossterm::event::{MouseButton, MouseEventKind};

use super::harness::{DEMO_RECORDS, Harness};
use crate::tui::keys::Action;

const CLICK: MouseEventKind = MouseEventKind::Down(MouseButton::Left);

#[test]
fn a_typed_title_searches() {
    let mut harness = Harness::milcinski_split();
    harness
        .press("1 0 Zvezdica Space Zaspanka Space 1952 Enter")
        .assert_shows("Shown: 1")
        .press("Backspace")
        .assert_shows("Filter: Zvezdica Zaspanka 195 ");
    assert_eq!(harness.decisions("2"), "509>1 513=stays");
}

#[test]
fn no_letter_changes_anything_on_any_screen() {
    for keys in ["Home", "Tab", "Left", "F4", "F5", "F6"] {
        let mut harness = Harness::milcinski_split();
        // There is a step to undo, and one to redo.
        harness.press("1 0 F7").press(keys);
        let revision = harness.other_connection().revision().unwrap();
        for letter in ('a'..='z').chain("UČšуР".chars()) {
            let filter_is_open = harness
                .press(&letter.to_string())
                .screen()
                .contains("Filter:");
            if filter_is_open {
                harness.press("Esc").press(keys);
            }
        }
        assert_eq!(
            harness.other_connection().revision().unwrap(),
            revision,
            "{keys}"
        );
    }
}

#[test]
fn a_person_started_from_a_group_is_one_step_to_undo() {
    for keys in ["Tab + Enter", "Tab Ctrl+N 1900- Enter"] {
        let mut harness = Harness::with_records(DEMO_RECORDS);
        assert_ne!(harness.open_split("2").press(keys).decisions("2"), "");
        harness.press("F7");
        assert!(
            !harness.other_connection().split("2").unwrap().unfinished,
            "{keys}"
        );
    }
}

#[test]
fn enter_is_offered_only_where_it_does_something() {
    let mut harness = Harness::milcinski_split();
    harness
        .assert_shows("Enter choices")
        .press("xyzzy Enter")
        .assert_lacks("Enter");
    // Authority 1 has no works, and so no groups.
    harness
        .action(Action::BackToFind)
        .press("Esc")
        .open_split("1")
        .assert_lacks("Enter");
    harness.press("Tab").assert_lacks("Enter");
}

#[test]
fn the_action_list_ranks_a_beginning_first() {
    for (typed, first) in [
        ("sync", "Sync this catalogue"),
        ("log", "Log of who"),
        ("port", "Export"),
    ] {
        let screen = Harness::milcinski_split().press("F2").press(typed).screen();
        let chosen = screen.lines().find(|line| line.starts_with("│▸")).unwrap();
        assert!(chosen.contains(first), "{screen}");
    }
}

#[test]
fn decades_are_in_order() {
    let screen = Harness::milcinski_split()
        .press("Tab")
        .choose("all ")
        .screen();
    let words = screen
        .split_whitespace()
        .filter(|word| word.len() == 9 && word.ends_with('9'));
    let decades: Vec<&str> = words.filter(|word| word[3..5] == *"0-").take(8).collect();
    assert!(decades.len() == 8 && decades.is_sorted(), "{screen}");
}

#[test]
fn what_looks_clickable_is() {
    let mut harness = Harness::milcinski_split();
    harness
        .mouse(CLICK, "Add a person")
        .assert_shows("Search:")
        .press("Esc");
    harness
        .mouse(CLICK, "Works: 25")
        .assert_shows("Enter choices")
        .assert_shows("0-9 assign");
    // Which works have more reasons than fit depends on the weights.
    let work = (501..=525)
        .map(|id| id.to_string())
        .find(|id| harness.go_to_work(id).screen().contains("F3 shows more"))
        .unwrap();
    harness
        .mouse(CLICK, "F3 shows more")
        .assert_shows(&format!("┌ Work {work}"))
        .press("Esc");
    harness
        .press("Tab")
        .mouse(CLICK, "0-9 assign")
        .assert_shows("Who gets")
        .press("Esc Esc");
    harness
        .press("1")
        .commit()
        .mouse(CLICK, "[ ]")
        .assert_shows("waiting for the sync");
    harness
        .mouse(CLICK, "Find another name")
        .assert_shows("[Find]");
    harness
        .mouse(CLICK, "Preview")
        .assert_shows("Open an authority first");
}

#[test]
fn an_error_is_whole_in_the_smallest_window() {
    let mut harness = Harness::milcinski_split();
    harness.resize(50, 14);
    harness
        .press("Ctrl+N Down Down 12 Enter")
        .assert_shows("ID 12 is taken: it is Ogrizovec, Tilen, 1958-. Check the ID, or add that authority as an existing person.");
    harness.resize(20, 6);
    harness.assert_shows("The window is too small. Make it 80 by 24 or larger.");
}
