//! Each check, on the smallest catalogue that provokes it.

use std::sync::Arc;

use super::*;
use crate::{
    dialect::{Authority, Dialect, Name, RecordKind, Work},
    marc::records,
};

/// A work's heading that links to authority 1, which is the source in every test.
const LINK_TO_SOURCE: &str = "700 #1 $31";

/// An established COMARC authority with these further fields. Person 1 was born in 1910, and person 2 in 1920.
fn person(id: &str, fields: &str) -> String {
    format!(
        "000 ## $x{id}\n001 ## $ac $bx $ca\n100 ## $ba\n200 #1 $aNovak $bAna $f19{id}0-\n{fields}\n\n"
    )
}

/// Authority 1 has works 501 to 503. The plan moves 501 to `target` and lets the others stay. `adjust` may alter it.
fn draft_of(
    authorities: &str,
    fields_of_501: &str,
    target: &str,
    adjust: impl FnOnce(&mut Plan),
) -> Draft {
    let authorities: Vec<_> = records(authorities)
        .into_iter()
        .map(|record| {
            Arc::new(Authority::new(
                RecordKind::Authority
                    .id_of(&record, Dialect::Comarc)
                    .unwrap()
                    .into(),
                Dialect::Comarc,
                record,
            ))
        })
        .collect();
    let works: Vec<_> = [
        ("501", fields_of_501),
        ("502", LINK_TO_SOURCE),
        ("503", LINK_TO_SOURCE),
    ]
    .map(|(id, fields)| Work {
        id: id.into(),
        dialect: Dialect::Comarc,
        record: records(fields).remove(0),
    })
    .into();
    let mut plan = Plan::new("1");
    plan.add_existing(target);
    plan.decisions = [
        ("501", Decision::Move(target.into())),
        ("502", Decision::Stay),
        ("503", Decision::Stay),
    ]
    .map(|(work, decision)| (work.into(), decision))
    .into();
    adjust(&mut plan);
    let referrers = Referrers {
        works: Arc::new(works),
        ..Referrers::default()
    };
    checked_draft(&plan, &authorities[0], &referrers, "20011212", &|id| {
        Ok(authorities
            .iter()
            .find(|authority| authority.id == id)
            .cloned())
    })
    .unwrap()
}

fn codes(draft: &Draft) -> Vec<String> {
    draft
        .findings
        .iter()
        .map(|finding| {
            format!(
                "{} {}",
                finding.severity.code(),
                finding.code().trim_start_matches("check-")
            )
        })
        .collect()
}

/// The findings for a plan that moves work 501 from authority 1 to 2.
fn findings_in(authorities: &[String]) -> Vec<String> {
    codes(&draft_of(
        &authorities.concat(),
        LINK_TO_SOURCE,
        "2",
        |_| {},
    ))
}

fn provisional(person: String) -> String {
    person.replace("100 ## $ba", "100 ## $bc")
}

/// The status is d for deleted, or r for split.
fn with_status(status: char, person: String) -> String {
    person.replace("001 ## $ac", &format!("001 ## $a{status}"))
}

fn relinks(draft: &Draft, id: &str) -> Vec<String> {
    draft.records[id]
        .relinks()
        .map(|relink| relink.field.to_string())
        .collect()
}

#[test]
fn a_later_commit_extends_the_field_and_renews_its_date() {
    let draft = draft_of(
        &(person("1", "990 ## $a19990101 $b400 $n2") + &person("2", "")),
        LINK_TO_SOURCE,
        "2",
        |_| {},
    );
    assert_eq!(relinks(&draft, "1"), ["990 ## $a20011212 $b400 $b501 $n2"]);
    assert!(draft.findings.is_empty());
}

#[test]
fn the_source_must_be_able_to_run_a_990() {
    assert_eq!(
        findings_in(&[provisional(person("1", "")), person("2", "")]),
        ["error source-not-established"]
    );
    assert_eq!(
        findings_in(&[with_status('r', person("1", "")), person("2", "")]),
        ["error source-split"]
    );
}

#[test]
fn the_target_must_be_a_record_in_use_of_the_same_kind() {
    assert_eq!(findings_in(&[person("1", "")]), ["error target-missing"]);
    let target = || person("2", "");
    for (target, code) in [
        (with_status('d', target()), "error target-deleted"),
        (with_status('r', target()), "error target-split"),
        (
            target().replace("200 #1", "210 02"),
            "error target-other-entity",
        ),
        (provisional(target()), "warning target-provisional"),
        (target().replace("1920", "1910"), "warning same-heading"),
    ] {
        assert_eq!(findings_in(&[person("1", ""), target]), [code]);
    }
}

