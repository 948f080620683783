//! One operation's writes. Each saves the value that it replaces, so that all operations are undone in the same way.

use std::{cell::Cell, ops::Deref, sync::atomic::Ordering::Relaxed};

use rusqlite::params;
use serde::Serialize;

use super::{
    LogSummary, NO_ITEM, NoteKind, OperationKind, Store, StoredRecord, connection::Counter,
    notes::ValueKey, stored_summary,
};
use crate::{dialect::RecordKind, error::Result};

/// An operation that is being written. It dereferences to the [`Store`], for reading.
pub struct Transaction<'a> {
    store: &'a Store,
    /// The operation's number in the log.
    log_number: i64,
    kind: OperationKind,
    /// The catalogue's revision once this is written.
    pub revision: i64,
    has_changed: Cell<bool>,
    is_logged: Cell<bool>,
}

impl Deref for Transaction<'_> {
    type Target = Store;

    fn deref(&self) -> &Store {
        self.store
    }
}

impl Store {
    /// Runs `operation` as one transaction. If it changes a record or a plan, it must end with [`Transaction::log`].
    pub fn write<T>(
        &self,
        kind: OperationKind,
        operation: impl FnOnce(&Transaction<'_>) -> Result<T>,
    ) -> Result<T> {
        let (value, is_logged) = self.atomically(|| {
            // For an undo or a redo, undo.rs raises this counter, and only if the original operation raised it.
            let is_undo_or_redo = matches!(kind, OperationKind::Undo | OperationKind::Redo);
            if !kind.is_planning() && !is_undo_or_redo {
                self.increment(Counter::RecordsRevision)?;
            }
            let transaction = Transaction {
                store: self,
                log_number: self.query_number("SELECT max(number) FROM action", [])? + 1,
                kind,
                revision: self.increment(Counter::Revision)?,
                has_changed: Cell::new(false),
                is_logged: Cell::new(false),
            };
            Ok((operation(&transaction)?, transaction.is_logged.get()))
        })?;
        self.written_flag.fetch_or(is_logged, Relaxed);
        Ok(value)
    }
}

/// The checksum of a record's or a note's bytes. `None`, in and out, means that there is no such record or note.
pub(super) fn checksum(value: Option<&[u8]>) -> Option<u32> {
    let value = value?;
    let mut sum = flate2::Crc::new();
    sum.update(value);
    Some(sum.sum())
}

impl Transaction<'_> {
    /// Whether anything has been written so far.
    pub fn has_changed(&self) -> bool {
        self.has_changed.get()
    }

    /// The [`StoredRecord::changed_at_revision`] of a record that this transaction changes.
    pub fn revision_of_change(&self, kind: RecordKind) -> i64 {
        match kind {
            RecordKind::Authority => self.revision,
            // The sync starts from the authorities that have changed, so a work needs no revision.
            RecordKind::Work => 0,
        }
    }

    pub fn put_record(&self, kind: RecordKind, new: StoredRecord) -> Result<()> {
        let old = self.find(kind, &new.id)?;
        let old_bytes = old.as_ref().map(|(_, old)| old.to_bytes());
        let key = ValueKey {
            topic: kind.name(),
            owner: &new.id,
            item: NO_ITEM,
        };
        self.save_for_undo(key, old_bytes.as_deref(), Some(&new.to_bytes()))?;
        self.set_record(kind, old, Some(new))
    }

    pub fn put_note(
        &self,
        kind: NoteKind,
        owner: &str,
        item: &str,
        value: &impl Serialize,
    ) -> Result<()> {
        let json = self.to_json(value)?;
        self.replace_note(kind.key(owner, item), Some(&json))
    }

    pub fn remove_note(&self, kind: NoteKind, owner: &str, item: &str) -> Result<()> {
        self.replace_note(kind.key(owner, item), None)
    }

    /// Keeps an imported record beside the one that was changed here, until the user chooses.
    pub fn put_conflict(&self, kind: RecordKind, imported: &StoredRecord) -> Result<()> {
        self.put_record_note(NoteKind::Conflict, kind.name(), &imported.id, imported)
    }

    pub fn put_record_note(
        &self,
        kind: NoteKind,
        owner: &str,
        item: &str,
        record: &StoredRecord,
    ) -> Result<()> {
        self.replace_note(kind.key(owner, item), Some(&record.to_bytes()))
    }

    fn replace_note(&self, key: ValueKey<'_>, new: Option<&[u8]>) -> Result<()> {
        let old = self.note_bytes(key)?;
        if old.as_deref() != new {
            self.save_for_undo(key, old.as_deref(), new)?;
            self.set_note_bytes(key, new)?;
        }
        Ok(())
    }

    /// Keeps the old value, and a checksum of the new one, by which an undo tells that nothing has replaced it since.
    fn save_for_undo(
        &self,
        key: ValueKey<'_>,
        old: Option<&[u8]>,
        new: Option<&[u8]>,
    ) -> Result<()> {
        self.has_changed.set(true);
        if !self.kind.can_be_undone() {
            return Ok(());
        }
        self.execute(
            "INSERT INTO change VALUES (NULL, ?1, ?2, ?3, ?4, ?5, ?6)",
            params![
                self.log_number,
                key.topic,
                key.owner,
                key.item,
                old,
                checksum(new)
            ],
        )
    }

    /// A number for a new person's placeholder. None is given twice, not even after an undo.
    pub fn next_placeholder(&self) -> Result<u64> {
        Ok(self.increment(Counter::Placeholder)?.unsigned_abs())
    }

    /// Enters the operation in the log, without which it cannot be undone. `source` is the ID of the authority that it
    /// was about, if there is one.
    pub fn log(&self, who: &str, source: Option<&str>, summary: &LogSummary) -> Result<()> {
        self.is_logged.set(true);
        let can_be_undone = self.kind.can_be_undone() && self.has_changed();
        if can_be_undone {
            // As in an editor, a new operation ends the chance to redo what was undone before it.
            self.execute("DELETE FROM change WHERE action IN (SELECT number FROM action WHERE state = 'undone')", [])?;
            self.execute(
                "UPDATE action SET state = 'abandoned' WHERE state = 'undone'",
                [],
            )?;
        }
        let now = jiff::Timestamp::now().as_second();
        let kind = serde_json::to_string(&self.kind).map_err(|cause| self.damaged(cause))?;
        let summary = stored_summary::to_json(summary).map_err(|cause| self.damaged(cause))?;
        let state = if can_be_undone { "done" } else { "final" };
        self.execute(
            "INSERT INTO action VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7)",
            params![self.log_number, now, who, kind, source, summary, state],
        )
    }
}
