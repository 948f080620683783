//! A catalogue of each released format still opens with all its content.
//!
//! The fixtures stand for users' files, so they must never be made anew.

use std::io::Read;

use flate2::read::GzDecoder;

use crate::common::{Sandbox, assert_contains, column};

const FORMAT_1: &[u8] = include_bytes!("../fixtures/catalogues/format-1.db.gz");

fn unpack_catalogue(gzipped: &[u8]) -> Sandbox {
    let mut bytes = Vec::new();
    GzDecoder::new(gzipped).read_to_end(&mut bytes).unwrap();
    let sandbox = Sandbox::empty();
    sandbox.write("catalogue.db", bytes);
    sandbox
}

#[test]
fn format_1_keeps_its_records_plans_and_history() {
    let sandbox = unpack_catalogue(FORMAT_1);

    // The records, their original bytes, and what is looked up in them.
    assert_eq!(
        sandbox.export_all(),
        include_str!("../fixtures/catalogues/format-1.txt")
    );
    assert_contains(
        &sandbox.run_ok("export works x1 --format xml"),
        "</leader><controlfield",
    );
    assert_eq!(
        column(&sandbox.run_json("search ђурђевчић 1979"), "id"),
        ["22"]
    );
    assert_eq!(
        column(&sandbox.run_json("search roux"), "status"),
        ["links-only"]
    );
    assert_eq!(
        sandbox.run_json("work 605")["issues"][0]["serial"]["id"],
        "609"
    );

    // Conflicts, the log, dismissed names, the last sync and the committed moves.
    assert_eq!(column(&sandbox.run_json("conflicts"), "id"), ["2"]);
    let log = sandbox.run_ok("log");
    assert!(!log.contains(['{', '}']), "a variable has no value:\n{log}");
    assert!(!log.contains("log-"), "a message has no text:\n{log}");
    assert!(!column(&sandbox.run_json("scan"), "id").contains(&"3".to_owned()));
    assert_eq!(sandbox.run_json("sync --dry-run")["selected"], 0);
    sandbox.run_ok("export works -o later.txt");
    assert_eq!(
        column(&sandbox.run_json("verify later.txt"), "status"),
        ["done"; 2]
    );

    // The plans, and a step that was undone.
    assert_eq!(sandbox.run_json("plan 21")["route"], "retire");
    assert_eq!(sandbox.run_json("plan 12")["into"], "13");
    assert_contains(&sandbox.run_ok("redo"), "Assigned 605");
    assert_eq!(
        column(&sandbox.run_json("works 11"), "decision")[2..],
        ["moves", "undecided", "moves", "both", "undecided", "aside"]
    );
    assert_contains(
        &sandbox.run_ok("preview 11"),
        "+ 200 #1 $aJelšnikar $bMojca $f1984- $r90101",
    );

    // Undoing every step leaves the records as they were imported.
    while sandbox.run("undo").code == 0 {}
    assert_eq!(
        sandbox.run_ok("export works --changed") + &sandbox.run_ok("export authorities --changed"),
        ""
    );
}

/// It has the records of `fixtures/faults/novak.txt`, and authorities 4 (1900-) and 6 (1930-) with works 401 and 601 to
/// 603. These steps were taken in it:
///
/// ```text
/// assign 2 --to 1 201; commit 2
/// new 1 … --dates 1975- --id 9; assign 1 --to 9 101 102 103; swap 1 --with 9; commit 1
/// edit 3 --qualifier kemik
/// assign 6 --to 6 601; assign 6 --to 3 602; retire 6
/// new 4 … --dates 1999- --id 8; swap 4 --with 8
/// assign 6 --to 3 603; undo
/// ```
const FORMAT_1_IN_MID_SPLIT: &[u8] =
    include_bytes!("../fixtures/catalogues/format-1-in-mid-split.db.gz");

#[test]
fn format_1_gains_the_guards_for_what_was_already_under_way() {
    // The first release let this swap be committed, and would give 201 to the man born in 1975.
    let sandbox = unpack_catalogue(FORMAT_1_IN_MID_SPLIT);
    let remarks = &sandbox.run_json("sync")["remarks"];
    assert_eq!(
        [column(remarks, "code"), column(remarks, "id")],
        [["sync-doubt"], ["201"]]
    );
    assert_contains(
        &sandbox.run_ok("export works 101"),
        "$31 $aNovak $bJanez $f1975-",
    );
    assert_contains(
        &sandbox.run_ok("check 1"),
        "Authority 5 (Novak, Ana, 1952-) has 500",
    );

    // An old edit held the whole name, and now changes only its own subfield.
    let newer =
        "000 ## $x3\n001 ## $ac $bx $ca\n100 ## $ba\n200 #1 $aNovak $bJanez Ivan $f1920-1990\n";
    sandbox.write("newer.txt", newer);
    sandbox.run_ok("import newer.txt");
    assert_contains(
        &sandbox.run_ok("preview 3"),
        "+ 200 #1 $aNovak $bJanez Ivan $ckemik $f1920-1990",
    );

    // An old plan notices that its target has become someone else.
    sandbox.write("newer.txt", newer.replace("1920-1990", "1800-1870"));
    sandbox.run_expecting(3, "import newer.txt");
    let choice = sandbox.run_expecting(0, "conflicts --keep imported");
    assert_contains(
        &choice.stderr,
        "The plan for authority 6 is kept, but now has an error",
    );

    // Its routes can be cancelled.
    sandbox.run_ok("retire 6 --cancel");
    assert_eq!(
        column(&sandbox.run_json("works 6"), "decision"),
        ["stays", "moves", "undecided"]
    );
    sandbox.run_ok("swap 4 --cancel");
    assert_eq!(column(&sandbox.run_json("works 4"), "decision"), ["stays"]);
}

