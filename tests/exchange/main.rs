//! Lists, spreadsheets, the report and plan files, through the command line.

#[path = "../common/mod.rs"]
mod common;

mod lists;
mod plan_file;
mod report;
mod sheet;

use common::Library;

/// The works and their decisions, in words that no language changes.
fn decisions(library: &Library, source: &str) -> serde_json::Value {
    library.json(&format!("works {source}"))
}

/// The 990 that a commit of the Milčinski plan writes.
fn committed(library: &Library) -> String {
    library.ok("commit 2 --date 20011212");
    library.ok("export 990 2").trim().to_owned()
}

/// The demo's records, with a plan that has every kind of decision.
fn planned() -> Library {
    let library = Library::demo();
    library.ok("new 11 --surname Jelšnikar --forename Mojca --dates 1984-");
    library.ok("assign 11 --to NEW-1 603 605");
    library.ok("assign 11 --to NEW-1 --both 606");
    library.ok("assign 11 --to 11 601");
    library.ok("assign 11 --aside '=vprašaj; \"založbo\",-x' 608");
    library.ok("assign 11 --aside 1/2 607");
    library
}
