//! Whole runs of the application: keys in, screens out, and each way of ending.

use std::{thread, time::Duration};

use super::application::{Application, CTRL_U, DOWN, ENTER, F5, F9, F10, F12};
use crate::common::{Sandbox, assert_contains};

/// The example in IZUM's manual: work 501 is by Fran (1), but is linked to his son Frane (2).
const MANUAL_EXAMPLE: &str = "\
000 ## $x1
001 ## $ac $bx $ca
100 ## $ba
200 #1 $aMilčinski $bFran $f1867-1932

000 ## $x2
001 ## $ac $bx $ca
100 ## $ba
200 #1 $aMilčinski $bFrane $f1914-1988

000 ## $x501
001 ## $ac $ba $cm
200 0# $aButalci
700 #1 $32 $aMilčinski $bFrane $f1914-1988 $4070

000 ## $x502
001 ## $ac $ba $cm
200 0# $aZvezdica Zaspanka
700 #1 $32 $aMilčinski $bFrane $f1914-1988 $4070
";

/// Asks for the date of the 990.
const CTRL_D: &str = "\x04";

/// Opens the split of Frane, and adds Fran as person 1.
fn start_split(app: &mut Application) {
    app.wait_for("Name or ID");
    app.press("milcinski frane").wait_for("▸ Milčinski, Frane");
    app.press(ENTER).wait_for("[Split]");
    app.press("+").wait_for("▸ Milčinski, Fran, 1867-1932");
    app.press(ENTER).wait_for("Type 1");
}

#[test]
fn the_manuals_example_is_done_with_keys_alone() {
    let field = "990 ## $a20011212 $b501 $n1";
    let sandbox = Sandbox::empty();
    sandbox.write("export.txt", MANUAL_EXAMPLE);
    let mut app = Application::start(&sandbox, "export.txt");
    start_split(&mut app);
    app.press("1").press("0").wait_for("none undecided");
    app.press(F5).wait_for("Works that move: 1");
    app.wait_for("- 700 #1 $32 $aMilčinski $bFrane $f1914-1988 $4070");
    app.wait_for("+ 700 #1 $31 $aMilčinski $bFran $f1867-1932 $4070 $92");
    app.press(CTRL_D).wait_for("YYYYMMDD");
    app.press(CTRL_U).press("20011212");
    app.press(ENTER).wait_for("$a20011212");
    app.commit().wait_for(field);
    app.press(F12).wait_for("Copied");
    assert!(app.press(F10).wait_for_exit());

    assert_contains(&sandbox.run_ok("export 990 2"), field);
    if cfg!(unix) {
        assert_eq!(sandbox.read_text("copied.txt"), field);
        // The OSC 52 sequence, which puts the field on the clipboard, with the field in base64.
        let copy_sequence = "\x1b]52;c;OTkwICMjICRhMjAwMTEyMTIgJGI1MDEgJG4x";
        assert_contains(&app.raw_output(), copy_sequence);
        assert!(app.is_terminal_restored());
    }
}

#[test]
fn a_killed_split_resumes_where_it_was() {
    let sandbox = Sandbox::with_records(MANUAL_EXAMPLE);
    let mut app = Application::start(&sandbox, "");
    start_split(&mut app);
    app.press("1").wait_for("undecided: 1");
    app.kill();

    let mut app = Application::start(&sandbox, "");
    app.wait_for("Unfinished splits");
    app.press(ENTER).wait_for("undecided: 1");
    app.wait_for("Work 502");
}

#[test]
fn after_a_pause_the_catalogue_file_alone_has_every_decision() {
    let sandbox = Sandbox::with_records(MANUAL_EXAMPLE);
    let mut app = Application::start(&sandbox, "");
    start_split(&mut app);
    app.press("1").wait_for("undecided: 1");
    let copy_has_decision = |_| {
        thread::sleep(Duration::from_millis(200));
        let copy = Sandbox::empty();
        copy.write("catalogue.db", sandbox.read("catalogue.db"));
        copy.run("works 2").stdout.contains("→ 1")
    };
    assert!((0..300).any(copy_has_decision));
}

#[test]
fn the_demo_opens_by_itself_and_notices_another_process() {
    let sandbox = Sandbox::empty();
    let mut app = Application::start(&sandbox, "");
    app.wait_for("DEMO").wait_for("▸ Milčinski, Frane");
    app.press(ENTER).wait_for("undecided: 25");
    sandbox.run_ok("--db demo.db assign 2 --to 1 501");
    app.wait_for("undecided: 24");
}

#[test]
fn the_demos_shortest_split_is_as_the_manual_says() {
    let sandbox = Sandbox::empty();
    let mut app = Application::start(&sandbox, "demo");
    app.wait_for("▸ Milčinski, Frane");
    app.press(ENTER).wait_for("[Split]");
    app.press("+").wait_for("Namesakes");
    app.press(ENTER).wait_for("Type 1");
    app.press("1").press(F5).wait_for("[Preview]");
    // The answers are typed ahead, before the questions are on the screen.
    app.press(F9).press(DOWN).press(ENTER);
    app.press(DOWN).press(ENTER).wait_for("[Export]");
    app.wait_for("$b509 $n1");
}

#[cfg(unix)]
#[test]
fn a_paste_presses_no_keys() {
    // A terminal puts pasted text between these two sequences.
    const PASTE_START: &str = "\x1b[200~";
    const PASTE_END: &str = "\x1b[201~";

    let sandbox = Sandbox::with_records(MANUAL_EXAMPLE);
    let mut app = Application::start(&sandbox, "");
    start_split(&mut app);
    app.press(&format!("{PASTE_START}11{ENTER}{PASTE_END}"));
    app.wait_for("You pasted");
    app.press(ENTER).wait_for("Tab pane");
    app.wait_for("undecided: 2");
}

#[cfg(unix)]
#[test]
fn the_terminal_is_restored_after_a_signal() {
    for signal in ["TERM", "HUP", "INT"] {
        let sandbox = Sandbox::with_records(MANUAL_EXAMPLE);
        let mut app = Application::start(&sandbox, "");
        assert!(!app.wait_for("Name or ID").is_terminal_restored());
        app.send_signal(signal).wait_for_exit();
        assert!(app.is_terminal_restored(), "{signal}");
    }
}
