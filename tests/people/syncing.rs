//! The sync reaches what comes late, takes identifiers along, and turns nobody into someone else.

use super::helpers::*;
use crate::common::{assert_contains, column};

#[test]
fn a_heading_with_another_name_is_left_until_it_is_accepted() {
    let records = [
        authority("1", "$bJanez $f1950-\n400 #0 $aČuk"),
        work("101", "$31 $aHugo $bVictor"),
        work("102", "$31 $aNovak $bAna"),
        work("103", "$31 $aČuk"),
        work("104", "$31 $aНовак $bЈ."),
        work("105", "$31"),
    ];
    let sandbox = novak_from(&records.concat());
    assert_eq!(sync_doubts(&sandbox), ["101", "102"]);
    assert_eq!(headings(&sandbox, "101"), "$31 $aHugo $bVictor");
    assert_eq!(column(&sandbox.run_json("check"), "work"), ["101", "102"]);
    for work in ["103", "104", "105"] {
        assert_eq!(headings(&sandbox, work), "$31 $aNovak $bJanez $f1950-");
    }

    sandbox.run_refused("accept 101 103");
    sandbox.run_ok("accept 101");
    assert_eq!(headings(&sandbox, "101"), "$31 $aNovak $bJanez $f1950-");
    assert_eq!(headings(&sandbox, "102"), "$31 $aNovak $bAna");
    sandbox.run_all("undo; accept --authority 1");
    assert_eq!(sandbox.run_json("check"), serde_json::json!([]));
}

#[test]
fn a_990_a_successor_or_an_edit_may_lead_to_another_name() {
    for steps in [
        "assign 2 --to 5 201",
        "merge 2 --into 5",
        "edit 2 --forename Ana",
    ] {
        let sandbox = novak();
        sandbox.run_all(&format!("{steps}; commit 2; sync"));
        assert_contains(&headings(&sandbox, "201"), "$aNovak $bAna");
    }
}

#[test]
fn keeping_another_persons_record_gives_them_no_works() {
    for other in [
        include_str!("../fixtures/faults/another-system.txt"),
        &authority("1", "$bJanez $f1900-"),
    ] {
        let sandbox = novak();
        sandbox.run_all("assign 2 --to 1 201; commit 2; assign 1 --to 1 101; commit 1");
        import(&sandbox, 3, other);
        sandbox.run_all(
            "conflicts --keep imported --authority 1; edit 1 --qualifier pesnik; commit 1",
        );
        assert_eq!(
            sync_doubts(&sandbox),
            ["101", "102", "103", "104", "105", "105", "201"]
        );
        assert_eq!(sandbox.run_ok("export works --changed"), "");
    }
}

#[test]
fn a_corrected_year_and_a_colleagues_swap_reach_the_works() {
    let swapped = authority("1", "$bJanez $f1975-\n990 ## $a20011212 $b104 $n9")
        + &authority("9", "$bJanez $f1950-");
    for (records, dates) in [
        (authority("1", "$bJanez $f1951-"), "1951-"),
        (swapped, "1975-"),
    ] {
        let sandbox = novak();
        import(&sandbox, 3, &records);
        sandbox.run_all("conflicts --keep imported; sync");
        assert_contains(&headings(&sandbox, "101"), dates);
    }
}

#[test]
fn the_works_of_a_namesake_in_another_file_do_not_become_ours() {
    let sandbox = novak();
    let problems = import(
        &sandbox,
        3,
        &(work("777", "$31 $aNovak $bJanez") + &authority("1", "$bJanez $f1801-")),
    );
    assert_contains(&problems, "Work 777, field 700, is left as it is");
    sandbox.run_ok("conflicts --keep mine");
    assert_eq!(sync_doubts(&sandbox), ["777"]);
}

#[test]
fn a_work_that_comes_after_a_swap_is_left_unless_its_heading_says_whose_it_is() {
    let sandbox = novak();
    swap(&sandbox);
    sandbox.run_all("commit 1; sync");
    let late = [("106", ""), ("107", " $f1950-"), ("108", " $f1975-")];
    let late = late.map(|(id, dates)| work(id, &format!("$31 $aNovak $bJanez{dates}")));
    assert_contains(
        &import(&sandbox, 0, &late.concat()),
        "had that ID before a swap and is now 9",
    );
    assert_eq!(sync_doubts(&sandbox), ["106", "107"]);

    sandbox.run_all("assign 1 --to 1 106; assign 1 --to 9 107; commit 1; sync");
    assert_eq!(headings(&sandbox, "106"), "$31 $aNovak $bJanez $f1975-");
    assert_eq!(headings(&sandbox, "107"), "$39 $aNovak $bJanez $f1950- $91");
}

