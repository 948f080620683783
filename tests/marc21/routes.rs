//! The swap, the merge, and the route where nobody keeps the record.

use super::helpers::{authority, authority_fields, headings, lc_pair, work};
use crate::common::{Sandbox, assert_contains};

fn two_works() -> Sandbox {
    let works = ["7", "8"].map(|id| work(id, "100 1# $aRoux, Anne, $d1901-1966. $0(DLC)n90000001"));
    Sandbox::with_records(&(lc_pair("100 1# $aRoux, Anne") + &works.concat()))
}

#[test]
fn a_merged_record_is_replaced_and_names_its_successor() {
    let sandbox = two_works();
    sandbox.run_all("merge n90000001 --into n90000002; commit n90000001; sync");
    assert_eq!(
        headings(&sandbox),
        ["100 1# $aRoux, Anne. $0(DLC)n90000002"; 2].join("\n")
    );
    assert_contains(&authority_fields(&sandbox, "LDR")[0], "xz");
    assert_eq!(
        authority_fields(&sandbox, "682"),
        ["682 ## $iReplaced by $0(DLC)n90000002"]
    );
}

#[test]
fn an_imported_record_that_is_replaced_passes_its_works_on() {
    let records = lc_pair("100 1# $aRoux, Anne")
        .replacen("cz", "xz", 1)
        .replacen("1966", "1966\n682 ## $iSee $0(DLC)n  90000002", 1);
    let sandbox = Sandbox::with_records(
        &(records + &work("7", "100 1# $aRoux, Anne, $d1901-1966. $0n90000001")),
    );
    sandbox.run_ok("sync --all");
    assert_eq!(headings(&sandbox), "100 1# $aRoux, Anne. $0n90000002");
}

#[test]
fn a_record_that_nobody_keeps_is_split() {
    let sandbox = two_works();
    sandbox.run_all(
        "new n90000001 --surname Roux --forename Anne --dates 1930- --id n90000003; assign n90000001 --to n90000002 7; \
         assign n90000001 --to n90000003 8; retire n90000001; commit n90000001; relink n90000001",
    );
    assert_eq!(
        headings(&sandbox),
        "100 1# $aRoux, Anne. $0(DLC)n90000002\n100 1# $aRoux, Anne, $d1930- $0(DLC)n90000003"
    );
    assert_contains(&authority_fields(&sandbox, "LDR")[0], "sz");
    assert_eq!(
        authority_fields(&sandbox, "682"),
        ["682 ## $iReplaced by $0(DLC)n90000003 $0(DLC)n90000002"]
    );
}

#[test]
fn after_a_swap_each_record_keeps_its_numbers_and_each_person_their_orcid() {
    let source = authority(
        "jk01000001",
        "024 7# $a0000-0001-0000-0001 $2orcid\n100 1# $aNovák, Jan, $d1901-1966 $7jk01000001",
    );
    let heading =
        "100 1# $aNovák, Jan, $d1901-1966 $7jk01000001 $1https://orcid.org/0000-0001-0000-0001";
    let sandbox = Sandbox::with_records(&(source + &work("7", heading) + &work("8", heading)));
    sandbox.run_all(
        "new jk01000001 --surname Novák --forename Jan --dates 1930-; assign jk01000001 --to NEW-1 7; assign jk01000001 --to jk01000001 8; \
         swap jk01000001 --with NEW-1; set-id jk01000001 NEW-1 xx0000002; commit jk01000001; sync",
    );
    assert_eq!(
        headings(&sandbox),
        format!(
            "100 1# $aNovák, Jan, $d1930- $7jk01000001\n{}",
            heading.replace("jk01000001", "xx0000002")
        )
    );
    let authorities = sandbox.run_ok("export authorities");
    let (kept, new) = authorities.split_once("\n\n").unwrap();
    assert!(
        kept.contains("1930- $7jk01000001") && !kept.contains("orcid"),
        "{kept}"
    );
    assert!(
        new.contains("orcid") && !new.contains("$7jk01000001"),
        "{new}"
    );
}

#[test]
fn of_two_links_in_one_work_only_the_chosen_one_moves() {
    let fields = "100 1# $aRoux, Anne, $d1901-1966. $0n90000001\n700 1# $aRoux, Anne, $d1901-1966, $eeditor. $0n90000001";
    let sandbox = Sandbox::with_records(&(lc_pair("100 1# $aRoux, Anne") + &work("7", fields)));
    sandbox.run_all("assign n90000001 --to n90000002 --both 7; commit n90000001; relink n90000001 --work 7 --link 2; sync");
    assert_eq!(
        headings(&sandbox),
        "100 1# $aRoux, Anne, $d1901-1966. $0n90000001\n700 1# $aRoux, Anne, $eeditor. $0n90000002"
    );
}
