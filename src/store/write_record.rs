//! Writing a record's row, and keeping the links and the names in step with it.

use rusqlite::{CachedStatement, params};

use super::{Store, StoredRecord, names::block_of, stored_record::packed};
use crate::{
    dialect::{Dialect, RecordKind},
    error::Result,
};

/// The parts of a [`StoredRecord`], with its records packed.
pub(super) struct RowValues<'a> {
    pub id: &'a str,
    pub dialect: Dialect,
    pub record: &'a [u8],
    pub imported: Option<&'a [u8]>,
    pub original: Option<&'a [u8]>,
    pub changed_at_revision: i64,
    pub links_only: bool,
}

/// Adds records to their tables, without their links or names.
pub(super) struct RowInserter<'a> {
    store: &'a Store,
    insert_work: CachedStatement<'a>,
    insert_authority: CachedStatement<'a>,
}

impl<'a> RowInserter<'a> {
    pub fn new(store: &'a Store) -> Result<Self> {
        Ok(Self {
            store,
            insert_work: store.prepare("INSERT INTO work VALUES (NULL, ?1, ?2, ?3, ?4, ?5)")?,
            insert_authority: store
                .prepare("INSERT INTO authority VALUES (NULL, ?1, ?2, ?3, ?4, ?5, ?6, ?7)")?,
        })
    }

    /// Returns the new row.
    pub fn insert(&mut self, kind: RecordKind, values: &RowValues<'_>) -> Result<i64> {
        let RowValues {
            id,
            record,
            imported,
            original,
            changed_at_revision,
            links_only,
            ..
        } = values;
        let dialect = values.dialect.number();
        let inserted = match kind {
            RecordKind::Work => self
                .insert_work
                .insert((id, dialect, record, imported, original)),
            RecordKind::Authority => self.insert_authority.insert((
                id,
                dialect,
                changed_at_revision,
                links_only,
                record,
                imported,
                original,
            )),
        };
        self.store.map_error(inserted)
    }

    pub fn insert_stored(&mut self, kind: RecordKind, stored: &StoredRecord) -> Result<i64> {
        let imported = stored.imported.as_ref().map(packed);
        let values = RowValues {
            id: &stored.id,
            dialect: stored.dialect,
            record: &packed(&stored.record),
            imported: imported.as_deref(),
            original: stored.original.as_deref(),
            changed_at_revision: stored.changed_at_revision,
            links_only: stored.links_only,
        };
        self.insert(kind, &values)
    }
}

impl Store {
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
            (None, Some(new)) => RowInserter::new(self)?.insert_stored(kind, new)?,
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
