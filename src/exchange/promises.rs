//! What must hold for any text at all. Property tests and the fuzzer both check it, by panicking.

use std::{collections::HashSet, sync::Arc};

use super::{Known, PlanFile, Wish, read_list, write_sheet};
use crate::{
    dialect::{Authority, Dialect, Work},
    marc::Record,
    message::Language,
    split::{Decision, Plan, checked_draft},
    text,
};

const WORKS: [&str; 9] = [
    "3",
    "501",
    "503",
    "505",
    "1949",
    "501503",
    "027123456",
    "02712345X",
    "290980864",
];

/// Gives `check` a split of source 2, with 1 as a target.
pub fn with_known<T>(plan: &Plan, check: impl FnOnce(&Known<'_>) -> T) -> T {
    let works = WORKS.map(|id| Work {
        id: id.to_owned(),
        dialect: Dialect::Comarc,
        record: Record::default(),
    });
    let people = [("2", "Frane"), ("1", "Fran")].map(|(id, forename)| {
        let record = Record::from_lines(&[format!("200 #1 $aMilčinski $b{forename}")]);
        Arc::new(Authority::new(
            id.to_owned(),
            Dialect::Comarc,
            record.unwrap_or_default(),
        ))
    });
    check(&Known {
        plan,
        works: &works,
        people: &people,
        committed: Default::default(),
    })
}

pub fn check_handover(bytes: &[u8]) {
    let text = String::from_utf8_lossy(bytes);
    check_list(&text);
    check_note(&text);
    check_plan(&text);
}

/// Only linked works are taken, each once.
fn check_list(text: &str) {
    for default in [None, Some(Decision::Move("1".to_owned()))] {
        let list = with_known(&Plan::new("2"), |known| {
            read_list(text, known, default.as_ref())
        });
        let mut seen = HashSet::new();
        for entry in &list.entries {
            assert!(WORKS.contains(&entry.work.as_str()) && seen.insert(&entry.work));
        }
        assert!(
            list.problems
                .iter()
                .all(|problem| (1..=text.len()).contains(&problem.line))
        );
    }
}

/// Any note comes back from the spreadsheet.
fn check_note(text: &str) {
    let aside = Decision::Aside(text::printable(text).trim().to_owned());
    let mut plan = Plan::new("2");
    plan.decisions.insert("501".to_owned(), aside.clone());
    let language = Language::ALL[text.len() % Language::ALL.len()];
    let list = with_known(&plan, |known| {
        read_list(
            &String::from_utf8_lossy(&write_sheet(known, language)),
            known,
            None,
        )
    });
    assert_eq!(list.problems, []);
    assert_eq!(
        list.entries
            .into_iter()
            .map(|entry| entry.wish)
            .collect::<Vec<_>>(),
        [Wish::Decide(aside)]
    );
}

/// A plan that is accepted can be checked, and reads the same when it is written again.
fn check_plan(text: &str) {
    let Ok(carried) = PlanFile::read("plan", text) else {
        return;
    };
    let find = |id: &str| {
        carried
            .authorities
            .iter()
            .find(|authority| authority.id == id)
            .cloned()
            .map(Arc::new)
    };
    let source = find(&carried.plan.source).expect("the source is carried");
    assert!(
        checked_draft(
            &carried.plan,
            &source,
            &carried.works,
            "20011212",
            &|id| Ok(find(id))
        )
        .is_ok()
    );
    let again = PlanFile::read("plan", &PlanFile::write(&carried)).expect("our own file");
    assert_eq!((again.plan, again.works), (carried.plan, carried.works));
}
