//! The records that are made for new people, and the people that an undifferentiated record lists.

use super::helpers::{UNDIFFERENTIATED, authority, authority_fields, headings, work};
use crate::common::{Sandbox, assert_contains, column};

fn changed_authority(sandbox: &Sandbox, id: &str) -> String {
    let records = sandbox.run_ok("export authorities --changed");
    let mut records = records.split("\n\n");
    records
        .find(|record| record.contains(&format!("\n001 {id}\n")))
        .unwrap()
        .trim_end()
        .to_owned()
}

#[test]
fn a_new_person_is_a_whole_record() {
    let records = authority(
        "1",
        "040 ## $aXX-1 $bfre $cXX-1\n100 1# $aRoux, Anne\n942 ## $aPERSO_NAME",
    ) + &work(
        "7",
        "100 1# $aRoux, Anne. $91\n260 ## $c1999.\n999 ## $c7 $d7",
    );
    let sandbox = Sandbox::with_records(&records);
    sandbox
        .run_all("new 1 --surname Roux --forename Anne --dates 1930- --id 2; assign 1 --to 2 7; commit 1 --date 20270102; sync");
    assert_eq!(
        changed_authority(&sandbox, "2"),
        "LDR 00000nz  a2200000n  4500\n001 2\n008 270102n| azannaabn          |n aaa     d\n\
         040 ## $aXX-1 $bfre $cXX-1\n100 1# $aRoux, Anne, $d1930-\n667 ## $aFormerly on name record: 1.\n\
         670 ## $aWork 7, 1999\n942 ## $aPERSO_NAME"
    );
    assert_contains(&headings(&sandbox), "100 1# $aRoux, Anne, $d1930- $92\n");
}

#[test]
fn a_new_persons_record_is_read_back_under_the_same_id() {
    let sandbox = Sandbox::with_records(UNDIFFERENTIATED);
    sandbox.run_all(
        "new n90000001 --listed 2 --id 'no 2027000003'; assign n90000001 --to no2027000003 103",
    );
    sandbox.run_all("commit n90000001; sync");
    let again = Sandbox::with_records(&sandbox.export_all());
    assert_eq!(column(&again.run_json("works no2027000003"), "id"), ["103"]);
    assert_contains(&again.run_ok("sync --all"), "Relinked: 0, refreshed: 0");
}

#[test]
fn each_bracketed_670_is_offered_and_takes_its_sources_along() {
    let sandbox = Sandbox::with_records(UNDIFFERENTIATED);
    let plan = sandbox.run_ok("plan n90000001");
    assert_contains(
        &plan,
        "Author of Tidal marshes (namesake new n90000001 --listed 1)",
    );
    assert_contains(
        &plan,
        "Composer of Three nocturnes (namesake new n90000001 --listed 2)",
    );

    sandbox.run_ok("new n90000001 --listed 2 --id no2027000003");
    assert_contains(
        &sandbox.run_refused("new n90000001 --listed 2"),
        "in the plan already",
    );
    sandbox.run_all(
        "assign n90000001 --to no2027000003 103; edit n90000001 --offers; commit n90000001",
    );
    let (source, new) = (
        changed_authority(&sandbox, "4001"),
        changed_authority(&sandbox, "no2027000003"),
    );
    for line in [
        "010 ## $ano2027000003\n",
        "667 ## $aFormerly on undifferentiated name record: n90000001.\n",
        "670 ## $aThree nocturnes, 2004:",
        "670 ## $aSonata for cello, 2009:",
    ] {
        assert_contains(&new, line);
    }
    assert!(
        !source.contains("nocturnes")
            && !source.contains("cello")
            && source.contains("Tidal marshes, 1988")
    );
    assert!(
        authority_fields(&sandbox, "670")
            .iter()
            .all(|field| !field.contains('['))
    );
    assert_contains(&source, "|a aaa");
}

#[test]
fn a_listed_persons_sources_are_evidence_for_them() {
    let sandbox = Sandbox::with_records(UNDIFFERENTIATED);
    sandbox.run_ok("new n90000001 --listed 2");
    let suggestions = sandbox.run_ok("suggest n90000001");
    for suggestion in [
        "Tidal marshes → n90000001",
        "Three nocturnes → NEW-1",
        "Contract law → no2010000002",
    ] {
        assert_contains(&suggestions, suggestion);
    }
}

#[test]
fn the_scan_finds_a_record_that_lists_several_people() {
    let scan = Sandbox::with_records(UNDIFFERENTIATED).run_ok("scan");
    assert_contains(&scan, "n90000001");
    assert_contains(&scan, "People whom its own record lists in 670: 2.");
}
