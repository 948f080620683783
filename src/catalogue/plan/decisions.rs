//! Decisions on works. Each is saved as it is made.

use crate::catalogue::{Catalogue, Split, history::abridged};
use crate::{
    dialect::{Authority, authority_key},
    error::Result,
    message::{Message, msg},
    split::{Decision, Plan, unusable_target},
    store::{ActionKind, NoteKind, Transaction},
};

impl Catalogue {
    /// Decides works, as one step to undo. `None` makes them undecided, and a move to the source means that they stay.
    ///
    /// A target that is new to the plan joins its people.
    pub fn assign(&self, source: &str, works: &[String], decision: Option<Decision>) -> Result<()> {
        let decisions: Vec<(String, Option<Decision>)> = works
            .iter()
            .map(|work| (work.trim().to_owned(), decision.clone()))
            .collect();
        self.assign_each(source, &decisions)
    }

    /// Like [`Catalogue::assign`], with a decision for each work.
    pub fn assign_each(
        &self,
        source: &str,
        decisions: &[(String, Option<Decision>)],
    ) -> Result<()> {
        self.write_decisions(source, decisions).map(drop)
    }

    /// Like [`Catalogue::assign_each`], and keeps an open split current without reading it again.
    pub fn decide(
        &self,
        split: &mut Split,
        decisions: &[(String, Option<Decision>)],
    ) -> Result<()> {
        let (revision, plan) = self.write_decisions(&split.source.id, decisions)?;
        if revision != split.revision + 1 || plan.people != split.plan.people || !split.unfinished {
            return self.refresh(split);
        }
        split.revision = revision;
        for (work, decision) in decisions {
            match settled(&split.source, decision.as_ref()) {
                Some(decision) => split.plan.decisions.insert(work.clone(), decision),
                None => split.plan.decisions.remove(work),
            };
        }
        Ok(())
    }

    /// Why a decision would be refused, if it would.
    pub fn decision_error(
        &self,
        source: &Authority,
        plan: &Plan,
        work: &str,
        decision: Option<&Decision>,
    ) -> Result<Option<Message>> {
        let target =
            settled(source, decision).and_then(|decision| decision.target().map(str::to_owned));
        if let Some(target) = target.filter(|target| {
            plan.person(target)
                .is_none_or(|person| person.new.is_none())
        }) && let Some(why) = unusable_target(source, &target, self.lookup(&target)?.as_deref())
        {
            return Ok(Some(why));
        }
        // A decision can be cleared even after its work has left the source.
        let known = self.store.is_linked(work, &source.id)?
            || (decision.is_none()
                && self
                    .store
                    .note::<Decision>(NoteKind::Decision, &source.id, work)?
                    .is_some());
        Ok(match self.work(work) {
            Ok(record)
                if matches!(decision, Some(Decision::Both(_)))
                    && known
                    && record.headings_of(&source.id).count() < 2
                    && !decision
                        .and_then(Decision::target)
                        .is_some_and(|target| record.links_to(target)) =>
            {
                Some(msg!("assign-names-one", work = work, source = &source.id))
            }
            _ if known => None,
            Ok(_) => Some(msg!("assign-not-linked", work = work, source = &source.id)),
            Err(missing) => Some(missing.message()),
        })
    }

    /// Gives the new revision, and the plan without its decisions.
    fn write_decisions(
        &self,
        source: &str,
        decisions: &[(String, Option<Decision>)],
    ) -> Result<(i64, Plan)> {
        self.store.write(ActionKind::Assign, |transaction| {
            let source = self.authority(source)?;
            let mut plan = self
                .stored_plan(&source.id)?
                .unwrap_or_else(|| Plan::new(&source.id));
            self.forget_overruled(transaction, &source)?;
            for (work, decision) in decisions {
                if let Some(why) = self.decision_error(&source, &plan, work, decision.as_ref())? {
                    return Err(why.into());
                }
                let decision = settled(&source, decision.as_ref());
                if let Some(target) = decision.as_ref().and_then(Decision::target) {
                    plan.add_existing(target);
                }
                save_decision(transaction, &source.id, work, decision.as_ref())?;
            }
            if transaction.has_changed() {
                transaction.put_note(NoteKind::Plan, &source.id, "", &plan)?;
                transaction.log(&self.user, Some(&source.id), &summary(&source, decisions))?;
            }
            Ok((transaction.revision, plan))
        })
    }

