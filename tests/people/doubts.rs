//! A doubt about a link ends only when someone has said whose the work is, and a committed move is never dropped in
//! silence.

use super::helpers::*;
use crate::common::{Sandbox, assert_contains, column};

/// Work 777 links to 1, and may be by a man born in 1801, who has that ID in another file.
fn with_doubtful_work(headings: &str) -> Sandbox {
    let sandbox = novak();
    import(
        &sandbox,
        3,
        &(work("777", headings) + &authority("1", "$bJanez $f1801-")),
    );
    sandbox.run_ok("conflicts --keep mine");
    sandbox
}

/// A UNIMARC file in which 1 is a Novak born in this year, and has this work.
fn unimarc_export(born: u32, work: &str) -> String {
    format!(
        "LDR 00000nx  a2200000   450 \n001 1\n200 #1 $aNovak $bJanez $f{born}-\n\n{}",
        unimarc_work(work)
    )
}

fn unimarc_work(id: &str) -> String {
    format!(
        "LDR 00000nam  2200000   450 \n001 {id}\n200 1# $aLivre\n700 #1 $31 $aNovak $bJanez $4070\n\n"
    )
}

fn has_doubt(sandbox: &Sandbox, work: &str) -> bool {
    let findings = sandbox.run_json("check");
    let mut findings = findings.as_array().unwrap().iter();
    findings.any(|finding| finding["code"] == "sync-doubt" && finding["work"] == work)
}

#[test]
fn a_move_does_not_vouch_for_the_works_other_link_to_the_target() {
    for route in ["assign 2 --to 1 777", "merge 2 --into 1"] {
        let sandbox = with_doubtful_work("$31 $aNovak $bJanez $4070\n701 #1 $32 $aNovak $bJanez");
        sandbox.run_ok(route);
        let found = finding(&sandbox, "check 2", "check-target-link-in-doubt");
        assert_eq!([&found["severity"], &found["work"]], ["error", "777"]);
        sandbox.run_expecting(1, "commit 2");
        sandbox.run_all("accept 777; commit 2");
    }
}

#[test]
fn a_merge_does_not_move_a_work_in_doubt() {
    let sandbox = with_doubtful_work("$31 $aNovak $bJanez");
    import(&sandbox, 0, &authority("8", "$bJanez $f1950-"));
    sandbox.run_all("merge 1 --into 8; commit 1");
    assert_eq!(sync_doubts(&sandbox), ["777"]);
    sandbox.write("now.txt", sandbox.export_all());
    assert!(!column(&sandbox.run_json("verify now.txt"), "id").contains(&"777".to_owned()));
}

#[test]
fn a_merge_that_is_given_up_leaves_no_targets_on_the_worklist() {
    let sandbox = novak();
    sandbox.run_all("merge 1 --into 3; commit 1; retire 1");
    sandbox.run_expecting(1, "relink 1");
    assert_eq!(sandbox.run_ok("export works --changed"), "");
}

#[test]
fn a_work_that_names_two_people_stays_on_the_worklist_while_it_is_set_aside() {
    let sandbox = novak();
    sandbox.run_all("assign 1 --to 2 --both 105; commit 1; assign 1 --aside later 105; commit 1; merge 1 --into 3",
    );
    assert_eq!(column(&sandbox.run_json("worklist 1"), "id"), ["105"]);
    assert_eq!(
        finding(&sandbox, "check 1", "check-both-merged")["work"],
        "105"
    );
}

#[test]
fn a_third_systems_work_stays_in_doubt_when_the_id_changes_its_person() {
    let sandbox = novak();
    import(&sandbox, 3, &unimarc_export(1830, "830"));
    import(&sandbox, 3, &unimarc_export(1835, "835"));
    sandbox.run_ok("conflicts --keep imported");
    assert!(has_doubt(&sandbox, "830"));

    // With one other system there is nobody else whom its work could mean.
    let sandbox = novak();
    import(&sandbox, 3, &unimarc_export(1830, "830"));
    sandbox.run_ok("conflicts --keep imported");
    assert!(!has_doubt(&sandbox, "830"));
}

#[test]
fn a_decision_for_the_former_person_outweighs_a_heading_that_fits_the_present_one() {
    let sandbox = novak();
    import(&sandbox, 3, &unimarc_export(1830, "830"));
    sandbox.run_all("assign 1 --to 1 830; commit 1; conflicts --keep imported");
    assert!(has_doubt(&sandbox, "830"));
}

#[test]
fn a_decision_does_not_vouch_for_another_name_or_another_system() {
    for records in [work("106", "$31 $aHugo $bVictor"), unimarc_work("106")] {
        let sandbox = with_doubtful_work("$31 $aNovak $bJanez");
        import(&sandbox, 0, &records);
        sandbox.run_ok("assign 1 --to 1 106 777");
        assert_eq!(
            finding(&sandbox, "check 1", "check-link-in-doubt")["work"],
            "106"
        );
        sandbox.run_ok("commit 1");
        assert_eq!(sync_doubts(&sandbox), ["106"]);
    }
}

