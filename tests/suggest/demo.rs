//! Suggestions for the demo's three names, whose answers are known.

use super::helpers::{SuggestOutput, run_suggest};
use crate::common::{Sandbox, assert_contains};

/// The works that are linked to the son (authority 2), but are by the father (authority 1).
const FATHERS_WORKS: [&str; 11] = [
    "501", "503", "505", "507", "509", "511", "513", "516", "518", "521", "524",
];

fn true_author(work: &str) -> &'static str {
    if FATHERS_WORKS.contains(&work) {
        "1"
    } else {
        "2"
    }
}

fn assert_every_sure_is_right(suggestions: &SuggestOutput) {
    for record in suggestions.records() {
        if record["confidence"] == "sure" {
            let work = record["id"].as_str().unwrap();
            assert_eq!(record["target"], true_author(work), "{record}");
        }
    }
}

#[test]
fn early_works_are_surely_the_fathers_and_a_reprint_is_never_sure_by_its_illustrator() {
    let suggestions = run_suggest(&Sandbox::with_demo(), "2");
    assert_eq!(suggestions.verdict("503"), "1 sure");
    assert_contains(
        &suggestions.record("505")["reasons"][0].to_string(),
        "published when they were 3",
    );
    assert_eq!(suggestions.verdict("517"), "2 sure");
    assert_contains(&suggestions.reasons("524"), "after their death");
    assert_every_sure_is_right(&suggestions);
}

#[test]
fn nothing_is_wrongly_sure_while_the_father_is_no_candidate() {
    let suggestions = run_suggest(&Sandbox::with_demo(), "2 --candidate 2");
    assert_eq!(suggestions.verdict("503"), "nobody unknown");
    // Butalci has more in common with the works that are too early than with the son's record.
    assert_eq!(suggestions.verdict("501"), "2 likely");
    assert_eq!(suggestions.verdict("517"), "2 sure");
    assert_every_sure_is_right(&suggestions);
}

#[test]
fn the_questions_end_within_ten_answers_and_nothing_is_wrongly_sure_meanwhile() {
    let sandbox = Sandbox::with_demo();
    for asked in 0.. {
        let suggestions = run_suggest(&sandbox, "2");
        assert_every_sure_is_right(&suggestions);
        let Some(work) = suggestions.question() else {
            break;
        };
        assert!(asked < 10);
        sandbox.run_ok(&format!("assign 2 --to {} {work}", true_author(work)));
    }
}

#[test]
fn groups_follow_dates_subjects_and_coauthors_across_scripts() {
    let sandbox = Sandbox::with_demo();
    let assert_group = |source: &str, works: &str| {
        let groups = run_suggest(&sandbox, source).groups();
        assert!(
            groups.iter().any(|group| group.join(" ") == works),
            "{groups:?}"
        );
    };
    assert_group("2", "503 505 507 509 511 513 516 518");
    assert_group("11", "603 605 608");
    assert_group("21", "703 705");
    assert_contains(
        &sandbox.run_ok("suggest 11"),
        "2012-2021 · Ljudske šege · with Urška Kresovnik",
    );
}

#[test]
fn a_decision_stands_even_against_the_dates() {
    let sandbox = Sandbox::with_demo();
    sandbox.run_ok("assign 2 --to 2 503");
    sandbox.run_ok("assign 2 --to 1 508");
    let suggestions = run_suggest(&sandbox, "2");
    assert_eq!(suggestions.verdict("503"), "2 unknown");
    assert_eq!(suggestions.verdict("508"), "1 sure");
}

#[test]
fn a_work_of_both_namesakes_is_not_sure() {
    let sandbox = Sandbox::with_demo();
    sandbox.run_ok("assign 11 --to 11 601 602 604 607");
    assert_ne!(
        run_suggest(&sandbox, "11").record("606")["confidence"],
        "sure"
    );
}

#[test]
fn a_missing_candidate_is_named() {
    assert_contains(
        &Sandbox::with_demo().run_refused("suggest 2 --candidate 999"),
        "999",
    );
}

#[test]
fn a_shared_word_is_quoted_as_the_named_record_has_it() {
    let sandbox = Sandbox::with_demo();
    assert_contains(
        &run_suggest(&sandbox, "2").reasons("509"),
        "record mentions: humorist",
    );
    sandbox.run_ok("assign 2 --to 1 509");
    assert_contains(
        &run_suggest(&sandbox, "2").reasons("511"),
        "Igračke, 1909: Humoreske.",
    );
    assert!(
        !run_suggest(&sandbox, "2")
            .reasons("511")
            .contains("1909: humorist")
    );
}
