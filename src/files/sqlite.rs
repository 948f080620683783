//! Recognises SQLite's files, so that they are neither overwritten nor read as records.

use std::{
    fs::File,
    io::Read,
    path::{Path, PathBuf},
};

use super::paths::resolve_links;
use crate::marc::SQLITE_SIGNATURE;

/// The write-ahead log, which exists while the database is open.
const LOG_SUFFIX: &str = "-wal";
/// The suffixes of the side files, which SQLite keeps beside a database.
const SIDE_FILE_SUFFIXES: [&str; 3] = [LOG_SUFFIX, "-shm", "-journal"];

fn with_suffix(path: &Path, suffix: &str) -> PathBuf {
    let mut name = path.as_os_str().to_owned();
    name.push(suffix);
    name.into()
}

/// The path, and those of the files that SQLite would keep beside it.
pub fn with_side_files(path: &Path) -> Vec<PathBuf> {
    let mut paths = vec![path.to_owned()];
    paths.extend(SIDE_FILE_SUFFIXES.map(|suffix| with_suffix(path, suffix)));
    paths
}

/// The database that the path belongs to, if it is named like a side file.
fn database_of_side_file(path: &Path) -> Option<&Path> {
    let name = path.to_str()?;
    SIDE_FILE_SUFFIXES
        .iter()
        .find_map(|suffix| name.strip_suffix(suffix))
        .map(Path::new)
}

/// Whether the path is a database that has a write-ahead log beside it, or is a side file of such a database.
///
/// This does not open the file: on Unix, closing it would drop this process's locks on it.
pub fn belongs_to_open_database(path: &Path) -> bool {
    let database = resolve_links(database_of_side_file(path).unwrap_or(path));
    with_suffix(&database, LOG_SUFFIX).is_file()
}

/// Whether the path is a database or one of its side files.
pub fn belongs_to_database(path: &Path) -> bool {
    belongs_to_open_database(path)
        || has_signature(path)
        || database_of_side_file(path).is_some_and(has_signature)
}

fn has_signature(path: &Path) -> bool {
    let mut start = [0; SQLITE_SIGNATURE.len()];
    path.is_file()
        && File::open(path).is_ok_and(|mut file| file.read_exact(&mut start).is_ok())
        && start == SQLITE_SIGNATURE
}
