//! `export plan` and `open-plan`: handing an unfinished split to a colleague.

use serde_json::{Value, json};

use super::helpers::{commit_and_export_990, decisions, demo_with_plan};
use crate::common::{DEMO_RECORDS, Sandbox, assert_contains};

/// Exports the author's plan for the source to `plan.json` in the colleague's folder.
fn send_plan(author: &Sandbox, source: &str, colleague: &Sandbox) {
    colleague.write("plan.json", author.run_ok(&format!("export plan {source}")));
}

#[test]
fn a_plan_opens_in_an_empty_catalogue_and_commits_the_same_records() {
    let author = demo_with_plan();
    author.run_ok("edit 11 --offers");
    author.run_ok("assign 11 --to 12 602");
    let colleague = Sandbox::empty();
    send_plan(&author, "11", &colleague);
    assert_contains(
        &colleague.run_expecting(0, "open-plan plan.json").stderr,
        "authorities: 2, works: 8",
    );
    assert_eq!(decisions(&colleague, "11"), decisions(&author, "11"));
    let [authors_result, colleagues_result] = [author, colleague].map(|sandbox| {
        sandbox.run_ok("set-id 11 NEW-1 14");
        sandbox.run_ok("commit 11 --date 20011212");
        sandbox.run_ok("export authorities 11 12 14") + &sandbox.run_ok("export works 603")
    });
    assert_eq!(colleagues_result, authors_result);
}

#[test]
fn the_colleagues_own_plan_comes_back_with_one_undo() {
    let colleague = Sandbox::with_demo();
    send_plan(&demo_with_plan(), "11", &colleague);
    colleague.run_ok("new 11 --surname Kovač");
    colleague.run_ok("assign 11 --to NEW-1 602");
    let own_decisions = decisions(&colleague, "11");
    let warnings = colleague.run_expecting(0, "open-plan plan.json").stderr;
    assert_contains(&warnings, "replaced your own decisions");
    assert_contains(&warnings, "NEW-1 has the placeholder NEW-2");
    assert!(!colleague.run_ok("export plan 11").contains("NEW-1"));
    let second_opening = colleague.run_expecting(0, "open-plan plan.json");
    assert!(!second_opening.stderr.contains("replaced"));
    colleague.run_ok("undo");
    assert_eq!(decisions(&colleague, "11"), own_decisions);
}

#[test]
fn records_that_differ_are_named_and_kept() {
    let author = Sandbox::with_demo();
    author.run_ok("assign 2 --to 1 501 503");
    // In the colleague's catalogue 501 has moved already, authority 2 differs, and 525 is 526.
    let newer = DEMO_RECORDS
        .replacen("700 #1 $32", "700 #1 $31", 1)
        .replace("$aIgralec", "$aGlumač")
        .replace("$x525", "$x526");
    let colleague = Sandbox::with_records(&newer);
    send_plan(&author, "2", &colleague);
    let before = colleague.run_ok("export authorities") + &colleague.run_ok("export works 501");
    let warnings = colleague.run_expecting(3, "open-plan plan.json").stderr;
    for expected in [
        "authorities differ from those in the file, and yours were kept: 2.",
        "were kept: 501.",
        "decision on work 501 was left out",
        "they are undecided: 526.",
    ] {
        assert_contains(&warnings, expected);
    }
    assert_eq!(
        colleague.run_ok("export authorities") + &colleague.run_ok("export works 501"),
        before
    );
    assert_eq!(
        commit_and_export_990(&colleague),
        "990 ## $a20011212 $b503 $n1"
    );
}

#[test]
fn another_systems_ids_are_refused() {
    let colleague = Sandbox::with_records("000 ## $x11\n001 ## $ac $bx\n200 #1 $aRoux $bAnne");
    send_plan(&demo_with_plan(), "11", &colleague);
    let before = colleague.export_all();
    assert_contains(
        &colleague.run_refused("open-plan plan.json"),
        "but Roux, Anne in this catalogue",
    );
    assert_eq!(colleague.export_all(), before);
}

#[test]
fn the_demo_and_real_records_stay_apart() {
    let sandbox = Sandbox::empty();
    send_plan(&demo_with_plan(), "11", &sandbox);
    assert_contains(
        &sandbox.run_refused("--demo open-plan plan.json"),
        "the demo takes none",
    );
    sandbox.run_ok("--demo assign 2 --to 1 501");
    sandbox.run_ok("--demo export plan 2 -o demo.json");
    assert_contains(
        &sandbox.run_refused("open-plan demo.json"),
        "made in the demo",
    );
    sandbox.run_ok("--demo open-plan demo.json");
    assert_eq!(sandbox.export_all().trim(), "");
}

#[test]
fn a_damaged_plan_is_refused_and_changes_nothing() {
    let text = demo_with_plan().run_ok("export plan 11");
    let colleague = Sandbox::empty();
    // Opens the plan with the value at one JSON pointer replaced.
    let assert_refused = |pointer: &str, value: Value, reason: &str| {
        let mut plan: Value = serde_json::from_str(&text).unwrap();
        *plan.pointer_mut(pointer).unwrap() = value;
        colleague.write("plan.json", plan.to_string());
        assert_contains(&colleague.run_refused("open-plan plan.json"), reason);
    };
    let unknown_person = "not among the plan's people";
    assert_refused("/format", json!("other"), "not a namesake plan");
    assert_refused("/version", json!(3), "newer namesake");
    assert_refused("/route", json!("sideways"), "cannot be read");
    assert_refused("/route", json!({"merge": "11"}), unknown_person);
    assert_refused("/source", json!("12"), "not linked to the source");
    assert_refused("/authorities", json!([]), "authority 11 is missing");
    assert_refused("/people/0/id", json!("7 $b1"), "cannot be an ID");
    assert_refused("/people/0/id", json!("11"), "comes twice");
    assert_refused(
        "/people/0/new/surname",
        json!("A\u{1f}3x"),
        "control character",
    );
    assert_refused("/works/0/id", json!("999"), "has another ID");
    assert_refused("/works/0/record/1", json!("no field"), "cannot be read");
    assert_refused("/works/0/decision", json!({"move": "12"}), unknown_person);

    let add_field = |tag: &str, content: &str| {
        let field = json!({"tag": tag, "control": false, "content": content});
        json!({"add": {"authority": "11", "what": {"field": field}}})
    };
    for bad_edit in [
        add_field("990", "  \u{1f}b601\u{1f}n1"),
        add_field("400", "no subfields"),
        json!({"swap": {"source": "NEW-1", "person": "11"}}),
    ] {
        assert_refused("/edits", json!([bad_edit]), "Edit 1 is not");
    }

    colleague.write("plan.json", &text[..200]);
    assert_contains(
        &colleague.run_refused("open-plan plan.json"),
        "ends too early",
    );
    assert_eq!(colleague.export_all().trim(), "");
}
