//! Why two records cannot be taken for the same person's.

use super::Identity;
use crate::message::{Message, msg};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Contradiction {
    /// One is a person and the other a body, or the like.
    Entity,
    /// They have no name in common.
    Name,
    /// The two systems, in words.
    System(String, String),
    /// The years of birth or death are at odds. `is_slight` if by so little that one may correct the other.
    Dates { is_slight: bool },
    /// The two researcher codes, or the two ISNIs.
    Identifier(String, String),
    /// Only their qualifiers could tell them apart, and those differ.
    Qualifier,
    /// Nothing is at odds, but the one who was found fits a namesake better.
    Namesake,
}

impl Contradiction {
    /// Whether it is as likely that a cataloguer has corrected one person's record.
    pub fn may_be_correction(&self) -> bool {
        match self {
            Self::Dates { is_slight } => *is_slight,
            Self::Identifier(..) | Self::Qualifier => true,
            Self::Entity | Self::Name | Self::System(..) | Self::Namesake => false,
        }
    }

    pub fn message(&self) -> Message {
        match self {
            Self::Entity => msg!("identity-entity"),
            Self::Name => msg!("identity-name"),
            Self::System(one, other) => msg!("identity-system", one, other),
            Self::Dates { .. } => msg!("identity-dates"),
            Self::Identifier(one, other) => msg!("identity-identifier", one, other),
            Self::Qualifier => msg!("identity-qualifier"),
            Self::Namesake => msg!("identity-namesake"),
        }
    }
}

/// Two people who were expected to be one, by their headings.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Mismatch {
    pub expected: String,
    pub found: String,
    pub why: Contradiction,
}

impl Mismatch {
    pub fn new(expected: &Identity, found: &Identity, why: Contradiction) -> Self {
        Self {
            expected: expected.heading.clone(),
            found: found.heading.clone(),
            why,
        }
    }

    /// Gives the message the variables `expected`, `found` and `why`.
    pub fn fill(&self, message: Message) -> Message {
        message
            .with("expected", &self.expected)
            .with("found", &self.found)
            .with("why", self.why.message())
    }
}
