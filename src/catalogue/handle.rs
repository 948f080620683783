//! An open catalogue, and the look-ups that every operation shares.

use std::{
    borrow::Cow,
    cell::RefCell,
    path::Path,
    sync::{Arc, atomic::AtomicBool},
    time::Duration,
};

use super::{CatalogueError, query::name_index::NameIndex};
use crate::{
    dialect::{Authority, Dialect, RecordKind, Work, authority_key},
    error::{Error, Result},
    marc::Record,
    store::{Store, StoredRecord, Transaction},
};

/// Belongs to one thread at a time: use [`Catalogue::reopen`] for another.
pub struct Catalogue {
    pub(super) store: Store,
    /// The name that the log gives for each operation.
    pub(super) user: String,
    /// Whether this is the built-in demo.
    pub(super) demo: bool,
    pub(super) names: RefCell<NameIndex>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RecordCounts {
    /// This includes those known only from links.
    pub authorities: u64,
    pub works: u64,
}

impl Catalogue {
    /// Creates the file if there is none.
    pub fn open(path: &Path) -> Result<Self> {
        Store::open(path).map(Self::with_store)
    }

    /// An empty catalogue that stands in for the missing file at `path`. Nothing is written to the disk.
    pub fn open_empty(path: &Path) -> Result<Self> {
        Store::open_empty(path).map(Self::with_store)
    }

    fn with_store(store: Store) -> Self {
        Self {
            store,
            user: user_name(),
            demo: false,
            names: RefCell::default(),
        }
    }

    /// A second handle on the same catalogue. Calling [`Catalogue::open`] again would drop this process's file locks.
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
    pub fn set_busy_timeout(&self, timeout: Duration) -> Result<()> {
        self.store.set_busy_timeout(timeout)
    }

    /// Keeps less of the file in this handle's own memory.
    pub fn use_small_cache(&self) -> Result<()> {
        self.store.use_small_cache()
    }

    /// Brings the catalogue file itself up to date, so that a copy of it is whole even if this process is killed.
    pub fn write_log_to_file(&self) -> Result<()> {
        self.store.write_log_to_file()
    }

    /// From now on, `flag` is set when an operation of this handle has changed the catalogue file.
    pub fn flag_writes(&mut self, flag: Arc<AtomicBool>) {
        self.store.flag_writes(flag);
    }

    /// Rises with every write by any process.
    pub fn revision(&self) -> Result<i64> {
        self.store.revision()
    }

    /// Counted by the highest row numbers, for speed. They can be too high after an undo.
    pub fn record_counts(&self) -> Result<RecordCounts> {
        Ok(RecordCounts {
            authorities: self.store.last_row(RecordKind::Authority)?.unsigned_abs(),
            works: self.store.last_row(RecordKind::Work)?.unsigned_abs(),
        })
    }

    pub fn is_empty(&self) -> Result<bool> {
        let counts = self.record_counts()?;
        Ok(counts.authorities == 0 && counts.works == 0)
    }

    /// The authority with exactly this ID. If there is no such record but works link to the ID, it is a links-only
    /// authority: a stand-in that is made from a work's heading.
    pub(super) fn lookup(&self, id: &str) -> Result<Option<Arc<Authority>>> {
        let authority = match self.store.stored(RecordKind::Authority, id)? {
            Some(stored) => Some(stored.into_authority()),
            None => self.store.links_only_authority(id)?,
        };
        let Some(mut authority) = authority else {
            return Ok(None);
        };
        authority.id_history = self.store.id_history(id)?;
        Ok(Some(Arc::new(authority)))
    }

    /// Takes the ID as the user typed it, and fails if there is no such authority.
    pub fn authority(&self, id: &str) -> Result<Arc<Authority>> {
        let found = self.lookup(&self.exact_id(id)?)?;
        found.ok_or_else(|| self.not_found(RecordKind::Authority, id))
    }

    /// An authority's ID from what the user has typed. That of a record in MARC 21 may be spelt as a link has it.
    pub(super) fn exact_id<'a>(&self, typed: &'a str) -> Result<Cow<'a, str>> {
        let (plain, in_link) = (authority_key(typed), Dialect::Marc21.typed_id(typed));
        let is_link = in_link != plain
            && self.lookup(plain)?.is_none()
            && self
                .lookup(&in_link)?
                .is_some_and(|found| found.dialect.is_marc21());
        Ok(if is_link { in_link } else { plain.into() })
    }

    /// The dialect of the work that was imported last, which is usually that of them all.
    pub fn last_dialect(&self) -> Result<Option<Dialect>> {
        self.store
            .work_dialect_at(self.store.last_row(RecordKind::Work)?)
    }

    /// The dialect in whose words to speak of the whole catalogue. `None` if its first and last works differ in format.
    pub fn overall_dialect(&self) -> Result<Option<Dialect>> {
        let first = self.store.work_dialect_at(1)?;
        let is_like_first = |last: &Dialect| first.is_some_and(|first| first.has_format_of(*last));
        Ok(self.last_dialect()?.filter(is_like_first))
    }

    /// Whether any work links to the authority. Takes the ID as the user typed it.
    pub fn has_works(&self, authority: &str) -> Result<bool> {
        Ok(self.store.count_linked(&self.exact_id(authority)?)? > 0)
    }

    /// Takes the ID as the user typed it, and fails if there is no such work.
    pub fn work(&self, id: &str) -> Result<Work> {
        let found = self.store.work(id.trim())?;
        found.ok_or_else(|| self.not_found(RecordKind::Work, id))
    }

    pub(super) fn not_found(&self, kind: RecordKind, id: &str) -> Error {
        let (id, file) = (id.to_owned(), self.path().to_owned());
        match kind {
            RecordKind::Authority => CatalogueError::NoAuthority {
                authority: id,
                file,
            }
            .into(),
            RecordKind::Work => CatalogueError::NoWork { work: id, file }.into(),
        }
    }
}

/// The name for the log: from the environment, else that of the home folder.
fn user_name() -> String {
    for variable in ["NAMESAKE_USER", "USER", "USERNAME", "LOGNAME"] {
        if let Ok(name) = std::env::var(variable)
            && !name.is_empty()
        {
            return name;
        }
    }
    let home = dirs::home_dir().unwrap_or_default();
    home.file_name()
        .map_or_else(|| "?".to_owned(), |name| name.display().to_string())
}

/// Fails if anything has been written since the revision that the user was shown.
pub(super) fn require_shown(
    transaction: &Transaction<'_>,
    shown_revision: Option<i64>,
) -> Result<()> {
    // Starting the transaction has itself raised the revision by one.
    if shown_revision.is_some_and(|shown| shown + 1 != transaction.revision) {
        return Err(CatalogueError::Stale.into());
    }
    Ok(())
}

/// Saves a record that was changed here. The imported one is kept beside it, to compare a newer export with.
pub(super) fn save_changed_record(
    transaction: &Transaction<'_>,
    kind: RecordKind,
    old: StoredRecord,
    record: Record,
) -> Result<()> {
    let imported = old.imported.unwrap_or(old.record);
    // A record that is changed back to its imported version no longer counts as changed here.
    let new = StoredRecord {
        imported: (imported != record).then_some(imported),
        record,
        changed_at_revision: transaction.revision_of_change(kind),
        ..old
    };
    transaction.put_record(kind, new)
}
