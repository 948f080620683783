//! What must hold on any catalogue, after any sequence of operations.

use std::{collections::BTreeMap, path::Path};

use proptest::{
    collection::vec,
    option,
    prelude::*,
    sample::select,
    test_runner::{Config, RngSeed},
};

use super::*;
use crate::{
    dialect::{Name, RecordKind, RecordTag},
    error::Result,
    files::Input,
    marc::{Format, Record},
    progress::Progress,
    split::{Decision, Edit, Route},
};

const DATE: &str = "20011212";
const AUTHORITIES: usize = 4;
const WORKS: usize = 6;

/// One beyond the catalogue, so that some links lead nowhere.
fn authority_id() -> impl Strategy<Value = String> {
    (1..=AUTHORITIES + 1).prop_map(|id| id.to_string())
}

fn work_id() -> impl Strategy<Value = String> {
    (501..501 + WORKS).prop_map(|id| id.to_string())
}

fn authority() -> impl Strategy<Value = String> {
    let status = prop_oneof![8 => Just("c".to_owned()), 1 => authority_id().prop_map(|id| format!("d $x{id}")), 1 => Just("r $x1,2".to_owned())];
    let established = prop_oneof![6 => Just('a'), 1 => Just('c')];
    let parts = select(vec!["", " $f1950-", " $ckemik $r0222", " $f1971- $r0333"]);
    let variants = vec(
        select(vec![
            "400 #1 $aNovak $bIvan\n",
            "400 #0 $5e $aČuk\n",
            "500 #1 $39 $aKos\n",
        ]),
        0..3,
    );
    let relink = option::weighted(
        0.3,
        (work_id(), authority_id())
            .prop_map(|(work, target)| format!("990 ## $a19990101 $b{work} $n{target}\n")),
    );
    (status, established, parts, variants, relink).prop_map(|(status, established, parts, variants, relink)| {
        format!("001 ## $a{status} $bx $ca\n100 ## $b{established}\n200 #1 $aNovak $bJanez{parts}\n{}{}", variants.concat(), relink.unwrap_or_default())
    })
}

fn work() -> impl Strategy<Value = String> {
    let link = prop_oneof![Just("1".to_owned()), authority_id()];
    let heading = (
        select(vec!["600", "700", "701", "702"]),
        link,
        select(vec!["", " $70111", " $99"]),
    );
    let rest = select(vec![
        "",
        "900 #1 $31 $aStaro\n",
        "900 #1 $aRočno\n992 ## $bdd90\n",
    ]);
    (vec(heading, 1..4), rest).prop_map(|(headings, rest)| {
        let headings = headings
            .iter()
            .map(|(tag, link, more)| format!("{tag} #1 $3{link} $aNovak $bJ.{more} $4070\n"));
        format!(
            "001 ## $ac $ba $cm\n200 0# $aDelo\n{}{rest}",
            headings.collect::<Vec<_>>().concat()
        )
    })
}

fn records() -> impl Strategy<Value = String> {
    (vec(authority(), AUTHORITIES), vec(work(), WORKS)).prop_map(|(authorities, works)| {
        let numbered = (1..).zip(authorities).chain((501..).zip(works));
        numbered
            .map(|(id, fields)| format!("000 ## $x{id}\n{fields}"))
            .collect::<Vec<_>>()
            .join("\n")
    })
}

#[derive(Clone, Debug)]
enum Step {
    Assign(String, Option<Decision>),
    NewPerson,
    Edit(Edit),
    Route(Route),
    Swap,
    Commit,
    Sync(bool),
    Relink,
    Undo,
}

/// The new person's ID.
const NEW: &str = "77";

fn planning() -> impl Strategy<Value = Step> {
    let target = || prop_oneof![3 => authority_id(), 1 => Just(NEW.to_owned())];
    let decision = prop_oneof![
        6 => target().prop_map(Decision::Move),
        1 => target().prop_map(Decision::Both),
        1 => Just(Decision::Aside("later".to_owned())),
    ];
    let name = Name {
        surname: "Novak".to_owned(),
        dates: "1900-1980".to_owned(),
        ..Name::default()
    };
    prop_oneof![
        12 => (work_id(), option::weighted(0.9, decision)).prop_map(|(work, decision)| Step::Assign(work, decision)),
        3 => Just(Step::NewPerson),
        2 => target().prop_map(move |authority| Step::Edit(Edit::Name { authority, name: name.clone() })),
        1 => target().prop_map(|authority| Step::Edit(Edit::Establish { authority })),
        1 => Just(Step::Edit(Edit::NamesakeNotes)),
        1 => Just(Step::Route(Route::Retire)),
        1 => target().prop_map(|into| Step::Route(Route::Merge(into))),
        1 => Just(Step::Swap),
    ]
}

fn any_step() -> impl Strategy<Value = (String, Step)> {
    let step = prop_oneof![10 => planning(), 4 => Just(Step::Commit), 3 => any::<bool>().prop_map(Step::Sync), 1 => Just(Step::Relink), 1 => Just(Step::Undo)];
    (select(vec!["1", "1", "2"]).prop_map(str::to_owned), step)
}

struct Trial {
    catalogue: Catalogue,
    _folder: tempfile::TempDir,
}

impl Trial {
    fn new(records: &str) -> Self {
        let folder = tempfile::tempdir().unwrap();
        let catalogue = Catalogue::open(&folder.path().join("catalogue.db")).unwrap();
        let input = Input::Bytes {
            name: "records".to_owned(),
            bytes: records.into(),
        };
        catalogue
            .import(&[input], &ImportOptions::default(), &Progress::default())
            .unwrap();
        Self {
            catalogue,
            _folder: folder,
        }
    }

