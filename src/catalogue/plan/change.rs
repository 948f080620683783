//! Saves a change to a plan as one step that can be undone.

use super::{Split, error::PlanError};
use crate::{
    catalogue::Catalogue,
    dialect::{Authority, authority_key},
    error::Result,
    split::{Decision, Plan},
    store::{LogSummary, NO_ITEM, NoteKind, OperationKind, Transaction},
};

impl Catalogue {
    /// Runs `change` on a copy of the source's plan, and saves and logs whatever it changed.
    ///
    /// `change` gets the split as it was, and the copy. It returns a value for the caller, and the summary for the log.
    pub(super) fn change_plan<T>(
        &self,
        kind: OperationKind,
        source: &str,
        change: impl FnOnce(&Transaction<'_>, &Split, &mut Plan) -> Result<(T, LogSummary)>,
    ) -> Result<T> {
        self.store.write(kind, |transaction| {
            let split = self.split(source)?;
            let (source, before) = (&split.source.id, &split.plan);
            let mut plan = before.clone();
            let (result, summary) = change(transaction, &split, &mut plan)?;
            if plan == *before {
                return Ok(result);
            }
            self.remove_outdated_decisions(transaction, &split.source)?;
            for work in before.decisions.keys().chain(plan.decisions.keys()) {
                let decision = plan.decisions.get(work);
                if decision != before.decisions.get(work) {
                    save_decision(transaction, source, work, decision)?;
                }
            }
            transaction.put_note(NoteKind::Plan, source, NO_ITEM, &plan)?;
            transaction.log(&self.user, Some(source), &summary)?;
            Ok(result)
        })
    }

    /// Removes the decisions that a newer 990 has overruled: see [`Catalogue::outdated_decisions`].
    ///
    /// Call it before saving a plan. Once a plan is saved, every decision counts as part of it, and an old "stays"
    /// would make the next commit take its work out of that 990.
    pub(super) fn remove_outdated_decisions(
        &self,
        transaction: &Transaction<'_>,
        source: &Authority,
    ) -> Result<()> {
        for work in self.outdated_decisions(source)? {
            save_decision(transaction, &source.id, &work, None)?;
        }
        Ok(())
    }

    /// Removes a plan with all its decisions.
    pub fn discard(&self, source: &str) -> Result<()> {
        let source = authority_key(source);
        self.store.write(OperationKind::Plan, |transaction| {
            for work in self.plan(source)?.decisions.keys() {
                save_decision(transaction, source, work, None)?;
            }
            transaction.remove_note(NoteKind::Plan, source, NO_ITEM)?;
            if !transaction.has_changed() {
                return Err(PlanError::NoPlan {
                    source: source.to_owned(),
                }
                .into());
            }
            let summary = LogSummary::Discard {
                source: source.to_owned(),
            };
            transaction.log(&self.user, Some(source), &summary)
        })
    }
}

/// `None` makes the work undecided.
pub(in crate::catalogue) fn save_decision(
    transaction: &Transaction<'_>,
    source: &str,
    work: &str,
    decision: Option<&Decision>,
) -> Result<()> {
    match decision {
        Some(decision) => transaction.put_note(NoteKind::Decision, source, work, decision),
        None => transaction.remove_note(NoteKind::Decision, source, work),
    }
}
