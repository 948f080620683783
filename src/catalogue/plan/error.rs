//! Why a change to a plan is refused.

use strum::IntoStaticStr;

use crate::{
    dialect::Mismatch,
    error::Cause,
    message::{Message, msg},
};

/// Authorities, people and works are named by their IDs.
#[derive(Debug, IntoStaticStr)]
pub enum PlanError {
    #[strum(serialize = "plan-none")]
    NoPlan { source: String },
    /// `number` counts from 1.
    #[strum(serialize = "edit-none")]
    NoSuchEdit { source: String, number: usize },

    // Decisions.
    #[strum(serialize = "assign-not-linked")]
    WorkNotLinked { work: String, source: String },
    /// The work was to be marked as naming both people, but only one of its headings could be either's.
    #[strum(serialize = "assign-names-one")]
    WorkNamesOnePerson { work: String, source: String },

    // People.
    #[strum(serialize = "person-source-not-a-person")]
    SourceNotAPerson { source: String },
    #[strum(serialize = "assign-no-unlinked-heading")]
    NoUnlinkedHeading { work: String, source: String },
    /// `number` counts the source's bracketed 670s, from 1.
    #[strum(serialize = "person-not-listed")]
    PersonNotListed { source: String, number: usize },
    #[strum(serialize = "person-no-surname")]
    NoSurname,
    /// The subfield with this code has a control character, or more than `limit` bytes.
    #[strum(serialize = "person-bad-name")]
    BadName { code: char, limit: usize },
    #[strum(serialize = "person-bad-id")]
    BadId { id: String },
    #[strum(serialize = "person-id-taken")]
    IdTaken { id: String, heading: String },
    /// The record with the ID that was typed for a new person is someone else's.
    #[strum(serialize = "person-id-of-another")]
    IdOfAnother { id: String, mismatch: Mismatch },
    #[strum(serialize = "person-not-new")]
    PersonNotNew { person: String, source: String },
    #[strum(serialize = "person-not-in-plan")]
    PersonNotInPlan { person: String, source: String },
    /// The person is part of a swap, which has to be taken back first.
    #[strum(serialize = "person-swapped")]
    PersonSwapped { person: String },

    // Swaps, in which a new person takes over the source's record.
    #[strum(serialize = "swap-existing")]
    SwapWithExisting { person: String },
    #[strum(serialize = "swap-other-route")]
    SwapOnOtherRoute,
    #[strum(serialize = "swap-aside")]
    SwapWithWorksAside,
    /// A work names both the source and a third person.
    #[strum(serialize = "swap-both")]
    SwapWithSharedWorks,
}

impl Cause for PlanError {
    fn code(&self) -> &'static str {
        self.into()
    }

    fn message(&self) -> Message {
        match self {
            Self::NoPlan { source } => msg!("plan-none", source),
            Self::NoSuchEdit { source, number } => msg!("edit-none", source, number),
            Self::WorkNotLinked { work, source } => msg!("assign-not-linked", work, source),
            Self::WorkNamesOnePerson { work, source } => msg!("assign-names-one", work, source),
            Self::SourceNotAPerson { source } => msg!("person-source-not-a-person", source),
            Self::NoUnlinkedHeading { work, source } => {
                msg!("assign-no-unlinked-heading", work, source)
            }
            Self::PersonNotListed { source, number } => msg!("person-not-listed", source, number),
            Self::NoSurname => msg!("person-no-surname"),
            Self::BadName { code, limit } => msg!("person-bad-name", code, limit),
            Self::BadId { id } => msg!("person-bad-id", id),
            Self::IdTaken { id, heading } => msg!("person-id-taken", id, heading),
            Self::IdOfAnother { id, mismatch } => mismatch.fill(msg!("person-id-of-another", id)),
            Self::PersonNotNew { person, source } => msg!("person-not-new", person, source),
            Self::PersonNotInPlan { person, source } => msg!("person-not-in-plan", person, source),
            Self::PersonSwapped { person } => msg!("person-swapped", person),
            Self::SwapWithExisting { person } => msg!("swap-existing", person),
            Self::SwapOnOtherRoute => msg!("swap-other-route"),
            Self::SwapWithWorksAside => msg!("swap-aside"),
            Self::SwapWithSharedWorks => msg!("swap-both"),
        }
    }
}
