//! `verify`: comparing a later export with the moves that were committed.

use crate::common::{DEMO_RECORDS, Sandbox, assert_contains, column};

/// The demo, with a committed but unsynced move of four works from authority 2 to 1.
fn after_commit() -> Sandbox {
    let sandbox = Sandbox::with_demo();
    sandbox.run_ok("assign 2 --to 1 501 503 505 507");
    sandbox.run_ok("commit 2");
    sandbox
}

#[test]
fn each_move_gets_its_verdict_and_nothing_is_imported() {
    let sandbox = after_commit();
    let before = sandbox.export_all();
    let work = |id: u32, authority: u32| {
        format!("000 ## $x{id}\n001 ## $ba\n200 0# $aDelo\n700 #1 $3{authority} $aMilčinski\n\n")
    };
    sandbox.write(
        "later.txt",
        [work(501, 1), work(503, 2), work(505, 77)].concat(),
    );
    sandbox.run_expecting(1, "verify later.txt");
    assert_eq!(
        column(&sandbox.run_json("verify later.txt"), "status"),
        ["done", "not-yet", "linked-elsewhere", "not-in-file"]
    );
    assert_eq!(sandbox.export_all(), before);

    sandbox.run_ok("sync");
    sandbox.run_ok("export works -o later.xml");
    sandbox.run_ok("verify later.xml");
}

#[test]
fn the_likely_cause_is_named() {
    let sandbox = after_commit();
    let with_990 = sandbox.export_all();
    for (export, cause) in [
        (DEMO_RECORDS.to_owned(), "verify-990-not-entered"),
        (
            with_990.replace("100 ## $ba", "100 ## $bc"),
            "verify-not-established",
        ),
        (with_990.replace(" $b501", ""), "verify-not-in-990"),
        (with_990.replace("$n1", "$n11"), "verify-other-target"),
        (sandbox.run_ok("export works"), "verify-source-absent"),
        (with_990.clone(), "verify-sync-has-not-run"),
    ] {
        sandbox.write("later.txt", export);
        assert_eq!(
            column(&sandbox.run_json("verify later.txt --source 2"), "code")[0],
            cause
        );
    }
}

#[test]
fn in_unimarc_nothing_waits_for_a_990_or_a_nightly_sync() {
    let person = |id: u32, name: &str| {
        format!("LDR 00000nx   2200000   450 \n001 {id}\n152 ## $aAFNOR\n200 #1 $a{name}\n\n")
    };
    let work = "LDR 00000nam  2200000   450 \n001 7\n200 1# $aJardins\n700 #1 $31 $aRoux $4070\n";
    let sandbox = Sandbox::with_records(&(person(1, "Roux") + &person(2, "Morel") + work));
    sandbox.run_all("assign 1 --to 2 7; commit 1; todo 1 --tick 1");
    assert_contains(
        &sandbox.run_ok("todo 1"),
        "Every step is done. Export the records",
    );
    assert_eq!(
        column(&sandbox.run_json("verify records.txt"), "code"),
        ["verify-not-loaded"]
    );
}
