//! How far each committed move has come, and the steps in works.

use std::collections::HashSet;

use serde::de::IgnoredAny;

use super::progress::{MoveProgress, Progress};
use crate::{
    catalogue::{Catalogue, cache::AuthorityCache},
    dialect::{self, Authority, Heading, LibrarySystem, RecordKind, Status, Work},
    error::Result,
    marc::Record,
    split::{Move, MoveStatus, Step, StepAction, StepProgress, StepWork},
    store::{NoteKind, StoredRecord},
    sync::{FieldChange, relink_work},
};

/// A committed move, as the library system has it.
pub(super) struct TrackedMove {
    pub moved: Move,
    /// The work at the commit. For a commit of the first release, it is the work as it was last imported.
    before: Work,
    /// The work as it is now, if the commit has given it a link.
    linked: Option<Record>,
    pub status: MoveStatus,
    is_ticked: bool,
}

impl Catalogue {
    /// The move's target, and then each authority to which a later commit moved the work on.
    pub(super) fn destinations(&self, moved: &Move) -> Result<Vec<String>> {
        let mut current = moved.target.clone();
        let mut destinations = vec![current.clone()];
        while let Some(next) = self
            .store
            .note::<Move>(NoteKind::Move, &current, &moved.work)?
            && !destinations.contains(&next.target)
        {
            destinations.push(next.target.clone());
            current = next.target;
        }
        Ok(destinations)
    }

    /// The source's committed moves. A work that was seen to leave, and has been committed as staying since, is among
    /// them as a move back to the source.
    pub(super) fn tracked_moves(&self, source: &str) -> Result<Vec<TrackedMove>> {
        let mut moves: Vec<TrackedMove> = Vec::new();
        for moved in self.moves_from(source)? {
            moves.extend(self.track(moved)?);
        }
        for (work, _) in self.store.notes::<IgnoredAny>(NoteKind::Seen, source)? {
            let has_note = |kind: NoteKind| -> Result<bool> {
                Ok(self
                    .store
                    .note::<IgnoredAny>(kind, source, &work)?
                    .is_some())
            };
            if has_note(NoteKind::Stay)? && !has_note(NoteKind::FirstLink)? {
                let back = Move {
                    work,
                    source: source.to_owned(),
                    target: source.to_owned(),
                    date: String::new(),
                    by_hand: true,
                    both: false,
                    first_link: None,
                };
                moves.extend(
                    self.track(back)?
                        .filter(|tracked| tracked.status == MoveStatus::Elsewhere),
                );
            }
        }
        Ok(moves)
    }

    /// `None` if the catalogue does not have the work.
    fn track(&self, moved: Move) -> Result<Option<TrackedMove>> {
        let (source, work) = (&moved.source, &moved.work);
        let Some(stored) = self.store.stored(RecordKind::Work, work)? else {
            return Ok(None);
        };
        let at_commit = self.store.record_note(NoteKind::WorkBefore, source, work)?;
        // A version that was imported before the commit says nothing about it, even if it has the target's link.
        let is_imported_since = match &at_commit {
            Some(at_commit) => at_commit.last_imported() != stored.last_imported(),
            None => !stored.is_changed_here(),
        };
        let Progress { seen, ticked } =
            self.progress::<MoveProgress>(source, work, Some(&stored))?;
        let is_for_target = |progress: &MoveProgress| progress.target == moved.target;
        let mut status = match seen {
            Some(seen) if is_for_target(&seen) => seen.status,
            // It has left for an earlier commit's target, so the source's 990 no longer reaches it.
            Some(seen) if seen.status != MoveStatus::NotYet => MoveStatus::Elsewhere,
            _ if is_imported_since => self.imported_status(&moved, &stored)?,
            _ => MoveStatus::NotYet,
        };
        let linked = moved.first_link.map(|_| stored.record.clone());
        let before = at_commit.map_or_else(
            || Work {
                id: work.clone(),
                dialect: stored.dialect,
                record: stored.last_imported().clone(),
            },
            StoredRecord::into_work,
        );
        // A work that had a link for each of its two people already has nothing to wait for.
        if moved.both && status == MoveStatus::NotYet && before.links_to(&moved.target) {
            status = MoveStatus::Done;
        }
        Ok(Some(TrackedMove {
            is_ticked: ticked.as_ref().is_some_and(is_for_target),
            moved,
            before,
            linked,
            status,
        }))
    }

