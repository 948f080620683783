//! All authorities in memory, cut down to the fields that the sync reads.
//!
//! Going through every work means looking up authorities in random order, which is too slow on disk.

use std::{hash::BuildHasher, sync::Arc};

use foldhash::{HashMap, HashSet, fast::RandomState};
use hashbrown::HashTable;

use crate::{
    catalogue::Catalogue,
    dialect::{Authority, Dialect, RecordKind, Status},
    error::Result,
    marc::Record,
    progress::Progress,
    store::{NoteKind, Selection},
};

/// This holds over two million authorities. A larger catalogue is read from disk instead.
const MAX_BYTES: usize = 200 * 1024 * 1024;
const TYPICAL_BYTES_PER_AUTHORITY: usize = 80;
const NEEDS_SYNC_FLAG: u8 = 0x80;

#[derive(Default)]
pub(in crate::catalogue) struct AuthoritySnapshot {
    /// Nearly all authorities, one [`PackedAuthority`] after another.
    packed: Vec<u8>,
    /// Where each starts in `packed`, found by the hash of its ID.
    offsets: HashTable<u32>,
    hasher: RandomState,
    /// By ID, the authorities that are kept whole. Some are too long to pack, or their ID has a history.
    /// The others have a 990, and unpacking one
    /// of those at each look-up would rebuild its index of works each time.
    unpacked: HashMap<String, UnpackedAuthority>,
    /// An estimate of the memory that `unpacked` takes.
    unpacked_bytes: usize,
}

struct UnpackedAuthority {
    authority: Arc<Authority>,
    needs_sync: bool,
}

/// In memory it is the flags, the ID's length in one byte, the record's length in two, the ID and the record.
struct PackedAuthority<'a> {
    /// The dialect's number, and [`NEEDS_SYNC_FLAG`].
    flags: u8,
    id: &'a [u8],
    record: &'a [u8],
}

impl<'a> PackedAuthority<'a> {
    fn read(bytes: &'a [u8], offset: u32) -> Option<Self> {
        let (&[flags, id_length], rest) = bytes.get(offset as usize..)?.split_first_chunk()?;
        let (&record_length, rest) = rest.split_first_chunk()?;
        let (id, rest) = rest.split_at_checked(id_length.into())?;
        let record = rest.get(..u16::from_le_bytes(record_length).into())?;
        Some(Self { flags, id, record })
    }

    /// Returns its offset. `None`, with nothing written, if the ID or the record is too long.
    fn append_to(&self, bytes: &mut Vec<u8>) -> Option<u32> {
        let offset = u32::try_from(bytes.len()).ok()?;
        let id_length = u8::try_from(self.id.len()).ok()?;
        let record_length = u16::try_from(self.record.len()).ok()?;
        bytes.extend([self.flags, id_length]);
        bytes.extend(record_length.to_le_bytes());
        bytes.extend_from_slice(self.id);
        bytes.extend_from_slice(self.record);
        Some(offset)
    }
}

impl AuthoritySnapshot {
    /// `None` if the authorities do not fit in memory.
    ///
    /// `should_sync` gets an authority and the revision that last changed it, and says whether its works need the sync.
    /// It is called for every authority, even once it is clear that they do not fit.
    pub fn read(
        catalogue: &Catalogue,
        progress: &Progress,
        mut should_sync: impl FnMut(&Authority, i64) -> bool,
    ) -> Result<Option<Self>> {
        let count = usize::try_from(catalogue.record_counts()?.authorities).unwrap_or(0);
        let mut snapshot = Some(Self {
            offsets: HashTable::with_capacity(count.min(MAX_BYTES / TYPICAL_BYTES_PER_AUTHORITY)),
            ..Self::default()
        });
        let mut buffer: Vec<u8> = Vec::new();
        let with_history = HashSet::from_iter(catalogue.store.note_owners(NoteKind::IdHistory)?);
        // A total of 0 stands for an unknown size.
        progress.start(0);
        catalogue
            .store
            .each_stored(RecordKind::Authority, Selection::All, |_, stored| {
                let changed_at_revision = stored.changed_at_revision;
                let mut authority = stored.into_authority();
                if with_history.contains(&authority.id) {
                    authority.id_history = catalogue.store.id_history(&authority.id)?;
                }
                let needs_sync = should_sync(&authority, changed_at_revision);
                if let Some(filling) = &mut snapshot {
                    filling.add(authority, needs_sync, &mut buffer);
                    if filling.packed.len() + filling.unpacked_bytes > MAX_BYTES {
                        snapshot = None;
                    }
                }
                progress.check()
            })?;
        Ok(snapshot)
    }

    /// `buffer` is only there to be reused from one call to the next.
    fn add(&mut self, mut authority: Authority, needs_sync: bool, buffer: &mut Vec<u8>) {
        let has_relinks = authority.relinks().next().is_some();
        // The sync treats a links-only record without a 990 as missing.
        if authority.status() == Status::LinksOnly && !has_relinks {
            return;
        }
        // Telling its person from the others that the ID has had takes the whole record.
        let has_history = authority.id_history.is_some();
        if !has_history {
            authority.reduce_to_sync();
        }
        buffer.clear();
        authority.record().pack(buffer);
        let sync_flag = if needs_sync { NEEDS_SYNC_FLAG } else { 0 };
        let packed = PackedAuthority {
            flags: authority.dialect.number() | sync_flag,
            id: authority.id.as_bytes(),
            record: buffer,
        };
        if !has_relinks
            && !has_history
            && let Some(offset) = packed.append_to(&mut self.packed)
        {
            // The table holds only offsets, so it hashes an entry by reading the ID at that offset.
            let hash_at = |offset: &u32| {
                PackedAuthority::read(&self.packed, *offset)
                    .map_or(0, |packed| self.hasher.hash_one(packed.id))
            };
            self.offsets
                .insert_unique(hash_at(&offset), offset, hash_at);
        } else {
            // This is an estimate. With its index of works, a 990 takes many times its own size.
            self.unpacked_bytes += 400 + 16 * buffer.len();
            let (id, authority) = (authority.id.clone(), Arc::new(authority));
            self.unpacked.insert(
                id,
                UnpackedAuthority {
                    authority,
                    needs_sync,
                },
            );
        }
    }

    fn find_packed(&self, id: &str) -> Option<PackedAuthority<'_>> {
        self.offsets
            .iter_hash(self.hasher.hash_one(id.as_bytes()))
            .filter_map(|offset| PackedAuthority::read(&self.packed, *offset))
            .find(|packed| packed.id == id.as_bytes())
    }

    /// Whether the works of the authority with this ID are to be synced.
    pub fn needs_sync(&self, id: &str) -> bool {
        match self.find_packed(id) {
            Some(packed) => packed.flags & NEEDS_SYNC_FLAG != 0,
            None => self
                .unpacked
                .get(id)
                .is_some_and(|unpacked| unpacked.needs_sync),
        }
    }

    pub fn find(&self, id: &str) -> Option<Arc<Authority>> {
        let Some(packed) = self.find_packed(id) else {
            return self
                .unpacked
                .get(id)
                .map(|unpacked| unpacked.authority.clone());
        };
        let dialect = Dialect::from_number(packed.flags & !NEEDS_SYNC_FLAG)?;
        let record = Record::unpack(packed.record)?;
        Some(Arc::new(Authority::new(id.to_owned(), dialect, record)))
    }
}
