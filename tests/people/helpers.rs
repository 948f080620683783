//! A catalogue with three men called Novak, Janez: 1 (1950-), 2 (1980-) and 3 (1920-1990).
//!
//! Works 101 to 105 link to 1, 105 twice, and 201 links to 2. Authority 5 has a 500 that links to 1.

use serde_json::Value;

use crate::common::{Sandbox, column};

pub const NOVAK: &str = include_str!("../fixtures/faults/novak.txt");

/// The sandbox also has `novak-newer.txt`, with more about 1 and a new work 106, and `another-system.txt`, in which 1
/// is Victor Hugo.
pub fn novak() -> Sandbox {
    novak_from(NOVAK)
}

pub fn novak_from(records: &str) -> Sandbox {
    let sandbox = Sandbox::with_records(records);
    sandbox.write(
        "novak-newer.txt",
        include_str!("../fixtures/faults/novak-newer.txt"),
    );
    sandbox.write(
        "another-system.txt",
        include_str!("../fixtures/faults/another-system.txt"),
    );
    sandbox
}

/// A new man, born in 1975, gets 101 to 103.
pub const NEW_PERSON: &str =
    "new 1 --surname Novak --forename Janez --dates 1975- --id 9; assign 1 --to 9 101 102 103";

/// The new man takes over record 1, and the man born in 1950 gets record 9.
pub fn swap(sandbox: &Sandbox) {
    sandbox.run_all(&format!("{NEW_PERSON}; swap 1 --with 9"));
}

/// `heading` is what follows the surname in the 200.
pub fn authority(id: &str, heading: &str) -> String {
    format!("000 ## $x{id}\n001 ## $ac $bx $ca\n100 ## $ba\n200 #1 $aNovak {heading}\n\n")
}

/// `heading` is the subfields of the 700.
pub fn work(id: &str, heading: &str) -> String {
    format!(
        "000 ## $x{id}\n001 ## $ac $ba $cm\n100 ## $c2005\n200 0# $aDelo {id}\n700 #1 {heading} $4070\n\n"
    )
}

/// Imports the records, and gives standard error.
#[track_caller]
pub fn import(sandbox: &Sandbox, exit_code: i32, records: &str) -> String {
    sandbox.write("later.txt", records);
    sandbox.run_expecting(exit_code, "import later.txt").stderr
}

/// The work's 70X fields, without their roles.
pub fn headings(sandbox: &Sandbox, work: &str) -> String {
    let record = sandbox.run_ok(&format!("export works {work}"));
    let lines = record.lines().filter(|line| line.starts_with("70"));
    lines
        .map(|line| line[7..].replace(" $4070", ""))
        .collect::<Vec<_>>()
        .join(" | ")
}

/// The one finding with this code.
#[track_caller]
pub fn finding(sandbox: &Sandbox, line: &str, code: &str) -> Value {
    let findings = sandbox.run_json(line);
    let mut with_code = findings
        .as_array()
        .unwrap()
        .iter()
        .filter(|finding| finding["code"] == code);
    match (with_code.next(), with_code.next()) {
        (Some(finding), None) => finding.clone(),
        _ => panic!("not one {code} in {findings:#}"),
    }
}

/// Runs the sync, and gives the works that it leaves in doubt.
pub fn sync_doubts(sandbox: &Sandbox) -> Vec<String> {
    let mut remarks = sandbox.run_json("sync")["remarks"].take();
    remarks
        .as_array_mut()
        .unwrap()
        .retain(|remark| remark["code"] == "sync-doubt");
    column(&remarks, "id")
}

/// All that can be seen of a plan.
pub fn plan_state(sandbox: &Sandbox, source: &str) -> [Value; 3] {
    ["plan", "works", "preview"].map(|command| sandbox.run_json(&format!("{command} {source}")))
}
