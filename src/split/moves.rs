//! The works that leave the source.

use serde::{Deserialize, Serialize};

use super::{Plan, Route, WorkState};
use crate::{
    dialect::{Authority, Status, Work},
    sync::{DoubtReason, doubt_of_work},
};

/// The catalogue keeps committed moves in this form, so that they can be verified later.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub struct Move {
    pub work: String,
    pub source: String,
    pub target: String,
    /// The date of the commit, as YYYYMMDD.
    pub date: String,
    /// No sync will move it, so a cataloguer has to.
    pub by_hand: bool,
    /// The work names both people, so one link stays with the source.
    pub both: bool,
    /// The work's heading had no link at all. This is how many of its other headings linked to the target.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub first_link: Option<usize>,
}

impl Move {
    /// Whether the source's record makes the sync move the work to the target, by a 990 or as a deleted record.
    pub fn is_synced_by(&self, source: &Authority) -> bool {
        match source.targets_of(&self.work) {
            [] => {
                source.status() == Status::Deleted && source.successors() == [self.target.as_str()]
            }
            listed => listed == [self.target.as_str()],
        }
    }

    /// Whether the work, as it is now, has had this move.
    pub fn is_made_in(&self, work: &Work) -> bool {
        if self.both {
            has_parted(work, &self.source, &self.target)
        } else {
            !work.links_to(&self.source)
        }
    }
}

/// Whether a work that names both people has a link for each. The target's may have moved on since.
pub fn has_parted(work: &Work, source: &str, target: &str) -> bool {
    work.links_to(target) || work.headings_of(source).count() < 2
}

/// How the work moves under the plan. `None` if it stays with the source.
pub(super) fn planned_move(
    plan: &Plan,
    source: &Authority,
    work: &Work,
    date: &str,
) -> Option<Move> {
    let state = plan.state_of(&work.id, source);
    let both = matches!(state, WorkState::Both(_));
    let target = match &plan.route {
        // It was an earlier commit that marked the work as naming both, and that commit put it on the worklist.
        Route::Relink if both && !plan.decisions.contains_key(&work.id) => return None,
        Route::Merge(_) if is_left_by_merge(work, state, source) => return None,
        // A merge takes every other work that has no target of its own.
        Route::Merge(into) => state.target().unwrap_or(into),
        Route::Relink | Route::Retire => state.target()?,
    };
    Some(Move {
        work: work.id.clone(),
        source: source.id.clone(),
        target: target.to_owned(),
        date: date.to_owned(),
        by_hand: both || plan.route == Route::Retire,
        both,
        first_link: None,
    })
}

/// The sync does not send a work to the successor while nobody has said that it is the source's person's. Another name
/// is no reason to leave it, since a successor may well have one.
fn is_left_by_merge(work: &Work, state: WorkState<'_>, source: &Authority) -> bool {
    matches!(state, WorkState::Undecided | WorkState::Aside(_))
        && doubt_of_work(work, source)
            .is_some_and(|doubt| !matches!(doubt.reason, DoubtReason::NoNameInCommon(_)))
}
