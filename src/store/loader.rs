//! Writes an import's records. What is derived from them is gathered, and written in sorted runs.

use std::hash::BuildHasher;

use hashbrown::HashTable;
use rusqlite::params;

use super::{
    RowSet, Store, StoredRecord, Transaction,
    names::block_of,
    records::{INSERT_HOLDING, INSERT_LINK},
};
use crate::{
    dialect::{Authority, RecordKind},
    error::Result,
    progress::Progress,
};

/// Links held before a run is written: 32 MB.
const RUN: usize = 2_000_000;
/// Links in one statement.
const ROWS_AT_ONCE: usize = 200;
/// Beyond this many linked authorities, asking about each is slower than going through all links.
const FEW_AUTHORITIES: usize = 20_000;

/// A link with a short ID, as a number that sorts as the table does: the ID's bytes, then the row.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Link(u128);

impl Link {
    const ID: usize = 12;

    fn new(authority: &str, row: i64) -> Option<Self> {
        let mut bytes = [0; 16];
        bytes[..Self::ID]
            .get_mut(..authority.len())?
            .copy_from_slice(authority.as_bytes());
        bytes[Self::ID..].copy_from_slice(&u32::try_from(row).ok()?.to_be_bytes());
        (!authority.ends_with('\0')).then(|| Self(u128::from_be_bytes(bytes)))
    }

    fn with_authority<T>(self, read: impl FnOnce(&str) -> T) -> T {
        let bytes = self.0.to_be_bytes();
        read(
            std::str::from_utf8(&bytes[..Self::ID])
                .unwrap_or_default()
                .trim_end_matches('\0'),
        )
    }

    fn row(self) -> u32 {
        self.0 as u32
    }
}

/// Finds rows by ID while a table is filled without its index. Keeps only a hash and a row for each.
#[derive(Default)]
struct Ids {
    /// Several tables, so that growing never doubles the whole.
    shards: [HashTable<(u32, u32)>; 16],
    hasher: foldhash::fast::RandomState,
}

impl Ids {
    fn spread(hash: u32) -> u64 {
        u64::from(hash).wrapping_mul(0x9e37_79b9_7f4a_7c15)
    }

    fn place(&self, id: &str) -> (usize, u32) {
        let hash = self.hasher.hash_one(id);
        ((hash >> 60) as usize, hash as u32)
    }

    fn rows(&self, id: &str) -> impl Iterator<Item = i64> {
        let (shard, hash) = self.place(id);
        self.shards[shard]
            .iter_hash(Self::spread(hash))
            .filter(move |(own, _)| *own == hash)
            .map(|(_, row)| i64::from(*row))
    }

    fn insert(&mut self, id: &str, row: i64) {
        let (shard, hash) = self.place(id);
        self.shards[shard].insert_unique(Self::spread(hash), (hash, row as u32), |(hash, _)| {
            Self::spread(*hash)
        });
    }
}

pub struct BulkLoader<'a> {
    store: &'a Store,
    revision: i64,
    /// For each kind whose table was empty: its index is built afterwards, which is much faster.
    unindexed: [Option<Ids>; 2],
    links: Vec<Link>,
    /// The authorities that were linked to, unless they are many.
    linked: Option<Vec<String>>,
    name_blocks: RowSet,
}

fn index_sql(kind: RecordKind) -> (&'static str, &'static str) {
    match kind {
        RecordKind::Authority => (
            "DROP INDEX authority_by_id",
            "CREATE UNIQUE INDEX authority_by_id ON authority (id)",
        ),
        RecordKind::Work => (
            "DROP INDEX work_by_id",
            "CREATE UNIQUE INDEX work_by_id ON work (id)",
        ),
    }
}

impl<'a> BulkLoader<'a> {
    pub fn new(transaction: &'a Transaction<'_>) -> Result<Self> {
        let mut loader = Self {
            store: transaction,
            revision: transaction.revision,
            unindexed: [None, None],
            links: Vec::new(),
            linked: Some(Vec::new()),
            name_blocks: RowSet::default(),
        };
        for kind in [RecordKind::Authority, RecordKind::Work] {
            if transaction.last_row(kind)? == 0 {
                transaction.batch(index_sql(kind).0)?;
                loader.unindexed[kind as usize] = Some(Ids::default());
            }
        }
        Ok(loader)
    }

    pub fn find(&self, kind: RecordKind, id: &str) -> Result<Option<(i64, StoredRecord)>> {
        let Some(ids) = &self.unindexed[kind as usize] else {
            return self.store.find(kind, id);
        };
        for row in ids.rows(id) {
            if let Some(stored) = self
                .store
                .stored_at(kind, row)?
                .filter(|stored| stored.id == id)
            {
                return Ok(Some((row, stored)));
            }
        }
        Ok(None)
    }

