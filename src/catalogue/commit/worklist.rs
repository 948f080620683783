//! The worklist: the works that a cataloguer has to relink, or look at, by hand.

use std::collections::HashMap;

use super::today;
use crate::{
    catalogue::Catalogue,
    dialect::{Status, Work},
    error::Result,
    message::{Message, msg},
    split::{Draft, Move, Route},
    store::NoteKind,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum WorklistReason {
    /// The source is, or is to be, marked as split, so no sync takes it.
    SplitRecord,
    /// The work is by both people, so one heading must stay with the source and another go to the target.
    NamesBoth,
    /// A 990 moves the work, but it links to the source twice, or to the target already, so it may be by both.
    MayNameBoth,
}

impl WorklistReason {
    /// The value in JSON.
    pub fn code(self) -> &'static str {
        match self {
            Self::SplitRecord => "split-record",
            Self::NamesBoth => "names-both",
            Self::MayNameBoth => "may-name-both",
        }
    }

    pub fn label(self) -> Message {
        match self {
            Self::SplitRecord => msg!("worklist-split-record"),
            Self::NamesBoth => msg!("worklist-names-both"),
            Self::MayNameBoth => msg!("worklist-may-name-both"),
        }
    }
}

#[derive(Clone, Debug)]
pub struct WorklistEntry {
    pub work: Work,
    /// `None` while the work is undecided.
    pub target: Option<WorklistTarget>,
    pub why: WorklistReason,
    /// False while the move is only in the plan, or the plan has another decision on the work.
    pub committed: bool,
}

/// The authority that a work is to be linked to.
#[derive(Clone, Debug, Default)]
pub struct WorklistTarget {
    pub id: String,
    /// Empty if neither the catalogue nor the plan has the record.
    pub heading: String,
}

impl Catalogue {
    /// The source's works that are still to be relinked by hand, by the plan or by earlier commits.
    pub fn worklist(&self, source: &str) -> Result<Vec<WorklistEntry>> {
        self.store.read(|| {
            let split = self.split(source)?;
            let draft = self.draft(&split, &today())?;
            let is_split_record =
                split.plan.route == Route::Retire || split.source.status() == Status::Split;
            let planned_moves: HashMap<&str, &Move> = draft
                .moves
                .iter()
                .map(|moved| (moved.work.as_str(), moved))
                .collect();
            let committed_moves: HashMap<String, Move> =
                HashMap::from_iter(self.store.notes(NoteKind::Move, &split.source.id)?);

            let mut entries: Vec<WorklistEntry> = Vec::new();
            for work in split.works.iter() {
                // A merge that is given up for a retirement has not said whose any work is.
                let earlier = committed_moves.get(&work.id).filter(|moved| {
                    moved.by_hand
                        || !is_split_record
                        || !split.source.targets_of(&work.id).is_empty()
                });
                // A new decision replaces a committed move. But until that is committed too, a work that names both
                // people stays on the list, or it would be forgotten if the plan never is.
                let committed = earlier.filter(|_| !split.plan.decisions.contains_key(&work.id));
                let replaced = earlier.filter(|moved| moved.both && !moved.is_made_in(work));
                // A work by both people keeps one link to the source, so it is done once it has the target's too.
                let is_shared_and_done =
                    committed.is_some_and(|moved| moved.both && moved.is_made_in(work));
                // A split record must lose that link too, so there the work stays on the list.
                if is_shared_and_done && !is_split_record {
                    continue;
                }
                let planned = planned_moves.get(work.id.as_str()).copied();
                let moved = committed
                    .or(planned.filter(|moved| moved.by_hand))
                    .or(replaced)
                    .or(planned);
                let why = match moved {
                    Some(moved) if moved.both => WorklistReason::NamesBoth,
                    _ if is_split_record => WorklistReason::SplitRecord,
                    Some(moved)
                        if work.links_twice_to(&moved.source) || work.links_to(&moved.target) =>
                    {
                        WorklistReason::MayNameBoth
                    }
                    // The work stays, or the sync moves it with no need for a person to look.
                    _ => continue,
                };
                entries.push(WorklistEntry {
                    work: work.clone(),
                    target: moved
                        .map(|moved| self.worklist_target(&moved.target, &draft))
                        .transpose()?,
                    why,
                    committed: committed.is_some(),
                });
            }
            Ok(entries)
        })
    }

    fn worklist_target(&self, id: &str, draft: &Draft) -> Result<WorklistTarget> {
        let authority = draft.find(id, &|id| self.lookup(id))?;
        let heading = authority.map(|authority| authority.heading());
        Ok(WorklistTarget {
            id: id.to_owned(),
            heading: heading.unwrap_or_default(),
        })
    }
}
