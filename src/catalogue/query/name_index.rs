//! Keeps the folded names of all authorities in memory, and searches them.

use std::thread;

use crate::{
    catalogue::threads,
    error::Result,
    store::{NameBlock, Store},
    text::{IndexMatch, IndexSearch, MatchCost, Query, Spelling},
};

/// It is read on the first search. After that, only the blocks that have changed are read again.
#[derive(Default)]
pub struct NameIndex {
    /// The catalogue's revision when the blocks were last read.
    revision: Option<i64>,
    /// Sorted by number.
    blocks: Vec<NameBlock>,
}

/// An authority's row with the cost of its match. Sorts the best first.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub struct MatchingRow {
    pub cost: MatchCost,
    pub row: i64,
}

impl NameIndex {
    /// Must be called within a read transaction, so that the revision is that of the blocks.
    pub fn refresh(&mut self, store: &Store) -> Result<()> {
        let revision = store.revision()?;
        // No revision is below 0, so the first call reads every block.
        let read_up_to = self.revision.unwrap_or(-1);
        for block in store.name_blocks_after(read_up_to)? {
            match self
                .blocks
                .binary_search_by_key(&block.number, |old| old.number)
            {
                Ok(position) => self.blocks[position] = block,
                Err(position) => self.blocks.insert(position, block),
            }
        }
        self.revision = Some(revision);
        Ok(())
    }

    /// About `count` matches, the best first. An authority that matches by several names occurs several times.
    pub fn search(&self, query: &Query, count: usize) -> Vec<MatchingRow> {
        /// With this many matches as typed, the slower search for typos is skipped.
        const ENOUGH_MATCHES: usize = 10;
        let mut rows = self.best_rows(&IndexSearch::new(query, Spelling::AsTyped), count);
        // This finds again all that was found as typed.
        if rows.len() < count && query.may_be_romanised() {
            rows = self.best_rows(&IndexSearch::new(query, Spelling::Romanised), count);
        }
        if rows.len() < ENOUGH_MATCHES {
            rows.extend(self.best_rows(&IndexSearch::new(query, Spelling::AllowTypos), count));
            rows.sort_unstable();
        }
        rows
    }

    /// Searches the two halves of the index in parallel.
    fn best_rows(&self, search: &IndexSearch<'_>, count: usize) -> Vec<MatchingRow> {
        let (first_half, second_half) = self.blocks.split_at(self.blocks.len() / 2);
        let mut rows = thread::scope(|scope| {
            let other_thread = scope.spawn(|| search_blocks(search, second_half, count));
            let mut rows = search_blocks(search, first_half, count);
            rows.extend(threads::join(other_thread));
            rows
        });
        rows.sort_unstable();
        rows.truncate(count);
        rows
    }
}

fn search_blocks(search: &IndexSearch<'_>, blocks: &[NameBlock], count: usize) -> Vec<MatchingRow> {
    let texts = blocks.iter().map(|block| block.names.as_str());
    let to_row = |found: IndexMatch| MatchingRow {
        cost: found.cost,
        row: blocks[found.block].row_at(found.offset),
    };
    let matches = search.best_matches(texts, count);
    matches.into_iter().map(to_row).collect()
}
