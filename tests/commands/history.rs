//! The log, undo and redo, and what later splits and imports do to earlier work.

use crate::common::{DEMO_RECORDS, Sandbox, assert_contains, column};

/// The demo, after works 501 and 503 have moved from authority 2 to 1.
fn after_split_and_sync() -> Sandbox {
    let sandbox = Sandbox::with_demo();
    sandbox.run_ok("assign 2 --to 1 501 503");
    sandbox.run_ok("commit 2 --date 20011212");
    sandbox.run_ok("sync");
    sandbox
}

#[test]
fn each_step_is_logged_and_can_be_undone_and_redone() {
    let sandbox = after_split_and_sync();
    let before_split = Sandbox::with_demo().export_all();
    let after_sync = sandbox.export_all();
    let log = sandbox.run_json("log");
    assert_eq!(column(&log, "kind"), ["sync", "commit", "assign", "import"]);
    assert_eq!(column(&log, "user"), ["cataloguer"; 4]);
    for undone in ["Synced", "Committed", "Assigned 501, 503"] {
        assert_contains(&sandbox.run_ok("undo"), undone);
    }
    assert_eq!(sandbox.export_all(), before_split);
    sandbox.run_refused("undo");
    for _ in 0..3 {
        sandbox.run_ok("redo");
    }
    assert_eq!(sandbox.export_all(), after_sync);
    sandbox.run_refused("redo");
}

#[test]
fn nothing_can_be_redone_after_a_new_step() {
    let sandbox = after_split_and_sync();
    sandbox.run_ok("undo");
    sandbox.run_ok("assign 2 --to 2 502");
    sandbox.run_refused("redo");
}

#[test]
fn moving_back_takes_the_work_out_of_the_old_990() {
    let sandbox = after_split_and_sync();
    sandbox.run_ok("assign 1 --to 2 501");
    sandbox.run_ok("commit 1 --date 20020101");
    assert_eq!(
        sandbox.run_ok("export 990 2"),
        "990 ## $a20011212 $b503 $n1\n"
    );
    assert_eq!(
        sandbox.run_ok("export 990 1"),
        "990 ## $a20020101 $b501 $n2\n"
    );
    sandbox.run_ok("sync");
    assert_contains(
        &sandbox.run_ok("export works 501"),
        "$32 $aMilčinski $bFrane $f1914-1988 $4070 $91",
    );
}

#[test]
fn importing_the_same_export_again_keeps_local_changes() {
    let sandbox = after_split_and_sync();
    let before = sandbox.export_all();
    assert_eq!(sandbox.run_json("import records.txt")["kept"], 5);
    assert_eq!(sandbox.export_all(), before);
}

#[test]
fn a_field_changed_on_both_sides_waits_for_a_choice() {
    for keep in ["mine", "imported"] {
        let sandbox = after_split_and_sync();
        sandbox.run_ok("edit 2 --qualifier humorist");
        sandbox.run_ok("commit 2");
        let before = sandbox.export_all();
        let newer = DEMO_RECORDS
            .replacen(
                "200 #1 $aMilčinski $bFrane ",
                "200 #1 $aMilčinski $bFrane Ježek ",
                1,
            )
            .replacen("400 #0 $5e $aJežek", "400 #0 $5e $aJež", 1);
        sandbox.write("newer.txt", newer);
        assert_contains(
            &sandbox.run_expecting(3, "import newer.txt").stderr,
            "Authority 2 has a field that was changed both",
        );
        assert_eq!(sandbox.export_all(), before);
        let conflict = &sandbox.run_json("conflicts")[0];
        let [own, imported] = ["dropped_by_imported", "dropped_by_mine"].map(|key| {
            assert_eq!(conflict[key].as_array().unwrap().len(), 1);
            conflict[key][0].as_str().unwrap()
        });
        assert_contains(own, "$chumorist");
        assert_contains(imported, "$bFrane Ježek");
        assert_contains(
            &sandbox.run_ok("conflicts"),
            &format!("  - {own}\n  + {imported}\n"),
        );

        let (kept, dropped) = if keep == "mine" {
            (own, imported)
        } else {
            (imported, own)
        };
        let choice = sandbox.run_expecting(0, &format!("conflicts --keep {keep} --authority 2"));
        assert_contains(&choice.stderr, &format!("Dropped from 2: {dropped}"));
        let source = sandbox.run_ok("export authorities 2");
        for line in [kept, "990 ", "$aJež\n"] {
            assert_contains(&source, line);
        }
        sandbox.run_ok("import newer.txt");
        sandbox.run_ok("undo");
        assert_eq!(sandbox.export_all(), before);
        assert_eq!(column(&sandbox.run_json("conflicts"), "id"), ["2"]);
    }
}

#[test]
fn a_plan_survives_an_import_that_contradicts_it() {
    let sandbox = Sandbox::with_demo();
    sandbox.run_ok("assign 2 --to 1 501 503");
    sandbox.write(
        "newer.txt",
        "000 ## $x501\n001 ## $ba\n200 0# $aButalci\n700 #1 $311 $aJelšnikar\n",
    );
    assert_contains(
        &sandbox.run_expecting(0, "import newer.txt").stderr,
        "501 is no longer linked",
    );
    sandbox.run_refused("commit 2");
    sandbox.run_ok("assign 2 --clear 501");
    assert_contains(&sandbox.run_ok("commit 2"), "$b503 $n1");
}

#[test]
fn an_undo_never_overwrites_a_later_import() {
    let sandbox = after_split_and_sync();
    sandbox.write("later.txt", sandbox.export_all());
    sandbox.run_ok("import later.txt");
    assert_eq!(sandbox.run_ok("export works --changed"), "");
    assert_contains(&sandbox.run_refused("undo"), "later import");
    assert_eq!(sandbox.export_all().as_bytes(), sandbox.read("later.txt"));
}

#[test]
fn an_imported_990_moves_a_work_that_stayed_at_an_earlier_commit() {
    let sandbox = Sandbox::with_demo();
    sandbox.run_ok("assign 2 --to 2 501");
    sandbox.run_ok("commit 2");
    let source = sandbox.run_ok("export authorities 2");
    sandbox.write("newer.txt", source + "990 ## $a20020101 $b501 $n1\n");
    sandbox.run_ok("import newer.txt");
    assert_eq!(
        column(&sandbox.run_json("preview 2")["works"], "change")[0],
        "moved"
    );
    sandbox.run_ok("assign 2 --to 1 503");
    assert_contains(&sandbox.run_ok("commit 2"), "$b501 $b503 $n1");
}
