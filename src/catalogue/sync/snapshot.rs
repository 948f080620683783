//! All authorities in memory, cut down to what the sync reads: about 80 bytes each.
//!
//! Going through every work asks for authorities in no order, which is too slow on disk.

use std::{hash::BuildHasher, sync::Arc};

use foldhash::{HashMap, fast::RandomState};
use hashbrown::HashTable;

use crate::catalogue::Catalogue;
use crate::{
    dialect::{Authority, Dialect, RecordKind},
    error::Result,
    marc::Record,
    progress::Progress,
    store::Selection,
};

/// Room for over two million names. A larger catalogue is read from disk instead.
const ROOM: usize = 200 << 20;
const SELECTED: u8 = 0x80;

#[derive(Default)]
pub(in crate::catalogue) struct Snapshot {
    /// For each authority: its dialect and whether it is selected, the two lengths, the ID, the packed record.
    entries: Vec<u8>,
    starts: HashTable<u32>,
    hasher: RandomState,
    /// Those that do not fit an entry, and those with a 990, whose index of works is worth keeping.
    whole: HashMap<String, (Arc<Authority>, bool)>,
    whole_bytes: usize,
}

struct Entry<'a> {
    flags: u8,
    id: &'a [u8],
    packed: &'a [u8],
}

fn entry_at(entries: &[u8], start: u32) -> Option<Entry<'_>> {
    let (&[flags, id_length, low, high], rest) =
        entries.get(start as usize..)?.split_first_chunk()?;
    let (id, rest) = rest.split_at_checked(id_length.into())?;
    Some(Entry {
        flags,
        id,
        packed: rest.get(..u16::from_le_bytes([low, high]).into())?,
    })
}

impl Snapshot {
    /// `select` sees each authority, with the revision that changed it. `None` if they do not all fit.
    pub fn take(
        catalogue: &Catalogue,
        progress: &Progress,
        mut select: impl FnMut(&Authority, i64) -> bool,
    ) -> Result<Option<Self>> {
        let count = catalogue.record_counts()?.authorities;
        let mut snapshot = Some(Self {
            starts: HashTable::with_capacity(usize::try_from(count).unwrap_or(0).min(ROOM / 80)),
            ..Self::default()
        });
        let mut packed: Vec<u8> = Vec::new();
        progress.start(0);
        catalogue
            .store
            .each_stored(RecordKind::Authority, Selection::All, |_, stored| {
                let changed = stored.changed_in;
                let authority = stored.into_authority();
                let selected = select(&authority, changed);
                if let Some(snapshot) = &mut snapshot {
                    snapshot.add(authority, selected, &mut packed);
                }
                snapshot.take_if(|snapshot| snapshot.entries.len() + snapshot.whole_bytes > ROOM);
                progress.check()
            })?;
        Ok(snapshot)
    }

    fn add(&mut self, mut authority: Authority, selected: bool, packed: &mut Vec<u8>) {
        let relinks = authority.relinks().next().is_some();
        // To the sync, a stand-in without a 990 is as good as missing.
        if authority.links_only && !relinks {
            return;
        }
        authority.reduce_to_sync();
        packed.clear();
        authority.record().pack(packed);
        let (Ok(id_length), Ok(length), false) = (
            u8::try_from(authority.id.len()),
            u16::try_from(packed.len()),
            relinks,
        ) else {
            // With its index, a 990 takes many times its own size.
            self.whole_bytes += 400 + 16 * packed.len();
            self.whole
                .insert(authority.id.clone(), (Arc::new(authority), selected));
            return;
        };
        let Self {
            entries,
            starts,
            hasher,
            ..
        } = self;
        let start = entries.len() as u32;
        entries.extend([
            authority.dialect as u8 | if selected { SELECTED } else { 0 },
            id_length,
        ]);
        entries.extend(length.to_le_bytes());
        entries.extend_from_slice(authority.id.as_bytes());
        entries.extend_from_slice(packed);
        let hash =
            |start: &u32| entry_at(entries, *start).map_or(0, |entry| hasher.hash_one(entry.id));
        starts.insert_unique(hash(&start), start, hash);
    }

    fn entry(&self, id: &str) -> Option<Entry<'_>> {
        let entries = self.starts.iter_hash(self.hasher.hash_one(id.as_bytes()));
        entries
            .filter_map(|start| entry_at(&self.entries, *start))
            .find(|entry| entry.id == id.as_bytes())
    }

    pub fn is_selected(&self, id: &str) -> bool {
        self.entry(id).map_or_else(
            || self.whole.get(id).is_some_and(|(_, selected)| *selected),
            |entry| entry.flags & SELECTED != 0,
        )
    }

    pub fn find(&self, id: &str) -> Option<Arc<Authority>> {
        let Some(entry) = self.entry(id) else {
            return self.whole.get(id).map(|(authority, _)| authority.clone());
        };
        let dialect = Dialect::ALL
            .into_iter()
            .find(|dialect| *dialect as u8 == entry.flags & !SELECTED)?;
        Some(Arc::new(Authority::new(
            id.to_owned(),
            dialect,
            Record::unpack(entry.packed)?,
        )))
    }
}
