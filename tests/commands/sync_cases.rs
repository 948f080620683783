//! The sync gives the expected works in every case of `tests/fixtures/sync`.

use super::sync_fixtures::{case_expected_works, case_input, case_names};
use crate::common::Sandbox;

/// The lines of each record, with its generated fields (90X and 91X) sorted and put last.
///
/// The manual leaves the order of those fields open, so the comparison must not depend on it.
fn lines_in_fixed_order(records: &str) -> Vec<Vec<&str>> {
    let mut result = Vec::new();
    for record in records.trim().split("\n\n") {
        let (mut generated, mut lines): (Vec<&str>, Vec<&str>) = record
            .lines()
            .partition(|line| line.starts_with("90") || line.starts_with("91"));
        generated.sort_unstable();
        lines.extend(generated);
        result.push(lines);
    }
    result
}

#[test]
fn every_case_holds_and_a_second_sync_changes_nothing() {
    let cases = case_names();
    assert_eq!(cases.len(), 18);
    for case in cases {
        let sandbox = Sandbox::with_records(&case_input(&case));
        let expected = case_expected_works(&case);
        for sync in ["sync", "sync --all"] {
            sandbox.run_ok(sync);
            assert_eq!(
                lines_in_fixed_order(&sandbox.run_ok("export works")),
                lines_in_fixed_order(&expected),
                "{case}"
            );
        }
    }
}
