//! Follows a link through 990s and deletions to the authority that the work belongs to.

use std::{borrow::Cow, sync::Arc};

use foldhash::HashSet;

use super::Obstacle;
use crate::{
    dialect::{Authority, Entity, Status},
    error::Result,
};

/// Finds an authority by its ID.
pub type Lookup<'a> = &'a dyn Fn(&str) -> Result<Option<Arc<Authority>>>;

/// All that following a link came across.
pub struct Way {
    /// The IDs that sent the work on, starting with the link. Empty if the link is already right.
    pub passed: Vec<String>,
    pub end: std::result::Result<Arc<Authority>, Obstacle>,
}

impl Way {
    /// Whether it comes to the authority with this ID, whatever happens there.
    pub fn reaches(&self, id: &str) -> bool {
        let last = match &self.end {
            Ok(authority) => Some(authority.id.as_str()),
            Err(obstacle) => obstacle.authority(),
        };
        last == Some(id) || self.passed.iter().any(|passed| passed == id)
    }
}

/// What one authority does with a work whose link has reached it.
enum Step<'a> {
    Keep,
    /// It sends the work on to the authority with this ID.
    SendOn(Cow<'a, str>),
    Blocked(Obstacle),
}

/// Follows the `link` in a heading of the work with the ID `work`. `entity` is what that heading names.
pub fn follow(link: &str, work: &str, entity: Entity, lookup: Lookup<'_>) -> Result<Way> {
    let mut passed: Vec<String> = Vec::new();
    // The same IDs as `passed`. Searching that list at each step would be slow in a long chain.
    let mut seen: HashSet<String> = HashSet::default();
    let mut next: Option<String> = None;
    let end = loop {
        let id = next.as_deref().unwrap_or(link);
        if seen.contains(id) {
            let circle = passed.iter().cloned().chain([id.to_owned()]);
            break Err(Obstacle::Cycle(circle.collect()));
        }
        let Some(authority) = lookup(id)? else {
            break Err(Obstacle::Missing(id.to_owned()));
        };
        match step_from(&authority, work, entity) {
            Step::Keep => break Ok(authority),
            Step::SendOn(onward) => {
                passed.push(id.to_owned());
                seen.insert(id.to_owned());
                next = Some(onward.into_owned());
            }
            Step::Blocked(obstacle) => break Err(obstacle),
        }
    };
    Ok(Way { passed, end })
}

fn step_from<'a>(authority: &'a Authority, work: &str, entity: Entity) -> Step<'a> {
    let id = || authority.id.clone();
    let status = authority.status();
    let targets = authority.running_targets_of(work);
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
        [target] => Step::SendOn(target.into()),
        [_, _, ..] => Step::Blocked(Obstacle::Disagreement(id())),
        [] if status == Status::Deleted => match &authority.successors()[..] {
            [successor] => Step::SendOn(successor.clone()),
            _ => Step::Blocked(Obstacle::NoSuccessor(id())),
        },
        [] => Step::Keep,
    }
}
