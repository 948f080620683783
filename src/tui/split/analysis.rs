//! The filters, groups and suggestions of the open split. They are worked out in the background, and decide nothing.
//!
//! A work is named by its index in `Split::works`.

use std::{mem, sync::Arc};

use super::assignments::AssignedSplit;
use crate::{
    catalogue::{Catalogue, Split},
    error::Result,
    message::msg,
    progress::Progress,
    suggest::{Confidence, Explanation, Group, Suggester, Suggestion, Suggestions},
    tui::{
        content::{Text, Tone, numbered_name},
        jobs::{AnalysisResult, Job, JobResult, SplitUpdate, TaskOutput, Worker},
        works::{Facet, WorkIndex, WorkSet, facets_of},
    },
};

/// On this screen, only the split's own people are suggested.
const NO_OTHER_CANDIDATES: &[String] = &[];

#[derive(Default)]
pub struct Analysis {
    /// The filters: the works divided by role, decade, publisher and so on. `None` until they are worked out.
    facets: Option<Vec<Facet>>,
    /// Each group has works that are probably one person's.
    groups: Vec<WorkSet>,
    /// For each work, the index of its group.
    group_by_work: Vec<Option<usize>>,
    suggester: Option<Arc<Suggester>>,
    suggestions: Suggestions,
    /// The revision of the split that the suggestions are for.
    suggested_at: Option<i64>,
    /// The suggestions that were last replaced. Freeing them takes longer than a frame for 10,000 works, so they are
    /// kept until the next job can free them on its own thread.
    old_suggestions: Suggestions,
    has_failed: bool,
}

/// The person who is suggested for an undecided work.
#[derive(Clone, Copy)]
pub struct SuggestedPerson {
    /// The person's index in `Split::people`.
    pub number: usize,
    pub is_sure: bool,
}

impl Analysis {
    pub fn facets(&self) -> &[Facet] {
        self.facets.as_deref().unwrap_or_default()
    }

    pub fn groups(&self) -> &[WorkSet] {
        &self.groups
    }

    pub fn group_of(&self, work: usize) -> Option<usize> {
        self.group_by_work.get(work).copied().flatten()
    }

    pub fn suggestion(&self, work: usize) -> Option<&Suggestion> {
        self.suggestions.in_order.get(work)
    }

    pub fn explain(&self, suggestion: &Suggestion, split: &Split) -> Explanation {
        self.suggestions
            .explain(suggestion, &|id| numbered_name(split, id))
    }

    pub fn has_sure_suggestions(&self) -> bool {
        self.suggestions.has_sure()
    }

    /// `None` for a work that is decided, or on which the suggester has no opinion.
    pub fn suggested_person(
        &self,
        work: usize,
        assigned: &AssignedSplit,
    ) -> Option<SuggestedPerson> {
        let suggestion = self.suggestion(work)?;
        if !assigned.is_undecided(work) || suggestion.confidence == Confidence::Unknown {
            return None;
        }
        Some(SuggestedPerson {
            number: assigned.number_of(suggestion.target.as_ref()?)?,
            is_sure: suggestion.confidence == Confidence::Sure,
        })
    }

    /// Whether there are no suggestions yet, but some will come.
    pub fn awaits_first_suggestions(&self) -> bool {
        self.suggested_at.is_none() && !self.has_failed
    }

    /// Whether the suggestions have yet to take in the last decision.
    pub fn is_behind(&self, split: &Split) -> bool {
        self.suggested_at != Some(split.revision) && !self.has_failed
    }

    /// A suggester knows only the people and the weights that it was made with, so it must be discarded when they change.
    pub fn discard_suggester(&mut self) {
        self.suggester = None;
        self.suggested_at = None;
        self.suggestions = Suggestions::default();
    }

    /// No more jobs are started after a failure.
    pub fn set_failed(&mut self) {
        self.has_failed = true;
    }

    /// The job for the first thing that is missing: the filters, the groups, or suggestions on the newest decisions.
    pub fn next_job(&mut self, assigned: &AssignedSplit) -> Option<Job> {
        let split = assigned.split();
        if self.has_failed {
            return None;
        }
        if self.facets.is_none() {
            let index = assigned.index().clone();
            return Some(analysis_job(move |_, progress| {
                index.prepare_search(progress)?;
                Ok(AnalysisResult::Facets(facets_of(&index, progress)?))
            }));
        }
        let Some(suggester) = self.suggester.clone() else {
            let split = split.clone();
            return Some(analysis_job(move |catalogue, progress| {
                let suggester = catalogue.suggester(&split, NO_OTHER_CANDIDATES, progress)?;
                Ok(AnalysisResult::Suggester(Arc::new(suggester)))
            }));
        };
        if !self.is_behind(split) {
            return None;
        }
        let (plan, revision) = (split.plan.clone(), split.revision);
        let old_suggestions = mem::take(&mut self.old_suggestions);
        Some(analysis_job(move |_, _| {
            drop(old_suggestions);
            Ok(AnalysisResult::Suggestions(
                suggester.suggest(&plan),
                revision,
            ))
        }))
    }

    pub fn on_result(&mut self, result: AnalysisResult, index: &WorkIndex) {
        match result {
            AnalysisResult::Facets(facets) => self.facets = Some(facets),
            AnalysisResult::Suggester(suggester) => {
                self.set_groups(suggester.groups(), index);
                self.suggester = Some(suggester);
            }
            AnalysisResult::Suggestions(suggestions, revision) => {
                self.old_suggestions = mem::replace(&mut self.suggestions, suggestions);
                self.suggested_at = Some(revision);
            }
        }
    }

    fn set_groups(&mut self, groups: &[Group], index: &WorkIndex) {
        self.groups.clear();
        self.group_by_work = vec![None; index.works.len()];
        for (number, group) in groups.iter().enumerate() {
            let works: Arc<[usize]> = group
                .works
                .iter()
                .filter_map(|id| index.index_of(id))
                .collect();
            for work in works.iter() {
                self.group_by_work[*work] = Some(number);
            }
            let label = Text::styled(group_letter(number), Tone::Strong)
                .append(" ")
                .append(group.label.clone());
            self.groups.push(WorkSet { label, works });
        }
    }

    /// A task that makes the suggestions afresh, since those on the screen may be a decision behind.
    /// `into_update` picks out the part of them that is wanted.
    pub fn fresh_suggestions_job(
        &self,
        split: &Split,
        into_update: fn(Suggestions) -> SplitUpdate,
    ) -> Job {
        let (split, suggester) = (split.clone(), self.suggester.clone());
        Job::task(msg!("tui-busy-comparing"), move |catalogue, progress| {
            let suggestions = match suggester {
                Some(suggester) => suggester.suggest(&split.plan),
                None => catalogue
                    .suggester(&split, NO_OTHER_CANDIDATES, progress)?
                    .suggest(&split.plan),
            };
            Ok(TaskOutput::Split(into_update(suggestions)))
        })
    }
}

fn analysis_job(
    work: impl FnOnce(&Catalogue, &Progress) -> Result<AnalysisResult> + Send + 'static,
) -> Job {
    Job::new(Worker::Analysis, work, JobResult::Analysis)
}

/// Groups are named A to Z, then AA, AB and so on, because the digits stand for people.
pub fn group_letter(group: usize) -> String {
    const LETTERS: usize = 26;
    let mut name = if group < LETTERS {
        String::new()
    } else {
        group_letter(group / LETTERS - 1)
    };
    name.push(char::from(b'A' + (group % LETTERS) as u8));
    name
}
