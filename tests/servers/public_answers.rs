//! Real servers' answers, given again by the mock. They are not part of the project: `SHARED` names their folder.

use std::{env, fs, path::Path};

use super::helpers::Library;
use crate::common::{DEMO_RECORDS, assert_contains, mock_server::Reply};

/// A server without authorities, which gives this answer to every request.
fn library_answering(file: &str) -> Library {
    let answer = fs::read(Path::new(&env::var("SHARED").unwrap()).join(file)).unwrap();
    let library = Library::with_records(DEMO_RECORDS);
    library
        .server
        .set_quirk(move |_, _| Reply::ok(answer.clone()));
    library.configure_works_alone("");
    library
}

#[test]
#[ignore = "needs the public files"]
fn the_bnfs_hits_are_checked_for_the_link_and_its_diagnostic_is_named() {
    let library = library_answering("corpus/bnf-sru-rero/bnf_anywhere_all_peter.xml");
    let errors = library
        .run_expecting(3, "fetch 16235091 --server s.toml")
        .stderr;
    assert_contains(&errors, "49 of 118425");
    assert_contains(&errors, "problème de connexion");
    assert_eq!(library.works_of("16235091").len(), 5);
}

#[test]
#[ignore = "needs the public files"]
fn almas_error_is_named() {
    let library = library_answering("sru/answers/alma-error.xml");
    assert_contains(
        &library.run_refused("fetch 2 --server s.toml"),
        "Invalid query (200812)",
    );
}

#[test]
#[ignore = "needs the public files"]
fn almas_marc_21_hits_are_checked_for_the_link() {
    let library = library_answering("sru/answers/alma-too-many.xml");
    library.run_expecting(3, "fetch 5009374 --server s.toml");
    assert_eq!(library.works_of("5009374"), ["990411889854702201"]);
}
