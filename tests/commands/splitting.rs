//! The main job: find, assign, preview, commit, export.

use crate::common::{Sandbox, assert_contains, column};

#[test]
fn the_name_is_found_however_it_is_typed() {
    let sandbox = Sandbox::with_demo();
    for typed in [
        "milcinski",
        "Милчински",
        "fran milc",
        "milcinksi",
        "Milc\u{30c}inski",
    ] {
        let mut ids = column(&sandbox.run_json(&format!("search {typed}")), "id");
        ids.sort();
        assert_eq!(ids, ["1", "2"], "{typed}");
    }
    assert_eq!(
        column(&sandbox.run_json("search milcinski fran"), "id"),
        ["1", "2"]
    );
    assert_eq!(
        column(&sandbox.run_json("search jezek"), "variant"),
        ["Ježek"]
    );
    assert_eq!(
        column(&sandbox.run_json("search djurdjevcic 1979"), "id"),
        ["22"]
    );
    assert_eq!(column(&sandbox.run_json("search 2"), "works")[0], "25");
    assert!(column(&sandbox.run_json("search %"), "id").is_empty());
}

#[test]
fn works_move_through_preview_commit_and_sync() {
    let sandbox = Sandbox::with_demo();
    sandbox.run_ok("assign 2 --to 1 501");
    sandbox.run_ok("assign 2 --to 2 502");
    let before = sandbox.export_all();
    let preview = sandbox.run_json("preview 2 --date 20011212");
    assert_eq!(column(&preview["works"], "id"), ["501", "508", "519"]);
    assert_eq!(
        column(&preview["works"], "change"),
        ["moved", "refreshed", "refreshed"]
    );
    assert_eq!(
        preview["works"][0]["fields"][0]["after"],
        "700 #1 $31 $aMilčinski $bFran $f1867-1932 $4070 $92"
    );
    assert_eq!(sandbox.export_all(), before);

    assert_contains(&sandbox.run_ok("commit 2 --date 20011212"), "undecided 23");
    assert_eq!(
        sandbox.run_ok("export 990 2"),
        "990 ## $a20011212 $b501 $n1\n"
    );
    sandbox.run_ok("assign 2 --to 1 503");
    sandbox.run_ok("commit 2 --date 20020101");
    assert_eq!(
        sandbox.run_ok("export 990"),
        "990 ## $a20020101 $b501 $b503 $n1\n"
    );
    assert_eq!(
        column(&sandbox.run_json("works 2"), "decision")[..4],
        ["pending", "stays", "pending", "undecided"]
    );
    sandbox.run_ok("sync");
    assert_eq!(column(&sandbox.run_json("works 1"), "id"), ["501", "503"]);
}

#[test]
fn a_new_person_needs_a_real_id() {
    let sandbox = Sandbox::with_demo();
    assert_eq!(
        sandbox.run_ok("new 11 --surname Jelšnikar --forename Mojca --dates 1984-"),
        "NEW-1\n"
    );
    sandbox.run_ok("assign 11 --to NEW-1 603 605");
    assert_contains(&sandbox.run_expecting(1, "check 11").stdout, "placeholder");
    let before = sandbox.export_all();
    assert_contains(&sandbox.run_refused("commit 11"), "placeholder");
    assert_contains(&sandbox.run_refused("set-id 11 NEW-1 1"), "Milčinski");
    assert_contains(
        &sandbox.run_refused("set-id 11 NEW-1 1984-"),
        "not a record's ID",
    );
    assert_eq!(sandbox.export_all(), before);

    sandbox.run_ok("set-id 11 NEW-1 'CONOR.SI-ID 90'");
    sandbox.run_ok("commit 11 --date 20011212");
    assert_eq!(
        sandbox.run_ok("export 990 11"),
        "990 ## $a20011212 $b603 $b605 $n90\n"
    );
    assert_eq!(
        sandbox.run_ok("export authorities 90"),
        "000 ## $x90\n001 ## $an $bx $ca\n100 ## $ba $cslv $gba\n\
         120 ## $au $ba\n200 #1 $aJelšnikar $bMojca $f1984-\n"
    );
    let changed = sandbox.run_ok("export authorities --changed");
    assert_eq!(changed.matches("000 ##").count(), 2);
}

