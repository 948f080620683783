//! Headings that have the source's name and no link.

use super::helpers::{UNDIFFERENTIATED, authority, headings, lc_pair, work};
use crate::common::{Sandbox, assert_contains, column};

const ROUX: &str = "$aRoux, Anne, $d1901-1966";

fn unlinked(sandbox: &Sandbox, source: &str) -> Vec<String> {
    column(
        &sandbox.run_json(&format!("works {source} --unlinked")),
        "id",
    )
}

fn with_work(fields: &str) -> Sandbox {
    Sandbox::with_records(&(lc_pair("100 1# $aRoux, Anne, $d1930-") + &work("7", fields)))
}

#[test]
fn only_the_exact_name_is_listed_and_apart_from_the_linked_works() {
    let works = [
        ("11", "100 1# $aRoux, Anne, $d1901-1966."),
        ("12", "700 1# $aRoux, Anne $d1901-1966, $eeditor."),
        ("13", "600 10 $aRoux, Anne, $d1901-1966 $xExile."),
        ("14", "800 1# $aRoux, Anne, $d1901-1966. $tGardens."),
        ("21", "100 1# $aRoux, Anne."),
        ("22", "100 1# $aRoux, Anne, $d1901-"),
        ("23", "100 1# $aRoux, Anné, $d1901-1966."),
        ("24", "100 1# $aRoux, Anne, $d1901-1966. $0n90000002"),
        ("25", "110 2# $aRoux, Anne, $d1901-1966."),
        ("31", "100 1# $aRoux, Anne, $d1901-1966. $0n90000001"),
    ];
    let records =
        lc_pair("100 1# $aMorel, Luc") + &works.map(|(id, fields)| work(id, fields)).concat();
    let sandbox = Sandbox::with_records(&records);
    assert_eq!(unlinked(&sandbox, "n90000001"), ["11", "12", "13", "14"]);
    assert_eq!(column(&sandbox.run_json("works n90000001"), "id"), ["31"]);
}

#[test]
fn nothing_is_linked_without_a_decision() {
    let sandbox = Sandbox::with_records(UNDIFFERENTIATED);
    sandbox.run_all("assign n90000001 --to no2010000002 105; edit n90000001 --dates 1950-");
    sandbox.run_all("commit n90000001; sync --all");
    let headings = headings(&sandbox);
    assert_contains(&headings, "\n100 1# $aHale, Robin, $ecomposer.\n");
    assert_contains(&headings, "\n700 1# $aHale, Robin.\n");
}

#[test]
fn a_new_link_is_spelt_like_those_of_the_linked_works_and_can_be_undone() {
    let sandbox = Sandbox::with_records(UNDIFFERENTIATED);
    let before = sandbox.export_all();
    sandbox.run_all("assign n90000001 --to no2010000002 106; assign n90000001 --to n90000001 107");
    assert_eq!(sandbox.export_all(), before);
    sandbox.run_ok("commit n90000001");
    let headings = headings(&sandbox);
    for linked in [
        "100 1# $aHale, Robin $q(Robin Lee), $d1961- $ecomposer. $0http://id.loc.gov/authorities/names/no2010000002\n",
        "700 1# $aHale, Robin. $0http://id.loc.gov/authorities/names/n90000001\n",
    ] {
        assert_contains(&headings, linked);
    }
    assert!(unlinked(&sandbox, "n90000001").is_empty());
    assert_eq!(
        column(&sandbox.run_json("works no2010000002"), "id"),
        ["106"]
    );

    sandbox.run_ok("undo");
    assert_eq!(sandbox.export_all(), before);
    assert_eq!(unlinked(&sandbox, "n90000001"), ["106", "107"]);
}

#[test]
fn koha_gets_a_9_where_the_heading_has_only_anothers_number() {
    let records = authority("1", &format!("100 1# {ROUX}\n942 ## $aPERSO_NAME"))
        + &work("7", &format!("100 1# {ROUX}.\n999 ## $c7 $d7"));
    let sandbox = Sandbox::with_records(&records);
    sandbox.run_all("assign 1 --to 1 7; commit 1");
    assert_contains(&headings(&sandbox), &format!("100 1# {ROUX}. $91\n"));
}

#[test]
fn an_880_follows_its_heading() {
    let sandbox = with_work(&format!(
        "100 1# $6880-01 {ROUX}.\n880 1# $6100-01/(N $aРу, Анн, $d1901-1966."
    ));
    sandbox.run_all("assign n90000001 --to n90000002 7; commit n90000001");
    assert_eq!(
        headings(&sandbox),
        "100 1# $6880-01 $aRoux, Anne, $d1930- $0(DLC)n90000002\n880 1# $6100-01/(N $aРу, Анн, $d1930-"
    );
}

#[test]
fn a_work_with_a_linked_and_an_unlinked_heading_needs_a_decision_on_each() {
    let sandbox = with_work(&format!("100 1# {ROUX}. $0n90000001\n600 10 {ROUX}."));
    sandbox.run_ok("assign n90000001 --to n90000002 7");
    assert_contains(&sandbox.run_ok("check n90000001"), "keeps the old name");
    sandbox.run_all("assign n90000001 --unlinked --to n90000002 7; commit n90000001; sync");
    assert_eq!(
        headings(&sandbox),
        "100 1# $aRoux, Anne, $d1930- $0n90000002\n600 10 $aRoux, Anne, $d1930- $0n90000002"
    );
}

#[test]
fn a_decision_is_refused_once_the_heading_has_changed() {
    let sandbox = with_work(&format!("100 1# {ROUX}."));
    sandbox.run_ok("assign n90000001 --to n90000002 7");
    sandbox.write("newer.txt", work("7", "100 1# $aRoux, Anne, $d1875-1940."));
    sandbox.run_ok("import newer.txt");
    assert_contains(
        &sandbox.run_refused("commit n90000001"),
        "no longer has the name",
    );
    assert_contains(
        &sandbox.run_refused("assign n90000001 --unlinked --to n90000002 7"),
        "no heading",
    );
    sandbox.run_ok("assign n90000001 --unlinked --clear 7");
}

#[test]
fn a_plan_file_carries_the_decisions() {
    let (mine, colleagues) = (
        Sandbox::with_records(UNDIFFERENTIATED),
        Sandbox::with_records(UNDIFFERENTIATED),
    );
    mine.run_all(
        "new n90000001 --listed 2 --id no2027000003; assign n90000001 --to no2027000003 103 106; \
         export plan n90000001 -o plan.json",
    );
    colleagues.write("plan.json", mine.read("plan.json"));
    colleagues.run_ok("open-plan plan.json");
    for sandbox in [&mine, &colleagues] {
        sandbox.run_all("commit n90000001; sync");
        assert_eq!(
            column(&sandbox.run_json("works no2027000003"), "id"),
            ["103", "106"]
        );
    }
    assert_eq!(mine.export_all(), colleagues.export_all());
}

#[test]
fn a_first_link_is_not_called_a_move_or_a_stay() {
    let sandbox = with_work(&format!("100 1# {ROUX}."));
    for person in ["n90000001", "n90000002"] {
        assert_eq!(
            sandbox.run_ok(&format!("assign n90000001 --to {person} 7")),
            format!("Decided to link 7 to {person}\n")
        );
    }
    assert_contains(
        &sandbox.run_ok("preview n90000001"),
        "Works that would get a new link: 1",
    );
}
