//! Why the sync leaves a heading as it is.

use crate::message::{Message, msg};

/// Each has the ID of the authority at which the link stopped.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Obstacle {
    /// All the IDs that were followed. The last is the one that came twice.
    Cycle(Vec<String>),
    Split(String),
    /// It is not in the catalogue, or is known only from links.
    Missing(String),
    /// It is deleted, and does not have exactly one successor.
    NoSuccessor(String),
    /// Its 990s send the work to different targets.
    Disagreement(String),
    /// It is a body where the heading is a person's, or the like.
    WrongEntity(String),
    /// The link can be followed, but may not mean the person that it leads to. The cataloguer can accept it.
    Doubt(Box<Doubt>),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Doubt {
    /// The ID and the heading of the authority that the link leads to.
    pub authority: String,
    pub heading: String,
    pub reason: DoubtReason,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum DoubtReason {
    /// The work's heading has this name, and the authority has none like it.
    NoNameInCommon(String),
    /// The work is from another library system than the authority, and there the ID may be anybody's.
    OtherSystem,
    /// The ID has also been that of the person with this heading. A swap has given them the ID `now_at`.
    OtherPerson {
        heading: String,
        now_at: Option<String>,
    },
}

impl Obstacle {
    /// The ID at which the link stopped.
    pub fn authority(&self) -> Option<&str> {
        match self {
            Self::Cycle(ids) => ids.last().map(String::as_str),
            Self::Split(id)
            | Self::Missing(id)
            | Self::NoSuccessor(id)
            | Self::Disagreement(id)
            | Self::WrongEntity(id) => Some(id),
            Self::Doubt(doubt) => Some(&doubt.authority),
        }
    }

    pub fn message(&self) -> Message {
        match self {
            Self::Cycle(ids) => msg!("obstacle-cycle", way = ids.join(" → ")),
            Self::Split(id) => msg!("obstacle-split", authority = id),
            Self::Missing(id) => msg!("obstacle-missing", authority = id),
            Self::NoSuccessor(id) => msg!("obstacle-no-successor", authority = id),
            Self::Disagreement(id) => msg!("obstacle-disagreement", authority = id),
            Self::WrongEntity(id) => msg!("obstacle-wrong-entity", authority = id),
            Self::Doubt(doubt) => doubt.message(),
        }
    }
}

impl Doubt {
    pub fn message(&self) -> Message {
        let (authority, heading) = (&self.authority, &self.heading);
        match &self.reason {
            DoubtReason::NoNameInCommon(name) => msg!("doubt-other-name", authority, heading, name),
            DoubtReason::OtherSystem => msg!("doubt-other-system", authority, heading),
            DoubtReason::OtherPerson {
                heading: other,
                now_at: Some(now_at),
            } => msg!("doubt-swapped", authority, heading, other, now_at),
            DoubtReason::OtherPerson {
                heading: other,
                now_at: None,
            } => msg!("doubt-other-person", authority, heading, other),
        }
    }
}
