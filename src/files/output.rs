//! An output file that appears whole or not at all.

use std::{
    fs::{self, File},
    io::{self, BufWriter, Write},
    path::{Path, PathBuf},
};

use super::{
    output_error::OutputError,
    paths::{folder_of, is_same_file, resolve_links},
    sqlite::{belongs_to_database, with_side_files},
    temporary::TemporaryPath,
};
use crate::error::{Error, Result, is_in_use};

const BUFFER_BYTES: usize = 64 * 1024;

/// These name an open stream, even when they lead to a plain file that the shell has opened.
const STREAM_PATHS: [&str; 4] = ["/dev/stdout", "/dev/stderr", "/dev/fd", "/proc/self/fd"];

/// Writes to a temporary file, which [`commit`](Self::commit) renames to the path that was asked for.
pub struct OutputFile {
    file: BufWriter<File>,
    /// The path as the user gave it, for messages.
    name: PathBuf,
    /// `None` for a device or a pipe, which is written directly.
    rename: Option<PendingRename>,
}

struct PendingRename {
    temporary: TemporaryPath,
    target: PathBuf,
}

impl OutputFile {
    /// Refuses to replace a database, a protected file, or SQLite's files beside either.
    ///
    /// `protected` is the files that the command uses, such as its inputs and the catalogue.
    pub fn create(path: &Path, protected: &[PathBuf]) -> Result<Self> {
        let existing = fs::metadata(path).ok();
        let target = resolve_links(path);
        let is_new_or_plain_file = existing.as_ref().is_none_or(fs::Metadata::is_file);
        if is_new_or_plain_file {
            refuse_protected(path, &target, protected)?;
        }
        let (file, rename) =
            open(path, target, existing).map_err(|cause| Error::writing(path, &cause))?;
        Ok(Self {
            file: BufWriter::with_capacity(BUFFER_BYTES, file),
            name: path.to_owned(),
            rename,
        })
    }

    /// Whether it is a device or a pipe, which gets what is written even without [`commit`](Self::commit).
    pub fn is_stream(&self) -> bool {
        self.rename.is_none()
    }

    /// Puts the file in its place. Without this call, what was there before stays.
    pub fn commit(self) -> Result<()> {
        let failed = |cause| Error::writing(&self.name, &cause);
        let file = self.file.into_inner();
        let file = file.map_err(|cause| failed(cause.into_error()))?;
        let Some(PendingRename { temporary, target }) = self.rename else {
            return Ok(());
        };
        file.sync_all().map_err(failed)?;
        drop(file);
        temporary
            .rename_over(&target)
            .or_else(|cause| refuse_if_in_use(&target).and(Err(cause)))
            .map_err(failed)?;
        // Syncing the folder makes the new name survive a power cut. Not every system allows it.
        File::open(folder_of(&target))
            .and_then(|folder| folder.sync_all())
            .ok();
        Ok(())
    }
}

impl Write for OutputFile {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.file.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.file.flush()
    }
}

/// Opens a device, a pipe or a stream directly. For anything else, it creates a temporary file to be renamed later.
///
/// `target` is where `path` leads through links, and `existing` is what is there now.
fn open(
    path: &Path,
    target: PathBuf,
    existing: Option<fs::Metadata>,
) -> io::Result<(File, Option<PendingRename>)> {
    if let Some(existing) = &existing {
        if existing.is_dir() {
            return Err(io::ErrorKind::IsADirectory.into());
        }
        if !existing.is_file() || STREAM_PATHS.iter().any(|stream| path.starts_with(stream)) {
            return Ok((File::options().append(true).open(path)?, None));
        }
        if existing.permissions().readonly() {
            return Err(io::ErrorKind::PermissionDenied.into());
        }
        refuse_if_in_use(&target)?;
    }
    let (file, temporary) = TemporaryPath::create_beside(&target)?;
    if let Some(existing) = existing {
        // Some shared drives have no permissions to set.
        file.set_permissions(existing.permissions()).ok();
    }
    Ok((file, Some(PendingRename { temporary, target })))
}

/// Windows does not replace a file that Excel has open, but calls that a lack of permission. Opening it tells the cause.
fn refuse_if_in_use(path: &Path) -> io::Result<()> {
    if cfg!(windows)
        && let Err(cause) = File::options().write(true).open(path)
        && is_in_use(&cause)
    {
        return Err(cause);
    }
    Ok(())
}

/// Fails if `target`, where `path` leads, is a protected file or belongs to a database.
fn refuse_protected(path: &Path, target: &Path, protected: &[PathBuf]) -> Result<()> {
    let file = path.to_owned();
    let mut protected = protected
        .iter()
        .flat_map(|other| with_side_files(&resolve_links(other)));
    if protected.any(|other| other == target || is_same_file(&other, target)) {
        return Err(OutputError::InUse { file }.into());
    }
    // This comes second because it may open the file. On Unix, closing the catalogue again would drop our locks on it.
    if belongs_to_database(target) {
        return Err(OutputError::Database { file }.into());
    }
    Ok(())
}
