//! Adding a server, and a split from it.

use std::fs;

use super::{
    harness::{DEMO_RECORDS, Harness},
    mock_server::{MockServer, Reply},
};
use crate::tui::keys::Action;

impl Harness {
    /// From the menu of servers, adds the mock by its file. `more` is further keys for the file.
    pub fn add_server_file(&mut self, server: &MockServer, more: &str) -> &mut Self {
        self.write("s.toml", server.file(more));
        self.choose("Add a server from its file")
            .press("s.toml Enter")
    }

    /// An empty catalogue, with the mock as its server.
    fn with_server(server: &MockServer) -> Self {
        let mut harness = Self::with_records("");
        harness
            .press("F9")
            .add_server_file(server, "retries = 0")
            .press("Enter");
        harness
    }
}

#[test]
fn a_newcomer_types_a_name_adds_the_server_and_is_in_the_split() {
    let server = MockServer::start(DEMO_RECORDS);
    let mut harness = Harness::with_records("");
    harness
        .press("Milčinski")
        .assert_shows("Enter: Search a library's server")
        .press("Enter");
    assert!(server.requests().is_empty());
    harness
        .add_server_file(&server, "")
        .assert_shows("Search Test library for this")
        .assert_shows("ID 2 · established · works: 25")
        .choose("Milčinski, Frane")
        .assert_shows("─ Works: 25")
        .assert_lacks("may be missing")
        .add_namesake()
        .press("1");
    assert_eq!(harness.decisions("2"), "509>1");
}

#[test]
fn typing_and_opening_what_is_here_never_connects() {
    let server = MockServer::start(DEMO_RECORDS);
    let mut harness = Harness::with_server(&server);
    harness
        .press("Ježek Enter Enter")
        .action(Action::BackToFind);
    let requests = server.requests().len();
    harness
        .press("Esc Frane")
        .assert_shows("F9: Search Test library for this")
        .press("Enter F5");
    assert_eq!(server.requests().len(), requests);
}

#[test]
fn a_fetch_from_the_demo_goes_into_the_users_own_catalogue() {
    let server = MockServer::start(DEMO_RECORDS);
    let mut harness = Harness::demo();
    harness.press("Ježek F9").add_server_file(&server, "");
    assert!(harness.app.catalogue().is_demo());
    harness.press("Enter").assert_shows("─ Works: 25");
    assert!(!harness.app.catalogue().is_demo());
}

#[test]
fn an_incomplete_fetch_shows_until_it_is_fetched_again() {
    let server = MockServer::start(DEMO_RECORDS);
    let mut harness = Harness::with_server(&server);
    server.set_quirk(|request, _| {
        if request.is_page_at(21) {
            Reply::ok("<html>")
        } else {
            Reply::Page
        }
    });
    harness
        .press("Ježek Enter Enter")
        .assert_shows("Hits received: 20 of 25")
        .press("Enter")
        .assert_shows("Works may be missing")
        .press("0 F5")
        .assert_shows("The last fetch of authority 2");
    let decisions = harness.decisions("2");
    server.behave();
    harness
        .choose("Warning")
        .choose("Test library")
        .assert_shows("─ Works: 25")
        .assert_lacks("may be missing");
    assert_eq!(harness.decisions("2"), decisions);
}

#[test]
fn the_list_leads_on_to_verifying_on_the_server() {
    let server = MockServer::start(DEMO_RECORDS);
    let mut harness = Harness::with_server(&server);
    harness
        .press("Ježek Enter Enter")
        .add_namesake()
        .press("1")
        .start_commit()
        .confirm();
    harness
        .press("*")
        .confirm()
        .assert_shows("Enter: Verify the moves on a server");
    harness
        .press("Home Enter Enter")
        .assert_lacks("export")
        .assert_shows("The change was never entered");
}

#[test]
fn a_server_that_fails_its_test_is_not_saved_and_the_form_stays() {
    let server = MockServer::start(DEMO_RECORDS);
    server.set_quirk(|_, _| Reply::status(404, ""));
    let mut harness = Harness::with_records("");
    harness
        .press("F9")
        .choose("Add a server: Alma")
        .press("Enter")
        .assert_shows("Fill in");
    harness
        .paste(&server.url)
        .press("Enter")
        .assert_shows("HTTP 404")
        .assert_shows(&server.url);
    assert!(!harness.path("servers").exists());
}

#[test]
fn a_password_is_asked_for_once_and_is_neither_shown_nor_saved() {
    let server = MockServer::start(DEMO_RECORDS);
    // `ana:hunter2`
    server.set_quirk(|request, _| match request.authorization.as_deref() {
        Some("Basic YW5hOmh1bnRlcjI=") => Reply::Page,
        _ => Reply::status(401, ""),
    });
    let mut harness = Harness::with_records("");
    harness
        .press("F9")
        .add_server_file(&server, "user = \"ana\"")
        .press("hunter Enter")
        .assert_shows("refused access")
        .press("2")
        .assert_shows("Password •••••••")
        .assert_lacks("hunter")
        .press("Enter Enter Ježek Enter Enter")
        .assert_shows("─ Works: 25");
    for file in fs::read_dir(harness.path("servers")).unwrap() {
        assert!(
            !fs::read_to_string(file.unwrap().path())
                .unwrap()
                .contains("hunter")
        );
    }
}

#[test]
fn a_server_is_tested_and_removed() {
    let server = MockServer::start(DEMO_RECORDS);
    let mut harness = Harness::with_server(&server);
    harness
        .press("F9 Enter")
        .assert_shows("answered every query")
        .press("Esc F9");
    harness.choose("Remove a server").press("Enter").confirm();
    harness
        .press("Novak")
        .assert_shows("Enter: Search a library's server");
}
