//! Why a file cannot be read or written.

use strum::IntoStaticStr;

use crate::{
    error::Cause,
    message::{Message, msg},
};

#[derive(Debug, IntoStaticStr)]
pub enum FileError {
    #[strum(serialize = "marc-encoding-ambiguous")]
    AmbiguousEncoding { file: String, choices: String },
}

impl Cause for FileError {
    fn code(&self) -> &'static str {
        self.into()
    }

    fn message(&self) -> Message {
        match self {
            Self::AmbiguousEncoding { file, choices } => {
                msg!("marc-encoding-ambiguous", file = file, choices = choices)
            }
        }
    }
}
