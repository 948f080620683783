//! The main job: find, assign, preview, commit, export.

use crossterm::event::{Event, MouseButton, MouseEventKind};

use super::desk::{DEMO, Desk, key_events};
use crate::{
    dialect::RecordKind::Authority,
    split::Decision,
    tui::{action::Action, effect::Effect},
};

#[test]
fn a_name_is_found_however_it_is_typed() {
    let mut desk = Desk::with(DEMO);
    for typed in ["milcinski", "Милчински", "fran milc", "milcinksi"] {
        desk.press("Esc")
            .paste(typed)
            .sees("▸ Milčinski, Fran")
            .lacks("Jelšnikar");
    }
}

#[test]
fn keys_typed_ahead_wait_for_the_newest_search_and_for_the_split() {
    let mut desk = Desk::with(DEMO);
    "jels Enter 0"
        .split(' ')
        .flat_map(key_events)
        .for_each(|key| desk.app.on_event(Event::Key(key)));
    assert_eq!(desk.settle().decisions("11"), "601=stays");
}

#[test]
fn slow_work_shows_progress_and_can_be_stopped() {
    let mut desk = Desk::with(DEMO);
    desk.app.act(Action::Audit);
    let held: Vec<Effect> = std::mem::take(&mut desk.app.effects);
    while !desk.app.is_busy() {
        std::thread::sleep(std::time::Duration::from_millis(20));
    }
    desk.settle()
        .sees("Working…")
        .press("Esc")
        .sees("Stopping…");
    desk.app.effects = held;
    desk.settle()
        .sees("Stopped. Nothing was changed.")
        .sees("Name or ID");
}

#[test]
fn one_key_decides_and_moves_on_and_is_undone_in_place() {
    let mut desk = Desk::milcinski();
    desk.press("1 0 - unsure Enter");
    assert_eq!(desk.decisions("2"), "503=aside 509>1 513=stays");
    desk.press("Up")
        .sees("Set aside. unsure")
        .press("End F7 F7")
        .sees("Work 513");
    assert_eq!(desk.decisions("2"), "509>1");
    assert_eq!(desk.press("F8 Home Del").decisions("2"), "513=stays");
}

#[test]
fn a_key_held_down_does_not_run_over_decided_works() {
    let mut desk = Desk::milcinski();
    desk.press("End 1 Home").press(&"0".repeat(40));
    assert_eq!(desk.decisions("2").matches(">1").count(), 1);
}

#[test]
fn one_work_a_range_or_all_shown_can_be_marked() {
    let mut desk = Desk::milcinski();
    desk.press("Space")
        .sees("marked: 1")
        .press("Down Down :")
        .sees("marked: 4")
        .press("Shift+Down 1")
        .sees("5 works go to Milčinski, Fran");
    desk.press("/ vahen Enter")
        .sees("Shown: 4")
        .press("* 0")
        .sees("4 works stay");
}

#[test]
fn works_sort_both_ways() {
    let mut desk = Desk::milcinski();
    desk.press("s")
        .choose("Title")
        .press("Home")
        .sees("▸ · 1951 13 in ena");
    desk.press("s")
        .choose("Title")
        .press("Home")
        .sees("Zvezdica Zaspanka")
        .lacks("Aus der");
}

#[test]
fn an_eleventh_person_is_reached_by_enter() {
    let mut desk = Desk::milcinski();
    for number in 2..=10 {
        desk.press(&format!("n 19{number:02} Enter"));
    }
    assert_eq!(
        desk.press("Enter").choose("10 ").decisions("2"),
        "509>NEW-9"
    );
}

#[test]
fn a_placeholder_blocks_the_commit_until_its_id_is_typed() {
    let mut desk = Desk::with(DEMO);
    desk.press("11 Enter + Enter 1975- Enter")
        .go_to("603")
        .press("1 F5 F9")
        .sees("1 error blocks the commit");
    desk.press("Esc Enter 12 Enter")
        .sees("ID 12 is taken")
        .press("Ctrl+U 14 Enter")
        .sees("$b603 $n14")
        .commit();
    desk.holds(Authority, "14", "200 #1 $aJelšnikar $bMojca $f1975-");
}

#[test]
fn a_finding_leads_to_its_work() {
    let mut desk = Desk::milcinski();
    desk.press("0 F5")
        .choose("Warning: Work 509")
        .sees("[Split]")
        .sees("─ Work 509 ─");
}

