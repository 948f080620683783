//! Plans to exchange, and ways to see what came of them.

use serde_json::Value;

use crate::common::Sandbox;

/// The source's works with their decisions, as JSON, which is the same in every language.
pub fn decisions(sandbox: &Sandbox, source: &str) -> Value {
    sandbox.run_json(&format!("works {source}"))
}

/// Commits the plan of the demo's authority 2, and gives the 990 that it wrote.
pub fn commit_and_export_990(sandbox: &Sandbox) -> String {
    sandbox.run_ok("commit 2 --date 20011212");
    sandbox.run_ok("export 990 2").trim().to_owned()
}

/// The demo's records, with a plan for authority 11 that has every kind of decision.
pub fn demo_with_plan() -> Sandbox {
    let sandbox = Sandbox::with_demo();
    sandbox.run_ok("new 11 --surname Jelšnikar --forename Mojca --dates 1984-");
    sandbox.run_ok("assign 11 --to NEW-1 603 605");
    sandbox.run_ok("assign 11 --to NEW-1 --both 606");
    sandbox.run_ok("assign 11 --to 11 601");
    // A spreadsheet would take these notes for a formula and a date.
    sandbox.run_ok("assign 11 --aside '=vprašaj; \"založbo\",-x' 608");
    sandbox.run_ok("assign 11 --aside 1/2 607");
    sandbox
}
