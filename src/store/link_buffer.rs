//! Collects an import's links and writes them sorted, which SQLite takes much faster than unsorted ones.

use rusqlite::Statement;

use super::Store;
use crate::error::Result;

/// At 16 bytes each, this many take 32 MB.
const CAPACITY: usize = 2_000_000;
const LINKS_PER_STATEMENT: usize = 200;
const ID_BYTES: usize = 12;

/// Twelve bytes of an authority's ID, padded with zero bytes, and then four of a work's row.
///
/// Sorting these numbers puts the links in the order of the `link` table's key.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct PackedLink(u128);

impl PackedLink {
    /// `None` if the ID or the row does not fit.
    fn new(authority: &str, row: i64) -> Option<Self> {
        // A zero byte at the end of the ID could not be told from the padding.
        if authority.len() > ID_BYTES || authority.ends_with('\0') {
            return None;
        }
        let mut bytes = [0; 16];
        bytes[..authority.len()].copy_from_slice(authority.as_bytes());
        bytes[ID_BYTES..].copy_from_slice(&u32::try_from(row).ok()?.to_be_bytes());
        Some(Self(u128::from_be_bytes(bytes)))
    }

    /// The low four bytes.
    fn row(self) -> u32 {
        self.0 as u32
    }
}

pub(super) struct LinkBuffer {
    /// `link` or `mention`.
    table: &'static str,
    links: Vec<PackedLink>,
}

impl LinkBuffer {
    pub fn new(table: &'static str) -> Self {
        Self {
            table,
            links: Vec::new(),
        }
    }

    /// Gives back the memory of a buffer that has been flushed.
    pub fn release(&mut self) {
        self.links = Vec::new();
    }

    /// Returns false if the ID is too long to be buffered. The caller then writes the link itself.
    pub fn try_push(&mut self, authority: &str, row: i64) -> bool {
        let Some(link) = PackedLink::new(authority, row) else {
            return false;
        };
        self.links.push(link);
        true
    }

    pub fn is_full(&self) -> bool {
        self.links.len() >= CAPACITY
    }

    /// Whether the buffer may have links of the work in this row. Works are added in rising order of row, so it has
    /// none for a row below that of its first link.
    pub fn may_hold(&self, row: i64) -> bool {
        self.links
            .first()
            .is_some_and(|first| i64::from(first.row()) <= row)
    }

    /// Writes all the links and empties the buffer. `on_link` gets the authority's ID of each.
    pub fn flush(&mut self, store: &Store, mut on_link: impl FnMut(&str)) -> Result<()> {
        self.links.sort_unstable();
        let (full_chunks, rest) = self.links.as_chunks::<LINKS_PER_STATEMENT>();
        let for_one = format!("INSERT OR IGNORE INTO {} VALUES (?, ?)", self.table);
        let sql = for_one.clone() + &", (?, ?)".repeat(LINKS_PER_STATEMENT - 1);
        let mut insert_many = store.map_error(store.connection.prepare_cached(&sql))?;
        for chunk in full_chunks {
            store.map_error(insert(&mut insert_many, chunk, &mut on_link))?;
        }
        let mut insert_one = store.map_error(store.connection.prepare_cached(&for_one))?;
        for link in rest {
            store.map_error(insert(&mut insert_one, &[*link], &mut on_link))?;
        }
        self.links.clear();
        Ok(())
    }
}

/// Binds the links to the statement, which must have two parameters for each of them, and runs it.
fn insert(
    statement: &mut Statement<'_>,
    links: &[PackedLink],
    on_link: &mut impl FnMut(&str),
) -> rusqlite::Result<()> {
    for (index, link) in links.iter().enumerate() {
        let bytes = link.0.to_be_bytes();
        let padded_id = std::str::from_utf8(&bytes[..ID_BYTES]).unwrap_or_default();
        let authority = padded_id.trim_end_matches('\0');
        on_link(authority);
        statement.raw_bind_parameter(2 * index + 1, authority)?;
        statement.raw_bind_parameter(2 * index + 2, link.row())?;
    }
    statement.raw_execute()?;
    Ok(())
}
