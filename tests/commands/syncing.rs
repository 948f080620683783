//! `sync`: which authorities it takes, its dry run, and its report.

use super::sync_fixtures::case_input;
use crate::common::{DEMO_RECORDS, Sandbox, assert_contains, column};

#[test]
fn a_sync_takes_only_what_changed_since_its_last_run() {
    let sandbox = Sandbox::with_demo();
    let first = sandbox.run_json("sync");
    assert_eq!(first["selected"], 7);
    assert_eq!(first["refreshed"], 2);
    assert!(first["previous"].is_null());
    assert_eq!(
        column(&first["skipped"], "code"),
        ["sync-skipped-provisional"]
    );
    sandbox.run_ok("import records.txt");
    let second = sandbox.run_json("sync");
    assert_eq!(second["selected"], 0);
    assert!(second["previous"].is_string());

    sandbox.write(
        "newer.txt",
        DEMO_RECORDS.replacen(
            "400 #1 $aJelšnikar $bM.",
            "400 #1 $aJelšnikar $bMojca K.",
            1,
        ),
    );
    sandbox.run_ok("import newer.txt");
    let third = sandbox.run_json("sync");
    assert_eq!(third["selected"], 1);
    assert_eq!(third["refreshed"], 8);
    assert_eq!(sandbox.run_json("sync --all")["selected"], 7);
}

#[test]
fn a_dry_run_shows_the_diff_and_the_changed_works_can_be_exported() {
    let sandbox = Sandbox::with_demo();
    sandbox.run_ok("assign 2 --to 1 501");
    sandbox.run_ok("commit 2");
    let dry_run = sandbox.run_json("sync --dry-run");
    assert_contains(
        &sandbox.run_ok("sync --dry-run"),
        "  + 700 #1 $31 $aMilčinski $bFran $f1867-1932 $4070 $92\n",
    );
    assert_eq!(sandbox.run_ok("export works --changed"), "");
    assert_eq!(sandbox.run_json("sync")["changes"], dry_run["changes"]);
    assert_eq!(
        sandbox.run_ok("export works --changed"),
        sandbox.run_ok("export works 501 508 519")
    );
}

#[test]
fn an_imported_990_is_shown_and_previewed() {
    let sandbox = Sandbox::with_records(&case_input("01-the-manuals-example"));
    assert_eq!(
        column(&sandbox.run_json("works 2"), "target"),
        ["1", "null"]
    );
    assert_eq!(
        column(&sandbox.run_json("preview 2")["works"], "change"),
        ["moved"]
    );
    sandbox.run_ok("assign 2 --to 2 501");
    assert_contains(
        &sandbox.run_expecting(0, "commit 2").stderr,
        "taken out of the earlier 990",
    );
    assert_eq!(sandbox.run_ok("export 990 2"), "");
}

#[test]
fn the_report_says_why_each_move_was_blocked() {
    let sandbox = Sandbox::with_records(&case_input("13-unusable-targets-change-nothing"));
    let report = sandbox.run_ok("sync");
    for reason in [
        "404 is not in the catalogue",
        "2 is split",
        "another kind of entity",
        "different people",
        "blocked: 4",
    ] {
        assert_contains(&report, reason);
    }
}

#[test]
fn the_report_shows_a_chain_of_moves() {
    let sandbox = Sandbox::with_records(&case_input("11-a-chain-is-followed-to-its-end"));
    assert_contains(&sandbox.run_ok("sync"), "from 1 through 2 to 3");
}
