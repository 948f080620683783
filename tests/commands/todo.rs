//! `todo`: what is to be entered in the library system, and the state of a split.

use crate::common::{Sandbox, assert_contains, column};

const NOVAK: &str = include_str!("../fixtures/faults/novak.txt");

/// Each step as `action:authority`, followed by `=progress` unless it is open.
fn steps(sandbox: &Sandbox, source: &str) -> String {
    let rows = sandbox.run_json(&format!("todo {source}"));
    let steps = rows.as_array().unwrap().iter().map(|row| {
        let [action, authority, progress] =
            ["action", "authority", "progress"].map(|key| row[key].as_str().unwrap());
        assert_eq!(row["done"], progress != "open");
        format!("{action}:{authority}={progress}").replace("=open", "")
    });
    steps.collect::<Vec<_>>().join(" ")
}

fn fields(sandbox: &Sandbox, source: &str) -> Vec<String> {
    column(&sandbox.run_json(&format!("todo {source}")), "field")
}

fn state(sandbox: &Sandbox, source: &str) -> String {
    let state = &sandbox.run_json(&format!("search {source}"))[0]["state"];
    state.as_str().unwrap_or_default().to_owned()
}

fn after(steps: &str) -> Sandbox {
    let sandbox = Sandbox::with_records(NOVAK);
    sandbox.run_all(steps);
    sandbox
}

/// A new person, a changed heading, the 820s, a 990, and a work that names both people.
fn whole_split() -> Sandbox {
    after(
        "new 1 --surname Novak --forename Janez --dates 1975- --id 9; assign 1 --to 9 101; \
         assign 1 --to 9 --both 105; edit 1 --qualifier kemik --offers; commit 1 --date 20011212",
    )
}

#[test]
fn every_step_is_listed_in_a_safe_order() {
    let sandbox = whole_split();
    assert_eq!(
        steps(&sandbox, "1"),
        "create:9 add:1 change:1 add:1 990:1 relink:9"
    );
    let rows = sandbox.run_json("todo");
    assert_eq!(column(&rows, "source"), ["1"; 6]);
    assert_eq!(
        rows[0]["field"].as_str().unwrap(),
        sandbox.run_ok("export authorities 9").trim_end()
    );
    assert_eq!(rows[2]["before"], "200 #1 $aNovak $bJanez $f1950-");
    assert_eq!(rows[2]["field"], "200 #1 $aNovak $bJanez $ckemik $f1950-");
    assert_eq!(rows[4]["field"], "990 ## $a20011212 $b101 $n9");
    assert_eq!(rows[5]["work"], "105");
}

#[test]
fn before_the_commit_only_the_new_record_is_listed_and_without_its_placeholder() {
    let sandbox = after("new 1 --surname Novak --dates 1975-; assign 1 --to NEW-1 101");
    assert_eq!(
        (steps(&sandbox, "1"), state(&sandbox, "1")),
        ("create:NEW-1".into(), "being-decided".into())
    );
    assert!(!fields(&sandbox, "")[0].contains("NEW-1"));
    assert_contains(&sandbox.run_refused("todo 1 --tick 1"), "type its real ID");
    assert_contains(&sandbox.run_refused("todo 1 --tick 2"), "has no step 2");
}

#[test]
fn the_state_follows_the_ticks_and_a_later_export() {
    let sandbox = whole_split();
    // What is done in this catalogue says nothing of the library system.
    sandbox.run_all("sync; relink 1 --work 105 --link 2");
    assert_eq!(state(&sandbox, "1"), "to-be-entered");
    sandbox.run_ok("todo 1 --tick 1 2 3 4 5 6");
    assert_eq!(state(&sandbox, "1"), "waiting-for-sync");
    sandbox.run_ok("todo 1 --untick 3");
    assert_eq!(state(&sandbox, "1"), "to-be-entered");
    sandbox.run_ok("undo");

    sandbox.run_all("export authorities -o people.txt; export works -o works.txt");
    sandbox.run_expecting(1, "verify people.txt");
    assert_eq!(state(&sandbox, "1"), "waiting-for-sync");
    for command in ["verify works.txt", "import people.txt works.txt"] {
        sandbox.run_ok(command);
        assert_eq!(state(&sandbox, "1"), "verified");
        assert_eq!(column(&sandbox.run_json("todo 1"), "progress"), ["seen"; 6]);
    }
}

#[test]
fn half_a_split_is_not_verified() {
    for command in ["verify", "import"] {
        let sandbox = whole_split();
        sandbox.run_ok("todo 1 --tick 1 2 3 4 5");
        // The new record lacks its notes. The 990 has been typed on another day, and the other fields not at all.
        let later = NOVAK
            .replacen("$f1950-\n", "$f1950-\n990 ## $a20020101 $b101 $n9\n", 1)
            .replacen("700 #1 $31 ", "700 #1 $39 ", 1)
            + "\n000 ## $x9\n001 ## $ac $bx $ca\n100 ## $ba\n120 ## $au $ba\n200 #1 $aNovak $bJanez $f1975-\n";
        sandbox.write("later.txt", later);
        sandbox.run(&format!("{command} later.txt"));
        assert_eq!(
            steps(&sandbox, "1"),
            "create:9=seen add:9 add:9 add:1 change:1 add:1 990:1=seen relink:9",
            "{command}"
        );
    }
}

