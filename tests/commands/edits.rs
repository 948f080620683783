//! `edit`: correcting the authority records of the source and the target as part of a split.

use crate::common::{Sandbox, assert_contains, column};

/// The synced demo, with a plan that moves two works of authority 11 to the new person 90.
fn plan_with_new_person() -> Sandbox {
    let sandbox = Sandbox::with_demo();
    sandbox.run_ok("sync");
    sandbox.run_ok("new 11 --surname Jelšnikar --forename Mojca --dates 1984- --id 90");
    sandbox.run_ok("assign 11 --to 90 603 605");
    sandbox
}

#[test]
fn a_new_heading_shows_in_the_preview_and_reaches_the_works_that_stay() {
    let sandbox = plan_with_new_person();
    sandbox.run_ok("edit 11 --dates 1956-");
    let preview = sandbox.run_ok("preview 11");
    assert_contains(&preview, "  + 200 #1 $aJelšnikar $bMojca $f1956- $r90101");
    assert_contains(&preview, "$311 $aJelšnikar $bMojca $f1956- $790101");
    assert_eq!(sandbox.run_ok("export authorities --changed"), "");
    sandbox.run_ok("commit 11");
    assert_eq!(column(&sandbox.run_json("search 1956"), "id"), ["11"]);
}

#[test]
fn fields_move_and_copy_to_the_person_they_belong_to() {
    let sandbox = plan_with_new_person();
    assert_eq!(
        column(&sandbox.run_json("edit 11 --list")["fields"], "field")[0],
        "200 $r90101"
    );
    // In that list, 1 is the researcher code, 2 the biography (340) and 3 the variant (400).
    sandbox.run_ok("edit 11 --move 1 --move 2 --copy 3 --to 90");
    sandbox.run_ok("edit 11 --person 90 --add '830 ## $aEtnologinja.'");
    sandbox.run_ok("commit 11");
    let [source, target] =
        ["11", "90"].map(|id| sandbox.run_ok(&format!("export authorities {id}")));
    assert!(!source.contains("$r90101") && !source.contains("340 "));
    assert_contains(&source, "400 ");
    for field in [
        "$f1984- $r90101\n340 ",
        "400 #1 $aJelšnikar $bM.",
        "830 ## $aEtnologinja.",
    ] {
        assert_contains(&target, field);
    }
}

#[test]
fn the_offered_edits_add_fields_120_810_and_820() {
    let sandbox = plan_with_new_person();
    sandbox.run_ok("edit 11 --offers");
    sandbox.run_ok("edit 11 --dates 1956-");
    sandbox.run_ok("commit 11");
    let [source, target] =
        ["11", "90"].map(|id| sandbox.run_ok(&format!("export authorities {id}")));
    assert_contains(&source, "120 ## $ba");
    assert_contains(&source, "820 ## $aNe zamenjuj z: Jelšnikar, Mojca, 1984-");
    assert_contains(
        &target,
        "810 ## $aPustne šege v Zeleni dolini. - 2012\n820 ## $aNe zamenjuj z: Jelšnikar, Mojca, 1956-",
    );
}

#[test]
fn a_provisional_record_can_be_established() {
    let sandbox = Sandbox::with_demo();
    sandbox.run_ok("assign 21 --to 22 703");
    assert_contains(&sandbox.run_ok("check 21"), "provisional");
    sandbox.run_ok("edit 21 --person 22 --establish");
    assert!(!sandbox.run_ok("check 21").contains("provisional"));
    sandbox.run_ok("commit 21");
    assert_contains(&sandbox.run_ok("export authorities 22"), "100 ## $ba $csrp");
}

#[test]
fn an_edit_cannot_damage_the_record_and_can_be_dropped() {
    let sandbox = plan_with_new_person();
    sandbox.run_refused("edit 11 --add '001 ## $ad'");
    sandbox.run_refused("edit 11 --add '500 #1 $311 $aJelšnikar'");
    sandbox.run_refused("edit 11 --surname ' '");
    sandbox.run_refused("edit 11 --remove 9");
    sandbox.run_ok("edit 11 --remove 2");
    sandbox.run_ok("plan 11 --drop-edit 1");
    assert_eq!(sandbox.run_json("plan 11")["edits"], serde_json::json!([]));
}
