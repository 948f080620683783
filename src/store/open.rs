//! Opens or creates a catalogue file, and brings it up to the current format.

use std::{
    fs::{self, File},
    io::{self, Read},
    path::Path,
    time::Duration,
};

use rusqlite::{Connection, OpenFlags};

use super::{Store, connection::explain};
use crate::{
    error::{Error, Result},
    message::msg,
};

/// The format version is the number of these that a file has had.
const MIGRATIONS: [&str; 1] = [include_str!("../../assets/migrations/001.sql")];
const APPLICATION_ID: [u8; 4] = *b"NSAK";
const PATIENCE: Duration = Duration::from_secs(10);

impl Store {
    pub fn open(path: &Path) -> Result<Self> {
        inspect(path)?;
        if let Some(folder) = path.parent() {
            fs::create_dir_all(folder).map_err(|cause| Error::writing(folder, &cause))?;
        }
        Self::connect(path)
    }

    /// Another connection, for another thread.
    ///
    /// It must not inspect the file: closing any handle on it would drop this process's POSIX locks.
    pub fn reopen(&self) -> Result<Self> {
        Self::connect(&self.path)
    }

    fn connect(path: &Path) -> Result<Self> {
        // Without the URI flag and with a folder in front, no file name has a special meaning.
        let flags = OpenFlags::SQLITE_OPEN_READ_WRITE
            | OpenFlags::SQLITE_OPEN_CREATE
            | OpenFlags::SQLITE_OPEN_NO_MUTEX;
        let connection = Connection::open_with_flags(Path::new(".").join(path), flags)
            .map_err(|error| explain(path, &error))?;
        connection.set_prepared_statement_cache_capacity(64);
        let store = Self {
            connection,
            path: path.to_owned(),
        };
        store.set_busy_timeout(PATIENCE)?;
        store.batch("PRAGMA page_size = 16384; PRAGMA cache_size = -6000; PRAGMA trusted_schema = OFF; PRAGMA journal_size_limit = 33554432")?;
        if store.version()? < MIGRATIONS.len() {
            store.migrate()?;
        }
        store.use_write_ahead_log()?;
        Ok(store)
    }

    fn version(&self) -> Result<usize> {
        let version = self.number("PRAGMA user_version", [])?;
        supported(&self.path, version)
    }

    fn migrate(&self) -> Result<()> {
        self.transaction(|| {
            // Asked again, since another process may have got here first.
            for migration in MIGRATIONS.iter().skip(self.version()?) {
                self.batch(migration)?;
            }
            self.batch(&format!(
                "PRAGMA application_id = {}; PRAGMA user_version = {}",
                i32::from_be_bytes(APPLICATION_ID),
                MIGRATIONS.len()
            ))
        })
    }

    /// Empties the catalogue. Only the demo is ever reset.
    pub fn clear(&self) -> Result<()> {
        let tables = [
            "work",
            "authority",
            "link",
            "holding",
            "name_block",
            "note",
            "action",
            "change",
        ];
        self.transaction(|| {
            tables
                .iter()
                .try_for_each(|table| self.batch(&format!("DELETE FROM {table}")))?;
            self.batch("DELETE FROM counter WHERE name = 'placeholder'")
        })
    }

    /// With the log, a decision is saved without waiting for the disk, and readers never block it.
    fn use_write_ahead_log(&self) -> Result<()> {
        let mut switched = self.batch("PRAGMA journal_mode = WAL");
        // This switch does not wait by itself when two processes create a catalogue at once.
        for _ in 0..20 {
            if switched.is_err() {
                std::thread::sleep(Duration::from_millis(25));
                self.version()?;
                switched = self.batch("PRAGMA journal_mode = WAL");
            }
        }
        switched?;
        self.batch("PRAGMA synchronous = NORMAL")
    }

    /// Runs a large load with a rollback journal, since the log would write every page twice.
    ///
    /// The switch fails while someone else has the catalogue open. The load is then only slower.
    pub fn in_bulk<T>(&self, load: impl FnOnce() -> Result<T>) -> Result<T> {
        self.set_busy_timeout(Duration::ZERO)?;
        let switched = self
            .batch("PRAGMA journal_mode = DELETE; PRAGMA synchronous = FULL")
            .is_ok();
        self.set_busy_timeout(PATIENCE)?;
        self.batch("PRAGMA cache_size = -24000")?;
        let loaded = load();
        let _ = self.batch("PRAGMA cache_size = -6000");
        if switched {
            // The load has ended either way, and the next opening tries this again.
            let _ = self.batch("PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL");
        }
        loaded
    }
}

fn supported(path: &Path, version: i64) -> Result<usize> {
    usize::try_from(version)
        .ok()
        .filter(|version| *version <= MIGRATIONS.len())
        .ok_or_else(|| {
            msg!(
                "store-newer",
                file = path,
                version = version,
                supported = MIGRATIONS.len()
            )
            .into()
        })
}

/// Refuses a file from its first bytes, before SQLite can write to it or beside it.
fn inspect(path: &Path) -> Result<()> {
    let failed = |cause: io::Error| Error::reading(path, &cause);
    let metadata = match fs::metadata(path) {
        Err(cause) if cause.kind() == io::ErrorKind::NotFound => return Ok(()),
        other => other.map_err(failed)?,
    };
    if !metadata.is_file() {
        return Err(msg!("store-foreign", file = path).into());
    }
    if metadata.permissions().readonly() {
        return Err(msg!("store-read-only", file = path).into());
    }
    let mut header: Vec<u8> = Vec::new();
    File::open(path)
        .and_then(|file| file.take(100).read_to_end(&mut header))
        .map_err(failed)?;
    if header.is_empty() {
        return Ok(());
    }
    if !header.starts_with(b"SQLite format 3\0") || header.get(68..72) != Some(&APPLICATION_ID) {
        return Err(msg!("store-foreign", file = path).into());
    }
    let version = header
        .get(60..64)
        .and_then(|bytes| bytes.try_into().ok())
        .map_or(0, i32::from_be_bytes);
    supported(path, version.into()).map(drop)
}
