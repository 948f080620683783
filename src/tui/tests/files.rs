//! Opening and saving files, copying and pasting.

use super::harness::{DEMO_RECORDS, Harness};

#[test]
fn the_result_is_copied_and_saved() {
    let mut harness = Harness::milcinski_split();
    // F12 copies the work's ID, and on the Export page the 990. In the preview, Ctrl+D asks for the date.
    harness
        .go_to_work("501")
        .press("F12 1 F5 Ctrl+D Ctrl+U 20011232 Enter")
        .assert_shows("not a real day")
        .press("Ctrl+U 20011212 Enter")
        .commit()
        .press("F12");
    assert_eq!(harness.copied, ["501", "990 ## $a20011212 $b501 $n1"]);
    harness.choose("Save the 990").press("Enter");
    assert_eq!(harness.read("2-990.txt"), "990 ## $a20011212 $b501 $n1\n");
    harness
        .choose("Save the 990")
        .press("Enter")
        .assert_shows("Replace the file?")
        .press("Esc Esc");
    harness
        .choose("Save the changed and new")
        .choose("MARCXML")
        .press("Enter")
        .assert_shows("Saved 1 record");
    assert!(
        harness
            .read("authorities-changed.xml")
            .contains(r#"tag="990""#)
    );
    harness
        .choose("Save the changed works")
        .press("Enter Enter")
        .assert_shows("No work has been changed")
        .press("Esc");
    harness
        .choose("Save a report")
        .press("Enter")
        .choose("Save the works and decisions")
        .press("Enter");
    assert!(
        harness.read("2-report.html").contains("Butalci")
            && harness.read("2-decisions.csv").contains("Butalci")
    );
}

#[test]
fn pasted_text_presses_no_keys_and_can_be_a_list() {
    let mut harness = Harness::milcinski_split();
    // Typed, these digits would decide four works. Pasted, they open a menu, in which Enter answers "No".
    assert_eq!(harness.paste("1111").press("Enter").decisions("2"), "");
    // The work on line 3 is not one of this source's.
    harness
        .paste("COBISS.SI-ID 501\r\n503\r\n601")
        .choose("[1] Milčinski")
        .assert_shows("line 3");
    assert_eq!(harness.decisions("2"), "501>1 503>1");
}

#[test]
fn files_are_opened_with_completion_and_never_into_the_demo() {
    let mut harness = Harness::demo();
    std::fs::create_dir(harness.path("exports")).unwrap();
    harness.write(
        "exports/Novak.txt",
        "000 ## $x7\n001 ## $ac $bx $ca\n100 ## $ba\n200 #1 $aNovak $bAna\n",
    );
    // Tab completes the name of the folder, and then that of the file.
    harness
        .press("F3 exp Tab nov Tab Enter")
        .assert_shows("Novak, Ana")
        .assert_lacks("DEMO")
        .assert_lacks("Milčinski");
    harness
        .search_action("open demo")
        .assert_shows("DEMO")
        .assert_lacks("Novak");
    // Starting the demo afresh forgets the decision that is made here.
    harness
        .press("Enter 0")
        .search_action("afresh")
        .confirm()
        .assert_shows("Milčinski");
    assert_eq!(harness.decisions("2"), "");
}

#[test]
fn a_pasted_path_is_taken_whole() {
    let mut harness = Harness::with_records("");
    harness.write("my export.txt", DEMO_RECORDS);
    let path = format!("\"{}\"", harness.path("my export.txt").display());
    // The form starts with a folder. The paste replaces that, and does not add to it.
    harness
        .press("Ctrl+O")
        .paste(&path)
        .press("Enter")
        .assert_shows("Milčinski, Frane");
}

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
}

#[test]
fn nothing_dropped_is_read_without_an_answer() {
    let mut harness = Harness::with_records("");
    harness.write("export.txt", DEMO_RECORDS);
    let path = harness.path("export.txt").display().to_string();
    harness.paste(&format!("{path}\n")).press("Esc");
    assert!(harness.other_connection().is_empty().unwrap());
}

#[test]
fn an_ambiguous_encoding_is_asked_for() {
    let mut harness = Harness::with_records("");
    harness.write(
        "old.txt",
        [
            b"000 ## $x1\n001 ## $bx\n".as_slice(),
            include_bytes!("../../../tests/fixtures/formats/refused/ambiguous-encoding.txt"),
        ]
        .concat(),
    );
    harness
        .press("F3 old.txt Enter")
        .assert_shows("Which encoding")
        .assert_shows("Kiš")
        .choose("Kiç");
    assert_eq!(
        harness
            .other_connection()
            .record_counts()
            .unwrap()
            .authorities,
        1
    );
}

#[test]
fn a_mixed_dialect_is_asked_for_and_can_be_chosen_again() {
    let mut harness = Harness::with_records("");
    harness.write(
        "koha.txt",
        "001 11\n200 1# $aSel\n700 #1 $355 $aRoux $4070 $97\n",
    );
    harness
        .press("F3 koha.txt Enter")
        .assert_shows("Which system")
        .choose("UNIMARC")
        .assert_shows("links in $3")
        .action(crate::tui::keys::Action::ReadAgain)
        .choose("As Koha")
        .assert_shows("links in $9");
    assert!(harness.other_connection().has_works("7").unwrap());
}
