//! What was guessed, left out or repaired in an input that could still be read.

use super::{charset::Encoding, repair::RepairCount};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ReadNotice {
    /// `example` is a word by which the user can check the guess.
    GuessedEncoding {
        encoding: Encoding,
        example: String,
    },
    /// This many lines above the first record were left out as a title.
    TitleLines(u64),
    /// The input ends before its XML is closed.
    XmlCutOff,
    Repaired(RepairCount),
}
