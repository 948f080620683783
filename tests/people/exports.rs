//! A newer export is joined with what was done here, and another's record never takes a record's place unasked.

use super::helpers::*;
use crate::common::{assert_contains, column};

#[test]
fn another_systems_file_replaces_nothing() {
    let sandbox = novak();
    sandbox.run_ok("assign 1 --to 2 101");
    let before = sandbox.export_all();
    let problems = sandbox.run_expecting(3, "import another-system.txt").stderr;
    assert_contains(
        &problems,
        "Authority 1 is Novak, Janez, 1950- here, but Hugo, Victor, 1802-1885 in the file",
    );
    assert_eq!(sandbox.export_all(), before);
    assert_eq!(column(&sandbox.run_json("conflicts"), "id"), ["1", "101"]);

    sandbox.run_ok("conflicts --keep mine");
    assert_eq!(sandbox.run_ok("export authorities --changed"), "");
    sandbox.run_all("commit 1; sync");
    assert_eq!(headings(&sandbox, "101"), "$32 $aNovak $bJanez $f1980- $91");
}

#[test]
fn only_a_contradiction_is_a_conflict() {
    for (heading, exit_code) in [
        ("$bJanez $f1950-2024", 0),
        ("$bJanez Ivan $f1950-", 0),
        ("$bJanes $ckemik $f1950- $r111", 0),
        ("$bJanez $f1975-", 3),
        ("$bAna $f1950-", 3),
    ] {
        import(&novak(), exit_code, &authority("1", heading));
    }
    let another_work = work("101", "$37 $aKos $bAna").replace("Delo 101", "Pesmi");
    import(&novak(), 3, &another_work);
    import(&novak(), 0, &work("101", "$37 $aKos $bAna"));
    import(
        &novak(),
        0,
        &work("101", "$31 $aNovak $bJanez").replace("Delo 101", "Pesmi"),
    );
}

#[test]
fn a_plan_notices_that_its_target_has_become_someone_else() {
    let sandbox = novak();
    sandbox.run_ok("assign 1 --to 2 101");
    import(&sandbox, 3, &authority("2", "$bJanez $f1990-"));
    assert_contains(
        &sandbox.run_refused("commit 1"),
        "but Novak, Janez, 1990- in a newer export",
    );

    let choice = sandbox.run_expecting(0, "conflicts --keep imported");
    let error =
        "The plan means Novak, Janez, 1980- by ID 2, but that record is now Novak, Janez, 1990-";
    assert_contains(&choice.stderr, error);
    assert_contains(&sandbox.run_refused("commit 1"), error);

    // The plan's file remembers it too.
    let colleague = crate::common::Sandbox::empty();
    colleague.write("plan.json", sandbox.run_ok("export plan 1"));
    colleague.run_ok("open-plan plan.json");
    assert_contains(&colleague.run_refused("commit 1"), error);

    sandbox.run_all("plan 1 --confirm 2; commit 1");
    assert_eq!(sync_doubts(&sandbox), ["201"]);
    assert_contains(&headings(&sandbox, "101"), "$32 $aNovak $bJanez $f1990-");
}

#[test]
fn a_plan_file_is_refused_where_an_id_is_a_namesakes() {
    let sandbox = novak();
    sandbox.run_ok("assign 1 --to 2 101");
    let colleague = novak_from(&NOVAK.replace("$f1980-", "$f1990-"));
    colleague.write("plan.json", sandbox.run_ok("export plan 1"));
    assert_contains(
        &colleague.run_refused("open-plan plan.json"),
        "is Novak, Janez, 1980- in plan.json",
    );
}

#[test]
fn an_edit_changes_only_its_own_subfield() {
    let sandbox = novak();
    sandbox.run_all("edit 1 --qualifier kemik; import novak-newer.txt; commit 1");
    assert_contains(
        &sandbox.run_ok("export authorities 1"),
        "200 #1 $aNovak $bJanez Ivan $ckemik $f1950-2024\n810 ## $aOsmrtnica",
    );
}

#[test]
fn an_edit_of_a_subfield_that_the_export_has_changed_too_is_an_error() {
    let sandbox = novak();
    sandbox.run_all("edit 1 --dates 1950-2020; import novak-newer.txt");
    assert_contains(&sandbox.run_refused("commit 1"), "the subfield $f1950-2024");
}

#[test]
fn an_edit_survives_the_dropping_of_the_one_before_it() {
    let sandbox = novak();
    sandbox.run_all("edit 1 --qualifier kemik --dates 1951-; edit 1 --qualifier slikar; plan 1 --drop-edit 1; commit 1",
    );
    assert_contains(
        &sandbox.run_ok("export authorities 1"),
        "$bJanez $cslikar $f1950-\n",
    );
}

