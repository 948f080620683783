//! Turns the paths that the user gave into inputs, looking into folders.

use std::{
    fs::{self, File},
    io,
    path::{Path, PathBuf},
};

use super::{
    error::FileError,
    gzip::{BytesRead, unpack_if_gzip},
    input::Input,
    paths::format_by_extension,
    rejects::is_rejects_name,
    sqlite::belongs_to_open_database,
};
use crate::{
    error::{Error, Result},
    marc::{self, Format},
};

/// Files whose names begin like this are skipped, even though they may quote records as examples.
const DOCUMENT_PREFIXES: [&str; 4] = ["readme", "license", "licence", "copying"];
const DATABASE_SUFFIXES: [&str; 3] = [".db", ".sqlite", ".sqlite3"];

/// `-` is standard input, and a folder stands for the record files in it and below it.
pub fn find_inputs(paths: &[PathBuf]) -> Result<Vec<Input>> {
    let mut inputs = Vec::new();
    for path in paths {
        let input = Input::from_argument(path);
        let is_folder = match input.path() {
            Some(path) => fs::metadata(path)
                .map_err(|cause| Error::reading(path, &cause))?
                .is_dir(),
            None => false,
        };
        if !is_folder {
            inputs.push(input);
            continue;
        }
        let found = record_files_in(path)?;
        if found.is_empty() {
            return Err(FileError::FolderWithoutRecords {
                folder: path.clone(),
            }
            .into());
        }
        inputs.extend(found);
    }
    Ok(inputs)
}

fn record_files_in(folder: &Path) -> Result<Vec<Input>> {
    let mut entries = fs::read_dir(folder)
        .and_then(|entries| entries.collect::<io::Result<Vec<_>>>())
        .map_err(|cause| Error::reading(folder, &cause))?;
    entries.sort_by_key(fs::DirEntry::file_name);
    let mut found = Vec::new();
    for entry in entries {
        let name = entry.file_name().to_string_lossy().to_lowercase();
        let path = entry.path();
        let is_hidden_or_backup = name.starts_with(['.', '~']) || name.ends_with('~');
        if is_hidden_or_backup || is_rejects_name(&name) {
            continue;
        }
        // Links to folders are not followed, since they can lead in a circle.
        if entry.file_type().is_ok_and(|kind| kind.is_dir()) {
            found.extend(record_files_in(&path)?);
        } else if path.is_file() && !belongs_to_open_database(&path) && is_record_file(&path, &name)
        {
            found.push(Input::File(path));
        }
    }
    Ok(found)
}

/// Whether a file in a folder should be read as records.
///
/// One that is named like records, or that cannot be read, counts too, so that its fault is reported.
fn is_record_file(path: &Path, lowercase_name: &str) -> bool {
    let is_document = DOCUMENT_PREFIXES
        .iter()
        .any(|prefix| lowercase_name.starts_with(prefix));
    let is_database = DATABASE_SUFFIXES
        .iter()
        .any(|suffix| lowercase_name.ends_with(suffix));
    if is_document || is_database {
        return false;
    }
    let named_format = format_by_extension(Path::new(lowercase_name.trim_end_matches(".gz")));
    // The name is enough, except that any kind of text can be named `.txt`.
    if named_format.is_some_and(|format| format != Format::Text) {
        return true;
    }
    match File::open(path).and_then(|file| unpack_if_gzip(file, &BytesRead::default())) {
        Ok(content) => marc::has_records(content).unwrap_or(true),
        Err(_) => true,
    }
}
