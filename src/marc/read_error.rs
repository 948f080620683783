//! Why an input, or one record in it, cannot be read.

use std::{error::Error, io};

use strum::Display;

use super::charset::Encoding;
use crate::text::truncate;

/// Why a [`Reader`](super::Reader) gave no record. Reading can go on only after [`Broken`](Self::Broken).
#[derive(Debug, Display)]
#[non_exhaustive]
pub enum ReadError {
    /// One record is broken. The next call reads the record after it.
    #[strum(to_string = "{0}")]
    Broken(BrokenRecord),
    /// The source failed.
    #[strum(to_string = "the input cannot be read")]
    Io(io::Error),
    /// The input has nothing but white space.
    #[strum(to_string = "the input is empty")]
    Empty,
    /// The input is in none of the formats.
    #[strum(to_string = "the input is not MARC")]
    NotMarc,
    /// The input is a well-known other kind of file.
    #[strum(to_string = "the input is {0}")]
    OtherContent(OtherContent),
    /// The input ended before its first record.
    #[strum(to_string = "the input has no records")]
    NoRecords,
    /// The input is not Unicode, and its XML declaration names this encoding, which cannot be read.
    #[strum(to_string = "the encoding {0} is not supported")]
    UnknownEncoding(String),
    /// These encodings fit about equally well. Each comes with a word from the input as it would read.
    ///
    /// Choose one in [`ReadOptions`](super::ReadOptions).
    #[strum(to_string = "the encoding is ambiguous: {0:?}")]
    AmbiguousEncoding(Vec<(Encoding, String)>),
    /// The input began as UTF-16, but not all of it is.
    #[strum(to_string = "the input is damaged UTF-16")]
    InvalidUtf16,
    /// A record or a line is longer than 8 MB.
    #[strum(to_string = "the record at byte {offset} is too large")]
    #[non_exhaustive]
    TooLarge {
        /// Where it starts, in bytes.
        offset: u64,
    },
    /// XML or JSON is nested more than 100 levels deep.
    #[strum(to_string = "the XML at byte {offset} is nested too deeply")]
    #[non_exhaustive]
    TooDeep {
        /// Where the innermost element starts, in bytes.
        offset: u64,
    },
}

impl Error for ReadError {
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        match self {
            Self::Io(cause) => Some(cause),
            _ => None,
        }
    }
}

/// A kind of file that is often given in place of records.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Display)]
#[non_exhaustive]
pub enum OtherContent {
    /// A PDF document.
    #[strum(to_string = "a PDF document")]
    Pdf,
    /// A spreadsheet, a word processor's document, or a ZIP archive, which begins as they do.
    #[strum(to_string = "a spreadsheet, a document or a ZIP archive")]
    Office,
    /// Another archive or a compressed file, including gzip.
    #[strum(to_string = "an archive")]
    Archive,
    /// An SQLite database.
    #[strum(to_string = "a database")]
    Database,
    /// Text in UTF-32.
    #[strum(to_string = "in UTF-32")]
    Utf32,
    /// The text export of the library system IRBIS.
    #[strum(to_string = "IRBIS text")]
    IrbisText,
    /// The library system PMB's own XML.
    #[strum(to_string = "PMB's own XML")]
    PmbXml,
    /// InterXMarc, the BnF's own XML.
    #[strum(to_string = "the BnF's own XML")]
    BnfXml,
    /// ISO 2709 with the separators of CDS/ISIS.
    #[strum(to_string = "a CDS/ISIS export")]
    Isis,
}

/// A record that cannot be read, with its position and its bytes.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct BrokenRecord {
    /// Its position among the input's records, from 1.
    pub number: u64,
    /// Where it starts, in bytes.
    pub offset: u64,
    /// What is wrong with it.
    pub fault: RecordFault,
    /// The record as it came, except that UTF-16 has become UTF-8.
    pub bytes: Vec<u8>,
}

impl std::fmt::Display for BrokenRecord {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let (number, offset) = (self.number, self.offset);
        write!(
            formatter,
            "record {number} at byte {offset}: {}",
            self.fault
        )
    }
}

/// What is wrong with a [`BrokenRecord`]. Text that is quoted from the record is cut short.
#[derive(Clone, Debug, PartialEq, Eq, Display)]
#[non_exhaustive]
pub enum RecordFault {
    /// The record stops before its end.
    #[strum(to_string = "the record is cut off")]
    CutOff,
    /// ISO 2709 without a directory.
    #[strum(to_string = "there is no directory of fields")]
    NoDirectory,
    /// ISO 2709 whose directory does not match its fields.
    #[strum(to_string = "the directory does not match the fields")]
    WrongDirectory,
    /// Some bytes are not in the input's encoding.
    #[strum(to_string = "the text near {near:?} is not in {encoding:?}")]
    #[non_exhaustive]
    WrongEncoding {
        /// The encoding that was given or detected.
        encoding: Encoding,
        /// The text around the first such byte.
        near: String,
    },
    /// The record seems to be in MARC-8, but it is not MARC 21, or has Unicode beside MARC-8's escape sequences.
    #[strum(to_string = "it is not clear whether the encoding is MARC-8")]
    Marc8,
    /// This line is not a field.
    #[strum(to_string = "the line {0:?} is not a field")]
    NotAField(String),
    /// This XML is damaged, or is not MARCXML.
    #[strum(to_string = "unexpected XML at {0:?}")]
    UnexpectedXml(String),
    /// This JSON is damaged, or is not MARC-in-JSON.
    #[strum(to_string = "unexpected JSON at {0:?}")]
    UnexpectedJson(String),
    /// The XML uses this entity. Only the five that are built into XML are expanded.
    #[strum(to_string = "the entity {0:?} is not expanded")]
    UnknownEntity(String),
    /// The text of an XML subfield has ISO 2709's subfield delimiter in it.
    #[strum(to_string = "a subfield contains the subfield delimiter")]
    DelimiterInSubfield,
    /// The record is in MARC-8, and uses the character set with this name, which cannot be read.
    #[strum(to_string = "MARC-8's set {0:?} is not supported")]
    Marc8Set(String),
}

/// As much of a line, or of XML or JSON, as a [`RecordFault`] quotes.
pub(super) fn quoted(text: &str) -> String {
    const COLUMNS: usize = 40;
    truncate(text, COLUMNS).into()
}
