//! A token or a password reaches its server, and nothing else.

use std::{fs, path::Path};

use super::helpers::{FETCH, Library};
use crate::common::{
    CommandOutput, DEMO_RECORDS, assert_contains, files_in,
    mock_server::{MockServer, Reply, diagnostics},
};

const SECRET: &str = "s3cr3t +/&=č";
/// A piece that is the same in the secret and in its form in a URL.
const PIECE: &str = "s3cr3t";
/// `ana:` and the secret, in Base64.
const BASIC: &str = "YW5hOnMzY3IzdCArLyY9xI0=";
const LOGINS: [&str; 2] = ["token-parameter = \"x-token\"", "user = \"ana\""];

fn run_with_secret(library: &Library, line: &str) -> CommandOutput {
    let mut command = library.command(line);
    command
        .env("NAMESAKE_TOKEN", SECRET)
        .env("NAMESAKE_PASSWORD", SECRET);
    let output = CommandOutput::from(command.output().unwrap());
    assert_no_secret(&format!("{}{}", output.stdout, output.stderr));
    output
}

#[track_caller]
fn assert_no_secret(text: &str) {
    assert!(
        !text.contains(PIECE) && !text.contains(&BASIC[..16]),
        "{text}"
    );
}

fn assert_no_secret_in_folder(folder: &Path) {
    for path in files_in(folder) {
        if path.is_dir() {
            assert_no_secret_in_folder(&path);
        } else {
            assert_no_secret(&String::from_utf8_lossy(&fs::read(path).unwrap()));
        }
    }
}

#[test]
fn it_is_sent_with_every_request_and_never_saved() {
    for login in LOGINS {
        let library = Library::demo();
        library.configure(login);
        assert_contains(
            &library.run_refused(FETCH),
            "environment variable NAMESAKE_",
        );
        assert!(library.server.requests().is_empty());
        for line in [
            "server add s.toml",
            "server show test-library",
            "server --json",
            "fetch 2 --server test-library --json",
            "log",
        ] {
            assert_eq!(run_with_secret(&library, line).code, 0, "{line}");
        }
        for request in library.server.requests() {
            let token = request.parameters.get("x-token").cloned();
            let expected = if login == LOGINS[0] {
                (Some(SECRET.into()), None)
            } else {
                (None, Some(format!("Basic {BASIC}")))
            };
            assert_eq!((token, request.authorization), expected);
        }
        assert_no_secret_in_folder(library.folder());
    }
}

#[test]
fn it_is_hidden_where_a_server_quotes_the_request() {
    for (login, is_in_record) in LOGINS
        .into_iter()
        .flat_map(|login| [(login, false), (login, true)])
    {
        let library = Library::with_quirk(move |request, page| {
            if request.is_page_at(11) {
                let (_, end_of_line) = request.line.rsplit_once('&').unwrap();
                let quoted = format!("{end_of_line} {SECRET} {:?}", request.authorization);
                let diagnostic = diagnostics("3", &quick_xml::escape::escape(quoted));
                page.records = Vec::from_iter(is_in_record.then(|| diagnostic.clone()));
                page.tail = diagnostic;
            }
            Reply::Page
        });
        library.configure(login);
        assert_contains(&run_with_secret(&library, FETCH).stderr, "***");
        assert_no_secret_in_folder(library.folder());
    }
}

#[test]
fn it_is_not_in_the_error_of_a_connection() {
    let library = Library::with_quirk(|request, _| Reply::Raw(request.line.clone().into()));
    library.configure(&format!("retries = 0\n{}", LOGINS[0]));
    assert_eq!(run_with_secret(&library, FETCH).code, 1);
}

#[test]
fn a_redirect_to_another_server_is_not_followed() {
    let other = MockServer::start(DEMO_RECORDS);
    for login in LOGINS {
        let url = other.url.clone();
        let library = Library::with_quirk(move |request, _| {
            let target = request.line.split(' ').nth(1).unwrap();
            Reply::status(307, &format!("Location: {url}{target}"))
        });
        library.configure(login);
        assert_contains(
            &run_with_secret(&library, FETCH).stderr,
            "redirects to 127.0.0.1",
        );
    }
    assert!(other.requests().is_empty());
}

#[test]
fn a_file_that_holds_one_is_refused_without_showing_it() {
    let library = Library::demo();
    let file = library.server.file(LOGINS[0]);
    for file in [
        file.replace("http://", &format!("http://ana:{PIECE}@")),
        file.replace("/works", &format!("/works?x-token={PIECE}")),
        format!("{file}[parameters]\nx-token = \"{PIECE}\""),
        format!("password = \"{PIECE}\"\n{file}"),
        format!("password = {PIECE}\n{file}"),
    ] {
        library.write("s.toml", file);
        assert_eq!(run_with_secret(&library, "server add s.toml").code, 1);
    }
    let line = format!(
        "fetch 2 --server {}",
        library.server.url.replace("//", &format!("//ana:{PIECE}@"))
    );
    assert_eq!(run_with_secret(&library, &line).code, 1);
}

#[test]
fn the_user_is_told_if_it_would_travel_unencrypted() {
    let sandbox = crate::common::Sandbox::empty();
    let line = "server add koha --address http://koha.example/biblios --user ana";
    assert_contains(&sandbox.run_expecting(0, line).stderr, "unencrypted");
}
