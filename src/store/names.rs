//! The folded names of all authorities, in blocks of text that a search reads straight through.
//!
//! Folding makes a name plain for matching: `Milčinski` becomes `milcinski`.

use rusqlite::params;

use super::Store;
use crate::{dialect::RecordKind, error::Result, text};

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
            let authority = stored.into_authority();
            for parts in authority.names_in_parts() {
                text::index_name(parts, &mut names);
            }
            text::index_name([authority.id.as_str()], &mut names);

            Ok(())
        })?;
        self.execute(
            "INSERT OR REPLACE INTO name_block VALUES (?1, ?2, ?3)",
            params![block, self.revision()?, names],
        )
    }
}
