//! The options that several commands share.

use std::{
    io::Write,
    path::{Path, PathBuf},
};

use clap::{
    Args,
    builder::{PossibleValuesParser, TypedValueParser},
};

use super::console::{Console, STANDARD_OUTPUT, standard_output};
use crate::{
    catalogue::ImportOptions,
    dialect::{Dialect, RecordKind},
    error::{Error, Result},
    files::OutputFile,
    marc::{Encoding, Format, ReadOptions},
    message::Language,
};

#[derive(Args)]
#[command(next_help_heading = "Options of every command")]
pub struct Global {
    /// The catalogue file [default: NAMESAKE_DB, else catalogue.db in your data folder]
    #[arg(long, global = true, value_name = "FILE")]
    pub db: Option<PathBuf>,
    /// Work on the demo's catalogue
    #[arg(long, global = true)]
    pub demo: bool,
    /// The language [default: the saved choice, else the system's]
    #[arg(long, global = true, ignore_case = true, value_parser = one_of(&Language::ALL, Language::code))]
    pub lang: Option<Language>,
    /// Give the report as JSON
    #[arg(long, global = true)]
    pub json: bool,
}

/// Takes the names of these values, and lists them in the help and the completions.
pub fn one_of<T: Copy + Send + Sync + 'static>(
    values: &'static [T],
    name: fn(T) -> &'static str,
) -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(values.iter().map(|value| name(*value))).try_map(move |typed| {
        values
            .iter()
            .copied()
            .find(|value| name(*value).eq_ignore_ascii_case(&typed))
            .ok_or("unknown value")
    })
}

pub fn encoding(name: &str) -> std::result::Result<Encoding, String> {
    Encoding::from_name(name).ok_or_else(|| {
        format!(
            "choose from {}",
            Encoding::ALL.map(Encoding::name).join(", ")
        )
    })
}

/// For the commands that read records into a catalogue, or compare with one.
#[derive(Args)]
pub struct Reading {
    /// Files or folders; - is standard input
    #[arg(required = true, value_name = "FILE")]
    pub files: Vec<PathBuf>,
    /// The files' format [default: detected]
    #[arg(long, visible_alias = "input-format", value_parser = one_of(&Format::ALL, Format::name))]
    format: Option<Format>,
    /// The files' encoding, such as utf-8, windows-1250 or iso-5426 [default: detected]
    #[arg(long, value_parser = encoding)]
    encoding: Option<Encoding>,
    /// What the tags mean [default: detected]
    #[arg(long, value_parser = one_of(&Dialect::ALL, Dialect::name))]
    dialect: Option<Dialect>,
    /// What every record is [default: detected]
    #[arg(long, value_parser = kind)]
    kind: Option<RecordKind>,
}

fn kind(name: &str) -> std::result::Result<RecordKind, &'static str> {
    match name {
        "authority" | "authorities" => Ok(RecordKind::Authority),
        "work" | "works" => Ok(RecordKind::Work),
        _ => Err("choose from authority, work"),
    }
}

impl Reading {
    pub fn options(&self) -> ImportOptions {
        ImportOptions {
            read: ReadOptions {
                format: self.format,
                encoding: self.encoding,
            },
            dialect: self.dialect,
            kind: self.kind,
            rejects: None,
        }
    }
}

#[derive(Args)]
pub struct Destination {
    /// Write to this file, whole or not at all [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
}

impl Destination {
    pub fn file(&self) -> Option<&Path> {
        self.output
            .as_deref()
            .filter(|path| *path != Path::new("-"))
    }

    /// Gives `write` the destination and its name. The catalogue and `inputs` are never overwritten.
    pub fn write<T>(
        &self,
        console: &Console,
        inputs: &[PathBuf],
        write: impl FnOnce(&mut dyn Write, &Path) -> Result<T>,
    ) -> Result<T> {
        let Some(path) = self.file() else {
            let (mut out, name) = (standard_output(), Path::new(STANDARD_OUTPUT));
            let written = write(&mut out, name)?;
            return out
                .flush()
                .map(|()| written)
                .map_err(|cause| Error::writing(name, &cause));
        };
        let mut file = OutputFile::create(path, &[inputs, &[console.catalogue_path()]].concat())?;
        let written = write(&mut file, path)?;
        file.commit().map(|()| written)
    }

    pub fn save(&self, console: &Console, bytes: &[u8]) -> Result<()> {
        self.write(console, &[], |out, name| {
            out.write_all(bytes)
                .map_err(|cause| Error::writing(name, &cause))
        })
    }
}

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
            .or_else(|| self.destination.file().and_then(Format::from_path))
            .unwrap_or_default()
    }
}
