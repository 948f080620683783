//! Records that were changed both here and in a newer export, until the user chooses.

use crate::catalogue::Catalogue;
use crate::{
    dialect::RecordKind,
    error::Result,
    message::msg,
    store::{ActionKind, BulkLoader, NoteKind, StoredRecord},
    sync::{FieldDiff, diff},
};

#[derive(Clone, Debug)]
pub struct Conflict {
    pub kind: RecordKind,
    pub id: String,
    /// The heading or the title.
    pub name: String,
    /// From the record here to the imported one.
    pub fields: Vec<FieldDiff>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Keep {
    /// The record as changed here.
    Mine,
    Imported,
}

impl Catalogue {
    /// Authorities first.
    pub fn conflicts(&self) -> Result<Vec<Conflict>> {
        self.store.read(|| {
            let mut conflicts: Vec<Conflict> = Vec::new();
            for kind in [RecordKind::Authority, RecordKind::Work] {
                for id in self.store.conflict_ids(kind)? {
                    let Some(incoming) = self.store.conflict(kind, &id)? else {
                        continue;
                    };
                    let mine = self
                        .store
                        .stored(kind, &id)?
                        .map(|mine| mine.record)
                        .unwrap_or_default();
                    let fields = diff(&mine, &incoming.record);
                    let name = if kind == RecordKind::Authority {
                        incoming.into_authority().heading()
                    } else {
                        incoming.into_work().title()
                    };
                    conflicts.push(Conflict {
                        kind,
                        id,
                        name,
                        fields,
                    });
                }
            }
            Ok(conflicts)
        })
    }

    pub fn count_conflicts(&self) -> Result<u64> {
        Ok(self
            .store
            .count_notes(NoteKind::Conflict, RecordKind::Authority.name())?
            + self
                .store
                .count_notes(NoteKind::Conflict, RecordKind::Work.name())?)
    }

    /// One step that can be undone.
    pub fn resolve_conflicts(&self, records: &[(RecordKind, String)], keep: Keep) -> Result<()> {
        self.store.write(ActionKind::Resolve, |transaction| {
            let mut linked: Vec<String> = Vec::new();
            for (kind, id) in records {
                let incoming = transaction
                    .conflict(*kind, id)?
                    .ok_or_else(|| msg!("conflict-none", id = id))?;
                let chosen = match (keep, transaction.stored(*kind, id)?) {
                    // The same export, imported again, is then no longer a conflict.
                    (Keep::Mine, Some(mine)) => StoredRecord {
                        imported: (incoming.record != mine.record).then_some(incoming.record),
                        original: incoming.original,
                        ..mine
                    },
                    _ => StoredRecord {
                        changed_in: if *kind == RecordKind::Authority {
                            transaction.revision
                        } else {
                            0
                        },
                        ..incoming
                    },
                };
                if *kind == RecordKind::Work {
                    linked.extend(chosen.clone().into_work().links().map(str::to_owned));
                }
                transaction.put_record(*kind, chosen)?;
                transaction.remove_note(NoteKind::Conflict, kind.name(), id)?;
            }
            let mut loader = BulkLoader::new(transaction)?;
            linked
                .iter()
                .for_each(|authority| loader.note_linked(authority));
            loader.finish(&Default::default())?;
            let ids: Vec<String> = records.iter().map(|(_, id)| id.clone()).collect();
            let summary = if keep == Keep::Mine {
                msg!("log-keep-mine")
            } else {
                msg!("log-keep-imported")
            };
            transaction.log(
                &self.user,
                None,
                &summary.with("ids", crate::catalogue::history::abridged(&ids)),
            )
        })
    }
}
