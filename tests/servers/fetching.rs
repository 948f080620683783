//! What a fetch brings from a server that behaves, and how that meets what the catalogue has.

use serde_json::json;

use super::helpers::{FETCH, Library, novak, work};
use crate::common::{
    DEMO_RECORDS, Sandbox, assert_contains, column,
    mock_server::{Reply, diagnostics},
};

#[test]
fn it_brings_the_authority_its_works_and_its_namesakes_as_a_file_would() {
    let library = Library::demo();
    let report = library.run_json(FETCH);
    for (key, value) in [
        ("complete", json!(true)),
        ("received", json!(25)),
        ("total", json!(25)),
        ("works", json!(25)),
        ("namesakes", json!(["1"])),
    ] {
        assert_eq!(report[key], value, "{key}");
    }
    let from_file = Sandbox::with_demo();
    for line in [
        "export authorities 1 2",
        "export works 501 513 525",
        "works 2",
    ] {
        assert_eq!(library.run_ok(line), from_file.run_ok(line), "{line}");
    }
    assert_contains(&library.run_ok("log"), "Test library");
    assert_eq!(library.run_json(FETCH)["import"]["unchanged"], 27);
}

#[test]
fn it_only_reads_one_page_at_a_time() {
    let library = Library::demo();
    library.run_ok(FETCH);
    let requests = library.server.requests();
    for request in &requests {
        assert!(request.line.starts_with("GET "));
        assert_eq!(request.parameters["operation"], "searchRetrieve");
        // Zebra refuses a parameter that it does not know.
        assert_eq!(request.parameters.len(), 6, "{}", request.line);
    }
    let pages = requests
        .iter()
        .filter(|request| request.query() == r#"ns.link="2""#);
    assert_eq!(
        Vec::from_iter(pages.map(|page| page.number("startRecord"))),
        [1, 11, 21]
    );
}

#[test]
fn nothing_connects_unless_the_command_names_a_server() {
    let library = Library::demo();
    library.write("records.txt", DEMO_RECORDS);
    library.run_all(
        "server add s.toml; server; server show test-library; import records.txt; search milc",
    );
    library.run_all("assign 2 --to 1 501; check 2; commit 2; todo");
    library.run_refused("verify records.txt");
    library.run_expecting(2, "fetch 2");
    library.run_expecting(2, "verify");
    library.run_expecting(2, "verify records.txt --server s.toml");
    assert_contains(
        &library.run_refused("--demo fetch 2 --server s.toml"),
        "demo takes no records",
    );
    library.run_refused("fetch ' ' --server s.toml");
    assert!(library.server.requests().is_empty());
}

#[test]
fn a_namesake_with_a_sample_of_their_works_does_not_look_complete() {
    let works: String = (100..160).map(|id| work(id, 1)).collect();
    let records = novak(1) + &novak(2) + &novak(3) + &works + &work(200, 2) + &work(300, 3);
    let library = Library::with_records(&records);
    library.run_ok(FETCH);
    assert_eq!(library.works_of("1").len(), 50);
    assert_eq!(library.fetch_warnings("1"), ["check-not-fetched"]);
    assert!(library.fetch_warnings("3").is_empty());

    library.run_all("fetch 1 --server s.toml; fetch 2 --server s.toml");
    assert_eq!(library.works_of("1").len(), 60);
    assert!(library.fetch_warnings("1").is_empty());
}

#[test]
fn a_co_author_does_not_look_complete_either() {
    let library = Library::demo();
    library.run_ok(FETCH);
    assert_eq!(library.fetch_warnings("3"), ["check-not-fetched"]);
}

#[test]
fn a_common_name_brings_all_its_bearers_and_the_works_of_twenty() {
    let records: String = (1..=30).map(|id| novak(id) + &work(100 + id, id)).collect();
    let library = Library::with_records(&records);
    let report = library.run_json(FETCH);
    assert_eq!(report["import"]["authorities"], 30);
    assert_eq!(report["import"]["works"], 21);
    assert_eq!(library.fetch_warnings("30"), ["check-not-fetched"]);
}

#[test]
fn someone_with_only_the_surname_is_no_namesake_but_the_target_of_a_990_comes() {
    let source = novak(2).replace("\n\n", "\n990 ## $a20011212 $b9 $n4\n\n");
    let others = novak(3).replace("Janez", "Ana") + &novak(4).replace("Novak", "Kos");
    let library = Library::with_records(&(source + &others + &work(9, 2)));
    assert_eq!(library.run_json(FETCH)["namesakes"], json!(["4"]));
}

#[test]
fn a_second_fetch_keeps_what_was_done_here() {
    let library = Library::demo();
    library.run_all("fetch 2 --server s.toml; assign 2 --to 1 501; commit 2 --date 20011212; sync");
    library
        .server
        .set_records(&DEMO_RECORDS.replace("Igralec, pesnik", "Pesnik"));
    assert_eq!(library.run_json(FETCH)["complete"], true);
    let source = library.run_ok("export authorities 2");
    assert_contains(&source, "$aPesnik");
    assert_contains(&source, "990 ## $a20011212 $b501 $n1");
    assert_eq!(library.works_of("1"), ["501"]);
}

#[test]
fn a_second_fetch_follows_the_works_that_have_left() {
    let people = novak(2) + &novak(3).replace("Novak", "Kos");
    let library =
        Library::with_records(&(people.clone() + &work(7, 2) + &work(8, 2) + &work(9, 2)));
    library.run_ok(FETCH);
    library
        .server
        .set_records(&(people + &work(7, 2) + &work(8, 3).replace("Novak", "Kos")));
    assert_contains(
        &library.run_expecting(0, FETCH).stderr,
        "did not come from the server: 9.",
    );
    assert_eq!(library.works_of("2"), ["7", "9"]);
}

#[test]
fn without_an_authority_search_the_works_come_alone() {
    let library = Library::demo();
    library.configure_works_alone("");
    assert_contains(
        &library.run_expecting(0, FETCH).stderr,
        "only works are fetched",
    );
    assert_eq!(library.works_of("2").len(), 25);
    assert_eq!(
        column(&library.run_json("search 2"), "status")[0],
        "links-only"
    );
    assert!(library.fetch_warnings("2").is_empty());
}

#[test]
fn works_without_their_authority_are_exit_3_and_an_unknown_id_is_exit_1() {
    let library = Library::with_records(&work(7, 2));
    assert_contains(
        &library.run_refused("fetch 99 --server s.toml"),
        "has no authority 99",
    );
    assert!(library.run_ok("export works").is_empty());
    assert_contains(
        &library.run_expecting(3, FETCH).stderr,
        "no record of authority 2",
    );
    assert_eq!(library.works_of("2"), ["7"]);
}

#[test]
fn the_links_that_were_asked_for_show_the_dialect() {
    let work = |id, link| {
        format!(
            "001 {id}\n101 0# $afre\n200 1# $aJardins {id}\n700 #1 $3027 $aRoux $bAnne $9{link}\n\n"
        )
    };
    let library = Library::with_records(&(work(7, 2) + &work(8, 2)));
    library.configure_works_alone("");
    assert_eq!(
        library.run_json(FETCH)["import"]["readings"][0]["dialect"],
        "koha"
    );
    assert_eq!(library.works_of("2"), ["7", "8"]);
}

#[test]
fn a_fault_among_the_namesakes_keeps_the_works_and_is_exit_3() {
    let library = Library::with_quirk(|request, _| {
        if request.query().starts_with("ns.name") {
            Reply::status(500, "")
        } else {
            Reply::Page
        }
    });
    assert_contains(
        &library.run_expecting(3, FETCH).stderr,
        "Not all the namesakes",
    );
    assert_eq!(library.works_of("2").len(), 25);
}

#[test]
fn a_record_that_is_missing_from_a_sample_is_exit_3_too() {
    let library = Library::with_records(&(novak(1) + &novak(2) + &work(7, 2) + &work(8, 1)));
    library.server.set_quirk(|request, page| {
        if request.query() == r#"ns.link="1""# {
            page.records = vec![diagnostics("66", "")];
        }
        Reply::Page
    });
    assert_contains(
        &library.run_expecting(3, FETCH).stderr,
        "Not all the namesakes",
    );
    assert_eq!(library.fetch_warnings("1"), ["check-not-fetched"]);
    assert!(library.fetch_warnings("2").is_empty());
}
