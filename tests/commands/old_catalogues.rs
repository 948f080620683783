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
