//! What the list reader and the CSV writer need to know about a split.

use std::{collections::HashMap, sync::Arc};

use crate::{
    dialect::{Authority, Work},
    split::Plan,
};

type FindAuthority<'a> = Box<dyn Fn(&str) -> Option<Arc<Authority>> + 'a>;

pub struct SplitContext<'a> {
    pub plan: &'a Plan,
    /// The works linked to the source.
    pub works: &'a [Work],
    /// The source, and the targets that the plan has so far.
    pub people: &'a [Arc<Authority>],
    /// Finds any other authority by its ID.
    pub lookup: FindAuthority<'a>,
    /// The target of each work whose move is committed, by work ID.
    pub committed_targets: HashMap<String, String>,
}

impl SplitContext<'_> {
    pub fn source(&self) -> &str {
        &self.plan.source
    }

    /// One of the plan's people as the plan has them, or else any authority.
    pub fn person(&self, id: &str) -> Option<Arc<Authority>> {
        let in_plan = self.people.iter().find(|person| person.id == id);
        in_plan.cloned().or_else(|| (self.lookup)(id))
    }

    /// The heading of whom the plan means by the ID, even if an import has since put someone else's record there.
    pub fn meant_heading(&self, id: &str) -> Option<String> {
        if let Some(meant) = self.plan.meant.get(id)
            && let Some(record) = (self.lookup)(id)
            && meant.contradiction(&record.identity()).is_some()
        {
            return Some(meant.heading.clone());
        }
        self.person(id).map(|person| person.heading())
    }

    /// The ID that a swap gives to the source's person, by this plan or by an earlier commit.
    pub fn swapped_to(&self) -> Option<&str> {
        let committed = || Some(self.people.first()?.swapped_out()?.1);
        self.plan.swapped_to().or_else(committed)
    }

    pub fn is_swapped(&self) -> bool {
        self.swapped_to().is_some()
    }

    pub fn committed_target(&self, work: &str) -> Option<&str> {
        self.committed_targets.get(work).map(String::as_str)
    }
}
