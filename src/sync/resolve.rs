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
        /// The IDs that were passed on the way to it, starting with the link. Empty if the link is already right.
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
    /// It is not in the catalogue, or is known only from links.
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

/// What one authority does with a work whose link has reached it.
enum Step<'a> {
    Keep,
    /// It sends the work on to the authority with this ID.
    SendOn(&'a str),
    Blocked(Obstacle),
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
        match step_from(&authority, work, entity) {
            Step::Keep => return Ok(Resolution::Found { authority, passed }),
            Step::SendOn(onward) => {
                passed.push(id.to_owned());
                next = Some(onward.to_owned());
            }
            Step::Blocked(obstacle) => return Ok(Resolution::Blocked(obstacle)),
        }
    }
}

fn step_from<'a>(authority: &'a Authority, work: &str, entity: Entity) -> Step<'a> {
    let id = || authority.id.clone();
    let status = authority.status();
    // A 990 runs only in an established record.
    let targets = if authority.is_established() {
        authority.targets_of(work)
    } else {
        &[]
    };
    if status == Status::LinksOnly && targets.is_empty() {
        return Step::Blocked(Obstacle::Missing(id()));
    }
    if status == Status::Split {
        return Step::Blocked(Obstacle::Split(id()));
    }
    // A deleted record may have lost its heading, and then nothing says what it named.
    let is_entity_unknown = status == Status::Deleted && authority.headings().next().is_none();
    if !is_entity_unknown && authority.entity() != entity {
        return Step::Blocked(Obstacle::WrongEntity(id()));
    }
    // A 990 that lists the work counts before a deleted record's successor.
    match targets {
        [target] => Step::SendOn(target),
        [_, _, ..] => Step::Blocked(Obstacle::Disagreement(id())),
        [] if status == Status::Deleted => match authority.successors()[..] {
            [successor] => Step::SendOn(successor),
            _ => Step::Blocked(Obstacle::NoSuccessor(id())),
        },
        [] => Step::Keep,
    }
}
