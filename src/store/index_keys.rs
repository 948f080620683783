//! What a record is found by, besides its ID. Working that out needs no catalogue, so any thread can do it.

use compact_str::CompactString;
use smallvec::SmallVec;

use super::{ReferenceKind, StoredRecord, names::index_names, references::references_of};
use crate::{
    dialect::{self, Dialect, IdsInWork, RecordKind, USUAL_LINKS},
    marc::Record,
};

/// An import makes millions of these, and a short one needs no allocation.
pub(super) type Key = CompactString;

/// Most authorities' folded names take no more than this.
const USUAL_NAME_BYTES: usize = 128;

pub(super) enum IndexKeys {
    Authority(AuthorityKeys),
    Work(WorkKeys),
}

pub(super) struct AuthorityKeys {
    /// Its line in a block of names.
    pub names: String,
    /// The IDs that it points to.
    pub references: Vec<(ReferenceKind, String)>,
}

/// A key may come more than once.
#[derive(Default)]
pub(super) struct WorkKeys {
    pub links: SmallVec<[Key; USUAL_LINKS]>,
    /// The IDs that it only mentions, and the keys of its unlinked names.
    pub mentions: Vec<Key>,
    pub inventory_numbers: Vec<Key>,
}

impl IndexKeys {
    pub fn of(kind: RecordKind, stored: StoredRecord) -> Self {
        match kind {
            RecordKind::Authority => {
                let authority = stored.into_authority();
                let mut names = String::with_capacity(USUAL_NAME_BYTES);
                index_names(&authority, &mut names);
                Self::Authority(AuthorityKeys {
                    names,
                    references: references_of(&authority),
                })
            }
            RecordKind::Work => Self::Work(WorkKeys::of(&stored.record, stored.dialect)),
        }
    }
}

impl WorkKeys {
    pub fn of(record: &Record, dialect: Dialect) -> Self {
        let ids = IdsInWork::of(record, dialect);
        let mentioned = ids.only_mentioned.iter().map(Key::new);
        let names = dialect::name_keys(record, dialect)
            .into_iter()
            .map(Key::from);
        Self {
            links: ids.links.iter().map(Key::new).collect(),
            mentions: mentioned.chain(names).collect(),
            inventory_numbers: dialect::inventory_numbers(record).map(Key::new).collect(),
        }
    }
}
