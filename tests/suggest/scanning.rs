//! `scan`: the list of authorities that may mix people, and dismissing one from it.

use super::helpers::{person, work};
use crate::common::{Sandbox, assert_contains, column};

#[test]
fn the_mixed_names_come_first_with_reasons() {
    let sandbox = Sandbox::with_demo();
    // The demo's other people are one person each, and are not listed at all.
    let mut worst = column(&sandbox.run_json("scan"), "id");
    assert_eq!(worst[0], "2");
    worst.sort();
    assert_eq!(worst, ["11", "2", "21"]);
    assert_contains(
        &sandbox.run_ok("scan"),
        "8 works came out before the person was 15",
    );
}

#[test]
fn a_dismissal_lasts_until_it_is_undone_or_the_works_change() {
    let sandbox = Sandbox::with_demo();
    let is_listed = || column(&sandbox.run_json("scan"), "id").contains(&"11".to_owned());
    sandbox.run_ok("scan --dismiss 11");
    assert!(!is_listed());
    sandbox.run_ok("undo");
    assert!(is_listed());
    sandbox.run_ok("redo");
    assert!(!is_listed());
    sandbox.write("more.txt", work(900, 11, 2022, "Davčno pravo", ""));
    sandbox.run_ok("import more.txt");
    assert!(is_listed());
}

#[test]
fn works_that_a_990_sends_away_no_longer_count() {
    let sandbox = Sandbox::with_demo();
    sandbox.run_ok("assign 2 --to 1 503 505 507 509 511 513 516 518");
    sandbox.run_ok("commit 2");
    assert!(!sandbox.run_ok("scan").contains("before the person was 15"));
}

#[test]
fn the_screening_of_a_large_catalogue_finds_the_mixed_names() {
    // These are more authorities than `scan --limit 3` checks in full, and the mixed ones come last.
    const CLEAN: u32 = 2200;
    let team = |number: u32| format!("\n701 #1 $3t{number} $aKolar\n701 #1 $3u{number} $aMedar");
    let mut records = String::new();
    for id in 1..=CLEAN + 3 {
        records += &person(id, "$bAna $f1950-");
    }
    for id in 1..=CLEAN + 2 {
        records += &work(2 * id, id, 2000, "Ptice", &team(id));
        records += &work(2 * id + 1, id, 2001, "Ptice", &team(id));
    }
    records += &work(9001, CLEAN + 1, 1955, "Ptice", &team(CLEAN + 1));
    records += &work(
        9002,
        CLEAN + 2,
        2002,
        "Ptice",
        &format!("{}\n702 #1 $3{} $aVrtnik", team(CLEAN + 2), CLEAN + 2),
    );
    for id in 9010..9016 {
        let (title, coauthor) =
            [("Bolezni čebel", "Čebular"), ("Davčni postopek", "Sodnik")][id as usize % 2];
        records += &work(
            id,
            CLEAN + 3,
            2000,
            title,
            &format!("\n701 #1 $a{coauthor} $bEva"),
        );
    }
    let mut listed = column(
        &Sandbox::with_records(&records).run_json("scan --limit 3"),
        "id",
    );
    listed.sort();
    assert_eq!(listed, ["2201", "2202", "2203"]);
}

#[test]
fn a_name_with_many_works_is_not_lost_among_smaller_ones_that_score_less() {
    const SMALL: u32 = 2200;
    let mut records = String::new();
    for id in 1..=SMALL + 1 {
        records += &person(id, "$bAna $f1950-");
    }
    for id in 1..=SMALL {
        records += &work(2 * id, id, 2000, "Ptice", "");
        records += &work(2 * id + 1, id, 1955, "Ptice", "");
    }
    // An even sample of 20 has only one of the ten works that are too early.
    for nth in 0..200 {
        let year = if nth < 10 { 1955 } else { 2000 };
        records += &work(9000 + nth, SMALL + 1, year, "Ptice", "");
    }
    let listed = Sandbox::with_records(&records).run_json("scan --limit 1");
    assert_eq!(column(&listed, "id"), ["2201"]);
}