#[test]
fn the_result_is_copied_and_saved() {
    let mut desk = Desk::milcinski();
    desk.go_to("501")
        .press("F12 1 F5 d Ctrl+U 20011232 Enter")
        .sees("not a real day")
        .press("Ctrl+U 20011212 Enter")
        .commit()
        .press("F12");
    assert_eq!(desk.copied, ["501", "990 ## $a20011212 $b501 $n1"]);
    desk.choose("Save the 990").press("Enter");
    assert_eq!(desk.read("2-990.txt"), "990 ## $a20011212 $b501 $n1\n");
    desk.choose("Save the 990")
        .press("Enter")
        .sees("Replace the file?")
        .press("Esc Esc");
    desk.choose("Save the changed and new")
        .choose("MARCXML")
        .press("Enter")
        .sees("Saved 1 record");
    assert!(
        desk.read("authorities-changed.xml")
            .contains(r#"tag="990""#)
    );
    desk.choose("Save the changed works")
        .press("Enter Enter")
        .sees("No work has been changed")
        .press("Esc");
    desk.choose("Save a report")
        .press("Enter")
        .choose("Save the works and decisions")
        .press("Enter");
    assert!(
        desk.read("2-report.html").contains("Butalci")
            && desk.read("2-decisions.csv").contains("Butalci")
    );
}

#[test]
fn another_process_is_noticed_and_a_stale_commit_is_refused() {
    let mut desk = Desk::milcinski();
    desk.elsewhere()
        .assign("2", &["501".into()], Some(Decision::Move("1".into())))
        .unwrap();
    desk.settle().sees("undecided: 24").press("F5 F9");
    desk.elsewhere()
        .assign("2", &["503".into()], Some(Decision::Move("1".into())))
        .unwrap();
    desk.press("Down Enter")
        .sees("The catalogue has changed")
        .press("Enter")
        .sees("$b501 $b503 $n1");
    assert_eq!(desk.elsewhere().relinks(&[]).unwrap().len(), 0);
}

#[test]
fn pasted_text_presses_no_keys_and_can_be_a_list() {
    let mut desk = Desk::milcinski();
    assert_eq!(desk.paste("1111").press("Enter").decisions("2"), "");
    desk.paste("COBISS.SI-ID 501\r\n503\r\n601")
        .choose("1 Milčinski")
        .sees("line 3");
    assert_eq!(desk.decisions("2"), "501>1 503>1");
}

#[test]
fn files_are_opened_with_completion_and_never_into_the_demo() {
    let mut desk = Desk::demo();
    std::fs::create_dir(desk.path("exports")).unwrap();
    desk.write(
        "exports/Novak.txt",
        "000 ## $x7\n001 ## $ac $bx $ca\n100 ## $ba\n200 #1 $aNovak $bAna\n",
    );
    desk.press("F3 exp Tab nov Tab Enter")
        .sees("Novak, Ana")
        .lacks("DEMO")
        .lacks("Milčinski");
    desk.find_action("open demo").sees("DEMO").lacks("Novak");
    desk.press("Enter 0")
        .find_action("afresh")
        .press("Down Enter")
        .sees("Milčinski");
    assert_eq!(desk.decisions("2"), "");
}

#[test]
fn a_pasted_path_is_taken_whole() {
    let mut desk = Desk::with("");
    desk.write("my export.txt", DEMO);
    let path = format!("\"{}\"", desk.path("my export.txt").display());
    desk.paste(&path)
        .sees("Open a file of records")
        .paste(&path)
        .press("Enter")
        .sees("Milčinski, Frane");
}

#[test]
fn an_ambiguous_encoding_is_asked_for() {
    let mut desk = Desk::with("");
    desk.write(
        "old.txt",
        [
            b"000 ## $x1\n001 ## $bx\n".as_slice(),
            include_bytes!("../../../tests/fixtures/formats/refused/ambiguous-encoding.txt"),
        ]
        .concat(),
    );
    desk.press("F3 old.txt Enter")
        .sees("Which encoding")
        .choose("windows-1250");
    assert_eq!(desk.elsewhere().record_counts().unwrap().authorities, 1);
}

#[test]
fn the_mouse_selects_scrolls_and_chooses() {
    let click = MouseEventKind::Down(MouseButton::Left);
    let mut desk = Desk::milcinski();
    desk.mouse(click, "Pravljice")
        .sees("─ Work 503 ─")
        .mouse(MouseEventKind::ScrollDown, "Igračke")
        .sees("▸ · 1917");
    desk.mouse(click, "Pravljice")
        .mouse(click, "Pravljice")
        .mouse(click, "1 Milčinski, Fran, 1867");
    assert_eq!(desk.decisions("2"), "503>1");
    desk.mouse(click, "F5 preview").sees("[Preview]");
}

#[test]
fn escapes_in_records_never_reach_the_terminal() {
    let mut desk =
        Desk::with("000 ## $x5\n200 0# $aA\x1b[2J\u{202e}B\n700 #1 $31 $aNo\x1b]0;vak\n");
    for keys in ["Down", "Enter", "F3"] {
        assert!(!desk.press(keys).screen().contains(['\x1b', '\u{202e}']));
    }
    desk.sees("[2J");
}
