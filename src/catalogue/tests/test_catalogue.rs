//! A catalogue in a temporary folder, with the operations that the properties need.

use std::{collections::BTreeMap, path::Path};

use super::strategies::{NEW_PERSON_ID, Step};
use crate::{
    catalogue::{Catalogue, Direction, ExportOptions, ImportOptions, SyncOptions, WorkChange},
    dialect::{Name, RecordKind, RecordTag},
    error::Result,
    files::Input,
    marc::{Format, Record},
    progress::Progress,
};

pub const DATE: &str = "20011212";

pub struct TestCatalogue {
    pub catalogue: Catalogue,
    _folder: tempfile::TempDir,
}

impl TestCatalogue {
    pub fn new(records: &str) -> Self {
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

    /// Runs the sync, and returns the works that it changes, by ID.
    pub fn sync(&self, options: &SyncOptions) -> BTreeMap<String, Record> {
        let mut changed = BTreeMap::new();
        let mut on_change = |change: &WorkChange| {
            changed.insert(change.after.id.clone(), change.after.record.clone());
            Ok(())
        };
        self.catalogue
            .sync(options, &Progress::default(), &mut on_change)
            .unwrap();
        changed
    }

    /// A step that is refused must change nothing.
    pub fn apply(&self, source: &str, step: &Step) {
        let revision = self.catalogue.revision().unwrap();
        if self.try_apply(source, step).is_err() {
            assert_eq!(self.catalogue.revision().unwrap(), revision);
        }
    }

    fn try_apply(&self, source: &str, step: &Step) -> Result<()> {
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
                    Some(NEW_PERSON_ID),
                    &[],
                    None,
                )
                .map(drop),
            Step::Edit(edit) => catalogue.edit(source, std::slice::from_ref(edit)),
            Step::Route(route) => catalogue.set_route(source, route).map(drop),
            Step::Swap => catalogue.swap(source, NEW_PERSON_ID),
            Step::Commit => catalogue.commit(source, DATE, None).map(drop),
            Step::Sync { all } => catalogue
                .sync(
                    &SyncOptions {
                        all: *all,
                        dry_run: false,
                        shown_revision: None,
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

    /// Every record, and then those changed here, as bytes to compare.
    pub fn exported(&self) -> Vec<u8> {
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

    /// Returns the number of steps.
    pub fn undo_or_redo_all(&self, direction: Direction) -> usize {
        let mut count = 0;
        while self.catalogue.next_operation(direction).unwrap().is_some() {
            match direction {
                Direction::Undo => self.catalogue.undo(None, &Progress::default()),
                Direction::Redo => self.catalogue.redo(None, &Progress::default()),
            }
            .unwrap();
            count += 1;
        }
        count
    }
}
