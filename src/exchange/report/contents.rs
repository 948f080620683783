//! What the report shows. The catalogue fills it in.

use std::sync::Arc;

use crate::{
    dialect::{Authority, Work},
    message::{Message, msg},
    split::{Decision, Finding},
    sync::FieldDiff,
};

pub struct SplitReport {
    pub demo: bool,
    /// As YYYY-MM-DD.
    pub date: String,
    /// There is a plan that is not committed.
    pub unfinished: bool,
    /// The number of errors that keep that plan from being committed.
    pub errors: usize,
    pub source: Arc<Authority>,
    /// The source first, as the commit leaves them.
    pub people: Vec<ReportedPerson>,
    /// Includes the works that earlier commits moved, which a preview no longer has.
    pub moved: Vec<MovedWork>,
    pub remaining: Vec<RemainingWork>,
    pub refreshed: Vec<RefreshedWork>,
    pub findings: Vec<Finding>,
    /// The source's relinking fields, as text to enter in the library system.
    pub relink_lines: Vec<String>,
    pub worklist: Vec<WorklistRow>,
}

pub struct ReportedPerson {
    pub record: Arc<Authority>,
    /// The library system does not have the record yet.
    pub new: bool,
    /// The differences from the record as it was imported.
    pub changes: Vec<FieldDiff>,
}

pub struct MovedWork {
    /// The version that links to the source, if the catalogue still has it.
    pub work: Work,
    pub target: String,
    pub stage: MoveStage,
    pub by_hand: bool,
    pub evidence: Vec<Message>,
    pub changes: Vec<FieldDiff>,
}

/// How far a move has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MoveStage {
    Planned,
    Committed,
    Relinked,
    /// The work no longer links to the source, but does not link to its target either.
    Elsewhere,
}

/// A work that stays linked to the source.
pub struct RemainingWork {
    pub work: Work,
    pub decision: Option<Decision>,
}

/// A work that the sync changes without moving it from the source.
pub struct RefreshedWork {
    pub work: Work,
    pub changes: Vec<FieldDiff>,
}

/// A row of the worklist: a work that has to be relinked by hand.
pub struct WorklistRow {
    pub work: Work,
    /// `None` while the work is undecided.
    pub target: Option<String>,
    pub reason: Message,
}

impl SplitReport {
    /// The person's heading and ID.
    pub(super) fn person_label(&self, id: &str) -> Message {
        let person = self.people.iter().find(|person| person.record.id == id);
        let heading = person.map(|person| person.record.heading());
        msg!("report-named", name = heading.unwrap_or_default(), id)
    }

    pub(super) fn moved_to(&self, target: &str) -> impl Iterator<Item = &MovedWork> {
        self.moved
            .iter()
            .filter(move |moved| moved.target == target)
    }
}
