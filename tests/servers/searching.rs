//! `search --server`.

use super::helpers::{Library, novak};
use crate::common::{assert_contains, column, mock_server::Reply};

#[test]
fn it_finds_a_name_a_variant_or_an_id_with_the_servers_count_and_imports_nothing() {
    let library = Library::demo();
    let hits = library.run_json("search --server s.toml Milčinski");
    assert_eq!(column(&hits, "id"), ["1", "2"]);
    assert_eq!(column(&hits, "works"), ["0", "25"]);
    assert_eq!(hits[1]["heading"], "Milčinski, Frane, 1914-1988");
    assert_contains(
        &library.run_ok("search --server s.toml Ježek"),
        "1914-1988 (Ježek)",
    );
    assert_eq!(
        column(&library.run_json("search --server s.toml 11"), "id"),
        ["11"]
    );
    assert_contains(
        &library
            .run_expecting(0, "search --server s.toml Kos")
            .stderr,
        "nothing for \"Kos\"",
    );
    assert_eq!(library.file_names(), ["s.toml"]);
}

#[test]
fn a_name_stays_text_in_the_query_and_the_url() {
    let library = Library::demo();
    let name = r#"O'Č" or a=b\ * ? ^ &x=1#+%41"#;
    let mut command = library.command("search --server s.toml");
    assert!(command.arg(name).output().unwrap().status.success());
    let [request] = &library.server.requests()[..] else {
        panic!()
    };
    assert_eq!(
        request.query(),
        r#"ns.name all "O'Č\" or a=b\\ \* \? \^ &x=1#+%41""#
    );
    assert_eq!(request.parameters.len(), 6);
}

#[test]
fn the_dates_of_a_pasted_heading_are_not_sent_but_put_its_person_first() {
    let library = Library::demo();
    let hits = library.run_json("search --server s.toml Milčinski, 1914-1988");
    assert_eq!(column(&hits, "id"), ["2", "1"]);
}

#[test]
fn a_list_that_is_cut_short_says_so() {
    let library = Library::with_records(&(1..=25).map(novak).collect::<String>());
    assert_contains(
        &library
            .run_expecting(0, "search --server s.toml Novak --limit 3")
            .stderr,
        "not listed: 22",
    );
    library.server.set_quirk(|request, _| {
        if request.number("startRecord") > 1 {
            Reply::status(500, "")
        } else {
            Reply::Page
        }
    });
    assert_contains(
        &library
            .run_expecting(3, "search --server s.toml Novak")
            .stderr,
        "10 of 25",
    );
    library.server.set_quirk(|_, _| Reply::ok("<html>"));
    assert_contains(
        &library.run_refused("search --server s.toml Novak"),
        "not SRU",
    );
}

#[test]
fn the_names_are_listed_even_if_their_works_cannot_be_counted() {
    let library = Library::with_page(1, |_| Reply::status(404, ""));
    let output = library.run_expecting(3, "search --server s.toml Milčinski");
    assert_contains(&output.stderr, "could be counted");
    assert_contains(&output.stdout, "2   ?");
}

#[test]
fn without_authorities_the_people_are_found_in_the_works() {
    let library = Library::demo();
    library.configure_works_alone("");
    assert_contains(
        &library.run_refused("search --server s.toml Milčinski"),
        "Give the authority's ID",
    );
    assert_eq!(
        column(&library.run_json("search --server s.toml 2"), "works"),
        ["25"]
    );

    library.configure_works_alone("by-name = 'ns.name all \"{name}\"'");
    let hits = library.run_json("search --server s.toml Milčinski");
    assert_eq!(column(&hits, "id"), ["2"]);
    assert_eq!(hits[0]["status"], "links-only");
}
