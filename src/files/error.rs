//! Why an input is refused as a whole.

use std::{
    io,
    path::{Path, PathBuf},
};

use strum::IntoStaticStr;

use super::{
    gzip::{GzipError, MAX_RATIO},
    notices::broken_record_message,
};
use crate::{
    error::{Cause, Error},
    marc::{Encoding, OtherContent, ReadError, limits},
    message::{Message, msg},
};

/// `file` is the input's name.
#[derive(Debug, IntoStaticStr)]
pub enum FileError {
    #[strum(serialize = "marc-empty")]
    Empty { file: String },
    #[strum(serialize = "marc-not-marc")]
    NotMarc { file: String },
    #[strum(serialize = "marc-no-records")]
    NoRecords { file: String },
    #[strum(serialize = "marc-is-pdf")]
    Pdf { file: String },
    #[strum(serialize = "marc-is-office")]
    Office { file: String },
    #[strum(serialize = "marc-is-archive")]
    Archive { file: String },
    #[strum(serialize = "marc-is-database")]
    Database { file: String },
    #[strum(serialize = "marc-is-utf32")]
    Utf32 { file: String },
    #[strum(serialize = "marc-is-irbis")]
    IrbisText { file: String },
    #[strum(serialize = "marc-is-pmb-xml")]
    PmbXml { file: String },
    #[strum(serialize = "marc-is-bnf-xml")]
    BnfXml { file: String },
    #[strum(serialize = "marc-is-isis")]
    Isis { file: String },
    #[strum(serialize = "marc-encoding-unknown")]
    UnknownEncoding { file: String, encoding: String },
    /// Each encoding comes with a word as it would read.
    #[strum(serialize = "marc-encoding-ambiguous")]
    AmbiguousEncoding {
        file: String,
        choices: Vec<(Encoding, String)>,
    },
    #[strum(serialize = "marc-utf16-damaged")]
    Utf16Damaged { file: String },
    #[strum(serialize = "marc-gzip-damaged")]
    GzipDamaged { file: String },
    #[strum(serialize = "marc-gzip-too-large")]
    GzipTooLarge { file: String },
    #[strum(serialize = "marc-too-large")]
    RecordTooLarge { file: String, offset: u64 },
    #[strum(serialize = "marc-too-deep")]
    XmlTooDeep { file: String, offset: u64 },
    /// No record could be read: `count` records are broken, and `first` says why the first one is.
    #[strum(serialize = "marc-all-broken")]
    AllBroken { count: u64, first: Message },
    #[strum(serialize = "marc-folder-without-records")]
    FolderWithoutRecords { folder: PathBuf },
    #[strum(serialize = "marc-not-text")]
    NotText { file: String },
    #[strum(serialize = "marc-text-not-in-encoding")]
    TextNotInEncoding { file: String, encoding: Encoding },
}

