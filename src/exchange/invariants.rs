//! Property tests of what must hold for any list, any note and any plan file.

use std::{collections::HashSet, sync::Arc};

use proptest::{
    prelude::*,
    sample::Index,
    test_runner::{Config, RngSeed},
};

use super::{
    read_list, read_plan_file,
    sample::{SampleSplit, WORK_IDS},
    write_csv, write_plan_file,
};
use crate::{
    dialect::{MovableField, Name},
    message::Language,
    split::{Decision, Edit, PlannedPerson, Referrers, checked_draft},
    text,
};

/// Mostly the words and marks that the readers look for, and sometimes any text at all.
fn any_text() -> impl Strategy<Value = String> {
    prop_oneof![
        3 => "(ID|To|501|503|1|0|stays|COBISS.SI-ID|E\\+|[;,.\"'=@ \t\r\n\u{a0}č]){0,24}",
        1 => "(?s).{0,40}",
    ]
}

/// A valid plan file with a new person, edits, and each kind of decision.
fn sample_plan_file() -> String {
    let mut split = SampleSplit::new();
    split.plan.people.push(PlannedPerson {
        by_route: false,
        id: "NEW-1".to_owned(),
        new: Some(Name {
            surname: "Milčinski".to_owned(),
            ..Name::default()
        }),
    });
    let people = split.context().people.to_vec();
    for person in people {
        split
            .plan
            .meant
            .insert(person.id.clone(), person.identity());
    }
    split.plan.edits = vec![
        Edit::NamesakeNotes,
        Edit::Add {
            authority: "1".to_owned(),
            what: MovableField::ResearcherCode("123".to_owned()),
        },
    ];
    let decisions = [
        Decision::Stay,
        Decision::Move("1".to_owned()),
        Decision::Both("NEW-1".to_owned()),
        Decision::Aside("ask".to_owned()),
    ];
    let works = WORK_IDS.map(str::to_owned);
    split.plan.decisions = works.into_iter().zip(decisions).collect();
    write_plan_file(&split.into_plan_with_records())
}

/// The sample plan file with one of its strings replaced, so that it is still JSON.
fn altered_plan_file() -> impl Strategy<Value = String> {
    let replacement = prop_oneof![
        "|1|2|501|NEW-1|NEW-2|stay|move|both|retire|unimarc|koha|ID=501",
        "[0-9]{3} #[#1] \\$[a-z0-9][12]",
        any_text(),
    ];
    (any::<Index>(), replacement).prop_map(|(index, replacement)| {
        let file = sample_plan_file();
        // After splitting at quotation marks, the strings are at the odd positions.
        let mut parts: Vec<&str> = file.split('"').collect();
        let string_count = parts.len() / 2;
        let position = index.index(string_count) * 2 + 1;
        let quoted = serde_json::to_string(&replacement).unwrap();
        let without_quotes = &quoted[1..quoted.len() - 1];
        parts[position] = without_quotes;
        parts.join("\"")
    })
}

#[test]
fn the_sample_plan_file_reads_back_unchanged() {
    let file = sample_plan_file();
    let contents = read_plan_file("plan", &file).unwrap();
    assert_eq!(write_plan_file(&contents), file);
}

proptest! {
    #![proptest_config(Config { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn a_list_gives_only_linked_works_and_each_once(text in any_text()) {
        let split = SampleSplit::new();
        for default in [None, Some(Decision::Move("1".to_owned()))] {
            let list = read_list(&text, &split.context(), default.as_ref());
            let mut seen = HashSet::new();
            for entry in &list.entries {
                prop_assert!(WORK_IDS.contains(&entry.work.id.as_str()));
                prop_assert!(seen.insert(&entry.work.id));
            }
            for problem in &list.problems {
                prop_assert!((1..=text.len()).contains(&problem.line));
            }
        }
    }

    #[test]
    fn any_note_reads_back_from_the_csv(note in any_text(), language in any::<Index>()) {
        let aside = Decision::Aside(text::printable(&note).trim().to_owned());
        let mut split = SampleSplit::new();
        split.plan.decisions.insert("501".to_owned(), aside.clone());
        let csv = write_csv(&split.context(), *language.get(&Language::ALL));

        let list = read_list(&String::from_utf8(csv).unwrap(), &split.context(), None);
        prop_assert_eq!(list.problems, []);
        let decisions: Vec<_> = list.entries.iter().map(|entry| entry.decision.as_decision()).collect();
        prop_assert_eq!(decisions, [Some(&aside)]);
    }

    #[test]
    fn an_accepted_plan_can_be_checked_and_written_again(
        file in prop_oneof![9 => altered_plan_file(), 1 => any_text()]
    ) {
        let Ok(contents) = read_plan_file("plan", &file) else {
            return Ok(());
        };
        let find = |id: &str| contents.authority(id).cloned().map(Arc::new);
        let source = find(&contents.plan.source).unwrap();
        let referrers = Referrers { works: Arc::new(contents.works.clone()), ..Referrers::default() };
        let draft = checked_draft(&contents.plan, &source, &referrers, "20011212", &|id| Ok(find(id)));
        prop_assert!(draft.is_ok());

        let again = read_plan_file("plan", &write_plan_file(&contents)).unwrap();
        prop_assert_eq!(again.plan, contents.plan);
        prop_assert_eq!(again.works, contents.works);
    }
}