#[test]
fn a_work_does_not_inherit_what_was_said_of_another_with_its_id() {
    let sandbox = with_doubtful_work("$31 $aNovak $bJanez");
    sandbox.run_ok("assign 1 --to 2 101");
    import(&sandbox, 3, &unimarc_work("101"));
    sandbox.run_ok("conflicts --keep imported");
    assert!(has_doubt(&sandbox, "101"));
    assert!(
        column(&sandbox.run_json("works 1"), "decision")
            .iter()
            .all(|decision| decision == "undecided")
    );
}

#[test]
fn the_library_systems_own_sync_does_not_end_a_doubt() {
    // In the second case the work comes while the swap is undone, so no import has seen it in doubt.
    for (before, after) in [("sync", "log"), ("undo", "redo")] {
        let sandbox = novak();
        swap(&sandbox);
        sandbox.run_all(&format!("commit 1; {before}"));
        import(&sandbox, 0, &work("106", "$31 $aNovak $bJanez $f1950-"));
        sandbox.run_ok(after);
        let said = import(&sandbox, 0, &work("106", "$31 $aNovak $bJanez $f1975-"));
        assert_contains(&said, "Work 106, field 700, is left as it is");
        sandbox.run_ok("accept 106");
        assert!(!has_doubt(&sandbox, "106"));
    }
}

#[test]
fn a_committed_move_that_goes_with_the_record_is_named() {
    let theirs = authority("1", "$bJanez $f1999-\n990 ## $a20011212 $b101 $n8")
        + &authority("8", "$bJanez $f1950-");
    for route in ["retire 1", "log"] {
        let sandbox = novak();
        sandbox.run_all(&format!(
            "assign 1 --to 2 101; assign 1 --to 3 102; {route}; commit 1"
        ));
        import(&sandbox, 3, &theirs);
        let said = sandbox.run_expecting(0, "conflicts --keep imported").stderr;
        assert_contains(&said, "now has a 990 that sends work 101 to 8");
        assert_contains(&said, "no longer sends work 102 to 3");
        assert_eq!(sync_doubts(&sandbox), ["102"]);
    }
}

#[test]
fn a_newer_work_that_has_gone_elsewhere_than_was_decided_is_named() {
    for (target, exported, is_named) in [("2", "3", true), ("1", "3", true), ("2", "2", false)] {
        let sandbox = novak();
        sandbox.run_all(&format!("assign 1 --to {target} 101; commit 1"));
        let said = import(
            &sandbox,
            0,
            &work("101", &format!("$3{exported} $aNovak $bJanez")),
        );
        assert_eq!(
            said.contains(&format!(
                "no longer links work 101 to 1. It was given to {target} here"
            )),
            is_named,
            "{said}"
        );
    }
}

#[test]
fn a_successor_of_the_former_person_is_not_joined_into_a_swapped_record() {
    let deleted = authority("1", "$bJanez $f1950-").replace("$ac $bx $ca", "$ad $bx $ca $x8")
        + &authority("8", "$bJanez $f1950-");
    for (side, doubts) in [
        ("mine", &[][..]),
        ("imported", &["101", "102", "103", "104", "105", "105"]),
    ] {
        let sandbox = novak();
        swap(&sandbox);
        sandbox.run_ok("commit 1");
        import(&sandbox, 3, &deleted);
        sandbox.run_ok(&format!("conflicts --keep {side}"));
        assert_eq!(sync_doubts(&sandbox), doubts);
        assert_contains(&headings(&sandbox, "101"), "$31 ");
    }
}

#[test]
fn a_work_that_a_commit_has_kept_is_named_if_it_leaves_after_its_decision_is_cleared() {
    let with_990 = NOVAK.replacen("$f1950-\n", "$f1950-\n990 ## $a20011212 $b101 $n3\n", 1);
    let swap = format!("{NEW_PERSON}; swap 1 --with 9");
    for (records, plan) in [(NOVAK, swap.as_str()), (&with_990, "assign 1 --to 1 101")] {
        let sandbox = novak_from(records);
        sandbox.run_all(&format!("{plan}; commit 1; assign 1 --clear 101"));
        let said = import(&sandbox, 0, &work("101", "$33 $aNovak $bJanez"));
        assert_contains(&said, "no longer links work 101 to 1");
    }
}

#[test]
fn a_plain_sync_takes_the_former_persons_code_out_of_a_newer_version_of_a_kept_work() {
    let sandbox = novak_from(&NOVAK.replacen("$f1950-", "$f1950- $r111", 1));
    swap(&sandbox);
    sandbox.run_all("commit 1; sync");
    import(
        &sandbox,
        3,
        &work("101", "$31 $aNovak $bJanez $f1950- $7111"),
    );
    sandbox.run_all("conflicts --keep imported; sync");
    assert_eq!(headings(&sandbox, "101"), "$31 $aNovak $bJanez $f1975-");
}

#[test]
fn a_link_that_is_added_to_a_decided_work_is_named() {
    let sandbox = novak();
    sandbox.run_all("assign 1 --to 2 101; assign 1 --to 1 102; commit 1");
    let twice = ["101", "102", "103"]
        .map(|id| work(id, "$31 $aNovak $bJanez $4070\n701 #1 $31 $aNovak $bJanez"));
    let said = import(&sandbox, 0, &twice.concat());
    let named =
        ["101", "102", "103"].map(|id| said.contains(&format!("adds to work {id} a link to 1")));
    assert_eq!(named, [true, true, false]);
}