#[test]
fn a_placeholder_blocks_until_it_is_renamed() {
    let make_target_new = |plan: &mut Plan| {
        plan.people[0].new = Some(Name {
            surname: "Novak".into(),
            ..Name::default()
        })
    };
    assert_eq!(
        codes(&draft_of(
            &person("1", ""),
            LINK_TO_SOURCE,
            "NEW-1",
            make_target_new
        )),
        ["error target-placeholder"]
    );
    let draft = draft_of(&person("1", ""), LINK_TO_SOURCE, "NEW-1", |plan| {
        make_target_new(plan);
        plan.rename("NEW-1", "77");
    });
    assert_eq!(relinks(&draft, "1"), ["990 ## $a20011212 $b501 $n77"]);
    assert_eq!(
        format!("{:?}", draft.records["77"].record()),
        "000 ## $x77\n001 ## $an $bx $ca\n100 ## $ba\n120 ## $au $ba\n200 #0 $aNovak\n"
    );
}

#[test]
fn moving_back_cancels_the_old_990_and_any_other_cycle_is_an_error() {
    let back = draft_of(
        &(person("1", "") + &person("2", "990 ## $a19990101 $b501 $b600 $n1")),
        LINK_TO_SOURCE,
        "2",
        |_| {},
    );
    assert_eq!(relinks(&back, "2"), ["990 ## $a19990101 $b600 $n1"]);
    assert_eq!(codes(&back), ["warning moves-back"]);
    let sends_501_to = |to: &str| format!("990 ## $a19990101 $b501 $n{to}");
    assert_eq!(
        findings_in(&[
            person("1", ""),
            person("2", &sends_501_to("3")),
            person("3", "")
        ]),
        ["warning passed-on"]
    );
    assert_eq!(
        findings_in(&[
            person("1", ""),
            person("2", &sends_501_to("3")),
            person("3", &sends_501_to("2"))
        ]),
        ["error cycle"]
    );
}

#[test]
fn two_990s_are_an_error_until_the_work_is_decided() {
    let catalogue = [
        person(
            "1",
            "990 ## $a19990101 $b501 $n2\n990 ## $a19990101 $b501 $n3",
        ),
        person("2", ""),
        person("3", ""),
    ]
    .concat();
    let leave_501_undecided = |plan: &mut Plan| {
        plan.decisions.remove("501");
    };
    assert_eq!(
        codes(&draft_of(
            &catalogue,
            LINK_TO_SOURCE,
            "2",
            leave_501_undecided
        )),
        ["error work-in-two-990s"]
    );
    assert_eq!(
        relinks(&draft_of(&catalogue, LINK_TO_SOURCE, "2", |_| {}), "1"),
        ["990 ## $a20011212 $b501 $n2"]
    );
}

#[test]
fn a_doubtful_work_gets_its_warning() {
    for (fields, expected) in [
        ("700 #1 $31\n702 #1 $31", vec!["warning linked-twice"]),
        // The same heading in Latin and in Cyrillic script counts as one link.
        ("700 #1 $31 $sba\n700 #1 $31 $scb", vec![]),
        ("700 #1 $31\n701 #1 $32", vec!["warning names-target"]),
        ("700 #1 $31 $83-101", vec!["warning institution"]),
        // The target was 14 in 1934, and 15 in 1935.
        ("100 ## $c1934\n700 #1 $31", vec!["warning too-young"]),
        ("100 ## $c1935\n700 #1 $31", vec![]),
    ] {
        assert_eq!(
            codes(&draft_of(
                &(person("1", "") + &person("2", "")),
                fields,
                "2",
                |_| {}
            )),
            expected,
            "{fields}"
        );
    }
}

#[test]
fn the_totals_are_reported() {
    let draft = draft_of(
        &(person("1", "") + &person("2", "")),
        LINK_TO_SOURCE,
        "2",
        |plan| {
            plan.decisions.remove("503");
            plan.decisions
                .extend(["502", "999"].map(|work| (work.into(), Decision::Move("2".into()))));
        },
    );
    assert_eq!(
        codes(&draft),
        [
            "error work-not-linked",
            "warning undecided",
            "warning most-move"
        ]
    );
}

#[test]
fn a_990_beyond_iso_2709_is_a_warning() {
    let many: String = (0..1000)
        .map(|number| format!(" $b{}", 10_000_000 + number))
        .collect();
    assert_eq!(
        findings_in(&[
            person("1", &format!("990 ## $a19990101{many} $n2")),
            person("2", "")
        ]),
        ["warning 990-too-long"]
    );
}

#[test]
fn only_days_of_the_calendar_are_dates() {
    assert!(is_real_day("20000229"));
    assert!(
        [
            "20010229",
            "20011301",
            "2001121",
            "2001-12-12",
            "00000101",
            "+0011212"
        ]
        .iter()
        .all(|date| !is_real_day(date))
    );
}

#[test]
fn every_released_code_is_still_there() {
    use strum::VariantNames;
    let codes = [
        PlanFault::VARIANTS,
        PersonFault::VARIANTS,
        findings::ReferrerFault::VARIANTS,
        TargetError::VARIANTS,
        findings::AuditFault::VARIANTS,
        crate::dialect::LocalFault::VARIANTS,
        crate::sync::Remark::VARIANTS,
        VerifyCause::VARIANTS,
    ]
    .concat();
    for released in include_str!("../../tests/fixtures/released-finding-codes.txt").lines() {
        assert!(codes.contains(&released), "{released}");
    }
}