#[test]
fn the_new_record_of_a_retired_sources_person_follows_a_newer_export() {
    let sandbox = novak();
    sandbox.run_all("assign 1 --to 1 101; assign 1 --to 2 102; retire 1; set-id 1 NEW-1 9");
    sandbox.run_all("import novak-newer.txt; commit 1");
    assert_contains(
        &sandbox.run_ok("export authorities 9"),
        "$bJanez Ivan $f1950-2024\n810 ## $aOsmrtnica",
    );
}

#[test]
fn a_newer_record_gets_our_990() {
    let sandbox = novak();
    sandbox.run_all("assign 1 --to 2 101; commit 1 --date 20011212; import novak-newer.txt");
    sandbox.run_all("conflicts --keep imported; import novak-newer.txt");
    assert_contains(
        &sandbox.run_ok("export authorities --changed"),
        "$bJanez Ivan $f1950-2024\n810 ## $aOsmrtnica, 2024\n990 ## $a20011212 $b101 $n2",
    );
    assert_eq!(sandbox.run_json("works 1")[0]["decision"], "pending");
}

#[test]
fn a_newer_work_keeps_its_new_link() {
    let sandbox = novak();
    sandbox.run_all("assign 1 --to 2 101; commit 1; sync");
    import(
        &sandbox,
        0,
        &work("101", "$31 $aNovak $bJanez").replace("700", "300 ## $aOpomba\n700"),
    );
    assert_contains(
        &sandbox.run_ok("export works --changed"),
        "300 ## $aOpomba\n700 #1 $32",
    );
}

#[test]
fn news_of_the_former_person_is_not_joined_into_a_swapped_record() {
    let sandbox = novak();
    swap(&sandbox);
    sandbox.run_ok("commit 1");
    let problems = import(
        &sandbox,
        3,
        &authority("1", "$bJanez $f1950-\n810 ## $aOsmrtnica"),
    );
    assert_contains(&problems, "changes that belong in that person's new record");
    let conflict = &sandbox.run_json("conflicts")[0];
    assert_contains(&conflict["dropped_by_imported"].to_string(), "990 ");
    assert_contains(&conflict["dropped_by_mine"].to_string(), "Osmrtnica");
}

#[test]
fn an_imported_990_that_goes_against_a_decision_is_named() {
    let sandbox = novak();
    sandbox.run_all("assign 1 --to 1 101; assign 1 --to 2 102; commit 1");
    let problems = import(
        &sandbox,
        0,
        &authority("1", "$bJanez $f1950-\n990 ## $a20011212 $b101 $n3"),
    );
    assert_contains(
        &problems,
        "sends work 101 to 3, which is not what was decided here",
    );
}

#[test]
fn a_move_is_not_verified_while_an_id_is_someone_elses() {
    let sandbox = novak();
    swap(&sandbox);
    sandbox.run_all("commit 1; sync");
    let entered = sandbox.export_all();
    for (export, status) in [
        (entered.clone(), "done"),
        // The 990 was entered, but not the new heading.
        (
            entered.replace(
                "200 #1 $aNovak $bJanez $f1975-",
                "200 #1 $aNovak $bJanez $f1950-",
            ),
            "not-yet",
        ),
        // The new ID was mistyped.
        (
            entered.replace("200 #1 $aNovak $bJanez $f1950-", "200 #1 $aKos $bAna"),
            "linked-elsewhere",
        ),
    ] {
        sandbox.write("later.txt", export);
        assert_eq!(
            column(&sandbox.run_json("verify later.txt"), "status"),
            [status; 2]
        );
    }
}

#[test]
fn an_authority_known_only_from_links_does_not_give_way_to_another_system() {
    let sandbox = novak_from(&work("102", "$31 $aNovak $bJanez"));
    sandbox.run_expecting(3, "import another-system.txt");
    assert_eq!(column(&sandbox.run_json("search novak"), "id"), ["1"]);
}

#[test]
fn a_colleagues_swap_that_replaces_ours_names_the_works_that_we_kept() {
    for steps in ["log", "plan 1 --discard"] {
        let sandbox = novak();
        swap(&sandbox);
        sandbox.run_all(&format!("commit 1; {steps}"));
        let theirs = authority("1", "$bJanez $f1999-\n990 ## $a20011212 $b101 $n8")
            + &authority("8", "$bJanez $f1950-");
        import(&sandbox, 3, &theirs);
        let choice = sandbox.run_expecting(0, "conflicts --keep imported");
        assert_contains(
            &choice.stderr,
            "sends work 101 to 8, which is not what was decided here",
        );
    }
}
