//! The small inputs in `tests/fixtures/faults/`, and records in UNIMARC.

use std::fs;

use crate::common::{Sandbox, column, project_path};

pub fn fixture(name: &str) -> Vec<u8> {
    fs::read(project_path("tests/fixtures/faults").join(name)).unwrap()
}

pub fn fixture_text(name: &str) -> String {
    String::from_utf8(fixture(name)).unwrap()
}

pub fn imported(name: &str) -> Sandbox {
    Sandbox::with_records(&fixture_text(name))
}

/// `fields` is the heading, and any other fields.
pub fn authority(id: &str, fields: &str) -> String {
    format!(
        "LDR 00000cx  a2200000   450 \n001 {id}\n100 ## $a19900101afrey50      ba0\n{fields}\n\n"
    )
}

pub fn work(id: &str, fields: &str) -> String {
    format!("LDR 00000nam0 2200000   450 \n001 {id}\n200 1# $aLivre {id}\n{fields}\n\n")
}

pub fn works_of(sandbox: &Sandbox, authority: &str) -> Vec<String> {
    column(&sandbox.run_json(&format!("works {authority}")), "id")
}

/// The lines of the output that begin with `tag`.
pub fn fields(sandbox: &Sandbox, line: &str, tag: &str) -> Vec<String> {
    let output = sandbox.run_ok(line);
    output
        .lines()
        .filter(|line| line.starts_with(tag))
        .map(str::to_owned)
        .collect()
}

/// The works that the findings with this code are about.
pub fn works_with(sandbox: &Sandbox, line: &str, code: &str) -> Vec<String> {
    let mut findings = sandbox.run_json(line);
    findings
        .as_array_mut()
        .unwrap()
        .retain(|finding| finding["code"] == code);
    column(&findings, "work")
}

#[track_caller]
pub fn assert_sync_changes_nothing(sandbox: &Sandbox) {
    let before = sandbox.export_all();
    sandbox.run_ok("sync --all");
    assert_eq!(sandbox.export_all(), before);
}
