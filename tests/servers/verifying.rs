//! `verify --server`.

use super::helpers::Library;
use crate::common::{assert_contains, column, mock_server::Reply};

const VERIFY: &str = "verify --server s.toml";

fn committed(works: &str) -> Library {
    let library = Library::demo();
    library.run_all(&format!(
        "fetch 2 --server s.toml; assign 2 --to 1 {works}; commit 2"
    ));
    library
}

/// The library system gets the commit and runs its sync. The catalogue is left as it was.
fn enter_and_sync(library: &Library) {
    library.run_ok("sync");
    library.server.set_records(&library.export_all());
    library.run_ok("undo");
}

#[test]
fn it_follows_the_split_and_ticks_off_the_list() {
    let library = committed("501 503");
    assert_eq!(
        column(&library.run_json(VERIFY), "code"),
        ["verify-990-not-entered"; 2]
    );
    assert_eq!(column(&library.run_json("todo 2"), "done"), ["false"]);

    library.server.set_records(&library.export_all());
    assert_contains(
        &library.run_expecting(1, VERIFY).stdout,
        "sync has probably not run",
    );
    assert_eq!(column(&library.run_json("todo 2"), "done"), ["true"]);

    enter_and_sync(&library);
    let records = library.export_all();
    assert_contains(&library.run_ok(VERIFY), "Done: 2. Not yet: 0.");
    assert_eq!(library.run_json("search 2")[0]["state"], "verified");
    assert_eq!(library.export_all(), records);
}

#[test]
fn many_works_take_few_requests() {
    let library = committed("501 503 505 507 509 511 513 516 518 521 524");
    enter_and_sync(&library);
    let before = library.server.requests().len();
    library.run_ok(VERIFY);
    // Two authorities, and two pages of the target's works.
    assert_eq!(library.server.requests().len() - before, 4);
}

#[test]
fn a_server_that_fails_verifies_nothing() {
    let library = committed("501 503");
    enter_and_sync(&library);
    library.server.set_quirk(|request, _| {
        if request.query().contains("503") {
            Reply::ok("<html>")
        } else {
            Reply::Page
        }
    });
    assert_contains(&library.run_refused(VERIFY), "3 of 4");
    assert_eq!(column(&library.run_json("todo 2"), "done"), ["false"]);
}

#[test]
fn a_work_that_the_server_lacks_is_not_done() {
    let library = committed("501 503");
    library.run_ok("sync");
    library
        .server
        .set_records(&library.export_all().replace("$x503", "$x999"));
    assert_contains(&library.run_expecting(1, VERIFY).stdout, "Not received: 1");
}

#[test]
fn it_needs_neither_authorities_nor_a_search_by_id() {
    let library = committed("501 503");
    library.configure_works_alone("");
    library.write(
        "s.toml",
        library.read_text("s.toml").replace("by-id", "# by-id"),
    );
    assert_eq!(column(&library.run_json(VERIFY), "status"), ["not-yet"; 2]);
    enter_and_sync(&library);
    assert_contains(
        &library.run_expecting(0, VERIFY).stderr,
        "only the works were checked",
    );
}