    fn imported_status(&self, moved: &Move, stored: &StoredRecord) -> Result<MoveStatus> {
        let links = dialect::links(stored.last_imported(), stored.dialect);
        let links: Vec<String> = links.map(String::from).collect();
        Ok(MoveStatus::of(
            moved,
            &self.destinations(moved)?,
            Some(&links),
        ))
    }

    /// A step for each work of a split record that no move takes away.
    pub(super) fn undecided_steps(
        &self,
        source: &Authority,
        moves: &[TrackedMove],
    ) -> Result<Vec<Step>> {
        let mut steps: Vec<Step> = Vec::new();
        if source.status() != Status::Split {
            return Ok(steps);
        }
        let leaving = moves.iter().filter(|tracked| !tracked.moved.both);
        let leaving: HashSet<&String> = leaving.map(|tracked| &tracked.moved.work).collect();
        for (row, id) in self.store.linked_ids(&source.id)? {
            if !leaving.contains(&id)
                && let Some(work) = self.store.work_at(row)?
            {
                steps.push(work_step(
                    StepAction::DecideWork,
                    &work,
                    source,
                    StepProgress::Open,
                ));
            }
        }
        Ok(steps)
    }
}

impl TrackedMove {
    pub fn library_system(&self) -> Option<LibrarySystem> {
        LibrarySystem::of(&self.before.record)
    }

    /// Whether no export need show anything more. A cataloguer who ticks off a work that has gone elsewhere accepts that.
    pub fn is_settled(&self) -> bool {
        self.status == MoveStatus::Done || (self.status == MoveStatus::Elsewhere && self.is_ticked)
    }

    /// `None` if the library system's sync makes the move, and nobody need look at it.
    pub fn step(&self, source: &Authority, cache: &AuthorityCache<'_>) -> Result<Option<Step>> {
        let Some((action, target)) = self.action(source).zip(cache.find(&self.moved.target)?)
        else {
            return Ok(None);
        };
        let progress = match self.status {
            MoveStatus::Done => StepProgress::Seen,
            _ if self.is_ticked => StepProgress::Ticked,
            _ => StepProgress::Open,
        };
        let mut step = work_step(action, &self.before, &target, progress);
        if matches!(
            action,
            StepAction::RelinkWork | StepAction::RelinkOneHeading
        ) {
            step.changes = self.heading_changes(cache)?;
        }
        Ok(Some(step))
    }

    fn action(&self, source: &Authority) -> Option<StepAction> {
        let Self { moved, before, .. } = self;
        if self.status == MoveStatus::Elsewhere {
            Some(StepAction::CheckElsewhere)
        } else if moved.both {
            Some(StepAction::RelinkOneHeading)
        } else if moved.by_hand || !source.dialect.runs_990() {
            Some(StepAction::RelinkWork)
        } else if self.status != MoveStatus::Done && !moved.is_synced_by(source) {
            // An imported record has taken the place of the one that was committed.
            Some(StepAction::RelinkWork)
        } else if before.links_twice_to(&moved.source) || before.links_to(&moved.target) {
            Some(StepAction::CheckBoth)
        } else {
            None
        }
    }

    /// Each heading that links to the source or had no link, and how it reads with the target's link.
    fn heading_changes(&self, cache: &AuthorityCache<'_>) -> Result<Vec<FieldChange>> {
        let Self { moved, before, .. } = self;
        let (mut headings, after): (Vec<Heading<'_>>, Record) = match &self.linked {
            Some(linked) => (
                before
                    .headings()
                    .filter(|heading| heading.link().is_none())
                    .collect(),
                linked.clone(),
            ),
            None => {
                let headings: Vec<_> = before.headings_of(&moved.source).collect();
                let places: Vec<_> = headings.iter().map(|heading| heading.place).collect();
                let outcome = relink_work(before, &places, &moved.target, &|id| cache.find(id))?;
                let Some(after) = outcome.changed else {
                    return Ok(Vec::new());
                };
                (headings, after.record)
            }
        };
        for heading in headings.clone() {
            headings.extend(before.parallel_headings(heading));
        }
        let mut changes = FieldChange::between(&before.record, &after);
        changes.retain(|change| {
            let mut fields = headings.iter().map(|heading| heading.whole_field());
            fields.any(|field| Some(field) == change.old_field())
        });
        Ok(changes)
    }
}

fn work_step(
    action: StepAction,
    work: &Work,
    authority: &Authority,
    progress: StepProgress,
) -> Step {
    Step {
        action,
        authority: authority.id.clone(),
        heading: authority.heading(),
        work: Some(StepWork {
            id: work.id.clone(),
            title: work.title(),
        }),
        changes: Vec::new(),
        progress,
    }
}
