//! What the report shows. The catalogue fills it in.

use std::sync::Arc;

use crate::{
    dialect::{Authority, Work},
    message::{Message, msg},
    split::{Decision, Finding, Todo},
    sync::FieldDiff,
};

pub struct SplitReport {
    /// The records are the demo's made-up ones.
    pub demo: bool,
    /// As YYYY-MM-DD.
    pub date: String,
    /// There is a plan that is not committed.
    pub unfinished: bool,
    /// The number of errors that keep that plan from being committed.
    pub errors: usize,
    pub source: Arc<Authority>,
    /// The people's records as they are after the commit. The source comes first.
    pub people: Vec<ReportedPerson>,
    /// The works that the plan moves, and those that earlier commits moved.
    pub moved: Vec<MovedWork>,
    pub remaining: Vec<RemainingWork>,
    pub refreshed: Vec<RefreshedWork>,
    pub findings: Vec<Finding>,
    /// The source's relinking fields, as text to enter in the library system.
    pub relink_lines: Vec<String>,
    pub worklist: Vec<WorklistRow>,
    /// The ID of the authority that the source is merged into.
    pub merge_target: Option<String>,
    pub todo: Todo,
}

pub struct ReportedPerson {
    pub record: Arc<Authority>,
    /// The heading, with what tells the person from their namesakes.
    pub name: String,
    /// The library system does not have the record yet.
    pub new: bool,
    /// The differences from the record as it was imported.
    pub changes: Vec<FieldDiff>,
}

pub struct MovedWork {
    /// The work as it was before the move, or as it is now if the catalogue no longer has that version.
    pub work: Work,
    pub target: String,
    pub stage: MoveStage,
    /// No sync moves the work, so it has to be relinked by hand.
    pub by_hand: bool,
    /// The reasons to think that the work is the target's.
    pub evidence: Vec<Message>,
    pub changes: Vec<FieldDiff>,
}

/// How far a move has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MoveStage {
    Planned,
    /// The move is committed, but the work still links to the source.
    Committed,
    /// The work now links to its target.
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
        // A name ends in the ID if nothing else tells the person apart.
        let name = person.map(|person| person.name.trim_end_matches(&format!(" (ID {id})")));
        msg!("report-named", name = name.unwrap_or_default(), id)
    }

    pub(super) fn moved_to(&self, target: &str) -> impl Iterator<Item = &MovedWork> {
        self.moved
            .iter()
            .filter(move |moved| moved.target == target)
    }
}
