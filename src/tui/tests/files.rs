//! Opening and saving files, copying and pasting.

use super::harness::{DEMO_RECORDS, Harness};
use crate::{dialect::RecordKind, tui::keys::Action};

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
        .action(Action::SaveRecords)
        .choose("Save every changed work")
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
fn the_works_of_a_split_are_saved_without_others_that_the_sync_has_changed() {
    let unrelated = "\n000 ## $x900\n001 ## $ba\n200 0# $aDelo\n700 #1 $312 $aOgrizovec $bT.\n";
    let mut harness = Harness::with_records(&format!("{DEMO_RECORDS}{unrelated}"));
    harness.open_split("2").add_namesake().press("1").commit();
    harness.press("End").assert_lacks("Save the changed works");
    harness
        .sync()
        .choose("Save the changed works of this split (3)")
        .press("Enter Enter");
    let saved = harness.read("works-changed.txt");
    let ids: Vec<&str> = saved
        .lines()
        .filter_map(|line| line.strip_prefix("000 ## $x"))
        .collect();
    assert_eq!(ids, ["508", "509", "519"]);
    harness.assert_record_has(RecordKind::Work, "900", "$bTilen");
}

#[test]
fn a_mistyped_folder_is_not_offered_again() {
    let mut harness = Harness::milcinski_split();
    harness
        .action(Action::SaveDecisions)
        .press("Ctrl+U")
        .paste("nowhere/2.csv")
        .press("Enter")
        .assert_shows("Cannot write");
    harness
        .press("Esc")
        .action(Action::SaveDecisions)
        .assert_lacks("nowhere");
}

#[test]
fn the_first_screen_finds_the_few_people_who_have_works() {
    let authority =
        |id: u32| format!("000 ## $x{id}\n001 ## $ac $bx $ca\n200 #1 $aNovak $bAna{id}\n\n");
    let records: String = (1..=400).map(authority).collect();
    let work = "000 ## $x900\n001 ## $ba\n200 0# $aDelo\n700 #1 $3390 $aNovak\n";
    Harness::with_records(&(records + work)).assert_shows("▸ Novak, Ana390");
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
