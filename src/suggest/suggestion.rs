//! What the [`Suggester`](super::Suggester) returns.

use std::sync::Arc;

use foldhash::HashMap;

use super::{
    attribution::{Confidence, SpotCheck, Support, most_useful_question, spot_check},
    evidence::Evidence,
    explain::Reason,
};
use crate::message::Message;

/// Works that are probably one person's.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Group {
    pub works: Vec<String>,
    /// Its years, its topic and its usual co-author or body.
    pub label: Message,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Suggestion {
    /// The best guess, however weak. If it is the source, the work stays.
    /// `None` if the work is too early for everybody.
    pub target: Option<String>,
    pub confidence: Confidence,
    /// [`Suggestions::explain`] puts these into words. Doing that for every work would take too much memory.
    pub(super) doubt: Option<Reason>,
    pub(super) clues: Vec<Reason>,
}

impl Suggestion {
    /// Whether anything speaks for the target, and not only against somebody else.
    pub fn has_clue_for_target(&self) -> bool {
        let mut clues = self.clues.iter();
        clues.any(|clue| {
            matches!(
                clue,
                Reason::SharedClues(_) | Reason::OfAge(_) | Reason::SameYears(_)
            )
        })
    }
}

/// A suggestion's reasons, in words.
#[derive(Clone, Debug, Default)]
pub struct Explanation {
    /// Why the suggestion is not sure, or why the decision may be wrong.
    pub doubt: Option<Message>,
    /// The strongest few, the best first.
    pub clues: Vec<Message>,
}

impl Explanation {
    /// The doubt comes first.
    pub fn into_reasons(self) -> Vec<Message> {
        self.doubt.into_iter().chain(self.clues).collect()
    }
}

/// The IDs of an undecided work, and of the person whose it surely is.
#[derive(Clone, Debug)]
pub struct SureSuggestion {
    pub work: String,
    pub target: String,
}

/// The work that is best decided next, by its ID.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Question {
    pub work: String,
    /// If it only checks a sure suggestion, how many sure works are right or wrong together with it, itself included.
    pub checked_works: Option<usize>,
}

#[derive(Clone, Default)]
pub struct Suggestions {
    /// In the order of the split's works. A decided work has its decision as its target.
    pub in_order: Vec<Suggestion>,
    /// The indexes of the undecided works.
    pub(super) undecided: Vec<usize>,
    /// One for each item of the evidence.
    pub(super) supports: Vec<Support>,
    pub(super) index_of_work: Arc<HashMap<String, usize>>,
    /// `None` only while there are no suggestions.
    pub(super) evidence: Option<Arc<Evidence>>,
}

impl Suggestions {
    /// `suggestion` is one of these. `name_of` is given a person's ID.
    pub fn explain(
        &self,
        suggestion: &Suggestion,
        name_of: &dyn Fn(&str) -> String,
    ) -> Explanation {
        let Some(evidence) = &self.evidence else {
            return Explanation::default();
        };
        let message = |reason: &Reason| reason.message(evidence, name_of);
        Explanation {
            doubt: suggestion.doubt.as_ref().map(message),
            clues: suggestion.clues.iter().map(message).collect(),
        }
    }

    pub fn has_sure(&self) -> bool {
        let mut undecided = self.undecided.iter();
        undecided.any(|&work| self.supports[work].is_sure())
    }

    /// Those of the undecided works, the least certain first.
    pub fn sure(&self) -> Vec<SureSuggestion> {
        let to_suggestion = |work: usize| {
            Some(SureSuggestion {
                work: self.work_id(work)?,
                target: self.in_order[work].target.clone()?,
            })
        };
        let sure = self.sure_works().into_iter();
        sure.filter_map(to_suggestion).collect()
    }

    fn sure_works(&self) -> Vec<usize> {
        let mut sure: Vec<usize> = self.undecided.clone();
        sure.retain(|&work| self.supports[work].is_sure());
        let certainty = |work: &usize| self.supports[*work].certainty;
        sure.sort_by(|one, other| certainty(one).total_cmp(&certainty(other)));
        sure
    }

    /// The undecided work whose decision would remove the most doubt. Those that are not sure need an answer anyway, so
    /// they come before the [`spot_check`](Self::spot_check).
    pub fn question(&self) -> Option<Question> {
        match most_useful_question(self.evidence.as_ref()?, &self.supports, &self.undecided) {
            Some(work) => Some(Question {
                work: self.work_id(work)?,
                checked_works: None,
            }),
            None => self.spot_check(),
        }
    }

    /// The sure work that is most worth checking, if any is.
    pub fn spot_check(&self) -> Option<Question> {
        let SpotCheck { work, group_size } = spot_check(&self.supports, self.sure_works())?;
        Some(Question {
            work: self.work_id(work)?,
            checked_works: Some(group_size),
        })
    }

    fn work_id(&self, work: usize) -> Option<String> {
        self.evidence.as_ref()?.work_ids.get(work).cloned()
    }

    pub fn for_work(&self, work: &str) -> Option<&Suggestion> {
        self.in_order.get(*self.index_of_work.get(work)?)
    }
}
