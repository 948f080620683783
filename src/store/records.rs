//! Authorities and works, with the links and holdings that are derived from them.

use rusqlite::{Row, params, types::Type};

use super::{
    RowSet, Store, StoredRecord,
    stored::{dialect_code, packed},
};
use crate::{
    dialect::{Dialect, RecordKind, Work},
    error::Result,
    marc::Record,
};

/// Which records to go through.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Selection {
    All,
    /// Changed or made here.
    Edited,
    /// Authorities that changed after this revision.
    ChangedAfter(i64),
}

/// The query for a kind of record, with its columns in the order that [`read`] takes them.
macro_rules! select {
    ($kind:expr, $rest:literal) => {
        match $kind {
            RecordKind::Work => concat!("SELECT row, id, dialect, record, imported, original, 0, 0 FROM work ", $rest),
            RecordKind::Authority => concat!("SELECT row, id, dialect, record, imported, original, changed, links_only FROM authority ", $rest),
        }
    };
}

fn read(row: &Row<'_>) -> rusqlite::Result<(i64, StoredRecord)> {
    let id: String = row.get(1)?;
    let damaged = |column: usize| {
        rusqlite::Error::FromSqlConversionFailure(column, Type::Blob, format!("ID {id}").into())
    };
    let record = |column: usize| {
        row.get_ref(column)?
            .as_blob_or_null()?
            .map(|bytes| Record::unpack(bytes).ok_or_else(|| damaged(column)))
            .transpose()
    };
    let stored = StoredRecord {
        dialect: *Dialect::ALL
            .get(usize::from(row.get::<_, u8>(2)?))
            .ok_or_else(|| damaged(2))?,
        record: record(3)?.ok_or_else(|| damaged(3))?,
        imported: record(4)?,
        original: row.get(5)?,
        changed_in: row.get(6)?,
        links_only: row.get(7)?,
        id,
    };
    Ok((row.get(0)?, stored))
}

impl Store {
    pub(super) fn find(&self, kind: RecordKind, id: &str) -> Result<Option<(i64, StoredRecord)>> {
        self.one(select!(kind, "WHERE id = ?1"), [id], read)
    }

    pub fn stored(&self, kind: RecordKind, id: &str) -> Result<Option<StoredRecord>> {
        Ok(self.find(kind, id)?.map(|(_, stored)| stored))
    }

    pub fn stored_at(&self, kind: RecordKind, row: i64) -> Result<Option<StoredRecord>> {
        Ok(self
            .one(select!(kind, "WHERE row = ?1"), [row], read)?
            .map(|(_, stored)| stored))
    }

    /// Streams the records of rows `first` to `last`.
    pub fn each_between(
        &self,
        kind: RecordKind,
        first: i64,
        last: i64,
        mut take: impl FnMut(i64, StoredRecord) -> Result<()>,
    ) -> Result<()> {
        self.each(
            select!(kind, "WHERE row BETWEEN ?1 AND ?2 ORDER BY row"),
            [first, last],
            read,
            |(row, stored)| take(row, stored),
        )
    }

    /// Streams records with their rows, in the order of import unless they are selected by change.
    pub fn each_stored(
        &self,
        kind: RecordKind,
        selection: Selection,
        mut take: impl FnMut(i64, StoredRecord) -> Result<()>,
    ) -> Result<()> {
        match selection {
            Selection::All => self.each_between(kind, 0, i64::MAX, take),
            Selection::Edited => self.each(
                select!(kind, "WHERE imported IS NOT NULL ORDER BY row"),
                [],
                read,
                |(row, stored)| take(row, stored),
            ),
            Selection::ChangedAfter(revision) => self.each(
                select!(kind, "WHERE changed > ?1 ORDER BY changed, row"),
                [revision],
                read,
                |(row, stored)| take(row, stored),
            ),
        }
    }

    /// The highest row: the number of records, known at once, unless an undo has left a gap.
    pub fn last_row(&self, kind: RecordKind) -> Result<i64> {
        self.number(
            if kind == RecordKind::Work {
                "SELECT max(row) FROM work"
            } else {
                "SELECT max(row) FROM authority"
            },
            [],
        )
    }

    pub fn count_changed_after(&self, revision: i64) -> Result<u64> {
        Ok(self
            .number(
                "SELECT count(*) FROM authority WHERE changed > ?1",
                [revision],
            )?
            .unsigned_abs())
    }

    /// The last revision that changed an authority.
    pub fn last_change(&self) -> Result<i64> {
        self.number("SELECT max(changed) FROM authority", [])
    }

    /// In the order of import.
    pub fn linked_works(&self, authority: &str, limit: Option<u32>) -> Result<Vec<Work>> {
        let sql = "SELECT row, id, dialect, record, NULL, NULL, 0, 0 FROM link JOIN work ON row = link.work WHERE authority = ?1 ORDER BY link.work LIMIT ?2";
        self.all(
            sql,
            params![authority, limit.map_or(-1, i64::from)],
            |row| Ok(read(row)?.1.into_work()),
        )
    }

