//! The file that receives the records that could not be used, as they came.

use std::{
    env,
    fs::File,
    io::{BufWriter, ErrorKind, Write},
    path::{Path, PathBuf},
};

use super::{
    input::Input,
    output::OutputFile,
    paths::{folder_of, format_by_extension},
    temporary::TemporaryPath,
};
use crate::{
    error::{Error, Result},
    marc::{Format, detect_format},
};

/// The rejects of `works.mrc` go to `works.rejects.mrc`.
const NAME_SUFFIX: &str = ".rejects";

pub struct Rejects {
    /// The path that the user gave for the file, if any.
    chosen_path: Option<PathBuf>,
    /// The files that the chosen path must not replace.
    protected: Vec<PathBuf>,
    /// The file is created for the first rejected record.
    file: Option<RejectsFile>,
}

enum RejectsFile {
    /// At the path that the user chose.
    Chosen { out: OutputFile, path: PathBuf },
    /// Named after the input. At the end it takes `path`, with a number added if that is in use.
    Automatic {
        out: BufWriter<File>,
        temporary: TemporaryPath,
        path: PathBuf,
    },
}

impl Rejects {
    /// Without a path, the file goes beside the first input that has a rejected record.
    pub fn new(chosen_path: Option<PathBuf>) -> Self {
        Self {
            chosen_path,
            protected: Vec::new(),
            file: None,
        }
    }

    /// Adds files that a chosen path must not replace. The input that a record is from is always protected.
    pub fn protecting(mut self, paths: impl IntoIterator<Item = PathBuf>) -> Self {
        self.protected.extend(paths);
        self
    }

    /// Saves the bytes of a record that came from this input.
    pub fn add(&mut self, input: &Input, record: &[u8]) -> Result<()> {
        // A blank line separates records, except in ISO 2709.
        let is_first_record = self.file.is_none();
        let needs_blank_line = !is_first_record && !is_iso2709(record);
        let file = match self.file.take() {
            Some(file) => file,
            None => self.create(input, record)?,
        };
        let (out, path): (&mut dyn Write, &Path) = match self.file.insert(file) {
            RejectsFile::Chosen { out, path } => (out, path),
            RejectsFile::Automatic { out, path, .. } => (out, path),
        };
        let failed = |cause| Error::writing(path, &cause);
        if needs_blank_line {
            out.write_all(b"\n").map_err(failed)?;
        }
        out.write_all(record).map_err(failed)
    }

    fn create(&mut self, input: &Input, first_record: &[u8]) -> Result<RejectsFile> {
        if let Some(path) = self.chosen_path.clone() {
            self.protected.extend(input.path().map(Path::to_owned));
            let out = OutputFile::create(&path, &self.protected)?;
            return Ok(RejectsFile::Chosen { out, path });
        }
        // A pipe or a path such as `/dev/stdin` gives neither a name nor a folder for the rejects.
        let input_file = input
            .path()
            .filter(|path| path.is_file() && !path.starts_with("/dev"));
        let name = automatic_name(input_file, first_record);
        let create_at = |path: PathBuf| match TemporaryPath::create_beside(&path) {
            Ok((file, temporary)) => Ok(RejectsFile::Automatic {
                out: BufWriter::new(file),
                temporary,
                path,
            }),
            Err(cause) => Err(Error::writing(&path, &cause)),
        };
        let in_current_folder = PathBuf::from(&name);
        let beside_input = match input_file {
            Some(input_file) => input_file.with_file_name(&name),
            None => in_current_folder.clone(),
        };
        // The input's folder, and even the current one, may be read-only.
        create_at(beside_input)
            .or_else(|_| create_at(in_current_folder))
            .or_else(|_| create_at(env::temp_dir().join(&name)))
    }

    /// Returns where the records went, if there were any.
    pub fn finish(self) -> Result<Option<PathBuf>> {
        match self.file {
            None => Ok(None),
            Some(RejectsFile::Chosen { out, path }) => out.commit().map(|()| Some(path)),
            Some(RejectsFile::Automatic {
                out,
                temporary,
                path,
            }) => {
                out.into_inner()
                    .map_err(|cause| cause.into_error())
                    .and_then(|file| file.sync_all())
                    .map_err(|cause| Error::writing(&path, &cause))?;
                persist_under_free_name(temporary, &path).map(Some)
            }
        }
    }
}

/// Only ISO 2709 has these two bytes, which end its records and its fields.
fn is_iso2709(record: &[u8]) -> bool {
    record.iter().any(|byte| matches!(byte, 0x1d | 0x1e))
}

/// Such as `works.rejects.mrc`, or `namesake.rejects.mrc` if the input is not a file.
fn automatic_name(input_file: Option<&Path>, first_record: &[u8]) -> String {
    let format = if is_iso2709(first_record) {
        Format::Iso2709
    } else {
        let detected = detect_format(first_record).ok();
        detected
            .or(input_file.and_then(format_by_extension))
            .unwrap_or_default()
    };
    let stem = input_file
        .and_then(Path::file_stem)
        .unwrap_or("namesake".as_ref());
    format!("{}{NAME_SUFFIX}.{}", stem.display(), format.extension())
}

/// Tries `works.rejects.mrc`, then `works.rejects-2.mrc`, and so on.
fn persist_under_free_name(mut temporary: TemporaryPath, wanted: &Path) -> Result<PathBuf> {
    let stem = wanted.file_stem().unwrap_or_default().display();
    let extension = wanted.extension().unwrap_or_default().display();
    let (mut path, mut number) = (wanted.to_owned(), 1_u64);
    loop {
        match temporary.rename_if_free(&path) {
            Ok(()) => return Ok(path),
            Err(cause) if cause.kind() == ErrorKind::AlreadyExists => {}
            Err(cause) => return Err(Error::writing(folder_of(&path), &cause)),
        }
        number += 1;
        path.set_file_name(format!("{stem}-{number}.{extension}"));
    }
}

/// Whether a file's name is one that [`Rejects`] would give.
pub fn is_rejects_name(name: &str) -> bool {
    name.rsplit_once('.').is_some_and(|(stem, _)| {
        stem.trim_end_matches(|letter: char| letter.is_ascii_digit() || letter == '-')
            .ends_with(NAME_SUFFIX)
    })
}
