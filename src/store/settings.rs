//! SQLite's journal and cache, and how long it waits for a lock.

use std::{env, path::Path, thread, time::Duration};

use super::{Store, connection::Medium};
use crate::{dialect::RecordKind, error::Result, files::is_on_network_share};

const BUSY_TIMEOUT: Duration = Duration::from_secs(10);

// SQLite takes a negative `cache_size` as a number of kilobytes.
const USUAL_CACHE: &str = "PRAGMA cache_size = -6000";
const SMALL_CACHE: &str = "PRAGMA cache_size = -1500";
const BULK_CACHE: &str = "PRAGMA cache_size = -24000";

/// A decision is saved without waiting for the disk, and readers never block it.
const WRITE_AHEAD_LOG: &str = "PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL";
const ROLLBACK_JOURNAL: &str = "PRAGMA journal_mode = DELETE; PRAGMA synchronous = FULL";

impl Medium {
    pub(super) fn of_file(path: &Path) -> Self {
        let is_said_to_be_shared =
            env::var_os("NAMESAKE_SHARED").is_some_and(|value| !value.is_empty());
        if is_said_to_be_shared || is_on_network_share(path) {
            Self::Share
        } else {
            Self::File
        }
    }

    /// The users of a write-ahead log share memory, so those on two computers would damage the file.
    fn journal(self) -> &'static str {
        match self {
            Self::File | Self::Memory => WRITE_AHEAD_LOG,
            Self::Share => ROLLBACK_JOURNAL,
        }
    }
}

impl Store {
    pub(super) fn apply_usual_settings(&self) -> Result<()> {
        self.set_busy_timeout(BUSY_TIMEOUT)?;
        self.execute_batch(USUAL_CACHE)?;
        self.execute_batch("PRAGMA page_size = 16384; PRAGMA trusted_schema = OFF; PRAGMA journal_size_limit = 33554432")
    }

    /// For a connection that stays open beside others. The system keeps the file's pages in memory anyway.
    pub fn use_small_cache(&self) -> Result<()> {
        self.execute_batch(SMALL_CACHE)
    }

    /// How long to wait for another process before saying that the catalogue is in use.
    ///
    /// On a share the usual time holds, since there a write also waits for this process's own readers.
    pub fn set_busy_timeout(&self, timeout: Duration) -> Result<()> {
        let timeout = if self.medium == Medium::Share {
            BUSY_TIMEOUT
        } else {
            timeout
        };
        self.map_error(self.connection.busy_timeout(timeout))
    }

    pub(super) fn choose_journal(&self) -> Result<()> {
        const RETRIES: usize = 20;
        // SQLite ignores the busy timeout for this switch, so it can fail when two processes create the file at once.
        let mut retries = 0;
        while let Err(error) = self.execute_batch(self.medium.journal()) {
            if retries == RETRIES {
                return Err(error);
            }
            retries += 1;
            thread::sleep(Duration::from_millis(25));
            // Any read waits until the other process has released its lock.
            self.version()?;
        }
        Ok(())
    }

    /// Copies what it can of the write-ahead log into the catalogue file, without waiting for anybody.
    pub fn write_log_to_file(&self) -> Result<()> {
        self.execute_batch("PRAGMA wal_checkpoint(PASSIVE)")
    }

    /// Runs a `CREATE INDEX`. SQLite sorts in pieces as large as its cache, and gives only whole pieces to other threads.
    pub(super) fn create_index(&self, sql: &str) -> Result<()> {
        let cache_size = self.query_number("PRAGMA cache_size", [])?;
        self.execute_batch(SMALL_CACHE)?;
        let created = self.execute_batch(&format!("PRAGMA threads = 2; {sql}"));
        let usual = format!("PRAGMA threads = 0; PRAGMA cache_size = {cache_size}");
        created.and(self.execute_batch(&usual))
    }

    /// Runs a large import with a rollback journal, since the write-ahead log would write every page twice.
    ///
    /// The switch fails while someone else has the catalogue open. The import is then only slower.
    pub fn with_bulk_settings<T>(&self, import: impl FnOnce() -> Result<T>) -> Result<T> {
        // Only the indexes of a full catalogue gain by a large cache. An empty one is written straight through.
        let is_empty = self.last_row(RecordKind::Work)? == 0;
        self.execute_batch(if is_empty { SMALL_CACHE } else { BULK_CACHE })?;
        self.set_busy_timeout(Duration::ZERO)?;
        let switched = self.execute_batch(ROLLBACK_JOURNAL).is_ok();
        self.set_busy_timeout(BUSY_TIMEOUT)?;
        let result = import();
        // Failing to switch back must not hide the import's result. The next opening sets these again.
        let _ = self.execute_batch(USUAL_CACHE);
        if switched {
            let _ = self.execute_batch(self.medium.journal());
        }
        result
    }
}
