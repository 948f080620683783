//! Imported records that cannot simply take the place of the catalogue's. Both versions are kept until the user chooses.

use std::sync::Arc;

use super::{
    error::ImportError,
    newer_version::{joined, replacement},
};
use crate::{
    catalogue::{Catalogue, history::abridged, plan::change::save_decision},
    dialect::{self, RecordKind},
    error::Result,
    message::{Message, msg},
    progress::Progress,
    store::{BulkLoader, LogSummary, NoteKind, OperationKind, StoredRecord, Transaction},
    sync::{FieldDiff, Replacement, Side, diff, same_content},
};

#[derive(Clone, Debug)]
pub struct Conflict {
    pub kind: RecordKind,
    pub id: String,
    /// The heading or the title.
    pub name: String,
    /// All that differs. The record here is `before`, and the imported one is `after`.
    pub fields: Vec<FieldDiff>,
    /// What the choice is about. Keeping the record here drops each `after`, and keeping the imported one each `before`.
    pub choice: Vec<FieldDiff>,
    /// Given if the imported record is another person's, or another work's.
    pub replacement: Option<Replacement>,
}

impl Conflict {
    /// The lines of the fields that are lost by keeping that side.
    pub fn dropped_by(&self, kept: Side) -> Vec<String> {
        let line = match kept {
            Side::Mine => FieldDiff::after_text,
            Side::Imported => FieldDiff::before_text,
        };
        self.choice.iter().filter_map(line).collect()
    }

    /// Why it is a conflict, and what each choice would do. It refers to [`Self::choice`] as `-` and `+` lines.
    pub fn explanation(&self) -> Vec<Message> {
        let mut lines = Vec::from_iter(self.replacement.as_ref().map(|why| why.message(&self.id)));
        lines.push(match self.replacement {
            Some(_) => msg!("conflict-drops-whole"),
            None if self.choice.is_empty() => msg!("conflict-drops-nothing"),
            None => msg!("conflict-drops-fields"),
        });
        lines
    }
}

/// A conflict, with the record to store for each choice.
struct Choices {
    conflict: Conflict,
    mine: StoredRecord,
    imported: StoredRecord,
}

impl Catalogue {
    /// Authorities first.
    pub fn conflicts(&self) -> Result<Vec<Conflict>> {
        self.store.read(|| {
            let mut conflicts: Vec<Conflict> = Vec::new();
            for kind in RecordKind::ALL {
                for id in self.store.conflict_ids(kind)? {
                    conflicts.push(self.choices(kind, &id)?.conflict);
                }
            }
            Ok(conflicts)
        })
    }

    fn choices(&self, kind: RecordKind, id: &str) -> Result<Choices> {
        let Some(in_file) = self.store.conflict(kind, id)? else {
            return Err(ImportError::NoSuchConflict { id: id.to_owned() }.into());
        };
        // An undo may have removed a record that was made here.
        let here = self
            .store
            .stored(kind, id)?
            .unwrap_or_else(|| in_file.clone());
        let replacement = replacement(&self.store, kind, &here, &in_file)?;
        let (mine, imported) = match replacement {
            None => [Side::Mine, Side::Imported]
                .map(|side| joined(kind, &here, &in_file, side).stored)
                .into(),
            // The refused version is remembered as the imported one, so importing the same file again is no conflict.
            Some(Replacement::PersonBeforeSwap { .. }) => {
                let mine = StoredRecord {
                    imported: Some(in_file.record.clone()),
                    original: in_file.original.clone(),
                    ..here.clone()
                };
                (mine, in_file.clone())
            }
            // Another's record must not be remembered so: the next export would be compared with it.
            Some(
                Replacement::Person(_) | Replacement::Reading { .. } | Replacement::Work { .. },
            ) => (here.clone(), in_file.clone()),
        };
        let public_diff = |before: &StoredRecord, after: &StoredRecord| {
            let [before, after] =
                [before, after].map(|stored| stored.dialect.without_hidden_fields(&stored.record));
            diff(&before, &after)
        };
        let conflict = Conflict {
            kind,
            id: id.to_owned(),
            fields: public_diff(&here, &in_file),
            choice: public_diff(&mine, &imported),
            replacement,
            name: match kind {
                RecordKind::Authority => in_file.into_authority().heading(),
                RecordKind::Work => in_file.into_work().title(),
            },
        };
        Ok(Choices {
            conflict,
            mine,
            imported,
        })
    }

