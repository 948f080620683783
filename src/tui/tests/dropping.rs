//! Files that are dragged onto the window.

use super::harness::{DEMO_RECORDS, Harness};

#[test]
fn dropped_files_are_opened_however_the_terminal_writes_their_paths() {
    let names = ["moji Čopi.txt", "Жечев.txt"];
    let styles: [fn(&str) -> String; 5] = [
        str::to_owned,
        |path| format!("\"{path}\""),
        |path| format!("'{path}'"),
        |path| path.replace(' ', "\\ "),
        |path| format!("file://{}\r\n", path.replace(' ', "%20")),
    ];
    for style in styles {
        for before in ["", "Ctrl+O"] {
            let mut harness = Harness::demo();
            harness.write(
                names[0],
                "000 ## $x7\n001 ## $ac $bx $ca\n200 #1 $aČop $bAna\n",
            );
            harness.write(
                names[1],
                "000 ## $x8\n001 ## $ac $bx $ca\n200 #1 $aЖечев $bИво\n",
            );
            let paths = names.map(|name| style(harness.path(name).to_str().unwrap()));
            harness
                .press(before)
                .paste(&paths.join(" "))
                .press("Enter")
                .assert_shows("Čop, Ana")
                .assert_shows("Жечев, Иво")
                .assert_lacks("DEMO");
        }
    }
}

#[test]
fn a_dropped_file_is_taken_for_what_the_screen_and_its_name_suggest() {
    let mut harness = Harness::milcinski_split();
    let drop = |harness: &mut Harness, name: &str, content: &str| {
        harness.write(name, content);
        let path = harness.path(name).display().to_string();
        harness.paste(&path).assert_shows(name).press("Enter");
    };
    drop(&mut harness, "2-decisions.CSV", "id,target\n501,1\n");
    assert_eq!(harness.decisions("2"), "501>1");

    let plan = harness.other_connection().plan_file("2").unwrap();
    let mut colleague = Harness::with_records("");
    drop(&mut colleague, "2-plan.json", &plan);
    assert_eq!(colleague.decisions("2"), "501>1");

    harness.commit();
    drop(&mut harness, "later.txt", DEMO_RECORDS);
    harness.assert_shows("Done: 0. Not yet: 1.");

    let paths = ["later.txt"; 2].map(|name| harness.path(name).display().to_string());
    harness
        .paste(&paths.join(" "))
        .assert_shows("▸ Verify the moves");
}

#[test]
fn nothing_dropped_is_read_without_an_answer() {
    let mut harness = Harness::with_records("");
    harness.write("export.txt", DEMO_RECORDS);
    let path = harness.path("export.txt").display().to_string();
    harness.paste(&format!("{path}\n")).press("Esc");
    assert!(harness.other_connection().is_empty().unwrap());
}
