use crate::{
    common::{DEMO, Library, assert_has},
    planned,
};

#[test]
fn the_report_follows_a_split_through_the_commit_and_the_sync() {
    let library = Library::demo();
    library.ok("assign 2 --to 1 501 503");
    for (step, state, stage) in [
        ("check 2", "It is not committed yet", "planned"),
        (
            "commit 2",
            "2 works are still to be relinked",
            "waits for the sync",
        ),
        ("sync", "its works are relinked", "relinked"),
    ] {
        library.ok(step);
        let page = library.ok("export report 2");
        assert_eq!(
            page.matches(&format!("<td>{stage}</td>")).count(),
            2,
            "{page}"
        );
        for wanted in [
            state,
            "Works that move: 2. That stay: 0. Set aside: 0. Undecided: 23.",
            "Works that move to Milčinski, Fran, 1867-1932 (ID 1)",
            "Not Milčinski, Frane, 1914-1988: published before they were born.",
            " $b501 $b503 $n1</pre>",
            "+ 990 <ins>##</ins>",
            "− 700 #1 <del>$32</del> $aMilčinski <del>$bFrane</del>",
            "+ 700 #1 <ins>$31</ins> $aMilčinski <ins>$bFran</ins>",
        ] {
            assert_has(&page, wanted);
        }
        assert!(
            !page.contains("Same title as Pravljice, 1911") && !page.contains("from the demo"),
            "{page}"
        );
    }
}

#[test]
fn errors_notes_and_the_worklist_are_shown() {
    let page = planned().ok("export report 11");
    for wanted in [
        "cannot be committed",
        "still has the placeholder NEW-1",
        "<h2>Worklist</h2>",
        "<td>names both</td>",
        "=vprašaj; &quot;založbo",
    ] {
        assert_has(&page, wanted);
    }
}

#[test]
fn a_record_that_nobody_keeps_is_reported_without_errors_once_committed() {
    let library = Library::demo();
    for step in [
        "new 21 --surname Ђурђевчић --forename Милорад --dates 1948- --id 23",
        "assign 21 --to 22 703 705",
        "assign 21 --to 23 701 702 704 706",
        "retire 21",
        "commit 21",
    ] {
        library.ok(step);
    }
    let page = library.ok("export report 21");
    assert_eq!(page.matches("<td>to relink by hand</td>").count(), 6);
    assert_has(&page, "<ins>$ar</ins>");
    assert!(!page.contains("Error:"), "{page}");
    library.ok("relink 21");
    let page = library.ok("export report 21");
    assert_eq!(page.matches("<td>relinked</td>").count(), 6);
    assert!(!page.contains("Worklist"));
}

#[test]
fn records_bring_no_markup() {
    let library = Library::with(
        &DEMO
            .replace("$aButalci", "$a<script>a</script>")
            .replace("$bFrane", "$b</title><img src=x>"),
    );
    library.ok("assign 2 --to 1 501");
    library.ok("assign 2 --aside <b>note</b> 502");
    let page = library.ok("export report 2");
    assert_has(&page, "&lt;script&gt;a&lt;/script&gt;");
    assert_eq!(page.matches("</title>").count(), 1);
    for markup in ["<script", "<img", "<b>", "href=", "url("] {
        assert!(!page.contains(markup), "{markup}");
    }
}

#[test]
fn the_demo_s_report_says_that_it_is_made_up() {
    assert_has(
        &Library::empty().ok("--demo export report 2"),
        "from the demo",
    );
}
