//! Decisions on works. Each is saved as it is made, without reading the whole split.

use super::{Split, change::save_decision, error::PlanError};
use crate::{
    catalogue::{Catalogue, history::abridged},
    dialect::Authority,
    error::{Error, Result},
    split::{Decision, Plan, target_error},
    store::{LogSummary, NoteKind, OperationKind},
};

/// A work's ID with its new decision. `None` makes it undecided.
type WorkDecision = (String, Option<Decision>);

/// Which of a work's headings a decision is on.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Headings {
    /// Those that link to the source. In a work that has none, those with its name and no link.
    Linked,
    Unlinked,
}

impl Catalogue {
    /// Decides works, as one step to undo. `None` makes them undecided, and a move to the source means that they stay.
    ///
    /// A target that is new to the plan joins its people.
    pub fn assign(&self, source: &str, works: &[String], decision: Option<Decision>) -> Result<()> {
        let decisions: Vec<WorkDecision> = works
            .iter()
            .map(|work| (work.trim().to_owned(), decision.clone()))
            .collect();
        self.assign_each(source, &decisions)
    }

    /// Like [`Catalogue::assign`], with a decision for each work.
    pub fn assign_each(&self, source: &str, decisions: &[WorkDecision]) -> Result<()> {
        self.write_decisions(source, decisions, Headings::Linked)?;
        Ok(())
    }

    /// Decides whom the works' unlinked headings with the source's name are to link to. `None` leaves them unlinked.
    pub fn link(&self, source: &str, works: &[String], person: Option<&str>) -> Result<()> {
        let decision = person.map(|person| Decision::Move(person.to_owned()));
        let decisions: Vec<WorkDecision> = works
            .iter()
            .map(|work| (work.trim().to_owned(), decision.clone()))
            .collect();
        self.write_decisions(source, &decisions, Headings::Unlinked)?;
        Ok(())
    }

    /// Like [`Catalogue::assign_each`], and brings an open split up to date. It reads the split again only if it must.
    pub fn decide(&self, split: &mut Split, decisions: &[WorkDecision]) -> Result<()> {
        let (revision, plan) =
            self.write_decisions(&split.source.id, decisions, Headings::Linked)?;
        let nothing_else_was_written = revision == split.revision + 1;
        let has_same_people =
            plan.people == split.plan.people && plan.first_links == split.plan.first_links;
        // The first decision starts a plan, which changes more of the split than its decisions.
        let can_update_in_place = nothing_else_was_written && has_same_people && split.unfinished;
        if !can_update_in_place {
            return self.refresh(split);
        }
        split.revision = revision;
        for (work, decision) in decisions {
            match decision {
                Some(decision) => {
                    let decision = decision.normalised(&split.source.id);
                    split.plan.decisions.insert(work.clone(), decision)
                }
                None => split.plan.decisions.remove(work),
            };
        }
        self.renew_labels(split)
    }

    /// The error with which this decision would be refused. `None` if it would be accepted.
    pub(super) fn decision_error(
        &self,
        source: &Authority,
        plan: &Plan,
        work: &str,
        decision: Option<&Decision>,
    ) -> Result<Option<Error>> {
        // The target must be able to take works. A new person has no record to check.
        if let Some(decision) = decision
            && let Some(target) = decision.normalised(&source.id).target()
            && !plan.is_new_person(target)
            && let Some(error) = target_error(source, target, self.lookup(target)?.as_deref())
        {
            return Ok(Some(error.into()));
        }
        if !self.store.is_linked(work, &source.id)? {
            // A decision can be cleared even after its work has left the source.
            if decision.is_none() && self.has_decision(&source.id, work)? {
                return Ok(None);
            }
            let error = match self.work(work) {
                Ok(_) => PlanError::WorkNotLinked {
                    work: work.to_owned(),
                    source: source.id.clone(),
                }
                .into(),
                Err(not_found) => not_found,
            };
            return Ok(Some(error));
        }
        // To name both people, a work needs a second heading: another of the source's, or one of the target's.
        if let Some(Decision::Both(target)) = decision {
            let record = self.work(work)?;
            if record.headings_of(&source.id).count() < 2 && !record.links_to(target) {
                let error = PlanError::WorkNamesOnePerson {
                    work: work.to_owned(),
                    source: source.id.clone(),
                };
                return Ok(Some(error.into()));
            }
        }
        Ok(None)
    }