    /// Adds a record whose ID is new, and gives its row.
    pub fn add(&mut self, kind: RecordKind, stored: &StoredRecord) -> Result<i64> {
        let changed = if stored.links_only { 0 } else { self.revision };
        let row = self.store.write_row(kind, None, stored, changed)?;
        if let Some(ids) = &mut self.unindexed[kind as usize] {
            ids.insert(&stored.id, row);
        }
        if kind == RecordKind::Authority {
            self.name_blocks.insert(block_of(row));
            return Ok(row);
        }
        for authority in crate::dialect::links(&stored.record, stored.dialect) {
            match Link::new(authority, row) {
                Some(link) => self.links.push(link),
                None => {
                    self.store.run(INSERT_LINK, params![authority, row])?;
                    self.note_linked(authority);
                }
            }
        }
        for number in crate::dialect::inventory_numbers(&stored.record) {
            self.store.run(INSERT_HOLDING, params![number, row])?;
        }
        if self.links.len() >= RUN {
            self.write_links()?;
        }
        Ok(row)
    }

    pub fn replace(
        &mut self,
        kind: RecordKind,
        row: i64,
        old: StoredRecord,
        new: StoredRecord,
    ) -> Result<()> {
        self.store
            .write_row(kind, Some(row), &new, new.changed_in)?;
        if kind == RecordKind::Authority {
            self.name_blocks.insert(block_of(row));
            return Ok(());
        }
        if self
            .links
            .first()
            .is_some_and(|first| i64::from(first.row()) <= row)
        {
            self.write_links()?;
        }
        let new = new.into_work();
        new.links()
            .for_each(|authority| self.note_linked(authority));
        self.store.derive(row, Some(&old.into_work()), Some(&new))
    }

    /// Makes sure that the authority can be found at the end, if only by its links.
    pub fn note_linked(&mut self, authority: &str) {
        self.linked
            .take_if(|linked| linked.len() >= FEW_AUTHORITIES);
        if let Some(linked) = self
            .linked
            .as_mut()
            .filter(|linked| linked.last().is_none_or(|last| last != authority))
        {
            linked.push(authority.to_owned());
        }
    }

    fn write_links(&mut self) -> Result<()> {
        let mut links = std::mem::take(&mut self.links);
        links.sort_unstable();
        let store = self.store;
        let sql = format!(
            "INSERT OR IGNORE INTO link VALUES (?, ?){}",
            ", (?, ?)".repeat(ROWS_AT_ONCE - 1)
        );
        let mut many = store.explained(store.connection.prepare_cached(&sql))?;
        let mut one = store.explained(store.connection.prepare_cached(INSERT_LINK))?;
        let (full, rest) = links.as_chunks::<ROWS_AT_ONCE>();
        for chunk in full
            .iter()
            .map(|chunk| chunk.as_slice())
            .chain(rest.chunks(1))
        {
            let statement = if chunk.len() == 1 {
                &mut one
            } else {
                &mut many
            };
            for (nth, link) in chunk.iter().enumerate() {
                store.explained(link.with_authority(|authority| {
                    self.note_linked(authority);
                    statement.raw_bind_parameter(2 * nth + 1, authority)?;
                    statement.raw_bind_parameter(2 * nth + 2, link.row())
                }))?;
            }
            store.explained(statement.raw_execute())?;
        }
        links.clear();
        self.links = links;
        Ok(())
    }

    pub fn finish(mut self, progress: &Progress) -> Result<()> {
        self.write_links()?;
        self.links = Vec::new();
        let unindexed = std::mem::take(&mut self.unindexed).map(|ids| ids.is_some());
        for kind in [RecordKind::Authority, RecordKind::Work]
            .into_iter()
            .filter(|kind| unindexed[*kind as usize])
        {
            progress.check()?;
            self.store.batch(index_sql(kind).1)?;
        }
        self.add_stand_ins(progress)?;
        self.name_blocks.iter().try_for_each(|block| {
            progress
                .check()
                .and_then(|()| self.store.rebuild_names(block))
        })
    }

    /// Gives each linked authority that has no record a stand-in, so that it can be found and split.
    fn add_stand_ins(&mut self, progress: &Progress) -> Result<()> {
        let store = self.store;
        let linked = self.linked.take();
        let mut stand_in = |id: String| {
            progress.check()?;
            let Some(authority) = store.links_only_authority(&id)? else {
                return Ok(());
            };
            let stored = StoredRecord {
                links_only: true,
                ..StoredRecord::new(id, authority.dialect, authority.record().clone())
            };
            self.add(RecordKind::Authority, &stored).map(drop)
        };
        let Some(linked) = linked else {
            let sql = "SELECT linked FROM (SELECT DISTINCT authority AS linked FROM link) WHERE NOT EXISTS (SELECT 1 FROM authority WHERE id = linked)";
            return store.each(sql, [], |row| row.get(0), stand_in);
        };
        for id in linked {
            if store.number("SELECT 1 FROM authority WHERE id = ?1", [&id])? == 0 {
                stand_in(id)?;
            }
        }
        Ok(())
    }
}

impl Store {
    /// An authority made from the first heading that links to this ID, if any does.
    pub fn links_only_authority(&self, id: &str) -> Result<Option<Authority>> {
        Ok(self.linked_works(id, Some(1))?.first().and_then(|work| {
            work.headings_of(id)
                .next()
                .map(|heading| Authority::from_link(id, heading))
        }))
    }
}
