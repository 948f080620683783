//! The folded names of all authorities, in blocks of text that a search reads straight through.
//!
//! Folding makes a name plain for matching: `Milčinski` becomes `milcinski`.

use std::ops::Range;

use rusqlite::params;

use super::{RowSet, Store};
use crate::{
    dialect::{Authority, RecordKind},
    error::Result,
    progress::Progress,
    text,
};

const ROWS_PER_BLOCK: i64 = 256;

pub struct NameBlock {
    pub number: i64,
    /// A line for each authority row, in the form that [`text::Query`] searches.
    pub names: String,
}

impl NameBlock {
    /// The authority row whose line holds this byte offset.
    pub fn row_at(&self, offset: usize) -> i64 {
        let before = self.names.as_bytes().get(..offset).unwrap_or_default();
        self.number * ROWS_PER_BLOCK + memchr::memchr_iter(b'\n', before).count() as i64
    }
}

pub(super) fn block_of(row: i64) -> i64 {
    row / ROWS_PER_BLOCK
}

/// Appends the authority's line, without a line end.
pub(super) fn index_names(authority: &Authority, names: &mut String) {
    for parts in authority.names_in_parts() {
        text::index_name(parts, names);
    }
    text::index_name([authority.id.as_str()], names);
}

/// Keeps the names in step with an import. A block of only new authorities is written without reading them again.
#[derive(Default)]
pub(super) struct NameWriter {
    /// The lines of the new authorities in `rows`, which are in one block.
    names: String,
    rows: Range<i64>,
    /// The blocks to write again at the end.
    outdated: RowSet,
}

impl NameWriter {
    /// For a new authority, with its line.
    pub fn add(&mut self, store: &Store, row: i64, line: &str) -> Result<()> {
        if self.rows.is_empty() || row != self.rows.end {
            self.drop_lines();
            self.rows = row..row;
        } else {
            self.names.push('\n');
        }
        self.names.push_str(line);
        self.rows.end += 1;
        if self.rows.end - self.rows.start == ROWS_PER_BLOCK {
            store.write_names(block_of(row), &self.names)?;
            self.rows = Range::default();
        }
        if block_of(row + 1) != block_of(row) {
            self.drop_lines();
        }
        Ok(())
    }

    /// For an authority that was replaced or removed.
    pub fn note_change(&mut self, row: i64) {
        self.outdated.insert(block_of(row));
    }

    /// Leaves a block that is not all new to the end.
    fn drop_lines(&mut self) {
        if !self.rows.is_empty() {
            self.note_change(self.rows.start);
        }
        self.rows = Range::default();
        self.names.clear();
    }

    pub fn finish(mut self, store: &Store, progress: &Progress) -> Result<()> {
        self.drop_lines();
        for block in self.outdated.iter() {
            progress.check()?;
            store.rebuild_names(block)?;
        }
        Ok(())
    }
}

impl Store {
    /// The blocks that changed after this revision.
    pub fn name_blocks_after(&self, revision: i64) -> Result<Vec<NameBlock>> {
        let sql = "SELECT block, names FROM name_block WHERE revision > ?1";
        self.query_all(sql, [revision], |row| {
            Ok(NameBlock {
                number: row.get(0)?,
                names: row.get(1)?,
            })
        })
    }

    /// Writes the block again from the authorities in its rows.
    pub(super) fn rebuild_names(&self, block: i64) -> Result<()> {
        let first = block * ROWS_PER_BLOCK;
        let last = first + ROWS_PER_BLOCK - 1;
        let mut names = String::new();
        let mut current_row = first;
        self.each_between(RecordKind::Authority, first, last, |row, stored| {
            // This ends the line before. A missing row gets an empty line, so that counting lines still gives the row.
            while current_row < row {
                names.push('\n');
                current_row += 1;
            }
            index_names(&stored.into_authority(), &mut names);

            Ok(())
        })?;
        self.write_names(block, &names)
    }

    fn write_names(&self, block: i64, names: &str) -> Result<()> {
        self.execute(
            "INSERT OR REPLACE INTO name_block VALUES (?1, ?2, ?3)",
            params![block, self.revision()?, names],
        )
    }
}
