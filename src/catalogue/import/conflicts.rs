//! Records that were changed both here and in a newer export. Both versions are kept until the user chooses.

use super::error::ImportError;
use crate::{
    catalogue::{Catalogue, history::abridged},
    dialect::{self, RecordKind, authority_key},
    error::Result,
    progress::Progress,
    store::{BulkLoader, LogSummary, NoteKind, OperationKind, StoredRecord, Transaction},
    sync::{FieldDiff, diff},
};

#[derive(Clone, Debug)]
pub struct Conflict {
    pub kind: RecordKind,
    pub id: String,
    /// The heading or the title.
    pub name: String,
    /// The record here is `before`, and the imported one is `after`.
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
            for kind in RecordKind::ALL {
                for id in self.store.conflict_ids(kind)? {
                    conflicts.extend(self.conflict(kind, id)?);
                }
            }
            Ok(conflicts)
        })
    }

    fn conflict(&self, kind: RecordKind, id: String) -> Result<Option<Conflict>> {
        let Some(imported) = self.store.conflict(kind, &id)? else {
            return Ok(None);
        };
        let mine = self.store.stored(kind, &id)?.map(|mine| mine.record);
        let fields = diff(&mine.unwrap_or_default(), &imported.record);
        let name = match kind {
            RecordKind::Authority => imported.into_authority().heading(),
            RecordKind::Work => imported.into_work().title(),
        };
        Ok(Some(Conflict {
            kind,
            id,
            name,
            fields,
        }))
    }

    pub fn count_conflicts(&self) -> Result<u64> {
        let count = |kind: RecordKind| self.store.count_notes(NoteKind::Conflict, kind.name());
        Ok(count(RecordKind::Authority)? + count(RecordKind::Work)?)
    }

    /// Keeps one version of each record, as one step that can be undone. The IDs may be as the user typed them.
    pub fn resolve_conflicts(&self, records: &[(RecordKind, String)], keep: Keep) -> Result<()> {
        if records.is_empty() {
            return Ok(());
        }
        self.store
            .write(OperationKind::ResolveConflict, |transaction| {
                let mut ids: Vec<String> = Vec::new();
                let mut linked_authorities: Vec<String> = Vec::new();
                for (kind, id) in records {
                    let id = match kind {
                        RecordKind::Authority => authority_key(id),
                        RecordKind::Work => id,
                    };
                    let chosen = chosen_version(transaction, *kind, id, keep)?;
                    if *kind == RecordKind::Work {
                        let links = dialect::links(&chosen.record, chosen.dialect);
                        linked_authorities.extend(links.map(str::to_owned));
                    }
                    transaction.put_record(*kind, chosen)?;
                    transaction.remove_note(NoteKind::Conflict, kind.name(), id)?;
                    ids.push(id.to_owned());
                }

                // A chosen work may link to an authority that the catalogue lacks. The loader makes a stand-in for it.
                let mut loader = BulkLoader::new(transaction)?;
                for authority in &linked_authorities {
                    loader.ensure_authority(authority);
                }
                loader.finish(&Progress::default())?;

                let ids = abridged(&ids);
                let summary = match keep {
                    Keep::Mine => LogSummary::KeepMine { ids },
                    Keep::Imported => LogSummary::KeepImported { ids },
                };
                transaction.log(&self.user, None, &summary)
            })
    }
}

/// The record to store once the user has chosen.
fn chosen_version(
    transaction: &Transaction<'_>,
    kind: RecordKind,
    id: &str,
    keep: Keep,
) -> Result<StoredRecord> {
    let Some(imported) = transaction.conflict(kind, id)? else {
        return Err(ImportError::NoSuchConflict { id: id.to_owned() }.into());
    };
    Ok(match (keep, transaction.stored(kind, id)?) {
        // The refused version is remembered as the imported one, so importing the same file again is no conflict.
        (Keep::Mine, Some(mine)) => StoredRecord {
            imported: (imported.record != mine.record).then_some(imported.record),
            original: imported.original,
            ..mine
        },
        _ => StoredRecord {
            changed_at_revision: transaction.revision_of_change(kind),
            ..imported
        },
    })
}
