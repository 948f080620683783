//! Opens or creates a catalogue file, and brings it up to the current format.

use std::{
    fs::{self, File},
    io::{self, Read},
    ops::Range,
    path::Path,
    sync::Arc,
};

use rusqlite::{Connection, OpenFlags};

use super::{Store, connection::Medium, error::StoreError, length_check::is_cut_short};
use crate::{
    error::{Error, Result},
    marc::SQLITE_SIGNATURE,
};

/// A file's format version is the number of these that it has had.
const MIGRATIONS: [&str; 3] = [
    include_str!("../../assets/migrations/001.sql"),
    include_str!("../../assets/migrations/002.sql"),
    include_str!("../../assets/migrations/003.sql"),
];
/// In SQLite's file header, it marks the file as a namesake catalogue.
const APPLICATION_ID: [u8; 4] = *b"NSAK";

// SQLite's file header, and where it has the two values that `migrate` sets.
const HEADER_BYTES: u64 = 100;
const USER_VERSION_BYTES: Range<usize> = 60..64;
const APPLICATION_ID_BYTES: Range<usize> = 68..72;

impl Store {
    pub fn open(path: &Path) -> Result<Self> {
        check_header(path)?;
        if let Some(folder) = path.parent() {
            fs::create_dir_all(folder).map_err(|cause| Error::writing(folder, &cause))?;
        }
        Self::connect(path, Medium::of_file(path))
    }

    /// An empty catalogue in memory, which stands in for the missing file at `path`.
    pub fn open_empty(path: &Path) -> Result<Self> {
        Self::connect(path, Medium::Memory)
    }

    /// Another connection, for another thread.
    ///
    /// It must not check the header again: closing any handle on the file would drop this process's POSIX locks.
    pub fn reopen(&self) -> Result<Self> {
        Self::connect(&self.path, self.medium)
    }

    fn connect(path: &Path, medium: Medium) -> Result<Self> {
        // SQLite gives names such as `:memory:` and `file:…` a special meaning. They are taken as ordinary files here,
        // because the URI flag is left out and `./` is put in front.
        let flags = OpenFlags::SQLITE_OPEN_READ_WRITE
            | OpenFlags::SQLITE_OPEN_CREATE
            | OpenFlags::SQLITE_OPEN_NO_MUTEX;
        let opened = match medium {
            Medium::File | Medium::Share => {
                Connection::open_with_flags(Path::new(".").join(path), flags)
            }
            Medium::Memory => Connection::open_in_memory(),
        };
        let connection = opened.map_err(|error| StoreError::from_sqlite(path, &error))?;
        connection.set_prepared_statement_cache_capacity(96);
        let store = Self {
            connection,
            path: path.to_owned(),
            medium,
            written_flag: Arc::default(),
        };
        store.apply_usual_settings()?;
        if store.version()? < MIGRATIONS.len() {
            store.migrate()?;
        }
        store.choose_journal()?;
        Ok(store)
    }

    pub(super) fn version(&self) -> Result<usize> {
        let version = self.query_number("PRAGMA user_version", [])?;
        supported_version(&self.path, version)
    }

    fn migrate(&self) -> Result<()> {
        self.atomically(|| {
            // The version is read again, since another process may have migrated the file first.
            let old_version = self.version()?;
            for migration in MIGRATIONS.iter().skip(old_version) {
                self.execute_batch(migration)?;
            }
            if old_version == 1 {
                self.upgrade_format_1()?;
            }
            let (id, version) = (i32::from_be_bytes(APPLICATION_ID), MIGRATIONS.len());
            self.execute_batch(&format!(
                "PRAGMA application_id = {id}; PRAGMA user_version = {version}"
            ))
        })
    }

    /// Empties the catalogue. Only the demo is ever reset.
    pub fn clear(&self) -> Result<()> {
        self.atomically(|| {
            self.execute_batch(
                "DELETE FROM work; DELETE FROM authority; DELETE FROM link; DELETE FROM holding;
                 DELETE FROM name_block; DELETE FROM note; DELETE FROM action; DELETE FROM change;
                 DELETE FROM reference; DELETE FROM revisit; DELETE FROM mention;
                 DELETE FROM counter WHERE name = 'placeholder'",
            )
        })
    }
}

/// Fails if the file's format version is one that this release does not know.
fn supported_version(path: &Path, version: i64) -> Result<usize> {
    let supported = MIGRATIONS.len();
    match usize::try_from(version) {
        Ok(known) if known <= supported => Ok(known),
        _ => Err(StoreError::NewerFormat {
            file: path.to_owned(),
            version,
            supported,
        }
        .into()),
    }
}

/// Refuses a file that is no usable catalogue, before SQLite can write to it or beside it.
fn check_header(path: &Path) -> Result<()> {
    let file = path.to_owned();
    let unreadable = |cause: io::Error| Error::reading(path, &cause);
    let metadata = match fs::metadata(path) {
        Err(cause) if cause.kind() == io::ErrorKind::NotFound => return Ok(()),
        other => other.map_err(unreadable)?,
    };
    if !metadata.is_file() {
        return Err(StoreError::NotACatalogue { file }.into());
    }
    if metadata.permissions().readonly() {
        return Err(StoreError::ReadOnly { file }.into());
    }
    let mut header: Vec<u8> = Vec::new();
    File::open(path)
        .and_then(|file| file.take(HEADER_BYTES).read_to_end(&mut header))
        .map_err(unreadable)?;
    // An empty file becomes a new catalogue, as a missing one does.
    if header.is_empty() {
        return Ok(());
    }
    let begins_like_sqlite = header
        .iter()
        .zip(SQLITE_SIGNATURE)
        .all(|(own, expected)| own == expected);
    if begins_like_sqlite && header.len() < HEADER_BYTES as usize {
        return Err(StoreError::CutShort { file }.into());
    }
    if !begins_like_sqlite || header.get(APPLICATION_ID_BYTES) != Some(&APPLICATION_ID) {
        return Err(StoreError::NotACatalogue { file }.into());
    }
    let version = header
        .get(USER_VERSION_BYTES)
        .and_then(|bytes| bytes.try_into().ok())
        .map_or(0, i32::from_be_bytes);
    supported_version(path, version.into())?;
    if is_cut_short(path).map_err(unreadable)? {
        return Err(StoreError::CutShort { file }.into());
    }
    Ok(())
}
