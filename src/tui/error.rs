//! The failures that arise in the application itself.

use std::io;

use strum::IntoStaticStr;

use crate::{
    error::Cause,
    message::{Message, msg},
};

/// Each `serialize` gives the variant's error code.
#[derive(Debug, IntoStaticStr)]
pub enum TuiError {
    #[strum(serialize = "tui-no-file")]
    NoFileTyped,
    /// The field that the form is about was left empty.
    #[strum(serialize = "tui-empty-field")]
    EmptyField,
    /// What was typed cannot be read as a field of a record.
    #[strum(serialize = "tui-bad-field")]
    BadField,
    #[strum(serialize = "check-bad-date")]
    BadDate(String),
    /// The changed works were to be saved, but there are none.
    #[strum(serialize = "tui-no-changed-works")]
    NoChangedWorks,
    /// Any other choice of records was to be saved, but there are none.
    #[strum(serialize = "tui-no-records")]
    NoRecords,
    #[strum(serialize = "tui-terminal-failed")]
    Terminal(io::Error),
    /// A thread has panicked.
    #[strum(serialize = "tui-crashed")]
    Crashed,
}

impl Cause for TuiError {
    fn code(&self) -> &'static str {
        self.into()
    }

    fn message(&self) -> Message {
        match self {
            Self::NoFileTyped => msg!("tui-no-file"),
            Self::EmptyField => msg!("tui-empty-field"),
            Self::BadField => msg!("tui-bad-field"),
            Self::BadDate(date) => msg!("check-bad-date", date),
            Self::NoChangedWorks => msg!("tui-no-changed-works"),
            Self::NoRecords => msg!("tui-no-records"),
            Self::Terminal(cause) => msg!("tui-terminal-failed", cause = cause.to_string()),
            Self::Crashed => msg!("tui-crashed"),
        }
    }
}
