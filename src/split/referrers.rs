//! All that points to one authority. Whatever changes whose a record is, or ends its use, has to answer to these.

use std::sync::Arc;

use super::{Plan, fetch_state::FetchState};
use crate::dialect::{Authority, Work};

#[derive(Clone, Debug, Default)]
pub struct Referrers {
    /// The works that link to it, in the order of import.
    pub works: Arc<Vec<Work>>,
    /// The works that have its ID in a field, and no link to it.
    pub mentioning: Vec<Work>,
    /// The works that have its name in a heading with no link. They may be among `works` too.
    pub unlinked: Vec<Work>,
    /// The headings that have its name, and link to a title's or a subject's record, or by another of its numbers.
    pub named_elsewhere: Vec<NamedElsewhere>,
    /// The other authorities that name it in a 990, as a successor, or in a related heading.
    pub authorities: Vec<Arc<Authority>>,
    /// The works that will come to it, by one step or by several.
    pub incoming: Vec<IncomingWork>,
    /// The unfinished plans of other sources that have it among their people.
    pub plans: Vec<Plan>,
    /// How much of its works a server has given. `None` if they have come from files.
    pub fetch_state: Option<FetchState>,
}

#[derive(Clone, Debug)]
pub struct NamedElsewhere {
    pub work: String,
    /// The heading, as a line of text.
    pub field: String,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct IncomingWork {
    /// The IDs of the work, and of the authority that it links to now.
    pub work: String,
    pub from: String,
    pub sender: Sender,
}

/// What takes an incoming work away from the authority that it links to.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Sender {
    /// That authority's 990.
    Relink,
    /// The same, for a work that is not in the catalogue. It may have arrived long ago.
    RelinkOfAbsentWork,
    /// That authority is deleted.
    Deletion,
    /// A cataloguer, who is to link it to the authority with this ID.
    Worklist { target: String },
}

impl IncomingWork {
    /// The ID from which the sync follows its link.
    pub fn first_id(&self) -> &str {
        match &self.sender {
            Sender::Worklist { target } => target,
            Sender::Relink | Sender::RelinkOfAbsentWork | Sender::Deletion => &self.from,
        }
    }
}
