//! Each route answers to all that points to the source, and can be cancelled.

use super::helpers::*;
use crate::common::{assert_contains, column};

#[test]
fn a_swap_waits_for_a_990_that_has_yet_to_bring_a_work() {
    for way_out in ["sync", "edit 1 --redirect"] {
        let sandbox = novak();
        sandbox.run_all("assign 2 --to 1 201; commit 2");
        swap(&sandbox);
        assert_contains(
            &sandbox.run_refused("commit 1"),
            "The 990 in authority 2 has yet to bring work 201",
        );

        sandbox.run_all(&format!(
            "{way_out}; commit 1; sync; export works -o later.txt; verify later.txt"
        ));
        assert_contains(&headings(&sandbox, "201"), "$39 $aNovak $bJanez $f1950-");
    }
}

#[test]
fn a_swap_waits_for_whatever_else_is_on_its_way() {
    let absent = authority("4", "$bJanez $f1900-\n990 ## $a20011212 $b999 $n1");
    let chain = authority("2", "$bJanez $f1980-\n990 ## $a20011212 $b201 $n4")
        + "000 ## $x4\n001 ## $ad $bx $ca $x1\n100 ## $ba\n200 #1 $aNovak $bJanez\n";
    let both = work("202", "$32 $aNovak $bJanez\n701 #1 $32 $aNovak $bJanez");
    for (records, steps, code) in [
        (&*absent, "log", "check-incoming-work"),
        (&chain, "log", "check-incoming-work"),
        (NOVAK, "merge 2 --into 1; commit 2", "check-incoming-work"),
        (
            &both,
            "assign 2 --to 1 --both 202; commit 2",
            "check-incoming-work",
        ),
        (NOVAK, "assign 2 --to 1 201", "check-open-plan"),
    ] {
        let sandbox = novak();
        import(&sandbox, 0, records);
        sandbox.run_all(steps);
        swap(&sandbox);
        assert_eq!(
            finding(&sandbox, "check 1", code)["severity"],
            "error",
            "{steps}"
        );
    }
}

#[test]
fn a_work_on_its_way_is_not_sent_on_with_one_of_the_sources_own_links() {
    let sandbox = novak();
    import(
        &sandbox,
        0,
        &work("106", "$31 $aNovak $bJanez\n701 #1 $33 $aNovak $bJanez"),
    );
    sandbox.run_all("assign 3 --to 1 106; commit 3; assign 1 --to 2 106");
    assert_eq!(
        finding(&sandbox, "check 1", "check-incoming-work")["severity"],
        "error"
    );
}

#[test]
fn a_related_heading_is_named_and_offered_the_persons_new_id() {
    let sandbox = novak();
    swap(&sandbox);
    assert_contains(&sandbox.run_ok("edit 1 --list"), "references follow");
    let warnings = sandbox.run_expecting(0, "commit 1").stderr;
    assert_contains(&warnings, "Authority 5 (Novak, Ana, 1952-) has 500 #1 $31");
    assert_contains(&warnings, "Point the field to 9");
    let in_catalogue = finding(&sandbox, "check", "audit-related-heading");
    assert_contains(in_catalogue["message"].as_str().unwrap(), "is now 9");

    sandbox.run_ok("edit 1 --redirect");
    assert_eq!(
        finding(&sandbox, "check 1", "check-redirected")["authority"],
        "5"
    );
    sandbox.run_ok("commit 1");
    assert_contains(
        &sandbox.run_ok("export authorities 5"),
        "500 #1 $39 $5z $aNovak $bJanez $f1950-",
    );
    assert!(!sandbox.run_ok("check").contains("500"));
}

#[test]
fn a_merge_and_a_retirement_name_a_related_heading_too() {
    for route in [
        "merge 1 --into 2",
        "assign 1 --to 2 101; assign 1 --to 3 102; retire 1",
    ] {
        let sandbox = novak();
        sandbox.run_all(route);
        assert_eq!(
            finding(&sandbox, "check 1", "check-related-heading")["authority"],
            "5"
        );
        sandbox.run_ok("commit 1");
        assert_eq!(
            finding(&sandbox, "check", "audit-related-heading")["authority"],
            "5"
        );
    }
}

#[test]
fn a_work_that_comes_during_a_swap_moves_with_the_sources_person() {
    let sandbox = novak();
    swap(&sandbox);
    sandbox.run_all("import novak-newer.txt; commit 1; sync");
    assert_eq!(
        headings(&sandbox, "106"),
        "$39 $aNovak $bJanez Ivan $f1950-2024 $91"
    );
    assert_eq!(headings(&sandbox, "101"), "$31 $aNovak $bJanez $f1975-");
}

