//! What is taken away after the commit, how it is loaded, and how that is verified.

use super::helpers::{UNDIFFERENTIATED, authority, authority_fields, headings, lc_pair, work};
use crate::common::{Sandbox, assert_contains, column};

fn committed() -> Sandbox {
    let sandbox = Sandbox::with_records(UNDIFFERENTIATED);
    sandbox.run_all("assign n90000001 --to no2010000002 103 105 106; commit n90000001");
    sandbox
}

#[test]
fn no_990_is_exported_or_shown_at_any_time() {
    let sandbox = committed();
    for _ in ["before the sync", "after it"] {
        for line in [
            "export authorities",
            "export authorities --changed --format iso2709",
            "export authorities --format xml",
            "export report n90000001",
            "todo n90000001",
            "plan n90000001",
            "check",
            "log",
        ] {
            let output = sandbox.run_expecting(0, line);
            assert!(
                !(output.stdout + &output.stderr)
                    .replace("1990", "")
                    .contains("990"),
                "{line}"
            );
        }
        sandbox.run_ok("sync");
    }
    assert!(!headings(&sandbox).contains("$9"));
}

#[test]
fn a_librarys_own_990_is_neither_obeyed_nor_lost() {
    let own = "990 ## $a20010101 $b7 $nn90000002";
    let records = lc_pair("100 1# $aMorel, Luc").replacen("1966", &format!("1966\n{own}"), 1)
        + &work("7", "100 1# $aRoux, Anne, $d1901-1966. $0n90000001")
        + &work("8", "100 1# $aRoux, Anne, $d1901-1966. $0n90000001");
    let sandbox = Sandbox::with_records(&records);
    sandbox.run_all("assign n90000001 --to n90000002 8; commit n90000001; sync --all");
    assert_eq!(column(&sandbox.run_json("works n90000001"), "id"), ["7"]);
    assert_eq!(authority_fields(&sandbox, "990"), [own]);
}

#[test]
fn only_records_that_differ_are_taken_away() {
    let sandbox = committed();
    sandbox.run_ok("sync");
    assert_eq!(sandbox.run("export authorities --changed").stdout, "");
    let works = sandbox.run_ok("export works --changed");
    let ids: Vec<&str> = works
        .lines()
        .filter_map(|line| line.strip_prefix("001 "))
        .collect();
    assert_eq!(ids, ["103", "105", "106"]);
}

#[test]
fn the_old_export_does_not_take_a_commit_back() {
    let sandbox = committed();
    sandbox.run_all("import records.txt; sync; import records.txt");
    assert_eq!(
        column(&sandbox.run_json("works no2010000002"), "id"),
        ["103", "105", "106"]
    );
}

#[test]
fn the_sync_and_the_commit_can_be_undone() {
    let sandbox = committed();
    sandbox.run_all("sync; undo; undo; sync --all");
    assert_eq!(
        sandbox.export_all(),
        Sandbox::with_records(UNDIFFERENTIATED).export_all()
    );
}

#[test]
fn verify_tells_whether_the_records_are_loaded() {
    let sandbox = committed();
    assert_eq!(
        column(&sandbox.run_json("verify records.txt"), "status"),
        ["not-yet"; 3]
    );
    sandbox.run_ok("sync");
    let loaded = sandbox.export_all();
    // As after a nightly job that links by text.
    sandbox.write(
        "later.txt",
        loaded.replace("(DLC)no2010000002", "(DLC)n90000009"),
    );
    assert_eq!(
        column(&sandbox.run_json("verify later.txt"), "status"),
        ["done", "linked-elsewhere", "done"]
    );
    sandbox.write("later.txt", loaded);
    assert_contains(&sandbox.run_ok("verify later.txt"), "Done: 3");
    assert_contains(&sandbox.run_ok("todo n90000001"), "verified");
}

#[test]
fn todo_gives_the_steps_and_the_trap_of_the_system_that_the_records_are_from() {
    let traps = ["LinkerRelink", "nightly jobs", "quickMARC", "901$c"];
    let uuid = "11111111-1111-4111-8111-111111111111";
    let works = [
        ("7", "100 1# $aRoux, Anne. $91\n999 ## $c7 $d7".to_owned()),
        ("991000000000007", "100 1# $aRoux, Anne. $0(XX)1".to_owned()),
        ("7", format!("100 1# $aRoux, Anne. $01\n999 ff $i{uuid}")),
        ("7", "100 1# $aRoux, Anne. $0(CONS)1\n901 ## $c7".to_owned()),
    ];
    for ((id, fields), trap) in works.iter().zip(traps) {
        let records = authority("1", "100 1# $aRoux, Anne")
            + &authority("2", "100 1# $aMorel, Luc")
            + &work(id, fields);
        let sandbox = Sandbox::with_records(&records);
        sandbox.run_all(&format!("assign 1 --to 2 {id}; commit 1"));
        let todo = sandbox.run_ok("todo 1");
        assert_eq!(
            Vec::from_iter(traps.into_iter().filter(|trap| todo.contains(trap))),
            [trap]
        );
    }
    let of_unknown_system = committed().run_ok("todo n90000001");
    assert!(traps.iter().all(|trap| of_unknown_system.contains(trap)));
}

#[test]
fn a_refusal_is_in_the_words_of_marc_21() {
    let error = committed().run_refused("edit n90000001 --researcher-code 1");
    assert_contains(&error, "is in MARC 21");
}

#[test]
fn a_conflict_does_not_show_the_field_that_holds_a_split() {
    let sandbox = committed();
    let other_person = authority(
        "4001",
        "010 ## $an  90000001 \n100 1# $aMorel, Luc, $d1801-1866",
    );
    sandbox.write("later.txt", other_person);
    sandbox.run("import later.txt");
    for line in ["conflicts", "conflicts --json"] {
        let output = sandbox.run_ok(line);
        assert_contains(&output, "Morel");
        assert!(!output.contains("990 ns"), "{output}");
    }
}
