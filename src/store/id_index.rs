//! Finds rows by ID in memory, while an import fills a table whose SQL index has been dropped.

use std::hash::BuildHasher;

use hashbrown::HashTable;

const SHARDS: usize = 16;

/// Millions of IDs would not fit in memory, so only a short hash of each is kept.
struct HashedRow {
    short_hash: u32,
    row: u32,
}

#[derive(Default)]
pub(super) struct IdIndex {
    /// The entries are spread over several tables. A table that grows briefly needs both its old and its new memory,
    /// and that is much less for one small table than for a single large one.
    shards: [HashTable<HashedRow>; SHARDS],
    hasher: foldhash::fast::RandomState,
}

impl IdIndex {
    /// The rows that may have this ID. Two IDs can share a hash, so the caller has to compare.
    pub fn candidate_rows(&self, id: &str) -> impl Iterator<Item = i64> {
        let (shard, short_hash) = self.shard_and_hash(id);
        self.shards[shard]
            .iter_hash(widen(short_hash))
            .filter(move |entry| entry.short_hash == short_hash)
            .map(|entry| i64::from(entry.row))
    }

    pub fn insert(&mut self, id: &str, row: i64) {
        let (shard, short_hash) = self.shard_and_hash(id);
        let entry = HashedRow {
            short_hash,
            row: row as u32,
        };
        self.shards[shard].insert_unique(widen(short_hash), entry, |entry| widen(entry.short_hash));
    }

    /// The high half of the ID's hash chooses the table, and the low half is the short hash.
    fn shard_and_hash(&self, id: &str) -> (usize, u32) {
        let hash = self.hasher.hash_one(id);
        ((hash >> 32) as usize % SHARDS, hash as u32)
    }
}

/// `HashTable` wants a 64-bit hash, and uses its top bits too. Multiplying by a large odd number fills all 64.
fn widen(short_hash: u32) -> u64 {
    u64::from(short_hash).wrapping_mul(0x9e37_79b9_7f4a_7c15)
}