#[test]
fn a_work_cannot_be_set_aside_in_a_swap() {
    let sandbox = novak();
    swap(&sandbox);
    sandbox.run_ok("assign 1 --aside later 104");
    assert_eq!(
        finding(&sandbox, "check 1", "check-aside-swapped")["severity"],
        "error"
    );
}

#[test]
fn the_record_made_for_a_swap_is_accepted_when_it_arrives() {
    let sandbox = novak_from(&NOVAK.replacen("$f1950-\n", "$f1950- $r111\n", 1));
    swap(&sandbox);
    import(
        &sandbox,
        0,
        &authority("9", "$bJanez $f1950-\n830 ## $aTheirs"),
    );
    sandbox.run_all("swap 1 --with 9; swap 1 --with 9; commit 1; sync");
    assert_contains(
        &sandbox.run_ok("export authorities 9"),
        "$f1950- $r111\n830 ## $aTheirs",
    );
    assert_eq!(
        headings(&sandbox, "104"),
        "$39 $aNovak $bJanez $f1950- $7111 $91"
    );
    assert_eq!(headings(&sandbox, "101"), "$31 $aNovak $bJanez $f1975-");
}

#[test]
fn a_swap_can_be_cancelled_whatever_has_arrived() {
    let sandbox = novak();
    swap(&sandbox);
    let problems = import(&sandbox, 0, &authority("9", "$bJanez $f1975-"));
    assert_contains(&problems, "ID 9 was to be that of Novak, Janez, 1950-");
    sandbox.run_refused("commit 1");
    sandbox.run_all("swap 1 --cancel; commit 1; sync");
    assert_eq!(headings(&sandbox, "101"), "$39 $aNovak $bJanez $f1975- $91");
}

#[test]
fn each_route_is_cancelled_back_to_the_very_plan_before_it() {
    let routes = [
        "retire 1; retire 1 --cancel",
        "merge 1 --into 3; edit 1 --redirect; merge 1 --cancel",
        "retire 1; merge 1 --into 3; retire 1; merge 1 --cancel",
        "swap 1 --with 9; swap 1 --with 9",
        "swap 1 --with 9; edit 1 --redirect; swap 1 --cancel",
    ];
    let plan = format!("{NEW_PERSON}; assign 1 --to 1 104; edit 1 --add '400 #1 $aNowak'");
    for (plan, routes) in [
        ("log", &routes[..3]),
        ("assign 1 --to 1 101", &routes[..3]),
        (&plan, &routes),
    ] {
        let sandbox = novak();
        sandbox.run_all(plan);
        let before = plan_state(&sandbox, "1");
        for route in routes {
            sandbox.run_all(route);
            assert_eq!(plan_state(&sandbox, "1"), before, "{plan}: {route}");
        }
    }
}

#[test]
fn what_is_done_during_a_swap_stays_with_its_person_when_that_is_cancelled() {
    let sandbox = novak();
    swap(&sandbox);
    sandbox
        .run_all("edit 1 --qualifier slikar; assign 1 --to 1 104; swap 1 --cancel; commit 1; sync");
    assert_eq!(
        headings(&sandbox, "104"),
        "$39 $aNovak $bJanez $cslikar $f1975- $91"
    );
    assert_contains(&headings(&sandbox, "105"), "$31 $aNovak $bJanez $f1950-");
}

#[test]
fn an_id_is_refused_if_its_record_is_someone_elses() {
    let sandbox = novak();
    sandbox.run_ok("new 1 --surname Novak --forename Janez --dates 1975-");
    assert_contains(
        &sandbox.run_refused("set-id 1 NEW-1 3"),
        "ID 3 is Novak, Janez, 1920-1990, who cannot be Novak, Janez, 1975-. The dates contradict",
    );
    import(&sandbox, 0, &authority("9", "$bJanez Ivan $f1975-2020"));
    sandbox.run_ok("set-id 1 NEW-1 9");
}

#[test]
fn two_plans_cannot_give_one_id_to_two_people() {
    let sandbox = novak();
    sandbox.run_all(&format!(
        "{NEW_PERSON}; new 2 --surname Novak --forename Janez --dates 1999- --id 9"
    ));
    assert_eq!(
        finding(&sandbox, "check 1", "check-id-in-other-plan")["severity"],
        "error"
    );
}