    pub fn add_linked_rows(&self, authority: &str, rows: &mut RowSet) -> Result<()> {
        self.each(
            "SELECT work FROM link WHERE authority = ?1",
            [authority],
            |row| row.get(0),
            |row| {
                rows.insert(row);
                Ok(())
            },
        )
    }

    pub fn count_linked(&self, authority: &str) -> Result<u64> {
        Ok(self
            .number(
                "SELECT count(*) FROM link WHERE authority = ?1",
                [authority],
            )?
            .unsigned_abs())
    }

    pub fn is_linked(&self, work: &str, authority: &str) -> Result<bool> {
        Ok(self.number(
            "SELECT 1 FROM work JOIN link ON link.work = row WHERE id = ?1 AND authority = ?2",
            [work, authority],
        )? == 1)
    }

    /// The serials whose 997$f has this inventory number.
    pub fn serials_holding(&self, number: &str) -> Result<Vec<Work>> {
        let sql = "SELECT row, id, dialect, record, NULL, NULL, 0, 0 FROM holding JOIN work ON row = holding.work WHERE number = ?1";
        self.all(sql, [number], |row| Ok(read(row)?.1.into_work()))
    }

    /// Writes the record alone, at `row` or after the last, and gives its row.
    pub(super) fn write_row(
        &self,
        kind: RecordKind,
        row: Option<i64>,
        stored: &StoredRecord,
        changed: i64,
    ) -> Result<i64> {
        let StoredRecord {
            id,
            original,
            links_only,
            ..
        } = stored;
        let (dialect, record, imported) = (
            dialect_code(stored.dialect),
            packed(&stored.record),
            stored.imported.as_ref().map(packed),
        );
        match (kind, row) {
            (RecordKind::Work, None) => self.run("INSERT INTO work VALUES (NULL, ?1, ?2, ?3, ?4, ?5)", params![id, dialect, record, imported, original]),
            (RecordKind::Work, Some(row)) => self.run("UPDATE work SET dialect = ?2, record = ?3, imported = ?4, original = ?5 WHERE row = ?1", params![row, dialect, record, imported, original]),
            (RecordKind::Authority, None) => self.run("INSERT INTO authority VALUES (NULL, ?1, ?2, ?3, ?4, ?5, ?6, ?7)", params![id, dialect, changed, links_only, record, imported, original]),
            (RecordKind::Authority, Some(row)) => self.run(
                "UPDATE authority SET dialect = ?2, changed = ?3, links_only = ?4, record = ?5, imported = ?6, original = ?7 WHERE row = ?1",
                params![row, dialect, changed, links_only, record, imported, original],
            ),
        }?;
        Ok(row.unwrap_or_else(|| self.connection.last_insert_rowid()))
    }

    /// Brings the links and holdings of a work's row from `old` to `new`.
    pub(super) fn derive(&self, row: i64, old: Option<&Work>, new: Option<&Work>) -> Result<()> {
        let update = |old: Vec<&str>, new: Vec<&str>, delete: &str, insert: &str| {
            let gone = old
                .iter()
                .filter(|key| !new.contains(key))
                .map(|key| (delete, key));
            let come = new
                .iter()
                .filter(|key| !old.contains(key))
                .map(|key| (insert, key));
            gone.chain(come)
                .try_for_each(|(sql, key)| self.run(sql, params![key, row]).map(drop))
        };
        let [old_links, new_links] =
            [old, new].map(|work| work.into_iter().flat_map(Work::links).collect());
        update(
            old_links,
            new_links,
            "DELETE FROM link WHERE authority = ?1 AND work = ?2",
            INSERT_LINK,
        )?;
        let [old_numbers, new_numbers] = [old, new].map(|work| {
            work.into_iter()
                .flat_map(|work| crate::dialect::inventory_numbers(&work.record))
                .collect()
        });
        update(
            old_numbers,
            new_numbers,
            "DELETE FROM holding WHERE number = ?1 AND work = ?2",
            INSERT_HOLDING,
        )
    }

    /// Replaces, adds or removes a record with all that is derived from it.
    pub(super) fn set_record(
        &self,
        kind: RecordKind,
        old: Option<(i64, StoredRecord)>,
        new: Option<StoredRecord>,
    ) -> Result<()> {
        let old_row = old.as_ref().map(|(row, _)| *row);
        let row = match (&new, old_row) {
            (Some(new), _) => self.write_row(kind, old_row, new, new.changed_in)?,
            (None, Some(row)) => {
                self.run(
                    if kind == RecordKind::Work {
                        "DELETE FROM work WHERE row = ?1"
                    } else {
                        "DELETE FROM authority WHERE row = ?1"
                    },
                    [row],
                )?;
                row
            }
            (None, None) => return Ok(()),
        };
        match kind {
            RecordKind::Work => self.derive(
                row,
                old.map(|(_, old)| old.into_work()).as_ref(),
                new.map(StoredRecord::into_work).as_ref(),
            ),
            RecordKind::Authority => self.rebuild_names(super::names::block_of(row)),
        }
    }
}

pub(super) const INSERT_LINK: &str = "INSERT OR IGNORE INTO link VALUES (?1, ?2)";
pub(super) const INSERT_HOLDING: &str = "INSERT OR IGNORE INTO holding VALUES (?1, ?2)";
