//! What changes with the language, and what must not.

use serde_json::Value;

use crate::common::{LANGUAGES, Sandbox, assert_contains, column};

/// Adds the keys of the value's objects, at every depth, to `keys`.
fn collect_keys(value: &Value, keys: &mut Vec<String>) {
    match value {
        Value::Object(members) => {
            for (key, member) in members {
                keys.push(key.clone());
                collect_keys(member, keys);
            }
        }
        Value::Array(items) => {
            for item in items {
                collect_keys(item, keys);
            }
        }
        _ => {}
    }
}

/// What one split of the demo gives.
struct SplitResults {
    /// The keys of each command's JSON report.
    json_keys: Vec<Vec<String>>,
    records: String,
    findings_text: String,
}

fn split_the_demo_in(language: &str) -> SplitResults {
    let sandbox = Sandbox::with_demo();
    sandbox.run_ok(&format!("language {language}"));
    sandbox.run_ok("assign 2 --to 1 501");
    sandbox.run_ok("edit 2 --offers");
    let mut json_keys = Vec::new();
    for line in [
        "preview 2",
        "suggest 2",
        "scan",
        "commit 2 --date 20011212",
        "sync",
        "log",
    ] {
        let mut keys = Vec::new();
        collect_keys(&sandbox.run_json(line), &mut keys);
        json_keys.push(keys);
    }
    SplitResults {
        json_keys,
        records: sandbox.export_all(),
        findings_text: sandbox.run_ok("check 2"),
    }
}

#[test]
fn json_keys_and_records_are_the_same_in_every_language() {
    let [english, others @ ..] = LANGUAGES.map(split_the_demo_in);
    for other in others {
        assert_eq!(other.json_keys, english.json_keys);
        assert_eq!(other.records, english.records);
        assert_ne!(other.findings_text, english.findings_text);
    }
}

#[test]
fn the_flag_wins_over_the_saved_choice() {
    let sandbox = Sandbox::with_demo();
    sandbox.run_ok("language sr-Latn");
    assert_contains(&sandbox.run_ok("works 2"), "autor");
    assert_contains(&sandbox.run_ok("works 2 --lang sr-Cyrl"), "аутор");
}

#[cfg(target_os = "linux")]
#[test]
fn the_saved_choice_wins_over_the_systems_language() {
    let sandbox = Sandbox::with_demo();
    let works_on_slovenian_system = || {
        let mut command = sandbox.command("works 2");
        let output = command.env("LANGUAGE", "sl_SI.UTF-8").output().unwrap();
        String::from_utf8(output.stdout).unwrap()
    };
    assert_contains(&works_on_slovenian_system(), "avtor");
    sandbox.run_ok("language en");
    assert_contains(&works_on_slovenian_system(), "author");
}

#[test]
fn equal_matches_are_sorted_by_the_languages_alphabet() {
    // English sorts Č as C, so Čop is before Cvetko. In Slovenian, Č is a letter after C.
    let sandbox = Sandbox::with_records(
        "000 ## $x1\n001 ## $bx\n200 #1 $aČop $bAna\n\n\
         000 ## $x2\n001 ## $bx\n200 #1 $aCvetko $bAna\n",
    );
    assert_eq!(column(&sandbox.run_json("search ana"), "id"), ["1", "2"]);
    assert_eq!(
        column(&sandbox.run_json("search ana --lang sl"), "id"),
        ["2", "1"]
    );
}
