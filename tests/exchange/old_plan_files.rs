//! A plan file of each released version still opens with all its content.
//!
//! The `.json` fixtures stand for users' files, so they must never be made anew. Together they have every route, and
//! every kind of decision and of edit. A `.txt` beside one has the authorities that committing it gives.

use std::{fs, path::Path};

use serde_json::{Value, json};

use super::helpers::decisions;
use crate::common::{Sandbox, assert_contains, column};

fn fixture(name: &str) -> String {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures/plans");
    fs::read_to_string(folder.join(name)).unwrap()
}

fn open_in_empty_catalogue(plan: &str) -> Sandbox {
    let sandbox = Sandbox::empty();
    sandbox.write("plan.json", plan);
    sandbox.run_ok("open-plan plan.json");
    sandbox
}

#[test]
fn version_1_keeps_its_route_people_and_edits() {
    for (name, source) in [("relink", 11), ("swap", 11), ("retire", 21), ("merge", 12)] {
        let sandbox = open_in_empty_catalogue(&fixture(&format!("version-1-{name}.json")));
        sandbox.run_ok(&format!("commit {source} --date 20011212"));
        assert_eq!(
            sandbox.run_ok("export authorities"),
            fixture(&format!("version-1-{name}.txt")),
            "{name}"
        );
    }
}

#[test]
fn version_1_keeps_its_decisions() {
    let sandbox = open_in_empty_catalogue(&fixture("version-1-relink.json"));
    let works = decisions(&sandbox, "11");
    assert_eq!(
        column(&works, "decision").join(" "),
        "stays undecided moves undecided moves both undecided aside"
    );
    assert_eq!(works[5]["target"], "14");
    assert_eq!(works[7]["note"], "vprašaj založbo");
}

#[test]
fn version_1_may_give_a_records_id_in_a_header_line() {
    let original = fixture("version-1-relink.json");
    let mut plan: Value = serde_json::from_str(&original).unwrap();
    let first_line = &mut plan["works"][0]["record"][0];
    assert_eq!(*first_line, "000 ## $x601");
    *first_line = json!("ID=601");
    assert_eq!(
        open_in_empty_catalogue(&plan.to_string()).export_all(),
        open_in_empty_catalogue(&original).export_all()
    );
}

#[test]
fn version_1_remembers_the_people_whose_records_it_has() {
    let sandbox = open_in_empty_catalogue(&fixture("version-1-merge.json"));
    let target = sandbox.run_ok("export authorities 13");
    let heading = target.lines().find(|line| line.starts_with("200")).unwrap();
    sandbox.write(
        "newer.txt",
        target.replace(heading, "200 #1 $aHugo $bVictor"),
    );
    sandbox.run_expecting(3, "import newer.txt");
    sandbox.run_ok("conflicts --keep imported");
    assert!(
        column(&sandbox.run_json("check 12"), "code").contains(&"check-person-changed".to_owned())
    );
}

#[test]
fn version_2_keeps_its_people_decisions_and_edits() {
    let sandbox = open_in_empty_catalogue(&fixture("version-2-relink.json"));
    assert_eq!(
        column(&decisions(&sandbox, "1"), "decision").join(" "),
        "moves moves stays undecided undecided undecided"
    );
    sandbox.run_ok("commit 1 --date 20011212");
    let authorities = sandbox.run_ok("export authorities");
    for field in [
        "200 #1 $aNovak $bJanez $ckemik $f1950-",
        "990 ## $a20011212 $b101 $b102 $n9",
        "200 #1 $aNovak $bJanez $f1975-",
    ] {
        assert_contains(&authorities, field);
    }
}
