//! UNIMARC and Koha, from import to the relinked works.

use crate::common::{Sandbox, assert_contains, column};

/// A work and a provisional authority. The link's `$3` lacks the ID's prefix and check character.
const BNF_RECORDS: &str = "\
001 FRBNF400000010000001
100 ## $a20220826d1963    x  y0frey50      ba
200 1# $aLes @jardins
702 #1 $312345678 $7ba0yba0y $aRoux $bAnne $4080

LDR 00000nx  a2200000   450\x20
001 FRBNF12345678X
100 ## $a19970701cfrey50      ba0
200 ## $aRoux $bAnne
";

/// Two authorities and two works. Koha's links are in `$9`, so work 42's `$32` is not one.
const KOHA_RECORDS: &str = "\
001 1
152 ## $bNP
200 ## $aRoux $bAnne

001 2
152 ## $bNP
200 ## $aRoux $bAnne $f1930-

001 41
200 1# $aJardins
700 #1 $3027122093 $aRoux $bAnne $4070 $91

001 42
200 1# $aPonts
700 #1 $32 $aMorel $4070
";

#[test]
fn bnf_ids_match_their_links_and_a_provisional_source_must_be_established() {
    let sandbox = Sandbox::with_records(BNF_RECORDS);
    let works = sandbox.run_json("works FRBNF12345678X");
    assert_eq!(column(&works, "title"), ["Les jardins"]);
    assert_eq!(column(&works, "year"), ["1963"]);
    sandbox.run_ok("new 12345678 --surname Roux --forename Anne --dates 1930- --id 22222222");
    sandbox.run_ok("assign 12345678 --to 22222222 FRBNF400000010000001");
    assert_contains(&sandbox.run_refused("commit 12345678"), "not established");
    sandbox.run_ok("edit 12345678 --establish");
    sandbox.run_ok("commit 12345678");
    sandbox.run_ok("sync");
    assert_contains(
        &sandbox.run_ok("export works --changed"),
        "702 #1 $322222222 $7ba0yba0y $aRoux $bAnne $f1930- $4080\n",
    );
    assert_contains(
        &sandbox.run_ok("export authorities 12345678"),
        "$a19970701afrey50",
    );
}

#[test]
fn koha_links_in_9_and_never_gets_a_previous_id() {
    let sandbox = Sandbox::with_records(KOHA_RECORDS);
    assert!(column(&sandbox.run_json("works 2"), "id").is_empty());
    sandbox.run_ok("merge 1 --into 2");
    sandbox.run_ok("commit 1");
    sandbox.run_ok("sync");
    assert_contains(
        &sandbox.run_ok("export works 41"),
        "700 #1 $aRoux $bAnne $f1930- $4070 $92\n",
    );
}

#[test]
fn the_dialect_can_be_given() {
    let sandbox = Sandbox::empty();
    sandbox.write("koha.txt", KOHA_RECORDS);
    sandbox.run_ok("import koha.txt --dialect unimarc");
    assert_eq!(column(&sandbox.run_json("works 2"), "id"), ["42"]);
}

#[test]
fn the_chosen_dialect_holds_for_every_record_of_a_long_file() {
    // The first of these are read before the dialect is chosen, and the last after it.
    let works =
        (100..6100).map(|id| format!("\n001 {id}\n200 1# $aPonts\n700 #1 $aRoux $bAnne $92\n"));
    let sandbox = Sandbox::with_records(&(KOHA_RECORDS.to_owned() + &works.collect::<String>()));
    assert_eq!(column(&sandbox.run_json("works 2"), "id").len(), 6000);
}
