//! `check` with no authority, which audits the whole catalogue.

use super::sync_fixtures::case_input;
use crate::common::{Sandbox, column};

fn finding_codes(sandbox: &Sandbox) -> Vec<String> {
    column(&sandbox.run_json("check"), "code")
}

#[track_caller]
fn assert_finding(records: &str, code: &str, exit_code: i32) {
    let sandbox = Sandbox::with_records(records);
    let codes = finding_codes(&sandbox);
    assert!(codes.contains(&code.to_owned()), "no {code} in {codes:?}");
    sandbox.run_expecting(exit_code, "check");
}

#[track_caller]
fn assert_warning(records: &str, code: &str) {
    assert_finding(records, code, 0);
}

#[track_caller]
fn assert_error(records: &str, code: &str) {
    assert_finding(records, code, 1);
}

#[test]
fn a_990_that_has_run_is_no_fault() {
    let sandbox = Sandbox::with_records(&case_input("01-the-manuals-example"));
    assert_eq!(finding_codes(&sandbox), ["audit-990-pending"]);
    sandbox.run_ok("sync");
    assert_eq!(sandbox.run_ok("check"), "Errors: 0. Warnings: 0.\n");
}

#[test]
fn links_to_missing_deleted_and_split_authorities_are_found() {
    assert_warning(
        &case_input("14-a-partial-export-keeps-other-peoples-fields"),
        "audit-links-to-missing",
    );
    assert_warning(
        &case_input("05-deleted-record-hands-over-even-if-provisional"),
        "audit-links-to-deleted",
    );
    assert_error(
        &case_input("04-split-record-is-skipped"),
        "audit-links-to-split",
    );
}

#[test]
fn a_990_that_cannot_move_its_works_is_an_error() {
    assert_error(
        &case_input("03-provisional-source-moves-nothing"),
        "audit-990-never-runs",
    );
    assert_error(
        &case_input("12-a-cycle-changes-nothing"),
        "audit-990-blocked",
    );
    assert_error(
        &case_input("13-unusable-targets-change-nothing"),
        "audit-990-unusable",
    );
}

#[test]
fn a_990_that_lists_a_work_linked_elsewhere_is_stale() {
    let records = case_input("10-only-links-to-the-source-move-and-all-of-them")
        .replace("$b501 ", "")
        .replace("700 #1 $33", "700 #1 $377");
    assert_warning(&records, "audit-990-stale");
}

#[test]
fn a_990_without_a_whole_date_or_a_target_is_malformed() {
    let example = case_input("01-the-manuals-example");
    assert_error(
        &example.replace("$a20011212", "$a2001"),
        "audit-990-malformed",
    );
    assert_error(&example.replace("$n1", "$p1"), "audit-990-malformed");
}

#[test]
fn a_deleted_authority_that_is_its_own_successor_is_an_error() {
    let records = case_input("01-the-manuals-example").replace("$ac $bx $ca", "$ad $bx $ca $x1");
    assert_error(&records, "audit-deletion-blocked");
}
