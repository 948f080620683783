//! An edit in one line, for lists and for the log.

use serde::{Deserialize, Serialize};

use crate::message::{Message, msg};

/// The log stores these codes and field names, so they never change.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(tag = "key")]
pub enum EditSummary {
    #[serde(rename = "edit-name")]
    Name { authority: String, heading: String },
    #[serde(rename = "edit-name-parts")]
    NameParts { authority: String, parts: String },
    #[serde(rename = "edit-establish")]
    Establish { authority: String },
    #[serde(rename = "edit-differentiate")]
    Differentiate { authority: String },
    #[serde(rename = "edit-add")]
    Add { authority: String, field: String },
    #[serde(rename = "edit-remove")]
    Remove { authority: String, field: String },
    #[serde(rename = "edit-copy")]
    Copy {
        from: String,
        to: String,
        field: String,
    },
    #[serde(rename = "edit-move")]
    Move {
        from: String,
        to: String,
        field: String,
    },
    #[serde(rename = "edit-namesake-notes")]
    NamesakeNotes,
    #[serde(rename = "edit-swap")]
    Swap { source: String, person: String },
    #[serde(rename = "edit-inherit")]
    Inherit { source: String, person: String },
    #[serde(rename = "edit-redirect")]
    Redirect,
}

impl EditSummary {
    pub fn message(&self) -> Message {
        match self {
            Self::Name { authority, heading } => msg!("edit-name", authority, heading),
            Self::NameParts { authority, parts } => msg!("edit-name-parts", authority, parts),
            Self::Inherit { source, person } => msg!("edit-inherit", source, person),
            Self::Redirect => msg!("edit-redirect"),
            Self::Establish { authority } => msg!("edit-establish", authority),
            Self::Differentiate { authority } => msg!("edit-differentiate", authority),
            Self::Add { authority, field } => msg!("edit-add", authority, field),
            Self::Remove { authority, field } => msg!("edit-remove", authority, field),
            Self::Copy { from, to, field } => msg!("edit-copy", from, to, field),
            Self::Move { from, to, field } => msg!("edit-move", from, to, field),
            Self::NamesakeNotes => msg!("edit-namesake-notes"),
            Self::Swap { source, person } => msg!("edit-swap", source, person),
        }
    }
}
