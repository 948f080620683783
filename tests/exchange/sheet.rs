use crate::{
    common::{DEMO, Library, assert_has},
    decisions, planned,
};

#[test]
fn decisions_and_notes_come_back_from_every_language() {
    let library = planned();
    let before = decisions(&library, "11");
    for language in ["en", "sl", "sr-Latn", "sr-Cyrl", "bg", "sq"] {
        library.ok(&format!("export csv 11 --lang {language} -o sheet.csv"));
        let sheet = String::from_utf8(library.read("sheet.csv")).unwrap();
        assert!(sheet.starts_with('\u{feff}'));
        assert_has(
            &sheet,
            if language == "en" {
                "\r\n602,,,"
            } else {
                "\r\n602;;;"
            },
        );
        library.ok("assign 11 --clear 601 603 605 606 607 608");
        assert_has(&library.ok("assign 11 --from sheet.csv"), "Took 6 works");
        assert_eq!(decisions(&library, "11"), before, "{language}");
    }
}

#[test]
fn titles_are_never_formulas_and_ids_keep_their_zeros() {
    let library = Library::with(
        &DEMO
            .replace("$x501", "$x0501")
            .replace("$aButalci", "$a=SUM(A1);@x"),
    );
    let sheet = library.ok("export csv 2");
    assert_has(&sheet, "\r\n\"=\"\"0501\"\"\",,,,,\"'=SUM(A1);'@x\",1949,");
    library.write("sheet.csv", sheet.replace("0501\"\"\",,", "0501\"\"\",,1"));
    library.ok("assign 2 --from sheet.csv");
    assert_eq!(crate::committed(&library), "990 ## $a20011212 $b0501 $n1");
}

#[test]
fn a_committed_move_is_not_planned_again() {
    let library = Library::demo();
    library.ok("assign 2 --to 1 501");
    library.ok("commit 2");
    library.ok("export csv 2 -o sheet.csv");
    assert_has(&library.ok("export csv 2"), "\n501,committed,1,");
    library.ok("assign 2 --from sheet.csv");
    assert_has(&library.refused("commit 2"), "no plan");
}

#[test]
fn a_colleague_s_placeholder_is_not_taken_for_ours() {
    let library = Library::demo();
    library.ok("new 11 --surname Kovač");
    library.write("sheet.csv", planned().ok("export csv 11"));
    let ran = library.exits(3, "assign 11 --from sheet.csv");
    assert_has(
        &ran.err,
        "line 4: In this plan, NEW-1 is not Jelšnikar, Mojca, 1984-",
    );
    assert_has(&ran.out, "Took 3 works");
}
