//! Saves a change to a plan as one step that can be undone.

use serde::de::IgnoredAny;

use super::{Split, error::PlanError};
use crate::{
    catalogue::Catalogue,
    dialect::Authority,
    error::Result,
    split::{Decision, Plan, Route},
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
            let is_cancelled = plan.begun_by_route && plan.route == Route::Relink;
            if is_cancelled
                && plan.people.is_empty()
                && plan.edits.is_empty()
                && plan.first_links.is_empty()
            {
                remove_plan(transaction, source)?;
            } else {
                plan.begun_by_route &= !is_cancelled && kind != OperationKind::Assign;
                self.save_plan(transaction, &plan)?;
            }
            transaction.log(&self.user, Some(source), &summary)?;
            Ok(result)
        })
    }

    /// Saves the plan without its decisions. Whoever has just come into it is remembered as their record is now.
    pub(super) fn save_plan(&self, transaction: &Transaction<'_>, plan: &Plan) -> Result<()> {
        let source = &plan.source;
        for (id, _) in transaction.notes::<IgnoredAny>(NoteKind::Meant, source)? {
            if plan.existing_ids().all(|existing| existing != id) {
                transaction.remove_note(NoteKind::Meant, source, &id)?;
            }
        }
        for id in plan.existing_ids() {
            let meant = match plan.meant.get(id) {
                Some(meant) => Some(meant.clone()),
                None => self.lookup(id)?.map(|record| record.identity()),
            };
            if let Some(meant) = meant {
                transaction.put_note(NoteKind::Meant, source, id, &meant)?;
            }
        }
        transaction.put_note(NoteKind::Plan, source, NO_ITEM, plan)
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
        let source: &str = &self.exact_id(source)?;
        self.store.write(OperationKind::Plan, |transaction| {
            for work in self.plan(source)?.decisions.keys() {
                save_decision(transaction, source, work, None)?;
            }
            remove_plan(transaction, source)?;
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

/// Removes the plan, but not its decisions.
pub(in crate::catalogue) fn remove_plan(transaction: &Transaction<'_>, source: &str) -> Result<()> {
    for (id, _) in transaction.notes::<IgnoredAny>(NoteKind::Meant, source)? {
        transaction.remove_note(NoteKind::Meant, source, &id)?;
    }
    transaction.remove_note(NoteKind::Plan, source, NO_ITEM)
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
