//! Each way in which two changes to one record can meet.

use super::*;
use crate::{
    dialect::{Dialect, RecordKind},
    marc::{Record, records},
};

/// The joined record's lines with each side preferred. Each version is its lines, with `|` between them.
fn joined(kind: RecordKind, versions: [&str; 3]) -> [String; 2] {
    let [base, mine, imported] = versions.map(|text| match text {
        "" => Record::default(),
        text => records(&text.replace('|', "\n")).remove(0),
    });
    let versions = Versions {
        kind,
        dialect: Dialect::Comarc,
        base: &base,
        mine: &mine,
        imported: &imported,
    };
    let results = [Side::Mine, Side::Imported].map(|side| versions.reconcile(side));
    assert_eq!(results[0].has_clash, results[0].record != results[1].record);
    results.map(|result| format!("{:?}", result.record).trim_end().replace('\n', "|"))
}

#[track_caller]
fn assert_no_clash(versions: [&str; 3], expected: &str) {
    assert_eq!(joined(RecordKind::Authority, versions), [expected; 2]);
}

#[test]
fn changes_to_different_fields_are_both_kept() {
    assert_no_clash(
        [
            "200 #1 $aA|400 #1 $aB|400 #1 $aC",
            "200 #1 $aA $ckemik|400 #1 $aC|810 ## $aOurs",
            "200 #1 $aA|400 #1 $aB|400 #1 $aC $bD|810 ## $aTheirs",
        ],
        "200 #1 $aA $ckemik|400 #1 $aC $bD|810 ## $aTheirs|810 ## $aOurs",
    );
}

#[test]
fn a_field_that_already_has_the_other_sides_change_is_no_clash() {
    let (less, more) = ("200 #1 $aA $ckemik", "200 #1 $aA $ckemik $f1950-");
    assert_no_clash(["200 #1 $aA", less, more], more);
    assert_no_clash(["200 #1 $aA", more, less], more);
}

#[test]
fn only_the_field_that_both_changed_is_chosen() {
    assert_eq!(
        joined(
            RecordKind::Authority,
            [
                "200 #1 $aA|400 #1 $aB",
                "120 ## $ba|200 #1 $aA $ckemik|990 ## $a20011212 $b501 $n2",
                "120 ## $bb|200 #1 $aA $f1950-|400 #1 $aB $bC|810 ## $aTheirs",
            ]
        ),
        [
            "120 ## $ba|200 #1 $aA $ckemik|810 ## $aTheirs|990 ## $a20011212 $b501 $n2",
            "120 ## $bb|200 #1 $aA $f1950-|400 #1 $aB $bC|810 ## $aTheirs|990 ## $a20011212 $b501 $n2",
        ]
    );
}

#[test]
fn a_990_is_joined_work_by_work() {
    assert_no_clash(
        [
            "200 #1 $aA|990 ## $a19990101 $b500 $n3",
            "200 #1 $aA|990 ## $a20011212 $b501 $b502 $n2",
            "200 #1 $aA|990 ## $a19990101 $b500 $n3|990 ## $a20020202 $b501 $b503 $n2",
        ],
        "200 #1 $aA|990 ## $a20011212 $b501 $b503 $b502 $n2",
    );
    let [mine, imported] =
        ["2", "3"].map(|to| format!("200 #1 $aA|990 ## $a20011212 $b501 $n{to}"));
    assert_eq!(
        joined(RecordKind::Authority, ["200 #1 $aA", &mine, &imported]),
        [mine, imported]
    );
}

#[test]
fn a_record_made_here_gives_way_to_the_one_that_was_entered() {
    let entered = "001 ## $ac $bx|100 ## $ba $cslv|200 #1 $aA $bB C $f1975-2024";
    assert_no_clash(
        [
            "",
            "001 ## $an $bx $ca|100 ## $ba|200 #1 $aA $bB $f1975-",
            entered,
        ],
        entered,
    );
}

#[test]
fn a_status_in_the_leader_is_kept() {
    let version = |status, rest| format!("LDR 00000{status}x  a2200000   450 |200 #1 $aA{rest}");
    assert_no_clash(
        [
            &version('c', ""),
            &version('d', ""),
            &version('c', " $f1950-"),
        ],
        &version('d', " $f1950-"),
    );
}

#[test]
fn variants_go_with_their_heading() {
    let ours = "700 #1 $32 $aA $91|900 #1 $32 $aTwo";
    let theirs = "700 #1 $31 $aA $4070|900 #1 $31 $aOne|900 #1 $31 $aUno";
    assert_eq!(
        joined(
            RecordKind::Work,
            ["700 #1 $31 $aA|900 #1 $31 $aOne", ours, theirs]
        ),
        [ours, theirs]
    );
}