impl Cause for FileError {
    fn code(&self) -> &'static str {
        self.into()
    }

    fn message(&self) -> Message {
        match self {
            Self::Empty { file } => msg!("marc-empty", file),
            Self::NotMarc { file } => msg!("marc-not-marc", file),
            Self::NoRecords { file } => msg!("marc-no-records", file),
            Self::Pdf { file } => msg!("marc-is-pdf", file),
            Self::Office { file } => msg!("marc-is-office", file),
            Self::Archive { file } => msg!("marc-is-archive", file),
            Self::Database { file } => msg!("marc-is-database", file),
            Self::Utf32 { file } => msg!("marc-is-utf32", file),
            Self::IrbisText { file } => msg!("marc-is-irbis", file),
            Self::PmbXml { file } => msg!("marc-is-pmb-xml", file),
            Self::BnfXml { file } => msg!("marc-is-bnf-xml", file),
            Self::Isis { file } => msg!("marc-is-isis", file),
            Self::UnknownEncoding { file, encoding } => {
                msg!("marc-encoding-unknown", file, encoding)
            }
            Self::AmbiguousEncoding { file, choices } => {
                msg!(
                    "marc-encoding-ambiguous",
                    file,
                    choices = as_options(choices)
                )
            }
            Self::Utf16Damaged { file } => msg!("marc-utf16-damaged", file),
            Self::GzipDamaged { file } => msg!("marc-gzip-damaged", file),
            Self::GzipTooLarge { file } => msg!("marc-gzip-too-large", file, ratio = MAX_RATIO),
            Self::RecordTooLarge { file, offset } => {
                let limit = limits::RECORD_BYTES / limits::MEGABYTE;
                msg!("marc-too-large", file, offset, limit)
            }
            Self::XmlTooDeep { file, offset } => {
                msg!("marc-too-deep", file, offset, limit = limits::XML_DEPTH)
            }
            Self::AllBroken { count, first } => {
                msg!("marc-all-broken", count, first = first.clone())
            }
            Self::FolderWithoutRecords { folder } => msg!("marc-folder-without-records", folder),
            Self::NotText { file } => msg!("marc-not-text", file),
            Self::TextNotInEncoding { file, encoding } => {
                msg!(
                    "marc-text-not-in-encoding",
                    file,
                    encoding = encoding.name()
                )
            }
        }
    }
}

/// For example, `--encoding windows-1250 (Kiç), --encoding cp852 (Kiš)`.
fn as_options(choices: &[(Encoding, String)]) -> String {
    let options = choices
        .iter()
        .map(|(encoding, word)| format!("--encoding {} ({word})", encoding.name()));
    options.collect::<Vec<_>>().join(", ")
}

/// Adds the input's name to one of `marc`'s errors.
pub fn read_error(name: &str, error: ReadError) -> Error {
    let file = name.to_owned();
    Error::from(match error {
        ReadError::Io(cause) => return io_error(name, &cause),
        ReadError::Broken(broken) => FileError::AllBroken {
            count: 1,
            first: broken_record_message(name, &broken),
        },
        ReadError::Empty => FileError::Empty { file },
        ReadError::NotMarc => FileError::NotMarc { file },
        ReadError::NoRecords => FileError::NoRecords { file },
        ReadError::OtherContent(OtherContent::Pdf) => FileError::Pdf { file },
        ReadError::OtherContent(OtherContent::Office) => FileError::Office { file },
        ReadError::OtherContent(OtherContent::Archive) => FileError::Archive { file },
        ReadError::OtherContent(OtherContent::Database) => FileError::Database { file },
        ReadError::OtherContent(OtherContent::Utf32) => FileError::Utf32 { file },
        ReadError::OtherContent(OtherContent::IrbisText) => FileError::IrbisText { file },
        ReadError::OtherContent(OtherContent::PmbXml) => FileError::PmbXml { file },
        ReadError::OtherContent(OtherContent::BnfXml) => FileError::BnfXml { file },
        ReadError::OtherContent(OtherContent::Isis) => FileError::Isis { file },
        ReadError::UnknownEncoding(encoding) => FileError::UnknownEncoding { file, encoding },
        ReadError::AmbiguousEncoding(choices) => FileError::AmbiguousEncoding { file, choices },
        ReadError::InvalidUtf16 => FileError::Utf16Damaged { file },
        ReadError::TooLarge { offset } => FileError::RecordTooLarge { file, offset },
        ReadError::TooDeep { offset } => FileError::XmlTooDeep { file, offset },
    })
}

fn io_error(name: &str, cause: &io::Error) -> Error {
    let file = name.to_owned();
    match cause.get_ref().and_then(|inner| inner.downcast_ref()) {
        Some(GzipError::Damaged) => FileError::GzipDamaged { file }.into(),
        Some(GzipError::TooLarge) => FileError::GzipTooLarge { file }.into(),
        None => Error::reading(Path::new(name), cause),
    }
}
