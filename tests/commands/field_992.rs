//! Field 992, which holds a library's own tags and a thematic issue's link to its serial.

use crate::common::{Sandbox, assert_contains, column};

#[test]
fn the_sync_tags_exactly_the_works_that_it_changes() {
    let sandbox = Sandbox::with_demo();
    sandbox.run_ok("assign 2 --to 1 501");
    sandbox.run_ok("commit 2");
    sandbox.run_refused("sync --tag a,b");
    sandbox.run_ok("sync --tag ns26");
    sandbox.run_ok("sync --all --tag other");
    let tagged = sandbox.run_ok("export works --tag ns26");
    assert_eq!(tagged, sandbox.run_ok("export works 501 508 519"));
    assert_eq!(tagged.matches("992 ").count(), 3);
    assert_eq!(tagged.matches("ns26").count(), 3);
    assert_eq!(
        column(&sandbox.run_json("works 2 --tag ns26"), "id"),
        ["508", "519"]
    );
    let tags = sandbox.run_json("tags");
    assert!(
        tags.as_array()
            .unwrap()
            .contains(&serde_json::json!({"tag": "ns26", "works": 3}))
    );
    assert!(!column(&tags, "tag").contains(&"other".to_owned()));
}

#[test]
fn a_thematic_issue_leads_to_its_serial() {
    let sandbox = Sandbox::with_demo();
    assert_eq!(
        sandbox.run_json("work 605")["issues"][0]["serial"]["id"],
        "609"
    );
    sandbox.write(
        "bad.txt",
        "000 ## $x800\n001 ## $ba\n200 0# $aDelo\n992 ## $y123,pril\n",
    );
    sandbox.run_ok("import bad.txt");
    let shown = sandbox.run_expecting(0, "work 800");
    assert_contains(&shown.stdout, "no serial");
    assert_contains(&shown.stderr, "in capitals");
    assert_contains(&sandbox.run_ok("check"), "Work 800");
}
