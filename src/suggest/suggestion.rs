//! What the [`Suggester`](super::Suggester) returns.

use std::sync::Arc;

use foldhash::HashMap;

use super::{attribution::Confidence, evidence::Evidence, explain::Reason};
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

#[derive(Clone, Default)]
pub struct Suggestions {
    /// In the order of the split's works. A decided work has its decision as its target.
    pub in_order: Vec<Suggestion>,
    /// The least certain first.
    pub sure: Vec<SureSuggestion>,
    /// The ID of the undecided work whose decision would remove the most doubt.
    pub question: Option<String>,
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

    /// Whether the question only checks a sure suggestion, as it does when no other is left.
    pub fn is_question_sure(&self) -> bool {
        let suggestion = self.question.as_ref().and_then(|work| self.for_work(work));
        suggestion.is_some_and(|suggestion| suggestion.confidence == Confidence::Sure)
    }

    pub fn for_work(&self, work: &str) -> Option<&Suggestion> {
        self.in_order.get(*self.index_of_work.get(work)?)
    }
}