#[test]
fn format_1_is_undone_and_redone_through_a_swap() {
    let sandbox = unpack_catalogue(FORMAT_1_IN_MID_SPLIT);
    assert_contains(&sandbox.run_ok("redo"), "Assigned 603");
    let state = || {
        [
            sandbox.export_all(),
            sandbox.run_ok("plan"),
            sandbox.run_ok("sync --dry-run"),
        ]
    };
    let at_end = state();
    while sandbox.run("undo").code == 0 {}
    assert_eq!(sandbox.run_ok("export authorities --changed"), "");
    assert_eq!(sandbox.run_json("sync --dry-run")["left"], 0);
    while sandbox.run("redo").code == 0 {}
    assert_eq!(state(), at_end);
}

/// It has the records of `fixtures/faults/novak.txt`. These steps were taken in it:
///
/// ```text
/// edit 3 --qualifier kemik; commit 3; edit 3 --dates 1920-1991
/// assign 2 --to 1 201; edit 2 --qualifier pesnik; commit 2; edit 2 --qualifier ''
/// new 1 … --dates 1975- --id 9; assign 1 --to 9 101 102 103; swap 1 --with 9; commit 1
/// undo, six times
/// ```
const FORMAT_1_WITH_UNDONE_STEPS: &[u8] =
    include_bytes!("../fixtures/catalogues/format-1-with-undone-steps.db.gz");

#[test]
fn format_1_keeps_the_edits_of_plans_on_both_sides_of_a_commit() {
    let sandbox = unpack_catalogue(FORMAT_1_WITH_UNDONE_STEPS);
    let heading_after = |steps: &[&str], source: &str| {
        for step in steps {
            sandbox.run_ok(step);
        }
        sandbox.run_json(&format!("plan {source}"))["people"][0]["heading"].clone()
    };
    assert_eq!(heading_after(&["redo"; 2], "2"), "Novak, Janez, 1980-");
    assert_eq!(
        heading_after(&["undo"; 6], "3"),
        "Novak, Janez, kemik, 1920-1990"
    );
    assert_eq!(
        heading_after(&["redo"; 2], "3"),
        "Novak, Janez, kemik, 1920-1991"
    );
}

#[test]
fn format_1_guards_a_swap_that_is_redone() {
    let sandbox = unpack_catalogue(FORMAT_1_WITH_UNDONE_STEPS);
    while sandbox.run("redo").code == 0 {}
    let remarks = &sandbox.run_json("sync")["remarks"];
    assert_eq!(
        [column(remarks, "code"), column(remarks, "id")],
        [["sync-doubt"], ["201"]]
    );
    while sandbox.run("undo").code == 0 {}
    assert_eq!(sandbox.run_ok("export authorities --changed"), "");
}

/// It has records like those of `links-left-after-merge.txt`, `subject-file.txt`, `second-3.txt` and `merged-ppn.txt`, and a sync
/// that can be undone.
#[test]
fn format_1_gains_the_links_that_it_missed() {
    let sandbox = unpack_catalogue(include_bytes!(
        "../fixtures/catalogues/format-1-with-missed-links.db.gz"
    ));
    let works = |id: &str| column(&sandbox.run_json(&format!("works {id}")), "id");
    assert_eq!(works("1"), ["12", "13", "14"]);
    assert!(works("4567395").is_empty());
    assert_eq!(sandbox.run_json("search cankar"), serde_json::json!([]));
    assert_contains(&sandbox.run_ok("check 21"), "Work 101 has the ID 21");
    sandbox.run_all("undo; redo; sync");
    assert_eq!(works("027000001"), ["200"]);
}

#[test]
fn a_commit_of_format_1_has_its_steps() {
    let sandbox = unpack_catalogue(FORMAT_1);
    let rows = sandbox.run_json("todo 2");
    let relink = sandbox.run_ok("export 990 2");
    assert!(
        column(&rows, "field").contains(&relink.trim_end().to_owned()),
        "{rows}"
    );
}

/// It has the records of `fixtures/faults/novak.txt`, works 1000 to 1299 of authority 3, and works 401 and 402, which
/// mention authority 2. These steps were taken in it:
///
/// ```text
/// assign 2 --to 1 201; commit 2; sync
/// new 1 … --dates 1975- --id 9; assign 1 --to 9 101 102; edit 1 --qualifier kemik; assign 1 --to 1 103
/// assign 1 --to 3 104; undo
/// ```
const FORMAT_3: &[u8] = include_bytes!("../fixtures/catalogues/format-3.db.gz");

#[test]
fn format_3_keeps_its_links_plans_and_history() {
    let sandbox = unpack_catalogue(FORMAT_3);
    let works_of = |id: &str| column(&sandbox.run_json(&format!("works {id}")), "id");
    let in_two_groups: Vec<String> = (1000..1300).map(|id| id.to_string()).collect();
    assert_eq!(works_of("3"), in_two_groups);
    let check = sandbox.run_ok("check 2");
    assert_contains(&check, "Work 401 has the ID 2");
    assert_contains(&check, "Work 402 has the ID 2");
    assert_eq!(column(&sandbox.run_json("search novak ana"), "id")[0], "5");

    assert_contains(&sandbox.run_ok("redo"), "Assigned 104");
    assert_eq!(
        column(&sandbox.run_json("works 1"), "decision").join(" "),
        "moves moves stays moves undecided undecided"
    );
    assert_contains(&sandbox.run_ok("preview 1"), "$ckemik");

    while sandbox.run("undo").code == 0 {}
    assert_eq!(works_of("2"), ["201"]);
    assert_eq!(sandbox.run_ok("export works --changed"), "");
}
