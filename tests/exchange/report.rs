//! `export report`: the HTML page that describes a split.

use super::helpers::demo_with_plan;
use crate::common::{DEMO_RECORDS, Sandbox, assert_contains};

/// Checks the report on the move of works 501 and 503 from authority 2 to 1.
///
/// `summary` is said of the whole split, and `work_status` of each of the two works.
#[track_caller]
fn assert_report(sandbox: &Sandbox, summary: &str, work_status: &str) {
    let page = sandbox.run_ok("export report 2");
    let status_cell = format!("<td>{work_status}</td>");
    assert_eq!(page.matches(&status_cell).count(), 2, "{page}");
    for expected in [
        summary,
        "Works that move: 2. That stay: 0. Set aside: 0. Undecided: 23.",
        "Works that move to Milčinski, Fran, 1867-1932 (ID 1)",
        "Not Milčinski, Frane, 1914-1988: published before they were born.",
        "<ins>$b501</ins> <ins>$b503</ins> <ins>$n1</ins>",
        "+ 990 <ins>##</ins>",
        "− 700 #1 <del>$32</del> $aMilčinski <del>$bFrane</del>",
        "+ 700 #1 <ins>$31</ins> $aMilčinski <ins>$bFran</ins>",
    ] {
        assert_contains(&page, expected);
    }
    assert!(!page.contains("Same title as Pravljice, 1911"), "{page}");
    assert!(!page.contains("from the demo"), "{page}");
}

#[test]
fn the_report_follows_a_split_through_the_commit_and_the_sync() {
    let sandbox = Sandbox::with_demo();
    sandbox.run_ok("assign 2 --to 1 501 503");
    sandbox.run_ok("check 2");
    assert_report(&sandbox, "It is not committed yet", "planned");
    sandbox.run_ok("commit 2");
    assert_report(
        &sandbox,
        "2 works are still to be relinked",
        "waits for the sync",
    );
    sandbox.run_ok("sync");
    assert_report(&sandbox, "its works are relinked", "relinked");
}

#[test]
fn errors_notes_and_the_worklist_are_shown() {
    let page = demo_with_plan().run_ok("export report 11");
    for expected in [
        "cannot be committed",
        "still has the placeholder NEW-1",
        "<h2>Worklist</h2>",
        "<td>names both</td>",
        "=vprašaj; &quot;založbo",
    ] {
        assert_contains(&page, expected);
    }
}

#[test]
fn a_record_that_nobody_keeps_is_reported_without_errors_once_committed() {
    let sandbox = Sandbox::with_demo();
    for step in [
        "new 21 --surname Ђурђевчић --forename Милорад --dates 1948- --id 23",
        "assign 21 --to 22 703 705",
        "assign 21 --to 23 701 702 704 706",
        "retire 21",
        "commit 21",
    ] {
        sandbox.run_ok(step);
    }
    let page = sandbox.run_ok("export report 21");
    assert_eq!(page.matches("<td>to relink by hand</td>").count(), 6);
    assert_contains(&page, "<ins>$ar</ins>");
    assert!(!page.contains("Error:"), "{page}");
    sandbox.run_ok("relink 21");
    let page = sandbox.run_ok("export report 21");
    assert_eq!(page.matches("<td>relinked</td>").count(), 6);
    assert!(!page.contains("Worklist"));
}

#[test]
fn html_in_records_and_notes_is_escaped() {
    let sandbox = Sandbox::with_records(
        &DEMO_RECORDS
            .replace("$aButalci", "$a<script>a</script>")
            .replace("$bFrane", "$b</title><img src=x>"),
    );
    sandbox.run_ok("assign 2 --to 1 501");
    sandbox.run_ok("assign 2 --aside <b>note</b> 502");
    let page = sandbox.run_ok("export report 2");
    assert_contains(&page, "&lt;script&gt;a&lt;/script&gt;");
    assert_eq!(page.matches("</title>").count(), 1);
    for markup in ["<script", "<img", "<b>", "href=", "url("] {
        assert!(!page.contains(markup), "{markup}");
    }
}

#[test]
fn the_demos_report_says_that_it_is_made_up() {
    assert_contains(
        &Sandbox::empty().run_ok("--demo export report 2"),
        "from the demo",
    );
}

#[test]
fn the_steps_come_first_and_a_works_before_outlasts_an_import() {
    let sandbox = Sandbox::with_demo();
    sandbox.run_all(
        "assign 2 --to 1 501; commit 2; sync; export works -o works.txt; import works.txt",
    );
    let page = sandbox.run_ok("export report 2");
    assert!(
        page.find("What to enter") < page.find("<h2>People"),
        "{page}"
    );
    for expected in [
        "State: verified.",
        "Add a field 990",
        "seen in an export",
        "− 700 #1 <del>$32</del>",
    ] {
        assert_contains(&page, expected);
    }
}

#[test]
fn a_committed_swap_keeps_its_warnings_and_cites_no_code_that_every_work_had() {
    let sandbox = Sandbox::with_demo();
    sandbox.run_all(
        "new 11 --surname Jelšnikar --forename Mojca --dates 1975- --id 90; assign 11 --to 90 603 605 608; \
         assign 11 --to 11 601; swap 11 --with 90",
    );
    for next in [
        "commit 11",
        "sync",
        "export works -o works.txt; export authorities -o people.txt; import people.txt works.txt",
        "log",
    ] {
        let page = sandbox.run_ok("export report 11");
        assert_contains(&page, "Record 11 becomes Jelšnikar, Mojca, 1975-");
        assert_contains(&page, "nobody has decided");
        assert!(!page.contains("researcher code"), "before {next}: {page}");
        sandbox.run_all(next);
    }
}

#[test]
fn a_merge_is_reported_as_one() {
    let sandbox = Sandbox::with_demo();
    for step in ["merge 21 --into 22", "commit 21"] {
        sandbox.run_ok(step);
        let page = sandbox.run_ok("export report 21");
        assert_contains(&page, "<h1>Merge of");
        assert_contains(&page, "$f1948-</td><td class=\"field\">200");
    }
}
