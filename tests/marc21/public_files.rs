//! Public MARC 21 files. They are not part of the project: `SHARED` names their folder.

use std::{
    cmp::Reverse,
    collections::{BTreeMap, BTreeSet},
    env, path,
};

use crate::common::{Sandbox, assert_contains, column};

fn public_file(name: &str) -> String {
    let path = path::absolute(env::var("SHARED").unwrap()).unwrap();
    format!("'{}'", path.join("marc21").join(name).display())
}

fn kohas_sample() -> Sandbox {
    let sandbox = Sandbox::empty();
    let files = ["koha-authorities.xml.gz", "koha-works.xml.gz"].map(public_file);
    sandbox.run_ok(&format!("import {}", files.join(" ")));
    sandbox
}

/// By each person's ID, the ID of the work of each heading that links to them, as the exported text has it.
fn links_to_persons(sandbox: &Sandbox) -> BTreeMap<String, Vec<String>> {
    let authorities = sandbox.run_ok("export authorities");
    let is_person = |record: &&str| lines(record, &["100"]).any(|line| !line.contains("$t"));
    let persons = authorities.split("\n\n").filter(is_person);
    let persons: Vec<&str> = persons.flat_map(|record| lines(record, &["001"])).collect();

    let mut links: BTreeMap<String, Vec<String>> = BTreeMap::new();
    for work in sandbox.run_ok("export works").split("\n\n") {
        let id = lines(work, &["999"])
            .find_map(|line| subfield(line, "$c"))
            .unwrap();
        let headings = lines(work, &["100", "600", "700", "800"]);
        for link in headings.filter_map(|line| subfield(line, "$9")) {
            if persons.contains(&link) {
                links
                    .entry(link.to_owned())
                    .or_default()
                    .push(id.to_owned());
            }
        }
    }
    links
}

/// What follows the tag in each field with one of these.
fn lines<'a>(record: &'a str, tags: &'a [&str]) -> impl Iterator<Item = &'a str> {
    let fields = record.lines().filter_map(|line| line.split_once(' '));
    fields
        .filter(|(tag, _)| tags.contains(tag))
        .map(|(_, rest)| rest)
}

fn subfield<'a>(line: &'a str, code: &str) -> Option<&'a str> {
    line.split_once(code)?.1.split(' ').next()
}

#[test]
#[ignore = "needs the public files"]
fn kohas_sample_has_456_links_to_415_persons() {
    let sandbox = kohas_sample();
    let links = links_to_persons(&sandbox);
    assert_eq!((links.values().flatten().count(), links.len()), (456, 415));
    for (person, works) in links {
        let listed = column(&sandbox.run_json(&format!("works {person}")), "id");
        assert_eq!(
            BTreeSet::from_iter(listed),
            BTreeSet::from_iter(works),
            "{person}"
        );
    }
}

#[test]
#[ignore = "needs the public files"]
fn two_of_kohas_people_who_are_pooled_can_be_split_again() {
    let sandbox = kohas_sample();
    sandbox.run_ok("sync --all");
    let (authorities, original) = (
        sandbox.run_ok("export authorities"),
        sandbox.run_ok("export works"),
    );
    let mut people = Vec::from_iter(links_to_persons(&sandbox));
    people.sort_by_key(|(_, works)| Reverse(BTreeSet::from_iter(works).len()));
    let [(one, _), (other, works), ..] = &people[..] else {
        panic!("too few people")
    };
    let works = works.join(" ");
    sandbox.run_all(&format!(
        "assign {other} --to {one} {works}; commit {other}; sync"
    ));
    let pooled = sandbox.run_ok("export works");
    assert!(!links_to_persons(&sandbox).contains_key(other));

    let sandbox = Sandbox::with_records(&format!("{authorities}\n{pooled}"));
    sandbox.run_all(&format!(
        "assign {one} --to {other} {works}; commit {one}; sync"
    ));
    let split = sandbox.run_ok("export works");
    assert_eq!(
        split
            .lines()
            .zip(original.lines())
            .find(|(new, old)| new != old),
        None
    );
    assert_eq!(split.len(), original.len());
}

#[test]
#[ignore = "needs the public files"]
fn the_library_of_congresss_undifferentiated_record_and_the_gnds_are_read() {
    let sandbox = Sandbox::empty();
    let files = ["marcAuthFileForC584446.mrc", "DUMP.mrc.gz"].map(public_file);
    sandbox.run_ok(&format!("import {}", files.join(" ")));
    assert_eq!(
        sandbox
            .run_ok("plan n78009592")
            .matches("Listed in 670")
            .count(),
        3
    );
    assert_eq!(
        column(&sandbox.run_json("search schiller"), "id")[0],
        "118607626"
    );
    assert_eq!(column(&sandbox.run_json("works 128886668"), "id").len(), 1);
}

#[test]
#[ignore = "needs the public files"]
fn a_sync_of_kohas_sample_changes_only_the_two_headings_that_differ() {
    let sandbox = kohas_sample();
    let before = sandbox.export_all();
    sandbox.run_ok("sync --all");
    let after = sandbox.export_all();
    assert_eq!(before.lines().count(), after.lines().count());
    let changes = before
        .lines()
        .zip(after.lines())
        .filter(|(old, new)| old != new);
    let [(indicator, with_indicator), (small, with_capital)] = changes.collect::<Vec<_>>()[..]
    else {
        panic!("not two changes");
    };
    assert_eq!(indicator.replacen('#', "1", 1), with_indicator);
    assert_eq!(small.replace("stephen", "Stephen"), with_capital);
}

#[test]
#[ignore = "needs the public files"]
fn marc_8_equals_its_twin() {
    let convert = |name: &str| {
        let records = Sandbox::empty().run_ok(&format!("convert {}", public_file(name)));
        Vec::from_iter(
            records
                .lines()
                .filter(|line| !line.starts_with("LDR"))
                .map(str::to_owned),
        )
    };
    assert_eq!(convert("brkrtest.mrc"), convert("brkrtest_UTF8.mrc"));
    assert_contains(&convert("cyrillic_capital_e.mrc").concat(), "Э");
}