#[test]
fn importing_the_old_file_again_changes_nothing() {
    let sandbox = after("assign 1 --to 2 101; commit 1; todo 1 --tick 1");
    sandbox.write("old.txt", NOVAK);
    sandbox.run_ok("import old.txt");
    assert_eq!(steps(&sandbox, "1"), "990:1=ticked");
}

#[test]
fn a_second_commit_starts_from_what_has_been_entered() {
    let first = "assign 1 --to 2 101; commit 1 --date 20011212";
    let second = "assign 1 --to 2 102; commit 1 --date 20011213";
    let extended = "990 ## $a20011213 $b101 $b102 $n2";

    let not_entered = after(&format!("{first}; {second}"));
    assert_eq!(fields(&not_entered, "1"), [extended]);
    assert!(not_entered.run_json("todo 1")[0]["before"].is_null());

    let entered = after(&format!("{first}; todo 1 --tick 1; {second}"));
    assert_eq!(fields(&entered, "1"), [extended]);
    assert_eq!(
        entered.run_json("todo 1")[0]["before"],
        "990 ## $a20011212 $b101 $n2"
    );

    let withdrawn = after(&format!(
        "{first}; todo 1 --tick 1; assign 1 --to 1 101; commit 1"
    ));
    assert_eq!(steps(&withdrawn, "1"), "remove:1");
}

#[test]
fn a_990_is_only_ever_changed_into_one_for_the_same_target() {
    let sandbox = after(
        "assign 1 --to 3 101; commit 1; todo 1 --tick 1; assign 1 --to 2 102; assign 1 --to 3 103; commit 1",
    );
    let rows = sandbox.run_json("todo 1");
    let change = rows
        .as_array()
        .unwrap()
        .iter()
        .find(|row| row["before"].is_string())
        .unwrap();
    assert!(
        change["field"]
            .as_str()
            .unwrap()
            .ends_with("$b101 $b103 $n3"),
        "{rows}"
    );
}

#[test]
fn an_undone_commit_leaves_no_steps() {
    let sandbox = after("assign 1 --to 2 101; commit 1; undo");
    assert_eq!(
        (steps(&sandbox, ""), state(&sandbox, "1")),
        (String::new(), "being-decided".into())
    );
}

#[test]
fn a_work_that_moves_back_leaves_the_old_990_first() {
    let sandbox = after(
        "assign 1 --to 2 101; commit 1; todo 1 --tick 1; sync; assign 2 --to 1 101; commit 2",
    );
    // The imported work has the link that it is to get, but that import is older than both moves.
    assert_eq!(steps(&sandbox, "2"), "remove:1 990:2");
}

#[test]
fn a_work_that_has_left_is_not_brought_back_by_withdrawing_it() {
    let sandbox = after(
        "assign 1 --to 2 101; commit 1; sync; export works -o works.txt; undo; todo 1 --tick 1",
    );
    sandbox.run_all("verify works.txt; assign 1 --to 1 101; commit 1");
    assert_eq!(steps(&sandbox, "1"), "remove:1 check:1");
}

#[test]
fn a_work_that_an_export_has_elsewhere_stays_on_the_list() {
    let sandbox = after("assign 1 --to 2 101; commit 1; todo 1 --tick 1");
    let work = NOVAK
        .split("\n\n")
        .find(|record| record.contains("$x101"))
        .unwrap();
    sandbox.write("later.txt", work.replace("$31 ", "$33 "));
    sandbox.run("import later.txt");
    assert_eq!(steps(&sandbox, "1"), "990:1=ticked check:2");
    sandbox.run_ok("todo 1 --tick 2");
    assert_eq!(state(&sandbox, "1"), "verified");
}

#[test]
fn a_retired_record_is_not_finished_while_a_work_is_undecided() {
    let sandbox = after("assign 1 --to 2 101 102 105; assign 1 --to 3 103; retire 1; commit 1");
    assert_eq!(
        steps(&sandbox, "1"),
        "status:1 relink:2 relink:2 relink:3 relink:2 decide:1"
    );
    assert_eq!(
        fields(&sandbox, "1")[1],
        "700 #1 $32 $aNovak $bJanez $f1980- $4070 $91"
    );
    sandbox.run_refused("todo 1 --tick 6");
    // The commit is over, so the status that it wrote is no error.
    sandbox.run_ok("check 1");
}

#[test]
fn a_system_without_990_gets_the_works_in_its_place() {
    let person = |id: u32| {
        format!("LDR 00000cx  a2200000   45  \n001 {id}\n200 #1 $aRoux $bAnne $f19{id}0-\n\n")
    };
    let work =
        "LDR 00000nam  2200000   450 \n001 11\n200 1# $aSel\n700 #1 $31 $aRoux $bAnne $4070\n";
    let sandbox = Sandbox::with_records(&(person(1) + &person(2) + work));
    sandbox.run_all("assign 1 --to 2 11; commit 1");
    assert_eq!(steps(&sandbox, "1"), "relink:2");
    sandbox.run_all("undo; undo; merge 1 --into 2; commit 1");
    assert_eq!(steps(&sandbox, "1"), "status:1 status:1 relink:2");
    sandbox.run_all("sync; export authorities -o people.txt; export works -o works.txt; verify people.txt works.txt");
    assert_eq!(state(&sandbox, "1"), "verified");
}

#[test]
fn a_source_known_only_from_links_gets_only_its_990() {
    let without_source = NOVAK.split_once("\n\n").unwrap().1;
    let sandbox = Sandbox::with_records(without_source);
    sandbox.run_all("assign 1 --to 2 101; commit 1");
    assert_eq!(steps(&sandbox, "1"), "990:1");
}
