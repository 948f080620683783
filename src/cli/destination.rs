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
    message::msg,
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
        self.write_bytes_as(console, bytes, Produced::Something(()))
    }

    /// For the bytes of an export that has nothing in it, such as `[]`. They go to a stream, but into no file.
    pub fn write_empty(&self, console: &Console, bytes: &[u8]) -> Result<()> {
        self.write_bytes_as(console, bytes, Produced::Nothing(()))
    }

    fn write_bytes_as(
        &self,
        console: &Console,
        bytes: &[u8],
        produced: Produced<()>,
    ) -> Result<()> {
        let no_inputs = [];
        let write = || {
            self.write(console, &no_inputs, |out, name| {
                out.write_all(bytes)
                    .map_err(|cause| Error::writing(name, &cause))?;
                Ok(produced)
            })
        };
        match self.file() {
            // This keeps Ctrl+C from ending the process while there is a temporary file.
            Some(_) => with_progress(|_| write()),
            None => write(),
        }
    }

    /// As [`Self::write`], for output that takes long to produce.
    pub fn write_with_progress<T>(
        &self,
        console: &Console,
        inputs: &[PathBuf],
        produce: impl FnOnce(&mut dyn Write, &Path, &Progress) -> Result<Produced<T>>,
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
        produce: impl FnOnce(&mut dyn Write, &Path) -> Result<Produced<T>>,
    ) -> Result<T> {
        let Some(path) = self.file() else {
            let mut out = buffered_stdout();
            let (Produced::Something(value) | Produced::Nothing(value)) =
                produce(&mut out, Path::new(STDOUT_NAME))?;
            return unless_failed(value, out.flush().map_err(stdout_error));
        };
        let mut protected = inputs.to_vec();
        protected.push(console.catalogue_path.clone());
        let mut file = OutputFile::create(path, &protected)?;
        match produce(&mut file, path)? {
            Produced::Nothing(value) if !file.is_stream() => {
                console.warn(&msg!("error-nothing-to-write", file = path));
                Ok(value)
            }
            Produced::Something(value) | Produced::Nothing(value) => {
                unless_failed(value, file.commit())
            }
        }
    }
}

/// A command's result, and whether its output has any content.
pub enum Produced<T> {
    Something(T),
    /// At most a header or an empty list, which must not replace a file.
    Nothing(T),
}

/// A reader that has stopped early is no failure, and the command still needs its result for the exit code.
fn unless_failed<T>(value: T, finished: Result<()>) -> Result<T> {
    match finished {
        Ok(()) | Err(Error::OutputClosed) => Ok(value),
        Err(error) => Err(error),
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
