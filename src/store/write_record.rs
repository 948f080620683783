//! Writing a record's row, and keeping the links and the names in step with it.

use rusqlite::params;

use super::{Store, StoredRecord, names::block_of, stored_record::packed};
use crate::{dialect::RecordKind, error::Result};

impl Store {
    /// Adds the record to its table, without its links or names, and returns its row. `changed_at_revision` is stored
    /// in place of the record's own value.
    pub(super) fn insert_row(
        &self,
        kind: RecordKind,
        stored: &StoredRecord,
        changed_at_revision: i64,
    ) -> Result<i64> {
        let (id, dialect, original) = (&stored.id, stored.dialect.number(), &stored.original);
        let (record, imported) = (packed(&stored.record), stored.imported.as_ref().map(packed));
        match kind {
            RecordKind::Work => self.execute(
                "INSERT INTO work VALUES (NULL, ?1, ?2, ?3, ?4, ?5)",
                params![id, dialect, record, imported, original],
            )?,
            RecordKind::Authority => self.execute(
                "INSERT INTO authority VALUES (NULL, ?1, ?2, ?3, ?4, ?5, ?6, ?7)",
                params![
                    id,
                    dialect,
                    changed_at_revision,
                    stored.links_only,
                    record,
                    imported,
                    original
                ],
            )?,
        }
        Ok(self.connection.last_insert_rowid())
    }

    /// Overwrites the record in its table, and leaves its links and names as they were.
    pub(super) fn update_row(
        &self,
        kind: RecordKind,
        row: i64,
        stored: &StoredRecord,
    ) -> Result<()> {
        let (dialect, original) = (stored.dialect.number(), &stored.original);
        let (record, imported) = (packed(&stored.record), stored.imported.as_ref().map(packed));
        match kind {
            RecordKind::Work => self.execute(
                "UPDATE work SET dialect = ?2, record = ?3, imported = ?4, original = ?5 WHERE row = ?1",
                params![row, dialect, record, imported, original],
            ),
            RecordKind::Authority => self.execute(
                "UPDATE authority SET dialect = ?2, changed = ?3, links_only = ?4, record = ?5, imported = ?6, original = ?7
                 WHERE row = ?1",
                params![row, dialect, stored.changed_at_revision, stored.links_only, record, imported, original],
            ),
        }
    }

    pub(super) fn delete_row(&self, kind: RecordKind, row: i64) -> Result<()> {
        let sql = match kind {
            RecordKind::Work => "DELETE FROM work WHERE row = ?1",
            RecordKind::Authority => "DELETE FROM authority WHERE row = ?1",
        };
        self.execute(sql, [row])
    }

    /// Replaces, adds or removes a record, with its links, or its references and names. `old` comes with its row, and is `None` when a
    /// record is added. `new` is `None` when one is removed.
    pub(super) fn set_record(
        &self,
        kind: RecordKind,
        old: Option<(i64, StoredRecord)>,
        new: Option<StoredRecord>,
    ) -> Result<()> {
        let row = match (&old, &new) {
            (Some((row, _)), Some(new)) => {
                self.update_row(kind, *row, new)?;
                *row
            }
            (Some((row, _)), None) => {
                self.delete_row(kind, *row)?;
                *row
            }
            (None, Some(new)) => self.insert_row(kind, new, new.changed_at_revision)?,
            (None, None) => return Ok(()),
        };
        match kind {
            RecordKind::Authority => {
                let new = new.map(StoredRecord::into_authority);
                let id = new
                    .as_ref()
                    .map(|new| &new.id)
                    .or(old.as_ref().map(|(_, old)| &old.id));
                if let Some(id) = id {
                    self.update_references(id, new.as_ref())?;
                }
                self.rebuild_names(block_of(row))
            }
            RecordKind::Work => {
                let old = old.map(|(_, old)| old.into_work());
                let new = new.map(StoredRecord::into_work);
                self.update_links(row, old.as_ref(), new.as_ref())
            }
        }
    }
}
