//! All authorities in memory, cut down to the fields that the sync reads.
//!
//! Going through every work asks for authorities in no order, which is too slow on disk.

use std::{hash::BuildHasher, sync::Arc};

use foldhash::{HashMap, fast::RandomState};
use hashbrown::HashTable;

use crate::{
    catalogue::Catalogue,
    dialect::{Authority, Dialect, RecordKind},
    error::Result,
    marc::Record,
    progress::Progress,
    store::Selection,
};

/// This holds over two million authorities. A larger catalogue is read from disk instead.
const MAX_BYTES: usize = 200 << 20;
const TYPICAL_BYTES_PER_AUTHORITY: usize = 80;
const SELECTED_FLAG: u8 = 0x80;

#[derive(Default)]
pub(in crate::catalogue) struct AuthoritySnapshot {
    /// Nearly all authorities, one [`PackedAuthority`] after another.
    packed: Vec<u8>,
    /// Where each starts in `packed`, found by the hash of its ID.
    offsets: HashTable<u32>,
    hasher: RandomState,
    /// By ID, those that are too long to pack, and those with a 990, whose index of works would be rebuilt at each use.
    unpacked: HashMap<String, UnpackedAuthority>,
    unpacked_bytes: usize,
}

struct UnpackedAuthority {
    authority: Arc<Authority>,
    is_selected: bool,
}

/// In memory it is the flags, the ID's length in one byte, the record's length in two, the ID and the record.
struct PackedAuthority<'a> {
    /// The dialect's number, and [`SELECTED_FLAG`].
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
    /// `select` gets every authority either way, with the revision that last changed it, and says whether to mark it as selected.
    pub fn read(
        catalogue: &Catalogue,
        progress: &Progress,
        mut select: impl FnMut(&Authority, i64) -> bool,
    ) -> Result<Option<Self>> {
        let count = usize::try_from(catalogue.record_counts()?.authorities).unwrap_or(0);
        let mut snapshot = Some(Self {
            offsets: HashTable::with_capacity(count.min(MAX_BYTES / TYPICAL_BYTES_PER_AUTHORITY)),
            ..Self::default()
        });
        let mut buffer: Vec<u8> = Vec::new();
        progress.start(0);
        catalogue
            .store
            .each_stored(RecordKind::Authority, Selection::All, |_, stored| {
                let changed_in = stored.changed_in;
                let authority = stored.into_authority();
                let is_selected = select(&authority, changed_in);
                if let Some(filling) = &mut snapshot {
                    filling.add(authority, is_selected, &mut buffer);
                    if filling.packed.len() + filling.unpacked_bytes > MAX_BYTES {
                        snapshot = None;
                    }
                }
                progress.check()
            })?;
        Ok(snapshot)
    }

    /// `buffer` is only there to be reused from one call to the next.
    fn add(&mut self, mut authority: Authority, is_selected: bool, buffer: &mut Vec<u8>) {
        let has_relinks = authority.relinks().next().is_some();
        // The sync treats a links-only record without a 990 as missing.
        if authority.links_only && !has_relinks {
            return;
        }
        authority.reduce_to_sync();
        buffer.clear();
        authority.record().pack(buffer);
        let packed = PackedAuthority {
            flags: authority.dialect.number() | if is_selected { SELECTED_FLAG } else { 0 },
            id: authority.id.as_bytes(),
            record: buffer,
        };
        if !has_relinks && let Some(offset) = packed.append_to(&mut self.packed) {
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
                    is_selected,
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

    pub fn is_selected(&self, id: &str) -> bool {
        match self.find_packed(id) {
            Some(packed) => packed.flags & SELECTED_FLAG != 0,
            None => self
                .unpacked
                .get(id)
                .is_some_and(|unpacked| unpacked.is_selected),
        }
    }

    pub fn find(&self, id: &str) -> Option<Arc<Authority>> {
        let Some(packed) = self.find_packed(id) else {
            return self
                .unpacked
                .get(id)
                .map(|unpacked| unpacked.authority.clone());
        };
        let dialect = Dialect::from_number(packed.flags & !SELECTED_FLAG)?;
        let record = Record::unpack(packed.record)?;
        Some(Arc::new(Authority::new(id.to_owned(), dialect, record)))
    }
}