#[test]
fn a_works_other_link_to_the_target_does_not_hide_that_it_has_gone_elsewhere() {
    let sandbox = novak();
    let by_two = |first: &str| {
        work(
            "106",
            &format!("$3{first} $aNovak $bJanez $4070\n701 #1 $32 $aNovak $bJanez"),
        )
    };
    import(&sandbox, 0, &by_two("1"));
    sandbox.run_all("assign 1 --to 2 106; commit 1");
    assert_contains(
        &import(&sandbox, 0, &by_two("3")),
        "no longer links work 106 to 1",
    );
}

#[test]
fn every_overruled_decision_is_named_however_many_there_are() {
    let ids: Vec<String> = (1000..1120).map(|id| id.to_string()).collect();
    let linked_to = |link: &str| {
        String::from_iter(
            ids.iter()
                .map(|id| work(id, &format!("$3{link} $aNovak $bJanez"))),
        )
    };
    let sandbox = novak_from(&format!("{NOVAK}\n{}", linked_to("1")));
    sandbox.run_all(&format!("assign 1 --to 2 {}; commit 1", ids.join(" ")));
    assert_eq!(
        import(&sandbox, 0, &linked_to("3"))
            .matches("no longer links work")
            .count(),
        ids.len()
    );
}

#[test]
fn a_colleagues_swap_does_not_take_a_work_that_was_decided_here_for_the_former_person() {
    let sandbox = novak();
    sandbox.run_all("assign 1 --to 1 102; commit 1; assign 2 --to 1 201; commit 2; sync");
    import(&sandbox, 0, &sandbox.run_ok("export works --changed"));
    let theirs = authority("1", "$bJanez $f1999-\n990 ## $a20011212 $b101 $n8")
        + &authority("8", "$bJanez $f1950-");
    import(&sandbox, 3, &theirs);
    sandbox.run_ok("conflicts --keep imported");
    assert_eq!(sync_doubts(&sandbox), ["102", "201"]);
}

#[test]
fn an_earlier_commit_on_a_work_of_both_does_not_vouch_for_the_next_holder_of_the_id() {
    let sandbox = novak();
    sandbox.run_all("assign 1 --to 2 --both 105; commit 1; relink 1 --work 105 --link 2");
    import(&sandbox, 3, &authority("1", "$bJanez $f1825-"));
    sandbox.run_all("conflicts --keep imported --authority 1; edit 1 --offers; commit 1");
    assert!(sync_doubts(&sandbox).contains(&"105".to_owned()));
}

#[test]
fn a_planned_decision_does_not_hide_that_a_committed_one_is_overruled() {
    let sandbox = novak();
    sandbox.run_all("assign 1 --to 1 101; commit 1; assign 1 --to 2 101");
    let with_990 = authority("1", "$bJanez $f1950-\n990 ## $a20011212 $b101 $n2");
    assert_contains(
        &import(&sandbox, 0, &with_990),
        "now has a 990 that sends work 101 to 2",
    );
}

#[test]
fn an_added_link_is_named_if_a_990_further_on_its_way_takes_it_along() {
    let sandbox = novak();
    import(&sandbox, 0, &authority("4", "$bJanez $f1950-"));
    sandbox.run_all("merge 4 --into 1; commit 4; assign 1 --to 2 101; commit 1");
    let with_second_link = work(
        "101",
        "$31 $aNovak $bJanez $4070\n701 #1 $34 $aNovak $bJanez",
    );
    assert_contains(
        &import(&sandbox, 0, &with_second_link),
        "adds to work 101 a link to 4",
    );
}

#[test]
fn a_work_that_stays_in_a_swap_loses_a_code_that_only_it_had() {
    let sandbox = novak();
    import(
        &sandbox,
        0,
        &work("101", "$31 $aNovak $bJanez $f1950- $712345"),
    );
    swap(&sandbox);
    sandbox.run_all("commit 1; sync");
    assert_eq!(headings(&sandbox, "101"), "$31 $aNovak $bJanez $f1975-");
}

#[test]
fn a_work_that_is_relinked_by_a_record_which_was_not_taken_is_named_if_it_leaves_its_person() {
    for keeps_mine in [false, true] {
        let sandbox = novak();
        let swapped = authority("1", "$bJanez $f1825-\n990 ## $a20011212 $b101 $b102 $n8");
        import(&sandbox, 3, &(swapped + &authority("8", "$bJanez $f1950-")));
        if keeps_mine {
            sandbox.run_ok("conflicts --keep mine");
        }
        let synced = work("101", "$32 $aNovak $bJanez $f1980-")
            + &work("102", "$38 $aNovak $bJanez $f1950-");
        let said = import(&sandbox, 0, &synced);
        assert_contains(
            &said,
            "no longer links work 101 to 1 (Novak, Janez, 1950-), but to someone else",
        );
        assert!(!said.contains("102"), "{said}");
    }
}
