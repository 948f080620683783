//! The `-o` option: sends a command's output to a file or to standard output.

use std::{
    io::Write,
    path::{Path, PathBuf},
};

use clap::Args;

use super::{
    console::{Console, STDOUT_NAME, buffered_stdout, stdout_error},
    options::one_of,
    progress_bar::{with_progress, with_progress_while_printing},
};
use crate::{
    error::{Error, Result},
    files::{self, OutputFile},
    marc::Format,
    progress::Progress,
};

#[derive(Args)]
pub struct Destination {
    /// Write to this file, whole or not at all [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

impl Destination {
    /// `None` means standard output.
    pub fn file(&self) -> Option<&Path> {
        self.output
            .as_deref()
            .filter(|path| *path != Path::new("-"))
    }

    pub fn write_bytes(&self, console: &Console, bytes: &[u8]) -> Result<()> {
        let no_inputs = [];
        self.write(console, &no_inputs, |out, name| {
            out.write_all(bytes)
                .map_err(|cause| Error::writing(name, &cause))
        })
    }

    /// As [`Self::write`], for output that takes long to produce.
    pub fn write_with_progress<T>(
        &self,
        console: &Console,
        inputs: &[PathBuf],
        produce: impl FnOnce(&mut dyn Write, &Path, &Progress) -> Result<T>,
    ) -> Result<T> {
        let operation = |progress: &Progress| {
            self.write(console, inputs, |out, name| produce(out, name, progress))
        };
        match self.file() {
            Some(_) => with_progress(operation),
            None => with_progress_while_printing(operation),
        }
    }

    /// Calls `produce` with a writer, and with the name that error messages give the output.
    ///
    /// `inputs` are the files that the command is reading. Neither they nor the catalogue may be overwritten.
    fn write<T>(
        &self,
        console: &Console,
        inputs: &[PathBuf],
        produce: impl FnOnce(&mut dyn Write, &Path) -> Result<T>,
    ) -> Result<T> {
        let Some(path) = self.file() else {
            let mut out = buffered_stdout();
            let value = produce(&mut out, Path::new(STDOUT_NAME))?;
            out.flush().map_err(stdout_error)?;
            return Ok(value);
        };
        let mut protected = inputs.to_vec();
        protected.push(console.catalogue_path.clone());
        let mut file = OutputFile::create(path, &protected)?;
        let value = produce(&mut file, path)?;
        file.commit()?;
        Ok(value)
    }
}

/// Where to write records, and in which format.
#[derive(Args)]
pub struct RecordOutput {
    /// The format to write [default: by the ending of the -o file, else text]
    #[arg(long, value_parser = one_of(&Format::ALL, Format::name))]
    format: Option<Format>,
    #[command(flatten)]
    pub destination: Destination,
}

impl RecordOutput {
    pub fn format(&self) -> Format {
        self.format
            .or_else(|| self.destination.file().and_then(files::format_by_extension))
            .unwrap_or_default()
    }
}
