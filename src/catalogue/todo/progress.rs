//! What is known of the library system beyond the last import: the cataloguer's ticks, and what `verify` has seen.
//!
//! Of the three, the latest counts. So an export that lacks a ticked step opens that step again.

use std::collections::BTreeSet;

use serde::{
    Deserialize, Serialize,
    de::{DeserializeOwned, IgnoredAny},
};

use crate::{
    catalogue::Catalogue,
    dialect::{Authority, RecordKind},
    error::Result,
    split::{MoveStatus, RecordProgress},
    store::{NO_ITEM, NoteKind, StoredRecord, Transaction},
    sync::FieldChange,
};

/// A note of the kind `Ticked` or `Seen`. Its serialised form is part of the catalogue's format.
#[derive(Serialize, Deserialize)]
pub(super) struct ProgressNote<T> {
    /// The catalogue's revision when it was written.
    revision: i64,
    /// The record's [`StoredRecord::import_checksum`] then.
    imported: u32,
    value: T,
}

impl<T> ProgressNote<T> {
    /// `record` is `None` for a new person whose plan is not committed.
    pub fn new(transaction: &Transaction<'_>, record: Option<&StoredRecord>, value: T) -> Self {
        Self {
            revision: transaction.revision,
            imported: record.map_or(CHECKSUM_OF_NO_FIELDS, StoredRecord::import_checksum),
            value,
        }
    }
}

const CHECKSUM_OF_NO_FIELDS: u32 = 0;

/// The value of a note about a work.
#[derive(Serialize, Deserialize)]
pub(super) struct MoveProgress {
    /// A later commit may have given the work another.
    pub target: String,
    pub status: MoveStatus,
}

/// The values of the notes that still count.
pub(super) struct Progress<T> {
    pub seen: Option<T>,
    pub ticked: Option<T>,
}

impl Catalogue {
    /// `record` is the one that the notes are about.
    pub(super) fn progress<T: DeserializeOwned>(
        &self,
        owner: &str,
        item: &str,
        record: Option<&StoredRecord>,
    ) -> Result<Progress<T>> {
        let seen: Option<ProgressNote<T>> = self.store.note(NoteKind::Seen, owner, item)?;
        let ticked: Option<ProgressNote<T>> = self.store.note(NoteKind::Ticked, owner, item)?;
        let seen_at = seen.as_ref().map(|seen| seen.revision);
        let ticked = ticked.filter(|ticked| Some(ticked.revision) > seen_at);
        let value_if_current = |note: ProgressNote<T>| {
            let imported = record.map_or(CHECKSUM_OF_NO_FIELDS, StoredRecord::import_checksum);
            (note.imported == imported).then_some(note.value)
        };
        Ok(Progress {
            seen: seen.and_then(value_if_current),
            ticked: ticked.and_then(value_if_current),
        })
    }

    /// `None` if the catalogue has no such record.
    pub(super) fn record_progress(&self, id: &str) -> Result<Option<RecordProgress>> {
        let Some(stored) = self.store.stored(RecordKind::Authority, id)? else {
            return Ok(None);
        };
        let Progress { seen, ticked } = self.progress(id, NO_ITEM, Some(&stored))?;
        let is_verified = seen.as_ref().is_some_and(|seen: &Vec<_>| !seen.is_empty());
        let mut progress = RecordProgress {
            imported: Authority::new(
                id.to_owned(),
                stored.dialect,
                stored.last_imported().clone(),
            ),
            current: stored.into_authority(),
            seen: seen.unwrap_or_default(),
            ticked: ticked.unwrap_or_default(),
        };
        // An imported record that waits in a conflict is a later export too.
        if !is_verified && let Some(conflict) = self.store.conflict(RecordKind::Authority, id)? {
            progress.seen = progress.shown_by(&conflict.into_authority());
        }
        Ok(Some(progress))
    }

    /// Ends the notes on authorities that an import has just replaced. Otherwise they would count again if a later
    /// import brought the old version back, as when a 990 is entered and later removed.
    pub(in crate::catalogue) fn end_outdated_progress(
        &self,
        transaction: &Transaction<'_>,
    ) -> Result<()> {
        let mut ids = BTreeSet::from_iter(self.store.note_owners(NoteKind::Ticked)?);
        ids.extend(self.store.note_owners(NoteKind::Seen)?);
        for id in ids {
            let note = |kind| {
                self.store
                    .note::<ProgressNote<IgnoredAny>>(kind, &id, NO_ITEM)
            };
            let notes = [note(NoteKind::Ticked)?, note(NoteKind::Seen)?];
            let latest = notes.into_iter().flatten().max_by_key(|note| note.revision);
            let stored = self.store.stored(RecordKind::Authority, &id)?;
            let nothing_seen =
                ProgressNote::new(transaction, stored.as_ref(), Vec::<FieldChange>::new());
            if latest.is_some_and(|latest| latest.imported != nothing_seen.imported) {
                transaction.put_note(NoteKind::Seen, &id, NO_ITEM, &nothing_seen)?;
            }
        }
        Ok(())
    }
}
