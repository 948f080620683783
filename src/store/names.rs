//! The folded names of all authorities, in blocks of text that a search reads straight through.

use rusqlite::params;

use super::Store;
use crate::{dialect::RecordKind, error::Result, text};

const ROWS: i64 = 256;

/// A line for each row, in the form that [`text::Query`] searches.
pub struct NameBlock {
    pub number: i64,
    pub names: String,
}

impl NameBlock {
    /// The authority row whose line holds this offset.
    pub fn row_at(&self, offset: usize) -> i64 {
        let before = self.names.as_bytes().get(..offset).unwrap_or_default();
        self.number * ROWS + memchr::memchr_iter(b'\n', before).count() as i64
    }
}

pub(super) fn block_of(row: i64) -> i64 {
    row / ROWS
}

impl Store {
    pub fn name_blocks_after(&self, revision: i64) -> Result<Vec<NameBlock>> {
        self.all(
            "SELECT block, names FROM name_block WHERE revision > ?1",
            [revision],
            |row| {
                Ok(NameBlock {
                    number: row.get(0)?,
                    names: row.get(1)?,
                })
            },
        )
    }

    pub(super) fn rebuild_names(&self, block: i64) -> Result<()> {
        let mut names = String::new();
        let mut line = block * ROWS;
        self.each_between(
            RecordKind::Authority,
            line,
            line + ROWS - 1,
            |row, stored| {
                names.extend((line..row).map(|_| '\n'));
                line = row;
                let authority = stored.into_authority();
                let entity = authority.entity();
                for field in authority.name_fields() {
                    text::index_name(
                        field
                            .subfields()
                            .filter(|subfield| entity.is_name_subfield(subfield.code))
                            .map(|subfield| subfield.value),
                        &mut names,
                    );
                }
                text::index_name([authority.id.as_str()], &mut names);
                Ok(())
            },
        )?;
        self.run(
            "INSERT OR REPLACE INTO name_block VALUES (?1, ?2, ?3)",
            params![block, self.revision()?, names],
        )
        .map(drop)
    }
}
