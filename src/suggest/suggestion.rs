//! What the [`Suggester`](super::Suggester) returns.

use std::sync::Arc;

use foldhash::HashMap;

use super::attribution::Confidence;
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
    pub reasons: Vec<Message>,
}

/// The IDs of an undecided work, and of the person whose it surely is.
#[derive(Clone, Debug)]
pub struct SureSuggestion {
    pub work: String,
    pub target: String,
}

#[derive(Clone, Debug, Default)]
pub struct Suggestions {
    /// In the order of the split's works. A decided work has its decision as its target.
    pub in_order: Vec<Suggestion>,
    pub sure: Vec<SureSuggestion>,
    /// The ID of the undecided work whose decision would make the most others sure.
    pub question: Option<String>,
    pub(super) index_of_work: Arc<HashMap<String, usize>>,
}

impl Suggestions {
    pub fn for_work(&self, work: &str) -> Option<&Suggestion> {
        self.in_order.get(*self.index_of_work.get(work)?)
    }
}
