//! What suggestions and the calibration take from MARC 21's own fields.

use super::helpers::{authority, lc_pair, work};
use crate::common::{Sandbox, assert_contains};

#[test]
fn each_kind_of_field_is_evidence() {
    let cases = [
        ("260 ## $aLyon : $bZephyrus, $c1990.", "Zephyrus"),
        ("264 #1 $aLyon : $bZephyrus, $c1990.", "Zephyrus"),
        ("490 1# $aCahiers bleus ; $v3", "Cahiers bleus"),
        ("773 0# $tAnnales alpines", "Annales alpines"),
        ("650 #0 $aGlaciers.", "Glaciers"),
        ("700 1# $aMorel, Luc, $eillustrator.", "Morel"),
        ("710 2# $aInstitut alpin.", "Institut alpin"),
        ("082 04 $a551.312", "551"),
    ];
    for (field, clue) in cases {
        let heading = |id: &str| format!("100 1# $aRoux, Anne. $0{id}");
        let mut records = lc_pair("100 1# $aRoux, Anne")
            + &work("7", &format!("{}\n{field}", heading("n90000001")))
            + &work("8", &format!("{}\n{field}", heading("n90000002")));
        // Other people's works make the clue a rare one.
        records.extend((100..200).map(|id| work(&id.to_string(), "100 1# $aOther, An.")));
        assert_contains(
            &Sandbox::with_records(&records).run_ok("suggest n90000001"),
            clue,
        );
    }
}

/// Ten names with two people each, who have five works each. `more` gives a person's works further fields.
fn namesakes(more: impl Fn(&str) -> String) -> Sandbox {
    let mut records = String::new();
    for (id, letter) in (10..).zip('a'..='t') {
        let name = format!("$aR{0}{0}ux, Anne, $d19{id}-", char::from(b'a' + id / 2));
        records += &authority(&id.to_string(), &format!("100 1# {name}"));
        let fields = format!(
            "100 1# $6880-01 {name} $0{id} $1http://viaf.org/viaf/{id}\n880 1# $6100-01 $aРу, $d19{id}- $0{id}{}",
            more(&letter.to_string().repeat(5))
        );
        records.extend((0..5).map(|nth| work(&format!("{id}{nth}"), &fields)));
    }
    Sandbox::with_records(&records)
}

#[test]
fn a_rehearsal_hides_the_dates_and_the_identifiers_of_the_heading() {
    let report = namesakes(|_| String::new()).run_json("calibrate");
    assert_eq!(
        (&report["names"], &report["sure_right"]),
        (&10.into(), &0.0.into())
    );
}

#[test]
fn a_rehearsal_tells_people_apart_by_their_works() {
    let more =
        |word: &str| format!("\n650 #0 $aS{word}.\n700 1# $aK{word}, Ivo.\n700 1# $aM{word}, Eva.");
    let report = namesakes(more).run_json("calibrate");
    assert!(report["sure_right"].as_f64().unwrap() > 0.5, "{report}");
    assert_eq!(report["sure_wrong"], 0.0);
}