    /// Runs `change` on a source's plan, and saves what differs as one step, under the summary that it gives.
    pub(in crate::catalogue) fn change_plan<T>(
        &self,
        kind: ActionKind,
        source: &str,
        change: impl FnOnce(&Transaction<'_>, &Split, &mut Plan) -> Result<(T, Message)>,
    ) -> Result<T> {
        self.store.write(kind, |transaction| {
            let split = self.split(source)?;
            let (source, before) = (&split.source.id, &split.plan);
            let mut plan = before.clone();
            let (result, summary) = change(transaction, &split, &mut plan)?;
            if plan != *before {
                self.forget_overruled(transaction, &split.source)?;
                for work in before
                    .decisions
                    .keys()
                    .chain(plan.decisions.keys())
                    .filter(|work| before.decisions.get(*work) != plan.decisions.get(*work))
                {
                    save_decision(transaction, source, work, plan.decisions.get(work))?;
                }
                transaction.put_note(NoteKind::Plan, source, "", &plan)?;
                transaction.log(&self.user, Some(source), &summary)?;
            }
            Ok(result)
        })
    }

    /// A new plan would otherwise take them out of that 990.
    fn forget_overruled(&self, transaction: &Transaction<'_>, source: &Authority) -> Result<()> {
        self.overruled(source)?
            .iter()
            .try_for_each(|work| save_decision(transaction, &source.id, work, None))
    }

    /// Forgets a plan with all its decisions. It can be undone.
    pub fn discard(&self, source: &str) -> Result<()> {
        self.store.write(ActionKind::Plan, |transaction| {
            let source = authority_key(source);
            self.plan(source)?
                .decisions
                .keys()
                .try_for_each(|work| save_decision(transaction, source, work, None))?;
            transaction.remove_note(NoteKind::Plan, source, "")?;
            if !transaction.has_changed() {
                return Err(msg!("plan-none", source = source).into());
            }
            transaction.log(
                &self.user,
                Some(source),
                &msg!("log-discard", source = source),
            )
        })
    }
}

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

/// The decision as it is saved.
fn settled(source: &Authority, decision: Option<&Decision>) -> Option<Decision> {
    Some(match decision? {
        Decision::Move(target) if authority_key(target) == source.id => Decision::Stay,
        Decision::Move(target) => Decision::Move(authority_key(target).to_owned()),
        Decision::Both(target) => Decision::Both(authority_key(target).to_owned()),
        other => other.clone(),
    })
}

fn summary(source: &Authority, decisions: &[(String, Option<Decision>)]) -> Message {
    let works: Vec<String> = decisions.iter().map(|(work, _)| work.clone()).collect();
    let first = decisions
        .first()
        .and_then(|(_, decision)| decision.as_ref());
    let message = match settled(source, first) {
        _ if decisions
            .iter()
            .any(|(_, decision)| decision.as_ref() != first) =>
        {
            msg!("log-assign-several")
        }
        None => msg!("log-assign-clear"),
        Some(Decision::Stay) => msg!("log-assign-stay"),
        Some(Decision::Move(target)) => msg!("log-assign-move", target = target),
        Some(Decision::Aside(_)) => msg!("log-assign-aside"),
        Some(Decision::Both(target)) => msg!("log-assign-both", target = target),
    };
    message
        .with("source", &source.id)
        .with("works", abridged(&works))
}
