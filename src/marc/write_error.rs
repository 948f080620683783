//! Why a record cannot be written.

use std::{error::Error, io};

use strum::Display;

use super::tag::Tag;

/// Why a [`Writer`](super::Writer) failed.
#[derive(Debug, Display)]
#[non_exhaustive]
pub enum WriteError {
    /// The output failed.
    #[strum(to_string = "the output cannot be written")]
    Io(io::Error),
    /// The format cannot hold the record. None of it was written, and the writer can go on.
    #[strum(to_string = "record {number} cannot be written: {fault}")]
    #[non_exhaustive]
    Unwritable {
        /// The position that the record would have had in the output, from 1.
        number: u64,
        /// What the format cannot hold.
        fault: WriteFault,
    },
}

impl Error for WriteError {
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        match self {
            Self::Io(cause) => Some(cause),
            Self::Unwritable { .. } => None,
        }
    }
}

/// What ISO 2709 or XML cannot hold. The two text formats hold any record.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Display)]
#[non_exhaustive]
pub enum WriteFault {
    /// A field has more than ISO 2709's 9,999 bytes.
    #[strum(to_string = "field {tag} has {length} bytes, and ISO 2709 allows 9,999")]
    #[non_exhaustive]
    FieldTooLong {
        /// The field's tag.
        tag: Tag,
        /// Its length in bytes, with its end mark.
        length: usize,
    },
    /// The record has this many bytes, which is more than ISO 2709's 99,999.
    #[strum(to_string = "it has {0} bytes, and ISO 2709 allows 99,999")]
    RecordTooLong(usize),
    /// This field has a character that ISO 2709 uses as a separator.
    #[strum(to_string = "field {0} contains a separator of ISO 2709")]
    SeparatorInField(Tag),
    /// This field has an indicator or a subfield code that XML forbids.
    #[strum(to_string = "field {0} has an indicator or a code that XML forbids")]
    ForbiddenCode(Tag),
    /// The leader is longer than 24 characters, or is not printable ASCII.
    #[strum(to_string = "the leader is not 24 plain characters")]
    InvalidLeader,
}
