//! Why an edit cannot be applied.

use strum::IntoStaticStr;

use crate::{
    error::Cause,
    message::{Message, msg},
};

/// `authority` is an ID, and `field` is the field as a line of text.
#[derive(Clone, Debug, PartialEq, Eq, IntoStaticStr)]
pub enum EditError {
    /// The authority is missing, or known only from links.
    #[strum(serialize = "edit-no-record")]
    NoRecord { authority: String },
    #[strum(serialize = "edit-not-a-person")]
    NotAPerson { authority: String },
    /// A newer export has changed the same part of the name. `part` is the subfield as it is now.
    #[strum(serialize = "edit-name-changed")]
    NameChanged { authority: String, part: String },
    #[strum(serialize = "edit-field-gone")]
    FieldGone { authority: String, field: String },
    #[strum(serialize = "edit-not-personal")]
    FieldNotMovable { field: String },
    #[strum(serialize = "edit-no-researcher-code")]
    NoResearcherCode { authority: String },
    #[strum(serialize = "edit-same-record")]
    SameRecord { authority: String },
    #[strum(serialize = "edit-points-to-itself")]
    PointsToItself { authority: String, field: String },
}

impl Cause for EditError {
    fn code(&self) -> &'static str {
        self.into()
    }

    fn message(&self) -> Message {
        match self {
            Self::NoRecord { authority } => msg!("edit-no-record", authority),
            Self::NotAPerson { authority } => msg!("edit-not-a-person", authority),
            Self::NameChanged { authority, part } => msg!("edit-name-changed", authority, part),
            Self::FieldGone { authority, field } => msg!("edit-field-gone", authority, field),
            Self::FieldNotMovable { field } => msg!("edit-not-personal", field),
            Self::NoResearcherCode { authority } => msg!("edit-no-researcher-code", authority),
            Self::SameRecord { authority } => msg!("edit-same-record", authority),
            Self::PointsToItself { authority, field } => {
                msg!("edit-points-to-itself", authority, field)
            }
        }
    }
}
