//! Puts together the list of what to enter for a split.

use std::{collections::HashSet, sync::Arc};

use super::works::TrackedMove;
use crate::{
    catalogue::{Catalogue, cache::AuthorityCache, today},
    dialect::{Authority, LibrarySystem},
    error::Result,
    split::{MoveStatus, SplitState, Step, StepProgress, Todo},
    store::{NO_ITEM, NoteKind},
    sync::FieldChange,
};

impl Catalogue {
    /// The steps of the source's commits. Before them come the new records of its plan, since a plan cannot be committed
    /// until the library system has given their IDs.
    pub fn todo(&self, source: &str) -> Result<Todo> {
        self.store.read(|| {
            let mut todo = self.committed_todo(self.authority(source)?)?;
            if let Some(plan) = self.unfinished_plan(&todo.source.id)? {
                todo.has_plan = true;
                if plan.people.iter().any(|person| person.new.is_some()) {
                    todo.steps.extend(self.planned_records(&todo.source.id)?);
                }
            }
            todo.sort();
            Ok(todo)
        })
    }

    /// Of every split that has any steps, in the order of their last commits. Those with none committed come last.
    pub fn todos(&self) -> Result<Vec<Todo>> {
        self.store.read(|| {
            let mut sources = self.store.committed_sources()?;
            sources.reverse();
            sources.extend(self.store.note_owners(NoteKind::Plan)?);
            let mut listed: HashSet<&String> = HashSet::new();
            let mut todos: Vec<Todo> = Vec::new();
            for source in &sources {
                if listed.insert(source) && self.lookup(source)?.is_some() {
                    todos.push(self.todo(source)?);
                }
            }
            todos.retain(|todo| !todo.steps.is_empty());
            Ok(todos)
        })
    }

    /// `None` if the authority has no plan, and no commit that changed anything.
    pub(in crate::catalogue) fn split_state(&self, source: &str) -> Result<Option<SplitState>> {
        if self.store.count_notes(NoteKind::Plan, source)? > 0 {
            return Ok(Some(SplitState::BeingDecided));
        }
        if self.has_commit(source)?
            && let Some(source) = self.lookup(source)?
        {
            return Ok(self.committed_todo(source)?.state());
        }
        Ok(None)
    }

    fn committed_todo(&self, source: Arc<Authority>) -> Result<Todo> {
        let moves = self.tracked_moves(&source.id)?;
        let committed = self.committed_changes(&source.id)?;
        let mut steps: Vec<Step> = Vec::new();
        for id in committed.fields.keys() {
            if let Some(progress) = self.record_progress(id)? {
                steps.extend(progress.steps(&committed));
            }
        }
        mark_relinks_that_have_run(&mut steps, &source.id, &moves);
        let cache = AuthorityCache::new(self);
        for tracked in &moves {
            steps.extend(tracked.step(&source, &cache)?);
        }
        if !moves.is_empty() {
            steps.extend(self.undecided_steps(&source, &moves)?);
        }
        Ok(Todo {
            system: moves
                .iter()
                .find_map(TrackedMove::library_system)
                .or_else(|| LibrarySystem::of(source.record())),
            source,
            has_plan: false,
            steps,
            moves: moves.len(),
            moves_seen: moves.iter().filter(|tracked| tracked.is_settled()).count(),
        })
    }

    /// A step for each record that committing the plan would make.
    fn planned_records(&self, source: &str) -> Result<Vec<Step>> {
        let draft = self.draft(&self.split(source)?, &today())?;
        let mut steps: Vec<Step> = Vec::new();
        for (id, person) in &draft.records {
            if self.lookup(id)?.is_none() {
                let notes = self.progress::<Vec<FieldChange>>(id, NO_ITEM, None)?;
                let progress = if notes.ticked.is_some() {
                    StepProgress::Ticked
                } else {
                    StepProgress::Open
                };
                steps.push(Step::create(person, progress));
            }
        }
        Ok(steps)
    }
}

/// An export of works alone shows that a 990 was entered, if all the works in it have moved.
fn mark_relinks_that_have_run(steps: &mut [Step], source: &str, moves: &[TrackedMove]) {
    let done = moves
        .iter()
        .filter(|tracked| tracked.status == MoveStatus::Done);
    let done: HashSet<&str> = done.map(|tracked| tracked.moved.work.as_str()).collect();
    for step in steps.iter_mut().filter(|step| step.authority == source) {
        let works = step.works_added_to_relink();
        if works.is_some_and(|works| works.iter().all(|work| done.contains(work))) {
            step.progress = StepProgress::Seen;
        }
    }
}
