//! Follows a link through 990s and deletions to the authority that the work belongs to.

use std::sync::Arc;

use crate::{
    dialect::{Authority, Entity, Status},
    error::Result,
    message::{Message, msg},
};

/// Finds an authority by its ID.
pub type Lookup<'a> = &'a dyn Fn(&str) -> Result<Option<Arc<Authority>>>;

#[derive(Clone, Debug)]
pub enum Resolution {
    Found {
        authority: Arc<Authority>,
        /// The IDs that led to it, starting with the link. Empty if the link is already right.
        passed: Vec<String>,
    },
    Blocked(Obstacle),
}

/// Why a link cannot be followed. Each has the ID of the authority at which it stopped.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Obstacle {
    /// All the IDs that were followed. The last is the one that came twice.
    Cycle(Vec<String>),
    Split(String),
    Missing(String),
    /// It is deleted, and does not have exactly one successor.
    NoSuccessor(String),
    /// Its 990s send the work to different targets.
    Disagreement(String),
    /// It is a body where the heading is a person's, or the like.
    WrongEntity(String),
}

impl Obstacle {
    pub fn message(&self) -> Message {
        match self {
            Self::Cycle(ids) => msg!("obstacle-cycle", way = ids.join(" → ")),
            Self::Split(id) => msg!("obstacle-split", authority = id),
            Self::Missing(id) => msg!("obstacle-missing", authority = id),
            Self::NoSuccessor(id) => msg!("obstacle-no-successor", authority = id),
            Self::Disagreement(id) => msg!("obstacle-disagreement", authority = id),
            Self::WrongEntity(id) => msg!("obstacle-wrong-entity", authority = id),
        }
    }
}

/// Follows the `link` in a heading of the work with the ID `work`. `entity` is what that heading names.
pub fn resolve(link: &str, work: &str, entity: Entity, lookup: Lookup<'_>) -> Result<Resolution> {
    let mut passed: Vec<String> = Vec::new();
    let mut next: Option<String> = None;
    loop {
        let id = next.as_deref().unwrap_or(link);
        if passed.iter().any(|earlier| earlier == id) {
            passed.push(id.to_owned());
            return Ok(Resolution::Blocked(Obstacle::Cycle(passed)));
        }
        let Some(authority) = lookup(id)? else {
            return Ok(Resolution::Blocked(Obstacle::Missing(id.to_owned())));
        };
        match next_authority(&authority, work, entity) {
            Ok(None) => return Ok(Resolution::Found { authority, passed }),
            Ok(Some(onward)) => {
                passed.push(id.to_owned());
                next = Some(onward.to_owned());
            }
            Err(obstacle) => return Ok(Resolution::Blocked(obstacle)),
        }
    }
}

/// The ID that this authority sends the work on to. `None` if the work stays with it.
fn next_authority<'a>(
    authority: &'a Authority,
    work: &str,
    entity: Entity,
) -> std::result::Result<Option<&'a str>, Obstacle> {
    let id = || authority.id.clone();
    let status = authority.status();
    // A 990 runs only in an established record.
    let targets = if authority.is_established() {
        authority.targets_of(work)
    } else {
        &[]
    };
    if status == Status::LinksOnly && targets.is_empty() {
        return Err(Obstacle::Missing(id()));
    }
    if status == Status::Split {
        return Err(Obstacle::Split(id()));
    }
    // A deleted record may have lost its heading, and then nothing says what it named.
    let is_entity_unknown = status == Status::Deleted && authority.headings().next().is_none();
    if !is_entity_unknown && authority.entity() != entity {
        return Err(Obstacle::WrongEntity(id()));
    }
    match targets {
        [target] => Ok(Some(target)),
        [_, _, ..] => Err(Obstacle::Disagreement(id())),
        [] if status == Status::Deleted => match authority.successors()[..] {
            [successor] => Ok(Some(successor)),
            _ => Err(Obstacle::NoSuccessor(id())),
        },
        [] => Ok(None),
    }
}
