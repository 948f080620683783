//! Splits that need more than a 990: retiring a record (status r), merging a duplicate (status d),
//! swapping who keeps the record, and works that name both people.

use crate::common::{Sandbox, assert_contains, column};

#[test]
fn when_nobody_keeps_the_record_the_works_are_relinked_from_a_worklist() {
    let sandbox = Sandbox::with_demo();
    sandbox.run_ok("assign 21 --to 22 703 705");
    sandbox.run_ok("assign 21 --to 21 701 702 704");
    assert_contains(&sandbox.run_expecting(0, "retire 21").stderr, "NEW-1");
    sandbox.run_ok("set-id 21 NEW-1 90");
    assert_contains(&sandbox.run_refused("relink 21"), "Commit");
    sandbox.run_ok("commit 21");
    let source = sandbox.run_ok("export authorities 21");
    assert_contains(&source, "001 ## $ar $bx $ca $x22,90");
    assert!(!source.contains("990 "));
    assert_contains(
        &sandbox.run_ok("export authorities 90"),
        "$aĐurđevčić $bMilorad $f1948-\n340 ",
    );

    sandbox.run_ok("sync");
    assert_eq!(
        column(&sandbox.run_json("worklist 21"), "target"),
        ["90", "90", "22", "90", "22", "null"]
    );
    sandbox.run_ok("relink 21");
    assert_contains(&sandbox.run_ok("export works 703"), "$921");
    assert_eq!(column(&sandbox.run_json("works 22"), "id"), ["703", "705"]);

    // The record is split already, and its last work can still be given to a successor.
    sandbox.run_ok("assign 21 --to 90 706");
    assert_contains(&sandbox.run_refused("commit 21"), "already split");
    sandbox.run_ok("retire 21");
    sandbox.run_ok("commit 21");
    sandbox.run_ok("relink 21");
    assert_eq!(sandbox.run_ok("export authorities 21"), source);
    assert!(column(&sandbox.run_json("worklist 21"), "id").is_empty());
}

#[test]
fn a_split_record_needs_two_successors() {
    let sandbox = Sandbox::with_demo();
    sandbox.run_ok("retire 21");
    sandbox.run_ok("assign 21 --to 22 703");
    assert_contains(&sandbox.run_refused("commit 21"), "two successors");
    sandbox.run_ok("retire 21 --cancel");
    sandbox.run_ok("commit 21");
}

#[test]
fn a_duplicate_is_merged_with_the_same_preview() {
    let sandbox = Sandbox::with_demo();
    sandbox.run_ok("merge 21 --into 22");
    let preview = sandbox.run_json("preview 21");
    assert_eq!(column(&preview["works"], "change"), ["moved"; 6]);
    assert_eq!(
        preview["authorities"][0]["fields"][0]["after"],
        "001 ## $ad $bx $ca $x22"
    );
    sandbox.run_ok("commit 21");
    assert_eq!(sandbox.run_json("sync")["relinked"], 6);
    assert_contains(&sandbox.run_refused("merge 22 --into 21"), "deleted");
}

#[test]
fn a_swap_keeps_each_works_person_and_moves_fewer() {
    let sandbox = Sandbox::with_demo();
    sandbox.run_ok("new 11 --surname Jelšnikar --forename Mojca --dates 1984- --id 90");
    sandbox.run_ok("assign 11 --to 90 603 604 605 606 607 608");
    sandbox.run_ok("assign 11 --to 11 601");
    assert_contains(&sandbox.run_ok("check 11"), "More than half");
    sandbox.run_ok("swap 11 --with 90");
    assert_contains(
        &sandbox.run_ok("check 11"),
        "90101, which is now authority 90's",
    );
    sandbox.run_ok("edit 11 --researcher-code 90102");
    assert!(!sandbox.run_ok("check 11").contains("90101"));
    sandbox.run_ok("commit 11 --date 20011212");
    assert_eq!(
        sandbox.run_ok("export 990 11"),
        "990 ## $a20011212 $b601 $b602 $n90\n"
    );
    sandbox.run_ok("sync");
    assert_contains(
        &sandbox.run_ok("export works 603"),
        "$311 $aJelšnikar $bMojca $f1984- $790102",
    );
    assert_contains(
        &sandbox.run_ok("export works 601"),
        "$390 $aJelšnikar $bMojca $790101",
    );
    assert_contains(
        &sandbox.run_ok("export authorities 90"),
        "340 ## $aKemičarka",
    );

    sandbox.run_ok("assign 2 --to 1 501");
    assert_contains(&sandbox.run_refused("swap 2 --with 1"), "record of its own");
}

#[test]
fn a_work_that_names_both_goes_on_the_worklist() {
    let sandbox = Sandbox::with_demo();
    sandbox.run_ok("new 11 --surname Jelšnikar --forename Mojca --dates 1984- --id 90");
    sandbox.run_ok("assign 11 --to 90 603 606");
    assert_eq!(
        column(&sandbox.run_json("worklist 11"), "reason"),
        ["may-name-both"]
    );
    sandbox.run_ok("assign 11 --to 90 --both 606");
    sandbox.run_ok("commit 11 --date 20011212");
    assert_eq!(
        sandbox.run_ok("export 990 11"),
        "990 ## $a20011212 $b603 $n90\n"
    );
    sandbox.run_ok("sync");
    assert_eq!(
        column(&sandbox.run_json("worklist 11"), "reason"),
        ["names-both"]
    );
    assert!(column(&sandbox.run_json("works 11"), "decision").contains(&"both".to_owned()));
    sandbox.run_ok("relink 11 --work 606 --link 2");
    let work = sandbox.run_ok("export works 606");
    assert!(
        work.contains("700 #1 $311 ") && work.contains("701 #1 $390 "),
        "{work}"
    );
    assert!(column(&sandbox.run_json("worklist 11"), "id").is_empty());
}
