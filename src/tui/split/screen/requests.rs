//! Carries out what is asked of the open split: decisions, changes to the plan, sorting, and going to a work.

use super::SplitScreen;
use crate::{
    catalogue::Catalogue,
    message::{Language, msg},
    tui::{
        jobs::{Job, SplitUpdate, TaskOutput, logged_change_job},
        keys::{Action, key_for},
        requests::{PlanChange, Request, SplitRequest, WorkDecisions},
        split::assignments::Assignment,
        view::{Effect, ViewContext},
        widgets::Pane,
        works::{WorkColumn, WorkOrder},
    },
};

/// More decisions than this are saved in the background.
const MAX_DECISIONS_AT_ONCE: usize = 100;

/// The order of the works when they are sorted by suggestion: by confidence, and then by the person's number.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum SuggestionRank {
    Sure(usize),
    Likely(usize),
    NoSuggestion,
}

impl SplitScreen {
    pub fn on_request(&mut self, request: SplitRequest, context: &ViewContext<'_>) -> Vec<Effect> {
        match request {
            SplitRequest::Decide(decisions) => self.decide(decisions, context.catalogue),
            SplitRequest::ChangePlan(change) => {
                vec![Effect::StartJob(self.change_plan_job(change))]
            }
            SplitRequest::Sort(order) => {
                vec![Effect::StartJob(self.sort_job(order, context.language))]
            }
            SplitRequest::GoToWork(id) => vec![self.go_to_work_id(id)],
            SplitRequest::GoToFirstOpenWork => {
                self.go_to_first_open_work();
                vec![Effect::BackToSplit]
            }
            SplitRequest::ShowOnly(set) => {
                self.works.show_only(set, &self.assigned);
                self.focus = Pane::Works;
                Vec::new()
            }
            SplitRequest::SpotCheck(id) => {
                let status = msg!("tui-sure-checking", key = key_for(Action::AcceptSure));
                vec![self.go_to_work_id(id), Effect::status(status)]
            }
            SplitRequest::ReviewSure(ids) => {
                let index = self.assigned.index();
                let works: Vec<usize> = ids.iter().filter_map(|id| index.index_of(id)).collect();
                self.works.show_in_order(
                    msg!("tui-sure-review-label").into(),
                    works,
                    &self.assigned,
                );
                self.focus = Pane::Works;
                vec![Effect::status(msg!(
                    "tui-sure-reviewing",
                    key = key_for(Action::AcceptSure)
                ))]
            }
        }
    }

    /// The job that sorts the works again by the same column, in another language's alphabet.
    pub fn resort_job(&self, language: Language) -> Job {
        self.sort_job(self.works.order(), language)
    }

    pub(super) fn go_to_work(&mut self, work: usize) {
        self.works.go_to_work(work, &self.assigned);
        self.focus = Pane::Works;
    }

    /// A work that is not in the split is shown in a dialog.
    pub(super) fn go_to_work_id(&mut self, id: String) -> Effect {
        let Some(work) = self.assigned.index().index_of(&id) else {
            return Effect::Request(Request::ViewWork(id));
        };
        self.go_to_work(work);
        Effect::BackToSplit
    }

    /// A work is open while it is undecided or set aside.
    fn go_to_first_open_work(&mut self) {
        let is_open = |work: &usize| {
            matches!(
                self.assigned.assignment(*work),
                Assignment::Undecided | Assignment::SetAside
            )
        };
        if let Some(work) = self.works.sorted().iter().copied().find(is_open) {
            self.go_to_work(work);
        }
    }

    fn decide(&mut self, decisions: WorkDecisions, catalogue: &Catalogue) -> Vec<Effect> {
        if decisions.is_empty() {
            return Vec::new();
        }
        let old_revision = self.split().revision;
        if decisions.len() <= MAX_DECISIONS_AT_ONCE {
            return match self.assigned.save_decisions(catalogue, &decisions) {
                Ok(()) => self.on_decided(&decisions, old_revision),
                Err(error) => vec![Effect::Fail(error)],
            };
        }
        let mut split = self.split().clone();
        let job = Job::task(msg!("tui-busy-writing"), move |catalogue, _| {
            catalogue.decide(&mut split, &decisions)?;
            Ok(TaskOutput::Split(SplitUpdate::Decided {
                split,
                decisions,
                old_revision,
            }))
        });
        vec![Effect::StartJob(job)]
    }

    fn change_plan_job(&self, change: PlanChange) -> Job {
        let source = self.split().source.id.clone();
        if !change.adds_person() {
            return logged_change_job(move |catalogue| change.apply(catalogue, &source));
        }
        // The split is read again in the same job, so that the status can give the new person's number.
        let mut split = self.split().clone();
        Job::task(msg!("tui-busy-writing"), move |catalogue, _| {
            change.apply(catalogue, &source)?;
            catalogue.refresh(&mut split)?;
            Ok(TaskOutput::Split(SplitUpdate::PersonAdded(split)))
        })
    }

    fn sort_job(&self, order: WorkOrder, language: Language) -> Job {
        let index = self.assigned.index().clone();
        let mut works = index.by_year();
        // Only the screen has the values of these three columns, so it sorts by them here. The job sorts by any other
        // column, and reverses the order if that is asked for.
        match order.column {
            WorkColumn::Decision => works.sort_by_key(|work| self.assigned.assignment(*work)),
            WorkColumn::Group => {
                // Works without a group come last.
                works.sort_by_key(|work| self.analysis.group_of(*work).unwrap_or(usize::MAX))
            }
            WorkColumn::Suggestion => works.sort_by_cached_key(|work| self.suggestion_rank(*work)),
            _ => {}
        }
        Job::task(msg!("tui-busy-reading"), move |_, _| {
            order.sort(&mut works, &index, language);
            Ok(TaskOutput::Split(SplitUpdate::Sorted(order, works)))
        })
    }

    fn suggestion_rank(&self, work: usize) -> SuggestionRank {
        match self.analysis.suggested_person(work, &self.assigned) {
            Some(person) if person.is_sure => SuggestionRank::Sure(person.number),
            Some(person) => SuggestionRank::Likely(person.number),
            None => SuggestionRank::NoSuggestion,
        }
    }
}