#[test]
fn a_merge_is_refused_while_a_work_names_two_people() {
    for steps in [
        "assign 1 --to 2 --both 105",
        "assign 1 --to 2 --both 105; commit 1",
    ] {
        let sandbox = novak();
        sandbox.run_all(&format!("{steps}; merge 1 --into 3"));
        assert_contains(
            &sandbox.run_refused("commit 1"),
            "Work 105 (Delo 105) names two people",
        );
    }
    let sandbox = novak();
    sandbox.run_all("assign 1 --to 2 --both 105; commit 1; relink 1 --work 105 --link 2");
    sandbox.run_all("merge 1 --into 3; commit 1; sync");
    assert_eq!(
        headings(&sandbox, "105"),
        "$33 $aNovak $bJanez $f1920-1990 $91 | $32 $aNovak $bJanez $f1980- $91"
    );
}

#[test]
fn a_merge_that_would_close_a_circle_is_refused() {
    for way_out in ["sync", "edit 2 --redirect"] {
        let sandbox = novak();
        sandbox.run_all("assign 1 --to 2 101; commit 1; merge 2 --into 1");
        assert_contains(
            &sandbox.run_refused("commit 2"),
            "Work 101 would go round in a circle",
        );
        sandbox.run_all(&format!(
            "{way_out}; commit 2; check; sync; export works -o later.txt; verify later.txt"
        ));
        assert_contains(&headings(&sandbox, "101"), "$31 ");
    }
}

#[test]
fn a_work_that_stays_with_two_links_gets_a_warning() {
    let sandbox = novak();
    sandbox.run_ok("assign 1 --to 1 105");
    assert_eq!(
        finding(&sandbox, "check 1", "check-linked-twice")["work"],
        "105"
    );
}

#[test]
fn a_merge_of_two_lives_gets_a_warning() {
    let sandbox = novak();
    let warning = "takes 3 (Novak, Janez, 1920-1990) and 2 (Novak, Janez, 1980-) for one person. The dates contradict";
    assert_contains(
        &sandbox.run_expecting(0, "merge 3 --into 2").stderr,
        warning,
    );
    assert_contains(&sandbox.run_ok("check 3"), warning);
}

#[test]
fn a_deleted_work_is_marked_and_gets_a_warning() {
    let sandbox = novak();
    import(
        &sandbox,
        0,
        &work("102", "$31 $aNovak $bJanez").replace("$ac $ba", "$ad $ba"),
    );
    assert_contains(&sandbox.run_ok("works 1"), "(deleted) Delo 102");
    assert_eq!(
        column(&sandbox.run_json("works 1"), "deleted")[..2],
        ["false", "true"]
    );
    assert_contains(
        &sandbox.run_expecting(0, "assign 1 --to 2 102").stderr,
        "marked as deleted",
    );
    assert_eq!(
        finding(&sandbox, "check 1", "check-work-deleted")["work"],
        "102"
    );
}

#[test]
fn a_deleted_record_cannot_be_swapped() {
    let sandbox = novak();
    sandbox.run_all("merge 1 --into 2; commit 1");
    swap(&sandbox);
    assert_eq!(
        finding(&sandbox, "check 1", "check-swap-with-route")["severity"],
        "error"
    );
}

#[test]
fn a_work_that_names_two_people_is_not_forgotten() {
    let sandbox = novak();
    sandbox.run_all("assign 1 --to 2 --both 105; commit 1; assign 1 --aside later 105");
    assert_eq!(column(&sandbox.run_json("worklist 1"), "id"), ["105"]);

    sandbox.run_ok("undo");
    let deleted = authority("1", "$bJanez $f1950-").replace("$ac $bx $ca", "$ad $bx $ca $x3");
    assert_contains(&import(&sandbox, 0, &deleted), "work 105 names two people");
}

#[test]
fn a_retirement_takes_a_work_out_of_a_990_that_it_overrules() {
    let sandbox = novak();
    sandbox.run_all(
        "assign 1 --to 2 101; commit 1; assign 1 --to 3 101; assign 1 --to 2 102; retire 1",
    );
    assert_eq!(
        finding(&sandbox, "check 1", "check-withdrawn")["work"],
        "101"
    );
    sandbox.run_all("commit 1; assign 1 --to 2 103; retire 1; commit 1; relink 1");
    assert_contains(&headings(&sandbox, "101"), "$33 ");
}

#[test]
fn a_plan_shows_its_new_person_while_someone_elses_record_has_their_id() {
    // The record is the wrong one without the swap in the first case, and with it in the second.
    for (born, step, shown) in [("1950", "swap 1 --cancel", "1975"), ("1975", "log", "1950")] {
        let sandbox = novak();
        swap(&sandbox);
        import(&sandbox, 0, &authority("9", &format!("$bJanez $f{born}-")));
        sandbox.run_ok(step);
        assert_eq!(
            sandbox.run_json("plan 1")["people"][1]["heading"],
            format!("Novak, Janez, {shown}-")
        );
        sandbox.run_refused("commit 1");
    }
}
