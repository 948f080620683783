//! `assign --from`: reading decisions from a list of work IDs.

use std::fs;

use super::helpers::{commit_and_export_990, decisions};
use crate::common::{CommandOutput, Sandbox, assert_contains, files_in, project_path};

const EXPECTED_990: &str = "990 ## $a20011212 $b501 $b503 $n1";

#[test]
fn every_fixture_moves_the_same_two_works() {
    let sandbox = Sandbox::with_demo();
    let files = files_in(&project_path("tests/fixtures/lists"));
    assert!(!files.is_empty());
    for file in files {
        sandbox.write("list", fs::read(&file).unwrap());
        let output = sandbox.run("assign 2 --to 1 --from list");
        // In a fixture called `named-…`, some lines cannot be used, and are named in a warning.
        let has_unusable_lines = file.to_string_lossy().contains("named-");
        let exit_code = if has_unusable_lines { 3 } else { 0 };
        assert_eq!(output.code, exit_code, "{file:?}: {}", output.stderr);
        assert_eq!(commit_and_export_990(&sandbox), EXPECTED_990, "{file:?}");
        // Undo the commit and the assignment, ready for the next file.
        sandbox.run_ok("undo");
        sandbox.run_ok("undo");
    }
}

#[test]
fn a_list_on_standard_input_is_one_step_to_undo() {
    let sandbox = Sandbox::with_demo();
    let before = decisions(&sandbox, "2");
    sandbox.write("ids", "COBISS.SI-ID 501\nID=503\n");
    let output: CommandOutput = sandbox
        .command("assign 2 --to 1 --from -")
        .stdin(fs::File::open(sandbox.path("ids")).unwrap())
        .output()
        .unwrap()
        .into();
    assert_contains(&output.stdout, "Took 2 works");
    assert_contains(&output.stderr, "Milčinski, Fran, 1867-1932 (1) was added");
    assert_ne!(decisions(&sandbox, "2"), before);
    sandbox.run_ok("undo");
    assert_eq!(decisions(&sandbox, "2"), before);
}

#[test]
fn each_unusable_line_is_named_and_the_rest_are_used() {
    let sandbox = Sandbox::with_demo();
    sandbox.write(
        "list.csv",
        "ID;Target\n501;1\n601;1\n\n505;77\n507;1\n507;2\n5E+02;1\n503;1\n",
    );
    let warnings = sandbox.run_expecting(3, "assign 2 --from list.csv").stderr;
    for expected in [
        "list.csv, line 3: \"601\" is not the ID of a work linked to authority 2",
        "line 5: Authority 77 is not in the catalogue",
        "line 6: Line 7 says something else about work 507",
        "line 7: Line 6 says",
        "line 8: A spreadsheet has rounded",
    ] {
        assert_contains(&warnings, expected);
    }
    let again = sandbox.run_json("assign 2 --from list.csv");
    assert_eq!(again["assigned"], 2);
    assert_eq!(again["problems"].as_array().unwrap().len(), 5);
    assert_eq!(commit_and_export_990(&sandbox), EXPECTED_990);
}

#[test]
fn a_list_with_nothing_usable_changes_nothing() {
    let sandbox = Sandbox::with_demo();
    let log = sandbox.run_ok("log");
    let refusal = |list: &[u8], options: &str| {
        sandbox.write("list", list);
        sandbox.run_refused(&format!("assign 2 {options} --from list"))
    };
    let too_many_ids = b"501 ".repeat(200_001);
    let too_large = vec![b'\n'; 16 * 1024 * 1024 + 1];
    let zip_file = b"PK\x03\x04";
    assert_contains(&refusal(b"", "--to 1"), "has no work ID");
    assert_contains(
        &refusal(b"1949\n1911\n", "--to 1"),
        "The first of 2 problems",
    );
    assert_contains(&refusal(b"501\n", ""), "names no decision");
    assert_contains(
        &refusal(b"501\n", "--to 77"),
        "Authority 77 is not in the catalogue",
    );
    assert_contains(&refusal(&too_many_ids, "--to 1"), "more than 200000");
    assert_contains(&refusal(zip_file, "--to 1"), "list is not");
    assert_contains(&refusal(&too_large, "--to 1"), "larger than 16 MB");
    assert_contains(
        &sandbox.run_refused("assign 2 --to 1 --from catalogue.db"),
        "the catalogue itself",
    );
    for wrong_usage in [
        "assign 2 501",
        "assign 2 --to 1",
        "assign 2 501 --to 1 --from list",
        "assign 2 --clear --from list",
    ] {
        sandbox.run_expecting(2, wrong_usage);
    }
    assert_eq!(sandbox.run_ok("log"), log);
}

#[test]
fn lost_zeros_are_not_restored_if_the_short_id_is_another_work() {
    let work = |id: &str, authority: &str| {
        format!("000 ## $x{id}\n001 ## $ac $ba\n200 0# $aPesmi\n700 #1 $3{authority} $aNovak\n\n")
    };
    let sandbox =
        Sandbox::with_records(&[work("0501", "2"), work("0503", "2"), work("503", "9")].concat());
    sandbox.write("list", "501\n503\n");
    let output = sandbox.run_expecting(3, "assign 2 --to 2 --from list");
    assert_contains(&output.stdout, "Took 1 work");
    assert_contains(&output.stderr, "line 2: 503 fits several IDs");
}
