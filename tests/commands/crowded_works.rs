//! Works with hundreds of contributors. Their speed is measured by the benchmark.

use crate::common::{Sandbox, assert_contains, column};

/// A work of 1950 with the authors 1 to 300.
fn paper(id: u32, forename: &str) -> String {
    let author = |link: u32| format!("701 #1 $3{link} $aAvtor{link} $b{forename} $4070\n");
    let authors: String = (1..=300).map(author).collect();
    format!("000 ## $x{id}\n001 ## $ac $ba $cm\n100 ## $c1950\n200 0# $aBozon\n{authors}\n")
}

#[test]
fn each_missing_authority_is_made_from_its_own_heading_in_its_first_work() {
    let sandbox = Sandbox::with_records(&(paper(501, "Ana") + &paper(502, "Eva")));
    for id in [1, 150, 300] {
        let headings = column(&sandbox.run_json(&format!("search {id}")), "heading");
        assert_eq!(headings[0], format!("Avtor{id}, Ana"));
    }
    let works = sandbox.run_json("works 300");
    assert_eq!(works[0]["contributors"].as_array().unwrap().len(), 299);
}

#[test]
fn the_scan_sees_a_persons_own_headings_wherever_they_are() {
    let twice = paper(502, "Ana").replace("$3299 ", "$3300 ");
    let sandbox = Sandbox::with_records(&(paper(501, "Ana") + &twice));
    let hits = sandbox.run_json("scan");
    assert_eq!(column(&hits, "id")[0], "300");
    assert_contains(&column(&hits, "reasons")[0], "twice");
}
