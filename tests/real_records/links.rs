//! No link is missed.

use super::helpers::{authority, fields, fixture_text, imported, work, works_of, works_with};
use crate::common::{Sandbox, assert_contains, column};

#[test]
fn a_703_and_an_embedded_heading_count_and_move() {
    let sandbox = imported("unimarc-person.txt");
    assert_eq!(
        works_of(&sandbox, "027000001"),
        ["100", "101", "102", "103"]
    );
    sandbox.run_all("assign 027000001 --to 027000002 101 102 103; commit 027000001; sync");
    assert_eq!(works_of(&sandbox, "027000001"), ["100"]);
    assert_eq!(
        fields(&sandbox, "export works 102", "464"),
        ["464 #0 $12001  $aPartie $1700 1 $aIvanov $bIvan $cchimiste $4070 $3027000002"]
    );
}

#[test]
fn each_heading_in_one_field_goes_its_own_way() {
    let sandbox = Sandbox::with_records(
        &(fixture_text("links-left-after-merge.txt")
            + &work(
                "15",
                "463 #1 $1700 1 $31 $aMorvan $1701 1 $33 $aKerlan $bYann $1702 $31 $aMorvan $12001  $aSel",
            )),
    );
    sandbox.run_all("merge 1 --into 2; commit 1; sync");
    assert_eq!(
        fields(&sandbox, "export works 15", "463"),
        [
            "463 #1 $1700 1 $32 $aMorvan $bLise $f1950-.... $1701 1 $33 $aKerlan $bYann $1702 $32 $aMorvan $bLise $f1950-.... $12001  $aSel"
        ]
    );
}

#[test]
fn one_of_two_embedded_headings_is_relinked_by_hand() {
    let sandbox = Sandbox::with_records(
        &(fixture_text("links-left-after-merge.txt")
            + &work(
                "15",
                "463 #1 $1700 1 $31 $aMorvan $bLise $1701 1 $31 $aMorvan $bLise",
            )),
    );
    sandbox.run_all("assign 1 --to 2 --both 15; commit 1; relink 1 --work 15 --link 2");
    assert_eq!(
        fields(&sandbox, "export works 15", "463"),
        ["463 #1 $1700 1 $31 $aMorvan $bLise $1701 1 $32 $aMorvan $bLise $f1950-...."]
    );
}

#[test]
fn an_embedded_heading_in_comarc_gets_the_previous_link_and_no_variants() {
    let sandbox = imported("direct-order.txt");
    sandbox
        .run_all("new 1 --surname Ježek --dates 1950- --id 2; assign 1 --to 2 101; commit 1; sync");
    assert_eq!(
        fields(&sandbox, "export works 101", "423"),
        ["423 #0 $12000# $aDrugo delo $1700#0 $32 $aJežek $f1950- $4070 $91"]
    );
}

#[test]
fn a_merge_leaves_no_link_and_reports_the_related_heading() {
    let sandbox = imported("links-left-after-merge.txt");
    sandbox.run_all("merge 1 --into 2; commit 1; sync");
    assert!(!sandbox.run_ok("export works").contains("$31 "));
    assert_eq!(works_of(&sandbox, "2"), ["12", "13", "14"]);
    assert_eq!(column(&sandbox.run_json("check"), "authority"), ["3"]);
}

#[test]
fn a_second_3_is_listed_or_reported() {
    let sandbox = imported("second-3.txt");
    assert_eq!(works_of(&sandbox, "1"), ["102"]);
    assert_contains(&sandbox.run("works 1").stderr, "Work 101 has the ID 1");
    for line in ["check", "check 1"] {
        assert_eq!(works_with(&sandbox, line, "check-mention"), ["101"]);
    }
    sandbox
        .run_all("new 1 --surname Kovar --dates 1950- --id 2; assign 1 --to 2 102; commit 1; sync");
    assert_eq!(
        fields(&sandbox, "export works 102", "700"),
        ["700 #0 $3 $32 $aKovar $f1950- $4070 $91"]
    );
}

