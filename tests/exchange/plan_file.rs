use serde_json::{Value, json};

use crate::{
    common::{DEMO, Library, assert_has},
    decisions, planned,
};

fn receiving(colleague: Library, plan: &str) -> Library {
    colleague.write("plan.json", plan);
    colleague
}

#[test]
fn a_plan_opens_in_an_empty_catalogue_and_commits_alike() {
    let author = planned();
    author.ok("edit 11 --offers");
    author.ok("assign 11 --to 12 602");
    let colleague = receiving(Library::empty(), &author.ok("export plan 11"));
    assert_has(
        &colleague.exits(0, "open-plan plan.json").err,
        "authorities: 2, works: 8",
    );
    assert_eq!(decisions(&colleague, "11"), decisions(&author, "11"));
    let [theirs, ours] = [author, colleague].map(|library| {
        library.ok("set-id 11 NEW-1 14");
        library.ok("commit 11 --date 20011212");
        library.ok("export authorities 11 12 14") + &library.ok("export works 603")
    });
    assert_eq!(ours, theirs);
}

#[test]
fn the_colleague_s_own_plan_comes_back_with_one_undo() {
    let colleague = receiving(Library::demo(), &planned().ok("export plan 11"));
    colleague.ok("new 11 --surname Kovač");
    colleague.ok("assign 11 --to NEW-1 602");
    let own = decisions(&colleague, "11");
    let said = colleague.exits(0, "open-plan plan.json").err;
    assert_has(&said, "replaced your own decisions");
    assert_has(&said, "NEW-1 has the placeholder NEW-2");
    assert!(!colleague.ok("export plan 11").contains("NEW-1"));
    assert!(
        !colleague
            .exits(0, "open-plan plan.json")
            .err
            .contains("replaced")
    );
    colleague.ok("undo");
    assert_eq!(decisions(&colleague, "11"), own);
}

#[test]
fn records_that_differ_are_named_and_kept() {
    let author = Library::demo();
    author.ok("assign 2 --to 1 501 503");
    let newer = DEMO
        .replacen("700 #1 $32", "700 #1 $31", 1)
        .replace("$aIgralec", "$aGlumač")
        .replace("$x525", "$x526");
    let colleague = receiving(Library::with(&newer), &author.ok("export plan 2"));
    let before = colleague.ok("export authorities") + &colleague.ok("export works 501");
    let said = colleague.exits(3, "open-plan plan.json").err;
    for wanted in [
        "authorities differ from those in the file, and yours were kept: 2.",
        "were kept: 501.",
        "decision on work 501 was left out",
        "they are undecided: 526.",
    ] {
        assert_has(&said, wanted);
    }
    assert_eq!(
        colleague.ok("export authorities") + &colleague.ok("export works 501"),
        before
    );
    assert_eq!(crate::committed(&colleague), "990 ## $a20011212 $b503 $n1");
}

#[test]
fn another_system_s_ids_are_refused() {
    let colleague = receiving(
        Library::with("000 ## $x11\n001 ## $ac $bx\n200 #1 $aRoux $bAnne"),
        &planned().ok("export plan 11"),
    );
    let before = colleague.records();
    assert_has(
        &colleague.refused("open-plan plan.json"),
        "but Roux, Anne in this catalogue",
    );
    assert_eq!(colleague.records(), before);
}

#[test]
fn the_demo_and_real_records_stay_apart() {
    let library = receiving(Library::empty(), &planned().ok("export plan 11"));
    assert_has(
        &library.refused("--demo open-plan plan.json"),
        "the demo takes none",
    );
    library.ok("--demo assign 2 --to 1 501");
    library.ok("--demo export plan 2 -o demo.json");
    assert_has(&library.refused("open-plan demo.json"), "made in the demo");
    library.ok("--demo open-plan demo.json");
    assert_eq!(library.records().trim(), "");
}

#[test]
fn a_damaged_plan_is_refused_and_changes_nothing() {
    let text = planned().ok("export plan 11");
    let add = |tag: &str, content: &str| json!([{"add": {"authority": "11", "what": {"field": {"tag": tag, "control": false, "content": content}}}}]);
    let colleague = Library::empty();
    for (place, value, cause) in [
        ("/format", json!("other"), "not a namesake plan"),
        ("/version", json!(2), "newer namesake"),
        ("/route", json!("sideways"), "cannot be read"),
        (
            "/route",
            json!({"merge": "11"}),
            "not among the plan's people",
        ),
        ("/source", json!("12"), "not linked to the source"),
        ("/authorities", json!([]), "authority 11 is missing"),
        ("/people/0/id", json!("7 $b1"), "cannot be an ID"),
        ("/people/0/id", json!("11"), "comes twice"),
        (
            "/people/0/new/surname",
            json!("A\u{1f}3x"),
            "control character",
        ),
        ("/works/0/id", json!("999"), "has another ID"),
        ("/works/0/record/1", json!("no field"), "cannot be read"),
        (
            "/works/0/decision",
            json!({"move": "12"}),
            "not among the plan's people",
        ),
        (
            "/edits",
            add("990", "  \u{1f}b601\u{1f}n1"),
            "Edit 1 is not",
        ),
        ("/edits", add("400", "no subfields"), "Edit 1 is not"),
        (
            "/edits",
            json!([{"swap": {"source": "NEW-1", "person": "11"}}]),
            "Edit 1 is not",
        ),
    ] {
        let mut plan: Value = serde_json::from_str(&text).unwrap();
        *plan.pointer_mut(place).unwrap() = value;
        colleague.write("plan.json", plan.to_string());
        assert_has(&colleague.refused("open-plan plan.json"), cause);
    }
    colleague.write("plan.json", &text[..200]);
    assert_has(&colleague.refused("open-plan plan.json"), "ends too early");
    assert_eq!(colleague.records().trim(), "");
}
