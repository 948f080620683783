//! What a plan file holds.

use crate::{
    dialect::{Authority, Work},
    split::Plan,
};

#[derive(Clone, Debug)]
pub struct PlanWithRecords {
    /// The records are the demo's made-up ones.
    pub demo: bool,
    pub plan: Plan,
    /// The records of the source and of the targets that are not new, as they are before the plan's edits.
    pub authorities: Vec<Authority>,
    /// Every work linked to the source, and those that the plan gives a first link.
    pub works: Vec<Work>,
}

impl PlanWithRecords {
    pub fn authority(&self, id: &str) -> Option<&Authority> {
        self.authorities.iter().find(|authority| authority.id == id)
    }
}
