//! An open catalogue, and the look-ups that every operation shares.

use std::{cell::RefCell, path::Path, sync::Arc, time::Duration};

use super::query::search::NameIndex;
use crate::{
    dialect::{Authority, RecordKind, Work, authority_key},
    error::Result,
    marc::Record,
    message::msg,
    store::{Store, StoredRecord, Transaction},
};

/// Belongs to one thread at a time: use [`Catalogue::reopen`] for another.
pub struct Catalogue {
    pub(super) store: Store,
    /// For the log.
    pub(super) user: String,
    pub(super) demo: bool,
    pub(super) names: RefCell<NameIndex>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RecordCounts {
    /// Those known only from links are counted.
    pub authorities: u64,
    pub works: u64,
}

impl Catalogue {
    /// Creates the file if there is none.
    pub fn open(path: &Path) -> Result<Self> {
        let user = ["NAMESAKE_USER", "USER", "USERNAME", "LOGNAME"]
            .iter()
            .find_map(|name| std::env::var(name).ok().filter(|user| !user.is_empty()));
        let at_home = || Some(dirs::home_dir()?.file_name()?.display().to_string());
        Ok(Self {
            store: Store::open(path)?,
            user: user.or_else(at_home).unwrap_or_else(|| "?".to_owned()),
            demo: false,
            names: RefCell::default(),
        })
    }

    /// A second handle on the same catalogue. Never call [`Catalogue::open`] twice in one process.
    pub fn reopen(&self) -> Result<Self> {
        Ok(Self {
            store: self.store.reopen()?,
            user: self.user.clone(),
            demo: self.demo,
            names: RefCell::default(),
        })
    }

    pub fn path(&self) -> &Path {
        self.store.path()
    }

    /// How long to wait for another writer before saying that the catalogue is in use.
    pub fn set_busy_timeout(&self, patience: Duration) -> Result<()> {
        self.store.set_busy_timeout(patience)
    }

    /// Rises with every write by any process.
    pub fn revision(&self) -> Result<i64> {
        self.store.revision()
    }

    pub fn record_counts(&self) -> Result<RecordCounts> {
        let rows = |kind: RecordKind| self.store.last_row(kind).map(i64::unsigned_abs);
        Ok(RecordCounts {
            authorities: rows(RecordKind::Authority)?,
            works: rows(RecordKind::Work)?,
        })
    }

    pub fn is_empty(&self) -> Result<bool> {
        Ok(self.record_counts()?
            == RecordCounts {
                authorities: 0,
                works: 0,
            })
    }

    /// The shape of a [`crate::sync::Lookup`].
    pub(super) fn lookup(&self, id: &str) -> Result<Option<Arc<Authority>>> {
        Ok(match self.store.stored(RecordKind::Authority, id)? {
            Some(stored) => Some(stored.into_authority()),
            None => self.store.links_only_authority(id)?,
        }
        .map(Arc::new))
    }

    /// Takes the ID as the user gave it.
    pub fn authority(&self, id: &str) -> Result<Arc<Authority>> {
        self.lookup(authority_key(id))?.ok_or_else(|| {
            msg!("catalogue-no-authority", authority = id, file = self.path()).into()
        })
    }

    pub fn work(&self, id: &str) -> Result<Work> {
        let stored = self.store.stored(RecordKind::Work, id.trim())?;
        stored
            .map(StoredRecord::into_work)
            .ok_or_else(|| msg!("catalogue-no-work", work = id, file = self.path()).into())
    }
}

/// Saves a record that was changed here, and keeps the one that was imported.
pub(super) fn save_changed(
    transaction: &Transaction<'_>,
    kind: RecordKind,
    old: StoredRecord,
    record: Record,
) -> Result<()> {
    let imported = old.imported.unwrap_or(old.record);
    let changed = if kind == RecordKind::Authority {
        transaction.revision
    } else {
        0
    };
    transaction.put_record(
        kind,
        StoredRecord {
            imported: (imported != record).then_some(imported),
            record,
            changed_in: changed,
            ..old
        },
    )
}
