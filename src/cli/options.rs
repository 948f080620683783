//! The options that several commands share, and the parsers of their values.

use std::path::{Path, PathBuf};

use clap::{
    Args,
    builder::{PossibleValuesParser, TypedValueParser},
};

use crate::{
    catalogue::ImportOptions,
    dialect::{Dialect, RecordKind},
    files::Input,
    marc::{Encoding, Format, ReadOptions},
    message::Language,
};

#[derive(Args)]
#[command(next_help_heading = "Options of every command")]
pub struct GlobalOptions {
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

/// The files that `import` and `verify` read, and how to read them.
#[derive(Args)]
pub struct InputOptions {
    /// Files or folders; - is standard input
    #[arg(required = true, value_name = "FILE")]
    pub files: Vec<PathBuf>,
    /// The files' format [default: detected]
    #[arg(long, visible_alias = "input-format", value_parser = one_of(&Format::ALL, Format::name))]
    format: Option<Format>,
    /// The files' encoding, such as utf-8, windows-1250 or iso-5426 [default: detected]
    #[arg(long, value_parser = parse_encoding)]
    encoding: Option<Encoding>,
    /// What the tags mean [default: detected]
    #[arg(long, value_parser = one_of(&Dialect::ALL, Dialect::name))]
    dialect: Option<Dialect>,
    /// What every record is [default: detected]
    #[arg(long, value_parser = parse_kind)]
    kind: Option<RecordKind>,
}

impl InputOptions {
    pub fn import_options(&self) -> ImportOptions {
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

/// A parser that accepts the names of these values, and lists them in the help and the completions.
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

pub fn parse_encoding(name: &str) -> Result<Encoding, String> {
    let choices = Encoding::all().map(Encoding::name).join(", ");
    Encoding::from_name(name).ok_or(format!("choose from {choices}"))
}

fn parse_kind(name: &str) -> Result<RecordKind, &'static str> {
    match name {
        "authority" | "authorities" => Ok(RecordKind::Authority),
        "work" | "works" => Ok(RecordKind::Work),
        _ => Err("choose from authority, work"),
    }
}

/// For the commands that read a single file, where `-` is standard input.
pub fn input_from_argument(path: &Path) -> Input {
    if path == Path::new("-") {
        Input::Stdin
    } else {
        Input::File(path.to_owned())
    }
}