    fn is_on_unlinked(
        &self,
        source: &Authority,
        plan: &Plan,
        work: &str,
        decision: Option<&Decision>,
        headings: Headings,
    ) -> Result<bool> {
        if headings == Headings::Unlinked {
            return Ok(true);
        }
        if !source.dialect.is_marc21() || self.store.is_linked(work, &source.id)? {
            return Ok(false);
        }
        Ok(match decision {
            None => plan.first_links.contains_key(work),
            Some(Decision::Stay | Decision::Move(_)) => self.has_unlinked_heading(work, source)?,
            Some(Decision::Aside(_) | Decision::Both(_)) => false,
        })
    }

    fn has_unlinked_heading(&self, work: &str, source: &Authority) -> Result<bool> {
        Ok(!self.work(work)?.unlinked_headings(source).is_empty())
    }

    fn decide_link(
        &self,
        source: &Authority,
        plan: &mut Plan,
        work: &str,
        decision: Option<&Decision>,
    ) -> Result<()> {
        let Some(decision) = decision else {
            plan.first_links.remove(work);
            return Ok(());
        };
        if !self.has_unlinked_heading(work, source)? {
            let (work, source) = (work.to_owned(), source.id.clone());
            return Err(PlanError::NoUnlinkedHeading { work, source }.into());
        }
        let person = match decision.normalised(&source.id).target() {
            Some(target) => self.add_target(source, plan, target)?,
            None => source.id.clone(),
        };
        plan.first_links.insert(work.to_owned(), person);
        Ok(())
    }

    fn has_decision(&self, source: &str, work: &str) -> Result<bool> {
        let decision: Option<Decision> = self.store.note(NoteKind::Decision, source, work)?;
        Ok(decision.is_some())
    }

    /// Returns the new revision, and the plan without its decisions.
    fn write_decisions(
        &self,
        source: &str,
        decisions: &[WorkDecision],
        headings: Headings,
    ) -> Result<(i64, Plan)> {
        self.store.write(OperationKind::Assign, |transaction| {
            let source = self.authority(source)?;
            let mut plan = self
                .unfinished_plan(&source.id)?
                .unwrap_or_else(|| Plan::new(&source.id));
            self.remove_outdated_decisions(transaction, &source)?;
            let links_before = plan.first_links.clone();
            let mut are_all_links = true;
            for (work, decision) in decisions {
                if self.is_on_unlinked(&source, &plan, work, decision.as_ref(), headings)? {
                    self.decide_link(&source, &mut plan, work, decision.as_ref())?;
                    continue;
                }
                are_all_links = false;
                if let Some(error) = self.decision_error(&source, &plan, work, decision.as_ref())? {
                    return Err(error);
                }
                let decision = decision
                    .as_ref()
                    .map(|decision| decision.normalised(&source.id));
                if let Some(target) = decision.as_ref().and_then(Decision::target) {
                    plan.add_existing(target);
                }
                save_decision(transaction, &source.id, work, decision.as_ref())?;
            }
            if transaction.has_changed() || plan.first_links != links_before {
                plan.begun_by_route = false;
                self.save_plan(transaction, &plan)?;
                transaction.log(
                    &self.user,
                    Some(&source.id),
                    &log_summary(&source, decisions, are_all_links),
                )?;
            }
            Ok((transaction.revision, plan))
        })
    }
}

fn log_summary(
    source_record: &Authority,
    decisions: &[WorkDecision],
    are_all_links: bool,
) -> LogSummary {
    let ids: Vec<String> = decisions.iter().map(|(work, _)| work.clone()).collect();
    let (source, works) = (source_record.id.clone(), abridged(&ids));
    let first = decisions
        .first()
        .and_then(|(_, decision)| decision.as_ref());
    let are_all_alike = decisions
        .iter()
        .all(|(_, decision)| decision.as_ref() == first);
    if !are_all_alike {
        return LogSummary::AssignSeveral { source, works };
    }
    match first.map(|decision| decision.normalised(&source)) {
        None => LogSummary::AssignClear { source, works },
        Some(decision) if are_all_links => LogSummary::AssignLink {
            works,
            target: decision.target().map_or(source, str::to_owned),
        },
        Some(Decision::Stay) => LogSummary::AssignStay { source, works },
        Some(Decision::Move(target)) => LogSummary::AssignMove {
            source,
            works,
            target,
        },
        Some(Decision::Aside(_)) => LogSummary::AssignAside { source, works },
        Some(Decision::Both(target)) => LogSummary::AssignBoth {
            source,
            works,
            target,
        },
    }
}
