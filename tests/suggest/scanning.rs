//! `scan`: the list of authorities that may mix people, and dismissing one from it.

use super::helpers::work;
use crate::common::{Sandbox, assert_contains, column};

#[test]
fn the_mixed_names_come_first_with_reasons() {
    let sandbox = Sandbox::with_demo();
    // The demo's other people are one person each, and are not listed at all.
    let mut worst = column(&sandbox.run_json("scan"), "id");
    assert_eq!(worst[0], "2");
    worst.sort();
    assert_eq!(worst, ["11", "2", "21"]);
    assert_contains(
        &sandbox.run_ok("scan"),
        "8 works came out before the person was 15",
    );
}

#[test]
fn a_dismissal_lasts_until_it_is_undone_or_the_works_change() {
    let sandbox = Sandbox::with_demo();
    let is_listed = || column(&sandbox.run_json("scan"), "id").contains(&"11".to_owned());
    sandbox.run_ok("scan --dismiss 11");
    assert!(!is_listed());
    sandbox.run_ok("undo");
    assert!(is_listed());
    sandbox.run_ok("redo");
    assert!(!is_listed());
    sandbox.write("more.txt", work(900, 11, 2022, "Davčno pravo", ""));
    sandbox.run_ok("import more.txt");
    assert!(is_listed());
}

#[test]
fn works_that_a_990_sends_away_no_longer_count() {
    let sandbox = Sandbox::with_demo();
    sandbox.run_ok("assign 2 --to 1 503 505 507 509 511 513 516 518");
    sandbox.run_ok("commit 2");
    assert!(!sandbox.run_ok("scan").contains("before the person was 15"));
}
