//! Undo and redo. Both swap each value that an operation wrote for the one kept in the `change` table.

use rusqlite::{Row, params};

use super::{
    Direction, LogEntry, NoteKind, StoredRecord, Transaction, connection::Counter,
    error::StoreError, notes::ValueKey, transaction::checksum,
};
use crate::{dialect::RecordKind, error::Result, progress::Progress};

/// A row of the `change` table: one write of an operation.
struct ChangeRow {
    topic: String,
    owner: String,
    item: String,
    /// The value to swap in. `None` if the record or note is to be removed.
    value_to_restore: Option<Vec<u8>>,
    /// The checksum of the value that must be there now.
    expected_checksum: Option<u32>,
}

impl ChangeRow {
    fn read(row: &Row<'_>) -> rusqlite::Result<Self> {
        Ok(Self {
            topic: row.get(0)?,
            owner: row.get(1)?,
            item: row.get(2)?,
            value_to_restore: row.get(3)?,
            expected_checksum: row.get(4)?,
        })
    }

    /// `None` if the write was to a note.
    fn record_kind(&self) -> Option<RecordKind> {
        RecordKind::ALL
            .into_iter()
            .find(|kind| kind.name() == self.topic)
    }

    /// Refuses to overwrite a value that an import has replaced since.
    fn require_expected(&self, current: Option<&[u8]>) -> Result<()> {
        if checksum(current) == self.expected_checksum {
            return Ok(());
        }
        // The error names the item, such as a decision's work, or else the owner, such as a record's ID.
        let id = if self.item.is_empty() || self.topic == NoteKind::IdHistory.topic() {
            &self.owner
        } else {
            &self.item
        };
        Err(StoreError::ChangedSince { id: id.clone() }.into())
    }
}

impl Transaction<'_> {
    pub fn undo_or_redo(
        &self,
        entry: &LogEntry,
        direction: Direction,
        progress: &Progress,
    ) -> Result<()> {
        let sql = "SELECT step FROM change WHERE action = ?1 ORDER BY step";
        let mut steps: Vec<i64> = self.query_all(sql, [entry.number], |row| row.get(0))?;
        if direction == Direction::Undo {
            steps.reverse();
        }
        if !entry.kind.is_planning() {
            self.increment(Counter::RecordsRevision)?;
        }
        progress.start(steps.len() as u64);
        for (done, step) in steps.into_iter().enumerate() {
            progress.advance_to(done as u64)?;
            self.swap_step(step)?;
        }
        let state = match direction {
            Direction::Undo => "undone",
            Direction::Redo => "done",
        };
        self.execute(
            "UPDATE action SET state = ?2 WHERE number = ?1",
            params![entry.number, state],
        )
    }

    /// Puts the kept value in place, and keeps the one that it replaces for the opposite direction.
    fn swap_step(&self, step: i64) -> Result<()> {
        let sql = "SELECT topic, owner, item, other, expected FROM change WHERE step = ?1";
        let change = self.query_one(sql, [step], ChangeRow::read)?;
        let change = change.ok_or_else(|| self.damaged("change"))?;
        let replaced = match change.record_kind() {
            Some(kind) => self.swap_record(kind, &change)?,
            None => self.swap_note(&change)?,
        };
        self.execute(
            "UPDATE change SET other = ?2, expected = ?3 WHERE step = ?1",
            params![step, replaced, checksum(change.value_to_restore.as_deref())],
        )
    }

    /// Returns the value that it replaced.
    fn swap_record(&self, kind: RecordKind, change: &ChangeRow) -> Result<Option<Vec<u8>>> {
        let id = &change.owner;
        let current = self.find(kind, id)?;
        let current_bytes = current.as_ref().map(|(_, stored)| stored.to_bytes());
        change.require_expected(current_bytes.as_deref())?;
        let restored = match &change.value_to_restore {
            Some(bytes) => {
                Some(StoredRecord::from_bytes(id, bytes).ok_or_else(|| self.damaged(id))?)
            }
            None => None,
        };
        self.set_record(kind, current, restored)?;
        Ok(current_bytes)
    }

    /// Returns the value that it replaced.
    fn swap_note(&self, change: &ChangeRow) -> Result<Option<Vec<u8>>> {
        let key = ValueKey {
            topic: &change.topic,
            owner: &change.owner,
            item: &change.item,
        };
        let current = self.note_bytes(key)?;
        change.require_expected(current.as_deref())?;
        self.set_note_bytes(key, change.value_to_restore.as_deref())?;
        Ok(current)
    }
}
