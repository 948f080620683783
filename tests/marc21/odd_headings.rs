//! Seeded random headings, with their subfields in any order and with odd values.

use fastrand::Rng;

use super::helpers::{headings, lc_pair, work};
use crate::common::{Sandbox, assert_contains, column};

const WORKS: usize = 600;
const KEPT: [&str; 9] = [
    "$eauthor.",
    "$4aut",
    "$tÉté.",
    "$xExile",
    "$iSee:",
    "$2local",
    "$uLyon,",
    "$3é",
    "$n",
];
const OF_PERSON: [&str; 16] = [
    "$d1901-1966.",
    "$d1901-",
    "$d",
    "$c(é),",
    "$q(A.)",
    "$b.",
    "$c,",
    "$0(é",
    "$0é)",
    "$0://",
    "$0 . ",
    "$1é/ ",
    "$7é",
    "$9é",
    "$6880-",
    "$1http://id.loc.gov/rwo/agents/n90000001",
];

fn random_heading(rng: &mut Rng) -> String {
    let name = rng
        .choice(["$aRoux, Anne", "$aRoux, Anne,", "$aRoux, Anne."])
        .unwrap();
    let mut subfields = vec!["$0(DLC)n  90000001"];
    subfields.extend((0..rng.usize(..4)).map(|_| rng.choice(KEPT).unwrap()));
    subfields.extend((0..rng.usize(..3)).map(|_| rng.choice(OF_PERSON).unwrap()));
    rng.shuffle(&mut subfields);
    format!(
        "{} {name} {}",
        rng.choice(["100 1#", "600 ##", "700 02", "800 1#"])
            .unwrap(),
        subfields.join(" ")
    )
}

fn kept_subfields(heading: &str) -> Vec<&'static str> {
    let subfields = heading.split(" $").skip(1);
    subfields
        .filter_map(|subfield| {
            KEPT.into_iter()
                .find(|kept| kept[1..] == *subfield.trim_end())
        })
        .collect()
}

#[test]
fn a_moved_heading_has_nothing_of_the_old_number_and_all_that_is_the_works() {
    let mut rng = Rng::with_seed(1);
    let works: String = (0..WORKS)
        .map(|id| work(&id.to_string(), &random_heading(&mut rng)))
        .collect();
    let sandbox = Sandbox::with_records(&(lc_pair("100 1# $aRoux, Anne M., $d1930-") + &works));
    let (before, ids) = (
        headings(&sandbox),
        column(&sandbox.run_json("works n90000001"), "id"),
    );
    sandbox.run_all(&format!(
        "assign n90000001 --to n90000002 {}; commit n90000001; sync",
        ids.join(" ")
    ));

    let after = headings(&sandbox);
    let moved = before
        .lines()
        .zip(after.lines())
        .filter(|(old, new)| old != new);
    for (old, new) in moved.clone() {
        assert!(
            new.contains("$aRoux, Anne M., $d1930-") && !new.contains("90000001"),
            "{old}\n{new}"
        );
        assert_eq!(kept_subfields(old), kept_subfields(new), "{old}\n{new}");
    }
    assert!(ids.len() > WORKS * 9 / 10);
    assert_eq!(moved.count(), ids.len());
    assert_eq!(column(&sandbox.run_json("works n90000002"), "id"), ids);
    assert_contains(&sandbox.run_ok("sync --all"), "Relinked: 0, refreshed: 0");
}
