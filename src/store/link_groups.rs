//! How `link` and `mention` keep an authority's works. The layout is part of the catalogue's format.
//!
//! A table row for each link would take an import nearly as long as the works do, so each holds a group of works.
//! `work` is the lowest of their rows, and `later` has the others in rising order, as four bytes each, the lowest
//! first. The groups of one authority do not overlap.

use rusqlite::{CachedStatement, Row, params};

use super::Store;
use crate::error::Result;

/// A group is written again whenever it gains or loses a work, so it must stay small.
const MAX_GROUP: usize = 256;

#[derive(Clone, Copy, Debug)]
pub(super) enum LinkTable {
    Link,
    Mention,
}

/// The statement with the table's name between its two parts.
macro_rules! sql {
    ($table:expr, $before:literal, $after:literal) => {
        match $table {
            LinkTable::Link => concat!($before, " link ", $after),
            LinkTable::Mention => concat!($before, " mention ", $after),
        }
    };
}

/// Reads the columns `work` and `later`.
fn read_group(row: &Row<'_>) -> rusqlite::Result<Vec<u32>> {
    let (later, _) = row.get_ref(1)?.as_blob()?.as_chunks::<4>();
    let later = later.iter().map(|bytes| u32::from_le_bytes(*bytes));
    Ok([row.get(0)?].into_iter().chain(later).collect())
}

/// Writes groups into one table.
pub(super) struct GroupWriter<'a> {
    store: &'a Store,
    insert: CachedStatement<'a>,
    later: Vec<u8>,
}

impl<'a> GroupWriter<'a> {
    pub fn new(store: &'a Store, table: LinkTable) -> Result<Self> {
        let sql = sql!(table, "INSERT OR REPLACE INTO", "VALUES (?1, ?2, ?3)");
        Ok(Self {
            store,
            insert: store.prepare(sql)?,
            later: Vec::new(),
        })
    }

    /// The rows must rise, and none of the authority's other groups may reach in between them.
    pub fn write(&mut self, authority: &str, rows: &[u32]) -> Result<()> {
        for (first, later) in rows.chunks(MAX_GROUP).filter_map(<[u32]>::split_first) {
            self.later.clear();
            self.later
                .extend(later.iter().flat_map(|row| row.to_le_bytes()));
            let inserted = self.insert.execute(params![authority, first, self.later]);
            self.store.map_error(inserted)?;
        }
        Ok(())
    }
}

impl Store {
    /// Visits the rows of the authority's works in order.
    pub(super) fn each_work_row(
        &self,
        table: LinkTable,
        authority: &str,
        mut visit: impl FnMut(i64) -> Result<()>,
    ) -> Result<()> {
        let sql = sql!(
            table,
            "SELECT work, later FROM",
            "WHERE authority = ?1 ORDER BY work"
        );
        self.query_each(sql, [authority], read_group, |group| {
            group.into_iter().map(i64::from).try_for_each(&mut visit)
        })
    }

    pub(super) fn first_linked_row(&self, authority: &str) -> Result<Option<i64>> {
        let sql = "SELECT work FROM link WHERE authority = ?1 ORDER BY work LIMIT 1";
        self.query_one(sql, [authority], |row| row.get(0))
    }

    pub fn count_linked(&self, authority: &str) -> Result<u64> {
        let sql = "SELECT sum(1 + length(later) / 4) FROM link WHERE authority = ?1";
        self.query_count(sql, [authority])
    }

    pub(super) fn has_link(&self, authority: &str, row: i64) -> Result<bool> {
        let row = self.short_row(row)?;
        Ok(self
            .group_for(LinkTable::Link, authority, row)?
            .contains(&row))
    }

    pub(super) fn add_link(&self, table: LinkTable, authority: &str, row: i64) -> Result<()> {
        let row = self.short_row(row)?;
        let mut group = self.group_for(table, authority, row)?;
        if let Err(at) = group.binary_search(&row) {
            group.insert(at, row);
            GroupWriter::new(self, table)?.write(authority, &group)?;
        }
        Ok(())
    }

    pub(super) fn remove_link(&self, table: LinkTable, authority: &str, row: i64) -> Result<()> {
        let row = self.short_row(row)?;
        let mut group = self.group_for(table, authority, row)?;
        let Ok(at) = group.binary_search(&row) else {
            return Ok(());
        };
        group.remove(at);
        // The first work is the group's key, so the rest is written under another.
        if at == 0 {
            let sql = sql!(table, "DELETE FROM", "WHERE authority = ?1 AND work = ?2");
            self.execute(sql, params![authority, row])?;
        }
        GroupWriter::new(self, table)?.write(authority, &group)
    }

    /// The only group that can hold this row: the last that begins at or before it. It is empty if none does.
    fn group_for(&self, table: LinkTable, authority: &str, row: u32) -> Result<Vec<u32>> {
        let sql = sql!(
            table,
            "SELECT work, later FROM",
            "WHERE authority = ?1 AND work <= ?2 ORDER BY work DESC LIMIT 1"
        );
        let group = self.query_one(sql, params![authority, row], read_group)?;
        Ok(group.unwrap_or_default())
    }

    /// Rows are counted from 1, so only a damaged file has one that does not fit.
    pub(super) fn short_row(&self, row: i64) -> Result<u32> {
        u32::try_from(row).map_err(|_| self.damaged(format!("row {row}")))
    }
}
