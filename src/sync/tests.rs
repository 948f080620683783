//! What the sync cases in `tests/` leave out: the other dialects, decomposed letters and the diff.

use std::sync::Arc;

use super::*;
use crate::{
    dialect::{Authority, Dialect, RecordKind, Work},
    marc::records,
};

/// Work 501 with these fields, and what the sync does with it.
fn synced(dialect: Dialect, authorities: &str, fields: &str) -> (Work, SyncOutcome) {
    let authorities: Vec<_> = records(authorities)
        .into_iter()
        .map(|record| {
            Arc::new(Authority::new(
                RecordKind::Authority
                    .id_of(&record, dialect)
                    .unwrap()
                    .into(),
                dialect,
                record,
            ))
        })
        .collect();
    let work = Work {
        id: "501".into(),
        dialect,
        record: records(fields).remove(0),
    };
    let outcome = sync_work(&work, &|id| {
        Ok(authorities
            .iter()
            .find(|authority| authority.id == id)
            .cloned())
    })
    .unwrap();
    (work, outcome)
}

/// The work's record after the sync, as text.
fn after(dialect: Dialect, authorities: &str, fields: &str) -> String {
    let (_, outcome) = synced(dialect, authorities, fields);
    format!("{:?}", outcome.changed.unwrap().record)
}

/// Authority 11111111 has a 990 that sends work 501 to 22222222, who has an ISNI and dates.
const UNIMARC: &str =
    "001 FRBNF111111115\n200 #1 $aRoux $bAnne\n990 ## $a20011212 $b501 $n22222222\n
001 FRBNF22222222X\n010 ## $a0000000100000002\n200 #1 $aRoux $bAnne $f1950-....\n400 #1 $aRousse";

#[test]
fn unimarc_keeps_the_script_and_takes_the_isni() {
    assert_eq!(
        after(
            Dialect::Unimarc,
            UNIMARC,
            "700 #1 $311111111 $7ba0y $oISNI0000000100000001 $aRoux $bAnne $4070\n900 ## $3x $alocal"
        ),
        "700 #1 $322222222 $7ba0y $oISNI0000000100000002 $aRoux $bAnne $f1950-.... $4070\n900 ## $3x $alocal\n"
    );
}

#[test]
fn koha_moves_its_link_and_drops_the_other_systems_id() {
    assert_eq!(
        after(
            Dialect::Koha,
            UNIMARC,
            "600 #1 $3027 $aRoux $3028 $xInfluence $911111111 $945"
        ),
        "600 #1 $aRoux $bAnne $f1950-.... $3028 $xInfluence $922222222 $945\n"
    );
}

/// Authority 1, with two variants.
const COMARC: &str = "000 ## $x1\n100 ## $ba\n200 #1 $aKovač\n400 #1 $aKovač $bA.\n400 #1 $aZupan";

#[test]
fn decomposed_letters_and_another_order_are_already_right() {
    let fields = "700 #1 $31 $aKovac\u{30c}\n900 #1 $31 $aZupan\n900 #1 $31 $aKovac\u{30c} $bA.";
    let (_, outcome) = synced(Dialect::Comarc, COMARC, fields);
    assert!(outcome.changed.is_none());
}

#[test]
fn the_diff_marks_only_what_changed() {
    let (work, outcome) = synced(
        Dialect::Comarc,
        COMARC,
        "200 0# $aDelo\n700 #1 $31 $aKovac $4070\n900 #1 $31 $aZupan\n900 #1 $31 $aStaro",
    );
    let diffs = diff(&work.record, &outcome.changed.unwrap().record);
    assert_eq!(
        diffs.iter().map(FieldDiff::change).collect::<Vec<_>>(),
        [ChangeKind::Changed, ChangeKind::Removed, ChangeKind::Added]
    );
    let marked: Vec<_> = diffs[0]
        .after
        .iter()
        .filter(|piece| piece.changed)
        .map(|piece| &piece.text)
        .collect();
    assert_eq!(marked, ["$aKovač"]);
}
