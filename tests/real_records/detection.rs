//! The dialect is shown by evidence, announced, and can be put right.

use std::io::Write;

use serde_json::{Value, json};

use super::helpers::{
    assert_sync_changes_nothing, authority, fixture, fixture_text, imported, work, works_of,
};
use crate::common::{CommandOutput, Sandbox, assert_contains, column};

const BOTH_LINKS: &str = "700 #1 $355 $aRoux $bAnne $4070 $97";

fn dialect_of(records: &str) -> String {
    let sandbox = Sandbox::empty();
    sandbox.write("in.txt", records);
    let output = sandbox.run("import in.txt --json");
    if output.stderr.contains("It is not clear which subfield") {
        return "mixed".to_owned();
    }
    let report: Value = serde_json::from_str(&output.stdout).unwrap();
    column(&report["readings"], "dialect").join(" ")
}

#[test]
fn a_local_9_is_not_taken_for_kohas_link() {
    let sandbox = imported("local-9.txt");
    assert_eq!(works_of(&sandbox, "55"), ["11", "12"]);
    assert_sync_changes_nothing(&sandbox);
}

#[test]
fn the_names_of_authorities_in_another_file_or_in_the_catalogue_count_too() {
    let records = fixture_text("local-9.txt");
    let (authorities, works) = records.split_at(records.find("LDR 00000nam").unwrap());
    for lines in [
        "import works.txt authorities.txt",
        "import authorities.txt; import works.txt",
    ] {
        let sandbox = Sandbox::empty();
        sandbox.write("authorities.txt", authorities);
        sandbox.write("works.txt", works);
        sandbox.run_all(lines);
        assert_eq!(works_of(&sandbox, "55"), ["11", "12"]);
    }
}

fn koha_after_a_long_start() -> String {
    let mut records = work("0", "700 #1 $3777 $aMorel");
    records.extend((1..500).map(|id| work(&id.to_string(), "700 #1 $aMorel")));
    records.extend((500..5500).map(|id| work(&id.to_string(), "700 #1 $aRoux $97")));
    records
}

#[test]
fn the_whole_file_counts_and_not_its_first_records() {
    let sandbox = Sandbox::empty();
    sandbox.write("in.txt", koha_after_a_long_start());
    let output = sandbox.run_expecting(0, "import in.txt");
    assert_contains(
        &output.stdout,
        "in.txt: Koha, links in $9, utf-8. Works linked: 5000 of 5500.",
    );
    assert_contains(&output.stderr, "have a $3: 1.");
    assert_eq!(works_of(&sandbox, "7").len(), 5000);
}

#[test]
fn so_does_all_of_standard_input() {
    let sandbox = Sandbox::empty();
    let mut command = sandbox.command("import -");
    let piped = std::process::Stdio::piped;
    let mut child = command
        .stdin(piped())
        .stdout(piped())
        .stderr(piped())
        .spawn()
        .unwrap();
    child
        .stdin
        .take()
        .unwrap()
        .write_all(koha_after_a_long_start().as_bytes())
        .unwrap();
    let output = CommandOutput::from(child.wait_with_output().unwrap());
    assert_contains(
        &output.stdout,
        "Koha, links in $9, utf-8. Works linked: 5000 of 5500.",
    );
}

#[test]
fn each_kind_of_evidence_decides() {
    let roux = |id: &str| authority(id, "200 #1 $aRoux $bAnne");
    let (both, item) = (work("11", BOTH_LINKS), work("12", "995 ## $9123"));
    let three_people = work(
        "11",
        "700 #1 $351 $aRoux $91\n701 #1 $352 $aMorel $92\n701 #1 $353 $aPetit $93",
    );
    let one_code = work("11", "700 #1 $351 $aRoux $91\n701 #1 $352 $aMorel $91");
    for (records, dialect) in [
        (both.clone(), "mixed"),
        (both.clone() + &roux("55"), "unimarc"),
        (both.clone() + &roux("7"), "koha"),
        (both.clone() + &roux("7") + &roux("55"), "mixed"),
        (both.clone() + &item, "koha"),
        (both.clone() + &item + &roux("55"), "mixed"),
        (both + &authority("7", "200 #1 $aHugo $bVictor"), "unimarc"),
        (three_people, "koha"),
        (one_code, "unimarc"),
        (
            work("11", "700 #1 $aRoux $97") + &authority("7", "200 #1 $aHugo"),
            "mixed",
        ),
        (
            work("11", "700 #1 $37 $aRoux") + &authority("7", "200 #1 $aHugo"),
            "unimarc",
        ),
    ] {
        assert_eq!(dialect_of(&records), dialect, "{records}");
    }
}

#[test]
fn mixed_evidence_stops_the_import_and_names_the_flag() {
    let sandbox = Sandbox::empty();
    sandbox.write("in.txt", work("11", BOTH_LINKS));
    let error = sandbox.run_refused("import in.txt");
    assert_contains(&error, "--dialect koha");
    assert_contains(&error, "--dialect unimarc");
    assert_eq!(sandbox.run_ok("export works"), "");
    assert_eq!(
        sandbox.run_json("import in.txt --dialect koha")["readings"],
        json!([{"dialect": "koha", "encoding": "utf-8", "files": ["in.txt"], "link": "$9", "linked": 1, "works": 1}])
    );
}

#[test]
fn a_wrong_dialect_is_put_right_by_importing_again() {
    for wrong in ["koha", "comarc", "pmb"] {
        let sandbox = Sandbox::empty();
        sandbox.write("in.txt", fixture("local-9.txt"));
        sandbox.run_all(&format!("import in.txt --dialect {wrong}; import in.txt"));
        assert_eq!(works_of(&sandbox, "55"), ["11", "12"]);
        assert!(works_of(&sandbox, "1").is_empty());
        assert_eq!(sandbox.run_json("check"), json!([]));
    }
}

#[test]
fn what_a_sync_did_in_the_wrong_dialect_is_dropped_only_by_choice() {
    let sandbox = Sandbox::empty();
    sandbox.write("in.txt", fixture("local-9.txt"));
    sandbox.run_all("import in.txt --dialect koha; accept --authority 1");
    assert_contains(&sandbox.run_ok("export works 11"), "Лебедев");
    let output = sandbox.run_expecting(3, "import in.txt --dialect unimarc");
    assert_contains(&output.stderr, "while it was read as Koha");
    sandbox.run_all("conflicts --keep imported --work 11; conflicts --keep imported --work 12");
    assert_eq!(sandbox.export_all(), imported("local-9.txt").export_all());
    assert_eq!(works_of(&sandbox, "55"), ["11", "12"]);
}

#[test]
fn a_wrong_encoding_is_put_right_by_importing_again() {
    let records = fixture_text("local-9.txt") + &work("13", "700 #1 $399 $aСмирнова");
    let sandbox = Sandbox::empty();
    sandbox.write("in.txt", encoding_rs::KOI8_R.encode(&records).0);
    sandbox.run_all(
        "import in.txt --encoding windows-1251 --dialect unimarc; assign 55 --to 1 11; commit 55",
    );
    assert_contains(&sandbox.run_ok("import in.txt --encoding koi8-r"), "koi8-r");
    assert_eq!(column(&sandbox.run_json("search смирнова"), "id"), ["99"]);
    assert_contains(
        &sandbox.run_ok("export authorities 55"),
        "$aФеодул $cинок\n990 ",
    );
}
