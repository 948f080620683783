//! Reading authorities and works. A record's row is its position in the order of import, from 1.

use rusqlite::{Row, types::Type};

use super::{Store, StoredRecord};
use crate::{
    dialect::{Dialect, RecordKind, Work},
    error::Result,
    marc::Record,
};

/// Which records to go through.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Selection {
    All,
    /// Those changed or made here.
    ChangedHere,
    /// Authorities that changed after this revision.
    ChangedAfter(i64),
}

/// The query for a kind of record, with its columns in the order in which [`read_record`] takes them.
///
/// A work has neither `changed` nor `links_only`, so `0, 0` stands in for those columns.
macro_rules! select {
    ($kind:expr, $rest:literal) => {
        match $kind {
            RecordKind::Work => concat!("SELECT row, id, dialect, record, imported, original, 0, 0 FROM work ", $rest),
            RecordKind::Authority => concat!("SELECT row, id, dialect, record, imported, original, changed, links_only FROM authority ", $rest),
        }
    };
}

// The positions of the columns in `select!`.
const ROW: usize = 0;
const ID: usize = 1;
const DIALECT: usize = 2;
const RECORD: usize = 3;
const IMPORTED: usize = 4;
const ORIGINAL: usize = 5;
const CHANGED: usize = 6;
const LINKS_ONLY: usize = 7;

/// Returns the record's row and the record.
pub(super) fn read_record(row: &Row<'_>) -> rusqlite::Result<(i64, StoredRecord)> {
    let id: String = row.get(ID)?;
    let damaged = |column: usize| {
        rusqlite::Error::FromSqlConversionFailure(column, Type::Blob, format!("ID {id}").into())
    };
    let record_in = |column: usize| match row.get_ref(column)?.as_blob_or_null()? {
        Some(bytes) => Record::unpack(bytes)
            .map(Some)
            .ok_or_else(|| damaged(column)),
        None => Ok(None),
    };
    let stored = StoredRecord {
        dialect: Dialect::from_number(row.get(DIALECT)?).ok_or_else(|| damaged(DIALECT))?,
        record: record_in(RECORD)?.ok_or_else(|| damaged(RECORD))?,
        imported: record_in(IMPORTED)?,
        original: row.get(ORIGINAL)?,
        changed_at_revision: row.get(CHANGED)?,
        links_only: row.get(LINKS_ONLY)?,
        id,
    };
    Ok((row.get(ROW)?, stored))
}

impl Store {
    /// The record with this ID, and its row.
    pub(super) fn find(&self, kind: RecordKind, id: &str) -> Result<Option<(i64, StoredRecord)>> {
        self.query_one(select!(kind, "WHERE id = ?1"), [id], read_record)
    }

    pub fn stored(&self, kind: RecordKind, id: &str) -> Result<Option<StoredRecord>> {
        Ok(self.find(kind, id)?.map(|(_, stored)| stored))
    }

    pub fn stored_at(&self, kind: RecordKind, row: i64) -> Result<Option<StoredRecord>> {
        let found = self.query_one(select!(kind, "WHERE row = ?1"), [row], read_record)?;
        Ok(found.map(|(_, stored)| stored))
    }

    pub fn work(&self, id: &str) -> Result<Option<Work>> {
        Ok(self
            .stored(RecordKind::Work, id)?
            .map(StoredRecord::into_work))
    }

    pub fn has_work(&self, id: &str) -> Result<bool> {
        Ok(self.work_row(id)?.is_some())
    }

    pub(super) fn work_row(&self, id: &str) -> Result<Option<i64>> {
        self.query_one("SELECT row FROM work WHERE id = ?1", [id], |row| row.get(0))
    }

    pub fn work_at(&self, row: i64) -> Result<Option<Work>> {
        Ok(self
            .stored_at(RecordKind::Work, row)?
            .map(StoredRecord::into_work))
    }

    pub fn work_dialect_at(&self, row: i64) -> Result<Option<Dialect>> {
        let number = self.query_one("SELECT dialect FROM work WHERE row = ?1", [row], |row| {
            row.get(0)
        })?;
        Ok(number.and_then(Dialect::from_number))
    }

    /// Visits the records in the rows `first` to `last`, each with its row.
    pub fn each_between(
        &self,
        kind: RecordKind,
        first: i64,
        last: i64,
        mut visit: impl FnMut(i64, StoredRecord) -> Result<()>,
    ) -> Result<()> {
        let sql = select!(kind, "WHERE row BETWEEN ?1 AND ?2 ORDER BY row");
        self.query_each(sql, [first, last], read_record, |(row, stored)| {
            visit(row, stored)
        })
    }

    /// Visits the selected records, each with its row. They come by row, or for `ChangedAfter` by the time of change.
    pub fn each_stored(
        &self,
        kind: RecordKind,
        selection: Selection,
        mut visit: impl FnMut(i64, StoredRecord) -> Result<()>,
    ) -> Result<()> {
        let visit = |(row, stored)| visit(row, stored);
        match selection {
            Selection::All => {
                self.query_each(select!(kind, "ORDER BY row"), [], read_record, visit)
            }
            Selection::ChangedHere => {
                let sql = select!(kind, "WHERE imported IS NOT NULL ORDER BY row");
                self.query_each(sql, [], read_record, visit)
            }
            Selection::ChangedAfter(revision) => {
                let sql = select!(kind, "WHERE changed > ?1 ORDER BY changed, row");
                self.query_each(sql, [revision], read_record, visit)
            }
        }
    }

    /// The highest row. It is much quicker than a count, and the same unless an undo has left a gap.
    pub fn last_row(&self, kind: RecordKind) -> Result<i64> {
        let sql = match kind {
            RecordKind::Authority => "SELECT max(row) FROM authority",
            RecordKind::Work => "SELECT max(row) FROM work",
        };
        self.query_number(sql, [])
    }

    /// The number of authorities that changed after this revision.
    pub fn count_changed_after(&self, revision: i64) -> Result<u64> {
        self.query_count(
            "SELECT count(*) FROM authority WHERE changed > ?1",
            [revision],
        )
    }

    /// The last revision that changed an authority.
    pub fn last_authority_change(&self) -> Result<i64> {
        self.query_number("SELECT max(changed) FROM authority", [])
    }
}
