//! What must hold on any catalogue, after any sequence of operations.

use std::collections::BTreeMap;

use proptest::{
    collection::vec,
    prelude::*,
    test_runner::{Config, RngSeed},
};

use super::{
    strategies::{any_step, planning_step, records},
    test_catalogue::{DATE, TestCatalogue},
};
use crate::{
    catalogue::{Direction, SyncOptions},
    progress::Progress,
};

fn config() -> Config {
    Config {
        cases: 64,
        rng_seed: RngSeed::Fixed(990),
        failure_persistence: None,
        ..Config::default()
    }
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn the_preview_is_what_commit_and_sync_then_do(records in records(), steps in vec(planning_step(), 1..10)) {
        let test = TestCatalogue::new(&records);
        test.sync(&SyncOptions::default());
        steps.iter().for_each(|step| test.apply("1", step));
        let preview = test.catalogue.preview("1", DATE, &Progress::default()).unwrap();
        let committed = test.catalogue.commit("1", DATE, Some(preview.split.revision));
        prop_assert_eq!(committed.is_ok(), preview.split.unfinished && preview.counts().errors == 0);
        prop_assume!(committed.is_ok());

        prop_assert_eq!(committed.unwrap().relinks, preview.relinks);
        for change in &preview.authorities {
            let written = test.catalogue.authority(&change.after.id).unwrap();
            prop_assert_eq!(written.record(), change.after.record());
        }
        let previewed: BTreeMap<_, _> = preview.works.into_iter().map(|change| (change.after.id, change.after.record)).collect();
        prop_assert_eq!(&test.sync(&SyncOptions::default()), &previewed);
        for (id, record) in previewed {
            prop_assert_eq!(test.catalogue.work(&id).unwrap().record, record);
        }
    }

    #[test]
    fn a_dry_run_predicts_the_sync_and_a_second_sync_changes_nothing(records in records(), steps in vec(any_step(), 0..8)) {
        let test = TestCatalogue::new(&records);
        steps.iter().for_each(|(source, step)| test.apply(source, step));
        let all = SyncOptions { all: true, ..SyncOptions::default() };
        let before = test.exported();
        let predicted = test.sync(&SyncOptions { dry_run: true, ..all.clone() });
        prop_assert_eq!(test.exported(), before);
        prop_assert_eq!(test.sync(&all), predicted);
        let after = test.exported();
        prop_assert_eq!(test.sync(&all), BTreeMap::new());
        prop_assert_eq!(test.exported(), after);
    }

    #[test]
    fn undo_and_redo_restore_every_byte(records in records(), steps in vec(any_step(), 1..25)) {
        let test = TestCatalogue::new(&records);
        let dry_run = SyncOptions { dry_run: true, ..SyncOptions::default() };
        let (at_start, sync_at_start) = (test.exported(), test.sync(&dry_run));
        steps.iter().for_each(|(source, step)| test.apply(source, step));
        // The last steps may have been undos.
        test.undo_or_redo_all(Direction::Redo);
        let at_end = test.exported();

        let undone = test.undo_or_redo_all(Direction::Undo);
        prop_assert_eq!(test.exported(), at_start);
        prop_assert_eq!(test.sync(&dry_run), sync_at_start);
        prop_assert!(test.catalogue.unfinished_plans().unwrap().is_empty() && test.catalogue.todos().unwrap().is_empty());
        prop_assert_eq!(test.undo_or_redo_all(Direction::Redo), undone);
        prop_assert_eq!(test.exported(), at_end);
    }
}

#[test]
fn a_sync_is_refused_if_anything_was_written_since_its_dry_run() {
    let test = TestCatalogue::new(include_str!("../../../tests/fixtures/faults/novak.txt"));
    let options = SyncOptions {
        shown_revision: Some(test.catalogue.revision().unwrap()),
        ..SyncOptions::default()
    };
    test.catalogue.reopen().unwrap().dismiss("1").unwrap();
    let before = test.exported();
    let refused = test
        .catalogue
        .sync(&options, &Progress::default(), &mut |_| Ok(()));
    assert_eq!(refused.unwrap_err().code(), "catalogue-stale");
    assert_eq!(test.exported(), before);
}