#[test]
fn a_heading_with_the_dates_of_another_life_is_reported() {
    let sandbox =
        novak_from(&(NOVAK.to_owned() + "\n" + &work("106", "$31 $aNovak $bJanez $f1920-1990")));
    let remarks = &sandbox.run_json("sync")["remarks"];
    assert_eq!(
        [column(remarks, "code"), column(remarks, "id")],
        [["sync-other-dates"], ["106"]]
    );
}

#[test]
fn a_researcher_code_follows_its_person() {
    let with_code = NOVAK.replacen("$f1950-\n", "$f1950- $r111\n", 1);
    let duplicate = authority("4", "$bJanez $f1950-");
    for (steps, with, without) in [
        (format!("{NEW_PERSON}; swap 1 --with 9"), "104", "101"),
        (
            format!("{NEW_PERSON}; edit 1 --move 1 --to 9"),
            "101",
            "104",
        ),
        (
            "assign 1 --to 2 101; merge 1 --into 4".to_owned(),
            "104",
            "101",
        ),
    ] {
        let sandbox = novak_from(&format!("{with_code}\n{duplicate}"));
        sandbox.run_all(&format!("sync; {steps}; commit 1; sync"));
        assert_contains(&headings(&sandbox, with), "$7111");
        assert!(!headings(&sandbox, without).contains("$7"), "{steps}");
    }
}

#[test]
fn an_isni_follows_its_person_through_a_swap() {
    let person = "LDR 00000cx  a2200000   450 \n001 1\n010 ## $a0000000100000001\n200 #1 $aRoux $bAnne $f1950-....\n\n";
    let works = ["101", "102"].map(|id| {
        format!("LDR 00000nam  2200000   450 \n001 {id}\n200 1# $aSel\n700 #1 $31 $oISNI0000000100000001 $aRoux $bAnne\n\n")
    });
    let sandbox = novak_from(&(person.to_owned() + &works.concat()));
    sandbox.run_all(
        "new 1 --surname Roux --forename Anne --dates 1975-.... --id 9; assign 1 --to 9 101",
    );
    sandbox.run_all("swap 1 --with 9; commit 1; sync");
    assert_eq!(headings(&sandbox, "101"), "$31 $aRoux $bAnne $f1975-....");
    assert_eq!(
        headings(&sandbox, "102"),
        "$39 $oISNI0000000100000001 $aRoux $bAnne $f1950-...."
    );
}

#[test]
fn a_plain_sync_reaches_whatever_comes_last() {
    let parts = [
        authority("1", "$bJanez $f1950-\n990 ## $a20011212 $b101 $n2"),
        "000 ## $x2\n001 ## $ad $bx $ca $x3\n100 ## $ba\n200 #1 $aNovak $bJanez\n\n".to_owned(),
        authority("3", "$bJanez $f1980-"),
        work("101", "$31 $aNovak $bJanez"),
    ];
    // With many unchanged authorities the sync follows links, and with few it goes through all the works.
    for others in [0, 20] {
        for last in 0..parts.len() {
            let mut earlier: Vec<String> = (10..10 + others)
                .map(|id| authority(&id.to_string(), ""))
                .collect();
            earlier.extend(parts.iter().filter(|part| **part != parts[last]).cloned());
            let sandbox = novak_from(&earlier.concat());
            sandbox.run_ok("sync");
            import(&sandbox, 0, &parts[last]);
            sandbox.run_ok("sync");
            assert_eq!(
                headings(&sandbox, "101"),
                "$33 $aNovak $bJanez $f1980- $91",
                "{last}"
            );
            assert_eq!(sandbox.run_json("sync")["reached"], 0);
        }
    }
}

#[test]
fn another_systems_record_does_not_stand_in_for_a_missing_target() {
    let sandbox = novak_from(
        &(authority("7", "$bJanez\n990 ## $a20011212 $b701 $n1")
            + &work("701", "$37 $aNovak $bJanez")),
    );
    sandbox.run_all("sync; import another-system.txt");
    assert_eq!(sync_doubts(&sandbox), ["701"]);
}

#[test]
fn a_work_that_comes_while_a_swap_is_undone_is_left_after_the_redo() {
    let sandbox = novak();
    swap(&sandbox);
    sandbox.run_all("commit 1; undo");
    import(&sandbox, 0, &work("106", "$31 $aNovak $bJanez"));
    // This confirms the works that are there, but as those of the man born in 1950.
    import(&sandbox, 3, &authority("1", "$bJanez $f1801-"));
    sandbox.run_ok("redo");
    assert_eq!(sync_doubts(&sandbox), ["106"]);
}
