//! Reads a later export without importing it.

use std::collections::{BTreeSet, HashMap, HashSet};

use crate::{
    catalogue::{Catalogue, ImportOptions, import::read::ImportEvent},
    dialect::{Authority, RecordKind, Work},
    error::Result,
    files::Input,
    message::Message,
    progress::Progress,
    split::{Move, MoveStatus, VerifyCause},
    store::Store,
};

const MAX_NOTICES: usize = 100;

/// What an export says about the records of the splits. The rest is dropped, since it may be a whole catalogue.
#[derive(Default)]
pub(super) struct LaterExport {
    pub works: HashMap<String, Work>,
    pub authorities: HashMap<String, Authority>,
    pub notices: Vec<Message>,
}

impl LaterExport {
    /// `changed` has the IDs of the authorities that are wanted besides those of the moves.
    pub fn read(
        catalogue: &Catalogue,
        inputs: &[Input],
        options: &ImportOptions,
        moves: &[Move],
        changed: &BTreeSet<String>,
        progress: &Progress,
    ) -> Result<Self> {
        let works: HashSet<&str> = moves.iter().map(|moved| moved.work.as_str()).collect();
        let authorities: HashSet<&str> = moves
            .iter()
            .flat_map(|moved| [&moved.source, &moved.target])
            .chain(changed)
            .map(String::as_str)
            .collect();
        let mut export = Self::default();
        catalogue.read_inputs(inputs, options, progress, |_, event| {
            export.add(&catalogue.store, event, &works, &authorities)
        })?;
        Ok(export)
    }

    fn add(
        &mut self,
        store: &Store,
        event: &ImportEvent,
        wanted_works: &HashSet<&str>,
        wanted_authorities: &HashSet<&str>,
    ) -> Result<()> {
        match event {
            ImportEvent::Record(incoming) => {
                let found = &incoming.to_store;
                if incoming.kind == RecordKind::Work && wanted_works.contains(found.id()) {
                    self.works
                        .insert(found.id().to_owned(), store.unpack(found)?.into_work());
                } else if incoming.kind == RecordKind::Authority
                    && wanted_authorities.contains(found.id())
                {
                    self.authorities
                        .insert(found.id().to_owned(), store.unpack(found)?.into_authority());
                }
            }
            ImportEvent::Unusable { why: notice, .. } | ImportEvent::Notice(notice) => {
                if self.notices.len() < MAX_NOTICES {
                    self.notices.push(notice.clone());
                }
            }
            ImportEvent::End(_) => {}
        }
        Ok(())
    }

    pub fn cause(
        &self,
        moved: &Move,
        status: MoveStatus,
        links: Vec<String>,
    ) -> Option<VerifyCause> {
        match status {
            MoveStatus::Done | MoveStatus::NotInFile => None,
            MoveStatus::NotYet
                if self.works.get(&moved.work).is_some_and(|work| {
                    work.dialect.is_marc21() || !(work.dialect.runs_990() || moved.by_hand)
                }) =>
            {
                Some(VerifyCause::NotLoaded)
            }
            MoveStatus::NotYet => Some(VerifyCause::of_waiting(
                moved,
                self.authorities.get(&moved.source),
                self.authorities.get(&moved.target),
            )),
            MoveStatus::Elsewhere if links.is_empty() => Some(VerifyCause::Unlinked),
            MoveStatus::Elsewhere => Some(VerifyCause::LinkedElsewhere { links }),
        }
    }
}
