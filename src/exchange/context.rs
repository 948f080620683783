//! What the list reader and the CSV writer need to know about a split.

use std::{collections::HashMap, sync::Arc};

use crate::{
    dialect::{Authority, Work},
    split::Plan,
};

pub struct SplitContext<'a> {
    pub plan: &'a Plan,
    /// The works linked to the source.
    pub works: &'a [Work],
    /// The source, and the targets that the plan has so far.
    pub people: &'a [Arc<Authority>],
    /// The target of each work whose move is committed, by work ID.
    pub committed_targets: HashMap<String, String>,
}

impl SplitContext<'_> {
    pub fn source(&self) -> &str {
        &self.plan.source
    }

    pub fn committed_target(&self, work: &str) -> Option<&str> {
        self.committed_targets.get(work).map(String::as_str)
    }
}