#[test]
fn the_sources_id_is_reported_wherever_else_it_stands_until_it_is_gone() {
    let person = authority("1", "200 #1 $aRoux");
    let sandbox = Sandbox::with_records(
        &[
            person,
            work("11", "606 ## $31 $aRoux"),
            work("12", "700 #1 $31 $31 $aRoux"),
            work("13", "461 #1 $31 $aRoux $tSel"),
            work("14", "700 #1 $31 $aRoux\n995 ## $31"),
        ]
        .concat(),
    );
    assert_eq!(
        works_with(&sandbox, "check 1", "check-mention"),
        ["12", "11", "13"]
    );
    sandbox.write("newer.txt", work("11", "606 ## $aRoux"));
    sandbox.run_ok("import newer.txt");
    assert_eq!(
        works_with(&sandbox, "check 1", "check-mention"),
        ["12", "13"]
    );
}

#[test]
fn pmb_links_are_read_and_written_in_their_form() {
    let sandbox = imported("pmb-links.txt");
    let found = sandbox.run_json("search morvan");
    assert_eq!(
        (column(&found, "id"), column(&found, "works")),
        (vec!["7".to_owned()], vec!["2".to_owned()])
    );
    sandbox
        .run_all("new 7 --surname Morvan --forename Lise --dates 1920- --id 3; assign 7 --to 3 12");
    // The publisher's `id:3` is from another list.
    assert!(works_with(&sandbox, "check 7", "check-mention").is_empty());
    sandbox.run_all("commit 7; sync");
    assert_eq!(
        fields(&sandbox, "export works 12", "700"),
        ["700 #1 $aMorvan $bLise $f1920- $4070 $9id:3"]
    );
}

#[test]
fn kohas_work_number_is_taken_from_090() {
    assert_eq!(works_of(&imported("koha-090-id.txt"), "7"), ["11"]);
}

#[test]
fn a_former_number_leads_to_its_record_whichever_comes_first() {
    let records = fixture_text("merged-ppn.txt");
    let (person, book) = records.split_once("\n\n").unwrap();
    for (first, second) in [(records.as_str(), book), (person, book), (book, person)] {
        let sandbox = Sandbox::with_records(first);
        sandbox.run_ok("sync");
        sandbox.write("second.txt", second);
        sandbox.run_all("import second.txt; sync");
        assert_eq!(
            fields(&sandbox, "export works", "700"),
            ["700 #1 $3027000001 $aRoux $bAnne $4727"]
        );
        assert_contains(&sandbox.run_ok("works 027000001"), "thesis adviser");
    }
}

#[test]
fn a_work_under_a_former_number_is_named_before_a_split() {
    let sandbox = imported("merged-ppn.txt");
    assert_eq!(
        works_with(&sandbox, "check 027000001", "check-unlisted-work"),
        ["100"]
    );
    assert_contains(&sandbox.run("works 027000001").stderr, "Run the sync first");
}

#[test]
fn a_former_number_that_is_claimed_twice_or_withdrawn_moves_nothing() {
    let claim = "035 ## $a027000009 $9sudoc\n200 #1 $aRoux $bAnne";
    for newer in [
        authority("027000002", claim),
        authority("027000001", "200 #1 $aRoux $bAnne"),
    ] {
        let sandbox = imported("merged-ppn.txt");
        sandbox.write("newer.txt", newer);
        sandbox.run_all("import newer.txt; sync");
        assert_eq!(works_of(&sandbox, "027000009"), ["100"]);
    }
}

#[test]
fn one_835_9_is_one_successor() {
    let sandbox = imported("comma-id.txt");
    sandbox.run_all("merge 'ΝΙΚΟΥ, ΑΝΝΑ' --into 'ΝΙΚΟΥ, ΑΝΝΑ 2'; commit 'ΝΙΚΟΥ, ΑΝΝΑ'; sync");
    assert_eq!(works_of(&sandbox, "'ΝΙΚΟΥ, ΑΝΝΑ 2'"), ["1", "2"]);
}

#[test]
fn several_successors_are_written_apart_and_still_read_from_one_subfield() {
    let sandbox = imported("links-left-after-merge.txt");
    sandbox.run_all("assign 1 --to 2 12 13; assign 1 --to 3 14; retire 1; commit 1");
    assert_eq!(
        fields(&sandbox, "export authorities 1", "835"),
        ["835 ## $92 $93"]
    );
    let as_first_release_wrote_it = sandbox
        .run_ok("export authorities 1")
        .replace("$92 $93", "$92,3");
    let sandbox = Sandbox::with_records(&as_first_release_wrote_it);
    assert_eq!(
        column(&sandbox.run_json("search morvan"), "status"),
        ["split"]
    );
}
