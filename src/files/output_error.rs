//! Why output is refused.

use std::path::PathBuf;

use strum::IntoStaticStr;

use crate::{
    error::Cause,
    marc::WriteFault,
    message::{Message, msg},
};

#[derive(Debug, IntoStaticStr)]
pub enum OutputError {
    /// The file is the catalogue, an input, or another file that the command uses.
    #[strum(serialize = "marc-output-is-in-use")]
    InUse { file: PathBuf },
    #[strum(serialize = "marc-output-is-database")]
    Database { file: PathBuf },
    /// The format cannot hold a record. The user can find it by its `number` and its `first_field`.
    #[strum(serialize = "marc-unwritable")]
    Unwritable {
        file: PathBuf,
        number: u64,
        first_field: String,
        fault: WriteFault,
    },
}

impl Cause for OutputError {
    fn code(&self) -> &'static str {
        self.into()
    }

    fn message(&self) -> Message {
        match self {
            Self::InUse { file } => msg!("marc-output-is-in-use", file),
            Self::Database { file } => msg!("marc-output-is-database", file),
            Self::Unwritable {
                file,
                number,
                first_field,
                fault,
            } => {
                let cause = fault_message(*fault);
                msg!("marc-unwritable", file, number, field = first_field, cause)
            }
        }
    }
}

fn fault_message(fault: WriteFault) -> Message {
    match fault {
        WriteFault::FieldTooLong { tag, length } => {
            msg!("marc-cause-long-field", tag = tag.as_str(), length)
        }
        WriteFault::RecordTooLong(length) => msg!("marc-cause-long-record", length),
        WriteFault::SeparatorInField(tag) => msg!("marc-cause-separator", tag = tag.as_str()),
        WriteFault::ForbiddenCode(tag) => msg!("marc-cause-xml-code", tag = tag.as_str()),
        WriteFault::InvalidLeader => msg!("marc-cause-leader"),
    }
}
