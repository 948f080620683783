//! Small MARC 21 records, and the commands of a whole move.

use crate::common::Sandbox;

/// Authority n90000001 lists two people in 670, and has works 101 to 105. Works 106 and 107 have its name with no
/// link. Authority no2010000002 is a namesake.
pub const UNDIFFERENTIATED: &str = include_str!("../fixtures/marc21/undifferentiated.txt");

/// `fields` are lines of text.
pub fn authority(number: &str, fields: &str) -> String {
    format!(
        "LDR 00000cz  a2200000n  4500\n001 {number}\n008 900101n| azannaabn          |a aaa      \n{fields}\n\n"
    )
}

pub fn work(number: &str, fields: &str) -> String {
    format!("LDR 00000nam a2200000 i 4500\n001 {number}\n245 10 $aWork {number}.\n{fields}\n\n")
}

/// Two people at the Library of Congress: n90000001, and n90000002, who has this heading and these further fields.
pub fn lc_pair(fields: &str) -> String {
    authority(
        "1",
        "010 ## $an  90000001 \n100 1# $aRoux, Anne, $d1901-1966",
    ) + &authority("2", &format!("010 ## $an  90000002 \n{fields}"))
}

/// The lines of the exported works, other than those that `work` adds.
pub fn headings(sandbox: &Sandbox) -> String {
    let works = sandbox.run_ok("export works");
    let is_added = |line: &&str| {
        ["LDR", "001", "245"]
            .iter()
            .any(|tag| line.starts_with(tag))
    };
    let lines = works
        .lines()
        .filter(|line| !line.is_empty() && !is_added(line));
    lines.collect::<Vec<_>>().join("\n")
}

/// The fields of a work after it has moved from one of the authorities to another.
#[track_caller]
pub fn moved(authorities: &str, source: &str, target: &str, fields: &str) -> String {
    let sandbox = Sandbox::with_records(&(authorities.to_owned() + &work("7", fields)));
    sandbox.run_all(&format!(
        "assign {source} --to {target} 7; commit {source}; sync"
    ));
    headings(&sandbox)
}

/// The lines of the exported authorities that have this tag.
pub fn authority_fields(sandbox: &Sandbox, tag: &str) -> Vec<String> {
    let authorities = sandbox.run_ok("export authorities");
    let lines = authorities.lines().filter(|line| line.starts_with(tag));
    lines.map(str::to_owned).collect()
}
