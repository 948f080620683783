//! Where records come from.

use std::{
    fs,
    io::{self, Read},
    path::{Path, PathBuf},
    sync::{
        Arc,
        atomic::{AtomicU64, Ordering::Relaxed},
    },
};

use flate2::read::MultiGzDecoder;

use super::{Format, limits, output::is_database_in_use, rejects, sniff, window::Window};
use crate::{
    error::{Error, Result},
    message::msg,
};

#[derive(Clone, Debug)]
pub enum Input {
    File(PathBuf),
    Stdin,
    Bytes { name: String, bytes: Vec<u8> },
}

impl Input {
    pub fn name(&self) -> String {
        match self {
            Self::File(path) => path.display().to_string(),
            Self::Stdin => "<stdin>".into(),
            Self::Bytes { name, .. } => name.clone(),
        }
    }

    pub fn size(&self) -> Option<u64> {
        match self {
            Self::File(path) => fs::metadata(path)
                .ok()
                .filter(fs::Metadata::is_file)
                .map(|file| file.len()),
            Self::Stdin => None,
            Self::Bytes { bytes, .. } => Some(bytes.len() as u64),
        }
    }

    /// Unknown if that of any input is.
    pub fn total_size(inputs: &[Self]) -> Option<u64> {
        inputs.iter().map(Self::size).sum()
    }

    pub fn path(&self) -> Option<&Path> {
        match self {
            Self::File(path) => Some(path),
            _ => None,
        }
    }

    /// The content, unpacked if it is gzip. `taken` counts the bytes read before unpacking.
    pub(super) fn open(&self, taken: &Arc<AtomicU64>) -> io::Result<Window> {
        let source: Box<dyn Read + Send> = match self {
            Self::File(path) => Box::new(fs::File::open(path)?),
            Self::Stdin => Box::new(io::stdin()),
            Self::Bytes { bytes, .. } => Box::new(io::Cursor::new(bytes.clone())),
        };
        let mut window = Window::new(Box::new(Counted(source, taken.clone())));
        window.fill(limits::SNIFF)?;
        if window.bytes().starts_with(b"\x1f\x8b\x08") {
            window = window.through(|packed| Unpacked {
                decoder: MultiGzDecoder::new(packed),
                taken: taken.clone(),
                given: 0,
            });
            window.fill(limits::SNIFF)?;
        }
        Ok(window)
    }
}

/// Words a failure to read, including those that our own filters raise.
pub(super) fn read_error(file: &str, cause: &io::Error) -> Error {
    match cause.get_ref().and_then(|inner| inner.downcast_ref()) {
        Some(Error::Failed(why)) => why.message().with("file", file).into(),
        _ => Error::reading(Path::new(file), cause),
    }
}

struct Counted(Box<dyn Read + Send>, Arc<AtomicU64>);

impl Read for Counted {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let length = self.0.read(buffer)?;
        self.1.fetch_add(length as u64, Relaxed);
        Ok(length)
    }
}

struct Unpacked {
    decoder: MultiGzDecoder<Box<dyn Read + Send>>,
    taken: Arc<AtomicU64>,
    given: u64,
}

impl Read for Unpacked {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        use io::ErrorKind::{InvalidData, InvalidInput, UnexpectedEof};
        let length = self.decoder.read(buffer).map_err(|cause| {
            if matches!(cause.kind(), InvalidData | InvalidInput | UnexpectedEof) {
                io::Error::other(Error::from(msg!("marc-gzip-damaged")))
            } else {
                cause
            }
        })?;
        self.given += length as u64;
        if self.given > limits::GZIP_GRACE
            && self.given / limits::GZIP_RATIO > self.taken.load(Relaxed)
        {
            let message = msg!("marc-gzip-too-large", ratio = limits::GZIP_RATIO);
            return Err(io::Error::other(Error::from(message)));
        }
        Ok(length)
    }
}

/// `-` is standard input, and a folder stands for the record files in it and below it.
pub fn inputs(paths: &[PathBuf]) -> Result<Vec<Input>> {
    let mut found = Vec::new();
    for path in paths {
        if path.as_os_str() == "-" {
            found.push(Input::Stdin);
            continue;
        }
        let metadata = fs::metadata(path).map_err(|cause| Error::reading(path, &cause))?;
        let before = found.len();
        if metadata.is_dir() {
            gather(path, &mut found)?;
        } else {
            found.push(Input::File(path.clone()));
        }
        if found.len() == before {
            return Err(msg!("marc-folder-without-records", folder = path.as_path()).into());
        }
    }
    Ok(found)
}

fn gather(folder: &Path, found: &mut Vec<Input>) -> Result<()> {
    let mut entries = fs::read_dir(folder)
        .and_then(|entries| entries.collect::<io::Result<Vec<_>>>())
        .map_err(|cause| Error::reading(folder, &cause))?;
    entries.sort_by_key(fs::DirEntry::file_name);
    for entry in entries {
        let name = entry.file_name().to_string_lossy().to_lowercase();
        let path = entry.path();
        if name.starts_with(['.', '~']) || name.ends_with('~') || rejects::is_our_name(&name) {
            continue;
        }
        // Links to folders are not followed, since they can lead in a circle.
        if entry.file_type().is_ok_and(|kind| kind.is_dir()) {
            gather(&path, found)?;
        } else if path.is_file() && !is_database_in_use(&path) && holds_records(&path, &name) {
            found.push(Input::File(path));
        }
    }
    Ok(())
}

/// A file that is named like records, or cannot be read, is taken so that its fault is reported.
fn holds_records(path: &Path, name: &str) -> bool {
    if ["readme", "license", "licence", "copying"]
        .iter()
        .any(|note| name.starts_with(note))
        || [".db", ".sqlite", ".sqlite3"]
            .iter()
            .any(|ending| name.ends_with(ending))
    {
        return false;
    }
    Format::from_path(Path::new(name.trim_end_matches(".gz")))
        .is_some_and(|format| format != Format::Text)
        || sniff::has_records(&Input::File(path.to_owned())).unwrap_or(true)
}
