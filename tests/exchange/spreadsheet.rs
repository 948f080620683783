//! `export csv`: sending the works to a spreadsheet, and reading the decisions back.

use super::helpers::{commit_and_export_990, decisions, demo_with_plan};
use crate::common::{DEMO_RECORDS, LANGUAGES, Sandbox, assert_contains};

/// The byte order mark, by which Excel knows that a file is UTF-8.
const BOM: char = '\u{feff}';

#[test]
fn decisions_and_notes_come_back_from_every_language() {
    let sandbox = demo_with_plan();
    let before = decisions(&sandbox, "11");
    for language in LANGUAGES {
        sandbox.run_ok(&format!("export csv 11 --lang {language} -o sheet.csv"));
        let sheet = sandbox.read_text("sheet.csv");
        assert!(sheet.starts_with(BOM));
        let separator = if language == "en" { "," } else { ";" };
        assert_contains(&sheet, &format!("\r\n602{}", separator.repeat(3)));
        sandbox.run_ok("assign 11 --clear 601 603 605 606 607 608");
        assert_contains(
            &sandbox.run_ok("assign 11 --from sheet.csv"),
            "Took 6 works",
        );
        assert_eq!(decisions(&sandbox, "11"), before, "{language}");
    }
}

#[test]
fn titles_are_never_formulas_and_ids_keep_their_zeros() {
    let sandbox = Sandbox::with_records(
        &DEMO_RECORDS
            .replace("$x501", "$x0501")
            .replace("$aButalci", "$a=SUM(A1);@x"),
    );
    let sheet = sandbox.run_ok("export csv 2");
    // The ID is written as the formula ="0501", and an apostrophe disarms the title's = and @.
    let row_start = r#""=""0501""",,,,,"'=SUM(A1);'@x",1949,"#;
    assert_contains(&sheet, &format!("\r\n{row_start}"));
    let with_target = sheet.replace(r#"0501""",,"#, r#"0501""",,1"#);
    sandbox.write("sheet.csv", with_target);
    sandbox.run_ok("assign 2 --from sheet.csv");
    assert_eq!(
        commit_and_export_990(&sandbox),
        "990 ## $a20011212 $b0501 $n1"
    );
}

#[test]
fn a_committed_move_is_not_planned_again() {
    let sandbox = Sandbox::with_demo();
    sandbox.run_ok("assign 2 --to 1 501");
    sandbox.run_ok("commit 2");
    sandbox.run_ok("export csv 2 -o sheet.csv");
    assert_contains(&sandbox.run_ok("export csv 2"), "\n501,committed,1,");
    sandbox.run_ok("assign 2 --from sheet.csv");
    assert_contains(&sandbox.run_refused("commit 2"), "no plan");
}

#[test]
fn a_colleagues_placeholder_is_not_taken_for_ours() {
    let sandbox = Sandbox::with_demo();
    sandbox.run_ok("new 11 --surname Kovač");
    sandbox.write("sheet.csv", demo_with_plan().run_ok("export csv 11"));
    let output = sandbox.run_expecting(3, "assign 11 --from sheet.csv");
    assert_contains(
        &output.stderr,
        "line 4: In this plan, NEW-1 is not Jelšnikar, Mojca, 1984-",
    );
    assert_contains(&output.stdout, "Took 3 works");
}
