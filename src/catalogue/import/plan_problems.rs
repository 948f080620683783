//! Checks the plans and decisions again after records have changed under them.

use std::collections::HashSet;

use crate::{
    catalogue::{Catalogue, today},
    error::Result,
    message::{Message, msg},
    split::Decision,
    store::NoteKind,
};

impl Catalogue {
    /// Each error in an unfinished plan, and each decision that a 990 goes against.
    pub(super) fn plan_problems(&self) -> Result<Vec<Message>> {
        let mut problems: Vec<Message> = Vec::new();
        for source in self.store.note_owners(NoteKind::Plan)? {
            if self.lookup(&source)?.is_none() {
                continue;
            }
            for finding in self.check(&source, &today())? {
                if finding.is_error() {
                    problems.push(msg!(
                        "import-plan-affected",
                        source = &source,
                        finding = finding.message()
                    ));
                }
            }
        }
        for source in self.store.note_owners(NoteKind::Decision)? {
            let Some(record) = self
                .lookup(&source)?
                .filter(|record| record.relinks().next().is_some())
            else {
                continue;
            };
            for (work, decision) in self.store.notes::<Decision>(NoteKind::Decision, &source)? {
                let targets = record.targets_of(&work);
                if let Some(target) = targets
                    .iter()
                    .find(|target| decision.target() != Some(target))
                {
                    problems.push(msg!(
                        "import-decision-overruled",
                        source = &source,
                        work,
                        target
                    ));
                }
            }
        }
        Ok(problems)
    }

    /// The problems that are not among those from `before`.
    pub(super) fn new_plan_problems(&self, before: &[Message]) -> Result<Vec<Message>> {
        let before: HashSet<&Message> = before.iter().collect();
        let mut problems = self.plan_problems()?;
        problems.retain(|problem| !before.contains(problem));
        Ok(problems)
    }
}
