//! Follows a link through 990s and deletions to the authority that the work belongs to.

use std::sync::Arc;

use super::Lookup;
use crate::{
    dialect::{Authority, Entity, Status},
    error::Result,
    message::{Message, msg},
};

#[derive(Clone, Debug)]
pub enum Resolution {
    /// `passed` has the authorities before the last, starting with the link itself.
    Found {
        authority: Arc<Authority>,
        passed: Vec<String>,
    },
    Blocked(Obstacle),
}

/// Each names the authority where the way ends.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Obstacle {
    /// The whole way, with its last ID twice.
    Cycle(Vec<String>),
    Split(String),
    Missing(String),
    NoSuccessor(String),
    Disagreement(String),
    WrongEntity(String),
}

impl Obstacle {
    pub fn reason(&self) -> Message {
        match self {
            Self::Cycle(way) => msg!("obstacle-cycle", way = way.join(" → ")),
            Self::Split(id) => msg!("obstacle-split", authority = id),
            Self::Missing(id) => msg!("obstacle-missing", authority = id),
            Self::NoSuccessor(id) => msg!("obstacle-no-successor", authority = id),
            Self::Disagreement(id) => msg!("obstacle-disagreement", authority = id),
            Self::WrongEntity(id) => msg!("obstacle-wrong-entity", authority = id),
        }
    }
}

pub fn resolve(link: &str, work: &str, entity: Entity, lookup: Lookup<'_>) -> Result<Resolution> {
    let mut passed: Vec<String> = Vec::new();
    let mut next: Option<String> = None;
    let obstacle = loop {
        let id = next.as_deref().unwrap_or(link);
        if passed.iter().any(|earlier| earlier == id) {
            passed.push(id.to_owned());
            break Obstacle::Cycle(passed);
        }
        let Some(authority) = lookup(id)? else {
            break Obstacle::Missing(id.to_owned());
        };
        let status = authority.status();
        let targets = if authority.is_established() {
            authority.targets_of(work)
        } else {
            &[]
        };
        let onward = match (status, targets) {
            (Status::LinksOnly, []) => break Obstacle::Missing(id.to_owned()),
            (Status::Split, _) => break Obstacle::Split(id.to_owned()),
            // A deleted record may have lost its heading, and then its kind is unknown.
            _ if authority.entity() != entity
                && (status != Status::Deleted || authority.headings().next().is_some()) =>
            {
                break Obstacle::WrongEntity(id.to_owned());
            }
            (_, [target]) => target.clone(),
            (_, [_, _, ..]) => break Obstacle::Disagreement(id.to_owned()),
            (Status::Deleted, []) => match authority.successors()[..] {
                [successor] => successor.to_owned(),
                _ => break Obstacle::NoSuccessor(id.to_owned()),
            },
            (_, []) => return Ok(Resolution::Found { authority, passed }),
        };
        passed.push(id.to_owned());
        next = Some(onward);
    };
    Ok(Resolution::Blocked(obstacle))
}