    pub fn count_conflicts(&self) -> Result<u64> {
        let count = |kind: RecordKind| self.store.count_notes(NoteKind::Conflict, kind.name());
        Ok(count(RecordKind::Authority)? + count(RecordKind::Work)?)
    }

    /// Keeps one side of each conflict, as one step that can be undone. The IDs may be as the user typed them.
    ///
    /// It returns a notice of each field that is dropped, and of each plan that the choice has given an error.
    pub fn resolve_conflicts(
        &self,
        records: &[(RecordKind, String)],
        keep: Side,
    ) -> Result<Vec<Message>> {
        if records.is_empty() {
            return Ok(Vec::new());
        }
        self.store
            .write(OperationKind::ResolveConflict, |transaction| {
                let problems_before = self.plan_problems()?;
                let mut notices: Vec<Message> = Vec::new();
                let mut ids: Vec<String> = Vec::new();
                let mut linked_authorities: Vec<String> = Vec::new();
                for (kind, id) in records {
                    let id: &str = &match kind {
                        RecordKind::Authority => self.exact_id(id)?,
                        RecordKind::Work => id.into(),
                    };
                    let Choices {
                        conflict,
                        mine,
                        imported,
                    } = self.choices(*kind, id)?;
                    let is_other_work =
                        matches!(conflict.replacement, Some(Replacement::Work { .. }));
                    if is_other_work && keep == Side::Imported {
                        self.forget_work(transaction, &imported)?;
                    }
                    let chosen = if keep == Side::Mine { mine } else { imported };
                    if *kind == RecordKind::Work {
                        linked_authorities.extend(
                            dialect::links(&chosen.record, chosen.dialect).map(String::from),
                        );
                    }
                    self.save_choice(transaction, *kind, chosen)?;
                    let dropped = conflict.dropped_by(keep).into_iter();
                    notices.extend(dropped.map(|field| msg!("conflict-dropped", id, field)));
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
                    Side::Mine => LogSummary::KeepMine { ids },
                    Side::Imported => LogSummary::KeepImported { ids },
                };
                transaction.log(&self.user, None, &summary)?;
                notices.extend(self.new_plan_problems(&problems_before)?);
                Ok(notices)
            })
    }

    /// What was decided or confirmed of a work does not hold for `other`, which takes its ID.
    fn forget_work(&self, transaction: &Transaction<'_>, other: &StoredRecord) -> Result<()> {
        for link in dialect::links(&other.record, other.dialect) {
            save_decision(transaction, &link, &other.id, None)?;
            transaction.remove_note(NoteKind::Stay, &link, &other.id)?;
            if let Some(mut history) = self.store.id_history(&link)?
                && Arc::make_mut(&mut history)
                    .confirmed_works
                    .remove(&other.id)
            {
                transaction.put_id_history(&link, &history)?;
            }
        }
        Ok(())
    }

    fn save_choice(
        &self,
        transaction: &Transaction<'_>,
        kind: RecordKind,
        mut chosen: StoredRecord,
    ) -> Result<()> {
        let old = transaction.stored(kind, &chosen.id)?;
        if old.is_none_or(|old| !same_content(&old.record, &chosen.record)) {
            chosen.changed_at_revision = transaction.revision_of_change(kind);
        }
        let former = match kind {
            RecordKind::Authority => self.lookup(&chosen.id)?,
            RecordKind::Work => None,
        };
        transaction.remove_note(NoteKind::Conflict, kind.name(), &chosen.id)?;
        transaction.put_record(kind, chosen)?;
        former.map_or(Ok(()), |former| {
            self.note_change_of_person(transaction, &former)
        })
    }
}