    fn sync(&self, options: &SyncOptions) -> BTreeMap<String, Record> {
        let mut changed = BTreeMap::new();
        let mut note = |change: &WorkChange| {
            changed.insert(change.after.id.clone(), change.after.record.clone());
            Ok(())
        };
        self.catalogue
            .sync(options, &Progress::default(), &mut note)
            .unwrap();
        changed
    }

    /// A step that is refused must change nothing.
    fn take(&self, source: &str, step: &Step) {
        let revision = self.catalogue.revision().unwrap();
        if self.attempt(source, step).is_err() {
            assert_eq!(self.catalogue.revision().unwrap(), revision);
        }
    }

    fn attempt(&self, source: &str, step: &Step) -> Result<()> {
        let catalogue = &self.catalogue;
        match step {
            Step::Assign(work, decision) => {
                catalogue.assign(source, std::slice::from_ref(work), decision.clone())
            }
            Step::NewPerson => catalogue
                .new_person(
                    source,
                    &Name {
                        surname: "Novak".to_owned(),
                        ..Name::default()
                    },
                    Some(NEW),
                )
                .map(drop),
            Step::Edit(edit) => catalogue.edit(source, std::slice::from_ref(edit)),
            Step::Route(route) => catalogue.set_route(source, route).map(drop),
            Step::Swap => catalogue.swap(source, NEW),
            Step::Commit => catalogue.commit(source, DATE, None).map(drop),
            Step::Sync(all) => catalogue
                .sync(
                    &SyncOptions {
                        all: *all,
                        dry_run: false,
                        tag: RecordTag::parse("ns").ok(),
                    },
                    &Progress::default(),
                    &mut |_| Ok(()),
                )
                .map(drop),
            Step::Relink => catalogue.relink(source).map(drop),
            Step::Undo => catalogue.undo(None, &Progress::default()).map(drop),
        }
    }

    fn exported(&self) -> Vec<u8> {
        let mut bytes = Vec::new();
        for (kind, changed) in [
            (RecordKind::Authority, false),
            (RecordKind::Work, false),
            (RecordKind::Authority, true),
            (RecordKind::Work, true),
        ] {
            let export = ExportOptions {
                kind,
                ids: Vec::new(),
                changed,
                tag: None,
                format: Format::Iso2709,
            };
            self.catalogue
                .export(&export, &mut bytes, Path::new("test"), &Progress::default())
                .unwrap();
        }
        bytes
    }

    fn turn_all(&self, direction: Direction) -> usize {
        let mut turns = 0;
        while self.catalogue.next_action(direction).unwrap().is_some() {
            match direction {
                Direction::Undo => self.catalogue.undo(None, &Progress::default()),
                Direction::Redo => self.catalogue.redo(None, &Progress::default()),
            }
            .unwrap();
            turns += 1;
        }
        turns
    }
}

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
    fn the_preview_is_what_commit_and_sync_then_do(records in records(), steps in vec(planning(), 1..10)) {
        let trial = Trial::new(&records);
        trial.sync(&SyncOptions::default());
        steps.iter().for_each(|step| trial.take("1", step));
        let preview = trial.catalogue.preview("1", DATE, &Progress::default()).unwrap();
        let committed = trial.catalogue.commit("1", DATE, Some(preview.split.revision));
        prop_assert_eq!(committed.is_ok(), preview.split.unfinished && preview.errors() == 0);
        prop_assume!(committed.is_ok());

        prop_assert_eq!(committed.unwrap().relinks, preview.relinks);
        for change in &preview.authorities {
            let written = trial.catalogue.authority(&change.after.id).unwrap();
            prop_assert_eq!(written.record(), change.after.record());
        }
        let previewed: BTreeMap<_, _> = preview.works.into_iter().map(|change| (change.after.id, change.after.record)).collect();
        prop_assert_eq!(&trial.sync(&SyncOptions::default()), &previewed);
        for (id, record) in previewed {
            prop_assert_eq!(trial.catalogue.work(&id).unwrap().record, record);
        }
    }

    #[test]
    fn a_dry_run_tells_the_truth_and_a_second_sync_changes_nothing(records in records(), steps in vec(any_step(), 0..8)) {
        let trial = Trial::new(&records);
        steps.iter().for_each(|(source, step)| trial.take(source, step));
        let all = SyncOptions { all: true, ..SyncOptions::default() };
        let before = trial.exported();
        let foretold = trial.sync(&SyncOptions { dry_run: true, ..all.clone() });
        prop_assert_eq!(trial.exported(), before);
        prop_assert_eq!(trial.sync(&all), foretold);
        let after = trial.exported();
        prop_assert_eq!(trial.sync(&all), BTreeMap::new());
        prop_assert_eq!(trial.exported(), after);
    }

    #[test]
    fn undo_and_redo_restore_every_byte(records in records(), steps in vec(any_step(), 1..25)) {
        let trial = Trial::new(&records);
        let dry_run = SyncOptions { dry_run: true, ..SyncOptions::default() };
        let (first, first_sync) = (trial.exported(), trial.sync(&dry_run));
        steps.iter().for_each(|(source, step)| trial.take(source, step));
        trial.turn_all(Direction::Redo);
        let last = trial.exported();

        let undone = trial.turn_all(Direction::Undo);
        prop_assert_eq!(trial.exported(), first);
        prop_assert_eq!(trial.sync(&dry_run), first_sync);
        prop_assert!(trial.catalogue.unfinished_plans().unwrap().is_empty() && trial.catalogue.moves(None).unwrap().is_empty());
        prop_assert_eq!(trial.turn_all(Direction::Redo), undone);
        prop_assert_eq!(trial.exported(), last);
    }
}
