//! Why a plan file cannot be read.

use strum::IntoStaticStr;

use crate::{
    error::{Cause, Error},
    message::{Message, msg},
    text,
};

#[derive(Debug, IntoStaticStr)]
pub enum PlanFileError {
    #[strum(serialize = "plan-file-foreign")]
    NotAPlan { file: String },
    #[strum(serialize = "plan-file-newer")]
    NewerVersion {
        file: String,
        version: u64,
        supported: u64,
    },
    #[strum(serialize = "plan-file-damaged")]
    Damaged { file: String, cause: Error },
}

impl PlanFileError {
    pub fn damaged(file: &str, cause: impl Into<Error>) -> Self {
        Self::Damaged {
            file: file.to_owned(),
            cause: cause.into(),
        }
    }
}

impl Cause for PlanFileError {
    fn code(&self) -> &'static str {
        self.into()
    }

    fn message(&self) -> Message {
        match self {
            Self::NotAPlan { file } => msg!("plan-file-foreign", file),
            Self::NewerVersion {
                file,
                version,
                supported,
            } => msg!("plan-file-newer", file, version, supported),
            Self::Damaged { file, cause } => {
                msg!("plan-file-damaged", file, why = cause.message())
            }
        }
    }
}

/// What is wrong inside a damaged file. The variants with text hold the ID that is at fault.
#[derive(Debug, IntoStaticStr)]
pub enum PlanDamage {
    #[strum(serialize = "plan-file-cut-off")]
    CutOff,
    #[strum(serialize = "plan-file-unreadable")]
    BadJson { line: usize },
    #[strum(serialize = "plan-file-too-many")]
    TooManyItems { limit: usize },
    #[strum(serialize = "plan-file-bad-id")]
    BadId(String),
    #[strum(serialize = "plan-file-repeated")]
    RepeatedId(String),
    /// The record cannot be parsed, its dialect is unknown, or it has another ID than the file gives it.
    #[strum(serialize = "plan-file-bad-record")]
    BadRecord(String),
    #[strum(serialize = "plan-file-no-record")]
    MissingAuthority(String),
    #[strum(serialize = "plan-file-unlinked")]
    UnlinkedWork(String),
    /// A decision, an edit or a merge names an authority that is not one of the plan's people.
    #[strum(serialize = "plan-file-stranger")]
    NotAmongPeople(String),
    /// Edits are numbered from 1.
    #[strum(serialize = "plan-file-bad-edit")]
    BadEdit { number: usize },
}

impl Cause for PlanDamage {
    fn code(&self) -> &'static str {
        self.into()
    }

    fn message(&self) -> Message {
        match self {
            Self::CutOff => msg!("plan-file-cut-off"),
            Self::BadJson { line } => msg!("plan-file-unreadable", line),
            Self::TooManyItems { limit } => msg!("plan-file-too-many", limit),
            Self::BadId(id) => msg!("plan-file-bad-id", id = shortened(id)),
            Self::RepeatedId(id) => msg!("plan-file-repeated", id = shortened(id)),
            Self::BadRecord(id) => msg!("plan-file-bad-record", id = shortened(id)),
            Self::MissingAuthority(id) => msg!("plan-file-no-record", id = shortened(id)),
            Self::UnlinkedWork(id) => msg!("plan-file-unlinked", id = shortened(id)),
            Self::NotAmongPeople(id) => msg!("plan-file-not-among-people", id = shortened(id)),
            Self::BadEdit { number } => msg!("plan-file-bad-edit", number),
        }
    }
}

impl From<serde_json::Error> for PlanDamage {
    fn from(error: serde_json::Error) -> Self {
        if error.is_eof() {
            Self::CutOff
        } else {
            Self::BadJson { line: error.line() }
        }
    }
}

/// An ID in a damaged file may be of any length.
fn shortened(id: &str) -> String {
    const MAX_WIDTH: usize = 40;
    text::truncate(id, MAX_WIDTH).into_owned()
}