#[test]
fn a_new_namesake_gets_every_script() {
    let sandbox = Sandbox::with_demo();
    sandbox.run_ok("new 21 --surname Ђурђевчић --forename Милорад --qualifier шумар --id 90");
    sandbox.run_ok("assign 21 --to 90 701");
    sandbox.run_ok("commit 21");
    assert_contains(
        &sandbox.run_ok("export authorities 90"),
        "200 #1 $7cb $aЂурђевчић $bМилорад $cшумар\n\
         200 #1 $7ba $aĐurđevčić $bMilorad $cšumar\n",
    );
}

#[test]
fn a_wrong_assignment_changes_nothing() {
    let sandbox = Sandbox::with_demo();
    assert_contains(
        &sandbox.run_refused("assign 2 --to 1 501 601"),
        "601 is not linked",
    );
    assert_contains(
        &sandbox.run_refused("assign 2 --to 1 501 999"),
        "no work 999",
    );
    assert_contains(
        &sandbox.run_refused("assign 2 --to 404 501"),
        "404 is not in the catalogue",
    );
    assert_contains(
        &sandbox.run_refused("assign 2 --to 1 --both 501"),
        "only one link",
    );
    assert_contains(&sandbox.run_refused("commit 2"), "no plan");
    sandbox.run_ok("assign 2 --to 1 501");
    assert_contains(
        &sandbox.run_refused("commit 2 --date 20010229"),
        "not a real day",
    );
    assert_eq!(sandbox.run_ok("export authorities --changed"), "");
}

#[test]
fn works_can_be_set_aside_and_cleared() {
    let sandbox = Sandbox::with_demo();
    sandbox.run_ok("assign 2 --aside 'ask Sanje' 501 502");
    sandbox.run_ok("assign 2 --clear 502");
    assert_eq!(
        column(&sandbox.run_json("works 2"), "note")[..2],
        ["ask Sanje", "null"]
    );
    assert_eq!(column(&sandbox.run_json("plan"), "decided"), ["1"]);
    sandbox.run_ok("plan 2 --discard");
    assert!(column(&sandbox.run_json("plan"), "id").is_empty());
}

#[test]
fn an_authority_known_only_from_links_can_be_split_before_its_record_arrives() {
    let sandbox = Sandbox::with_records(
        "000 ## $x501\n001 ## $ba\n200 0# $aDelo\n700 #1 $37 $aKos $bAna $4070\n\n\
         000 ## $x502\n001 ## $ba\n200 0# $aDrugo\n700 #1 $37 $aKos $bAna\n",
    );
    assert_eq!(
        column(&sandbox.run_json("search kos"), "status"),
        ["links-only"]
    );
    sandbox.run_ok("new 7 --surname Kos --forename Ana --dates 1990- --id 8");
    sandbox.run_ok("assign 7 --to 8 501");
    assert_contains(&sandbox.run_ok("preview 7"), "taken as established");
    sandbox.run_ok("commit 7 --date 20011212");
    assert_eq!(
        sandbox.run_ok("export 990 7"),
        "990 ## $a20011212 $b501 $n8\n"
    );
    assert!(!sandbox.run_ok("export authorities").contains("$x7"));

    sandbox.write(
        "late.txt",
        "000 ## $x7\n001 ## $ac $bx $ca\n100 ## $ba\n200 #1 $aKos $bAna $f1950-\n",
    );
    sandbox.run_ok("import late.txt");
    assert_contains(
        &sandbox.run_ok("export authorities 7 --changed"),
        "$f1950-\n990 ## $a20011212 $b501 $n8\n",
    );
    sandbox.run_ok("sync");
    assert_eq!(column(&sandbox.run_json("works 8"), "id"), ["501"]);
}
