//! Brings the split screen up to date after a decision, a job, or a change by another process.

use super::SplitScreen;
use crate::{
    catalogue::Split,
    error::Result,
    message::{Message, msg},
    split::is_placeholder,
    tui::{
        jobs::{AnalysisResult, SplitUpdate, Worker},
        keys::{Action, key_for},
        requests::WorkDecisions,
        split::{
            assignments::Assignment,
            decision_menus::{accept_sure_menu, decisions_summary},
        },
        view::Effect,
        widgets::Pane,
        works::WorkIndex,
    },
};

impl SplitScreen {
    pub fn on_update(&mut self, update: SplitUpdate) -> Vec<Effect> {
        match update {
            SplitUpdate::Decided {
                split,
                decisions,
                old_revision,
            } => {
                self.assigned.replace_split(split);
                self.on_decided(&decisions, old_revision)
            }
            SplitUpdate::PersonAdded(split) => {
                let status = added_person_status(self.split(), &split);
                let mut effects = self.on_reloaded(split);
                effects.extend(status.map(Effect::status));
                self.focus = Pane::Works;
                effects
            }
            SplitUpdate::Sorted(order, works) => {
                self.works.set_order(order, works, &self.assigned);
                Vec::new()
            }
            SplitUpdate::SureSuggestions { sure, .. } if sure.is_empty() => vec![Effect::warning(
                msg!("tui-sure-none", key = key_for(Action::GoToMostUseful)),
            )],
            SplitUpdate::SureSuggestions { sure, spot_check } => {
                vec![Effect::request(accept_sure_menu(
                    self.split(),
                    sure,
                    spot_check,
                ))]
            }
            SplitUpdate::MostUsefulWork(Some(question)) => {
                let status = match question.checked_works {
                    Some(_) => msg!("tui-most-useful-sure"),
                    None => msg!("tui-most-useful"),
                };
                vec![self.go_to_work_id(question.work), Effect::status(status)]
            }
            SplitUpdate::MostUsefulWork(None) => {
                vec![Effect::status(msg!("tui-most-useful-none"))]
            }
        }
    }

    pub fn on_analysis(&mut self, result: Result<AnalysisResult>) -> Vec<Effect> {
        match result {
            Ok(result) => {
                // The pane of groups lists the filters, and the groups that come with the suggester.
                let changes_groups = matches!(
                    result,
                    AnalysisResult::Facets(_) | AnalysisResult::Suggester(_)
                );
                self.analysis.on_result(result, self.assigned.index());
                if changes_groups {
                    self.groups.rebuild(&self.analysis);
                }
                Vec::new()
            }
            Err(error) => {
                self.analysis.set_failed();
                vec![Effect::warning(error.message())]
            }
        }
    }

    pub fn on_weights_changed(&mut self) -> Vec<Effect> {
        self.analysis.discard_suggester();
        vec![Effect::AbandonJob(Worker::Analysis)]
    }

    pub fn on_reloaded(&mut self, split: Split) -> Vec<Effect> {
        self.assigned.replace_split(split);
        self.update_all()
    }

    /// The decisions have been saved. `old_revision` is the revision that they were made on.
    pub(super) fn on_decided(
        &mut self,
        decisions: &WorkDecisions,
        old_revision: i64,
    ) -> Vec<Effect> {
        let mut effects = vec![
            Effect::CloseAllDialogs,
            Effect::status(decisions_summary(self.split(), decisions)),
        ];
        // Saving the decisions raised the revision by one. If it has risen by more, something else has changed too.
        let has_other_changes =
            self.split().revision > old_revision + 1 || self.assigned.has_new_people();
        if has_other_changes {
            effects.extend(self.update_all());
        } else {
            self.update_decided(decisions);
        }
        effects
    }

    /// Updates only the decided works, and moves on if the current work is one of them.
    fn update_decided(&mut self, decisions: &WorkDecisions) {
        let current = self.works.current();
        let before = current.map(|work| self.assigned.assignment(work));
        for (id, _) in decisions {
            if let Some(work) = self.assigned.index().index_of(id) {
                self.assigned.update_work(work);
                self.marks.remove(work);
            }
        }
        let after = current.map(|work| self.assigned.assignment(work));
        // The cursor moves on only if the current work has got a new decision. A key that is held down therefore stops
        // at the last undecided work, and does not run on over works that are decided.
        let has_new_decision = after != before && after != Some(Assignment::Undecided);
        if has_new_decision {
            if before == Some(Assignment::Undecided) {
                self.works.go_to_next_undecided(&self.assigned);
            } else {
                // The user is correcting earlier decisions, so the next row is wanted even if it is decided.
                self.works.go_to_row(self.works.cursor().index + 1);
            }
        }
        if self.works.filters().undecided_only {
            self.works.apply_filters(&self.assigned);
        }
    }

    /// Brings the whole screen up to date, for when anything in the split may have changed.
    fn update_all(&mut self) -> Vec<Effect> {
        if self.assigned.has_new_works() {
            self.restart();
            return vec![Effect::AbandonJob(Worker::Analysis)];
        }
        let mut effects = Vec::new();
        if self.assigned.has_new_people() {
            self.analysis.discard_suggester();
            effects.push(Effect::AbandonJob(Worker::Analysis));
        }
        let before = self.assigned.update_all();
        self.people.keep_cursor_within(&self.assigned);
        self.works.apply_filters(&self.assigned);
        // The cursor goes to the first work whose assignment has changed, so that the user sees what an undo has done.
        let has_changed =
            |work: &usize| before.get(*work) != self.assigned.assignments().get(*work);
        if let Some(row) = self.works.shown().iter().position(has_changed) {
            self.works.go_to_row(row);
        }
        effects
    }

    /// Starts afresh on the new works, keeping only the date of the 990 and the work under the cursor.
    fn restart(&mut self) {
        let current_id = self.current_work().map(|work| work.id.clone());
        let commit_date = self.commit_date.take();
        *self = Self::new(self.split().clone(), WorkIndex::new(self.split()));
        self.commit_date = commit_date;
        if let Some(work) = current_id.and_then(|id| self.assigned.index().index_of(&id)) {
            self.go_to_work(work);
        }
    }
}

/// Names the person who is in `new` but not in `old`, and says how to give them works.
fn added_person_status(old: &Split, new: &Split) -> Option<Message> {
    let people = new.people.iter().enumerate();
    let added: Vec<_> = people
        .filter(|(_, person)| old.person(&person.id).is_none())
        .collect();
    Some(match added[..] {
        [] => return None,
        [(number, person)] if is_placeholder(&person.id) => {
            msg!("tui-added-new", number, placeholder = &person.id)
        }
        [(number, person)] => msg!("tui-added", heading = new.name_of(&person.id), number),
        _ => msg!("tui-added-several", count = added.len()),
    })
}
