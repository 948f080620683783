//! Choosing what becomes of the source's record: its person keeps it, a new one does, or it is retired or merged.

use std::collections::BTreeMap;

use super::{Split, error::PlanError};
use crate::{
    catalogue::Catalogue,
    dialect::{Authority, Entity, Work},
    error::Result,
    split::{
        Decision, Edit, EditError, Plan, Route, WorkState, has_parted, new_person_mismatch,
        placeholder,
    },
    store::{LogSummary, OperationKind, Transaction},
};

impl Catalogue {
    /// Chooses what the commit does with the source.
    ///
    /// The route before it is cancelled first. If the source is retired, the works that were to stay go to a new person, whose placeholder is returned.
    pub fn set_route(&self, source: &str, route: &Route) -> Result<Option<String>> {
        self.change_plan(OperationKind::Plan, source, |transaction, split, plan| {
            let source = split.source.id.clone();
            // Retiring or merging the source changes its record, which the catalogue must therefore have.
            if split.source.links_only && *route != Route::Relink {
                return Err(EditError::NoRecord { authority: source }.into());
            }
            if let Some(person) = plan.swapped_to().filter(|_| *route != Route::Relink) {
                let person = person.to_owned();
                return Err(PlanError::PersonSwapped { person }.into());
            }
            if !split.unfinished && *route != Route::Relink {
                plan.begun_by_route = true;
            }
            if plan.route != *route {
                plan.cancel_route();
            }
            match route {
                Route::Relink => Ok((None, LogSummary::RouteRelink { source })),
                Route::Merge(into) => {
                    // A copy is checked, since the plan itself has to note whether the merge brought the target in.
                    let target = self.add_target(&split.source, &mut plan.clone(), into)?;
                    plan.merge_into(&target);
                    Ok((None, LogSummary::RouteMerge { source, target }))
                }
                Route::Retire => {
                    plan.route = Route::Retire;
                    let heir = give_staying_works_to_heir(transaction, split, plan)?;
                    Ok((heir, LogSummary::RouteRetire { source }))
                }
            }
        })
    }

    /// Gives a retired source's own person a new record, and the `works`.
    pub fn add_heir(&self, source: &str, works: &[String]) -> Result<()> {
        self.change_plan(OperationKind::Plan, source, |transaction, split, plan| {
            let source = split.source.id.clone();
            if split.source.entity() != Entity::Person {
                return Err(PlanError::SourceNotAPerson { source }.into());
            }
            let person = heir_of(transaction, split, plan)?;
            self.give_works(&split.source, plan, works, &person)?;
            let heading = split.source.heading();
            Ok((
                (),
                LogSummary::NewPerson {
                    source,
                    person,
                    heading,
                },
            ))
        })
    }

    /// Lets a new person keep the source's record, so that fewer works move. Doing it again swaps back.
    pub fn swap(&self, source: &str, person: &str) -> Result<()> {
        self.change_plan(OperationKind::Plan, source, |_, split, plan| {
            let person: &str = &split.typed_id(person);
            let source = split.source.id.clone();
            if plan.swapped_people().next_back() == Some(person) {
                plan.cancel_swap();
                return Ok(((), LogSummary::CancelSwap { source }));
            }
            self.check_swap(split, person)?;
            plan.swap(person);
            let person = person.to_owned();
            Ok(((), LogSummary::Swap { source, person }))
        })
    }

    /// Takes back every swap in the plan. Nothing can stand in the way of that.
    pub fn cancel_swaps(&self, source: &str) -> Result<()> {
        self.change_plan(OperationKind::Plan, source, |_, split, plan| {
            for _ in split.plan.swapped_people() {
                plan.cancel_swap();
            }
            let source = split.source.id.clone();
            Ok(((), LogSummary::CancelSwap { source }))
        })
    }

    fn check_swap(&self, split: &Split, id: &str) -> Result<()> {
        let (source, person) = (split.source.id.clone(), id.to_owned());
        if split.plan.person(id).is_none() {
            return Err(PlanError::PersonNotInPlan { person, source }.into());
        }
        // Other libraries' works link to an existing authority, and after a swap they would name the wrong person. That
        // is not so if the record was made for this very swap, and is that of the source's person already.
        if let Some(found) = self.lookup(id)? {
            let mut swapped = split.plan.clone();
            swapped.swap(id);
            let mismatch = |plan: &Plan| {
                new_person_mismatch(plan, &split.source, id, &found, &|id| self.lookup(id))
            };
            if !swapped.is_new_person(id)
                || mismatch(&split.plan)?.is_none()
                || mismatch(&swapped)?.is_some()
            {
                return Err(PlanError::SwapWithExisting { person }.into());
            }
        }
        if split.plan.route != Route::Relink {
            return Err(PlanError::SwapOnOtherRoute.into());
        }
        if split.count_aside() > 0 {
            return Err(PlanError::SwapWithWorksAside.into());
        }
        let names_third_person = |work: &Work| match split.state_of(&work.id) {
            WorkState::Both(target) if split.plan.decisions.contains_key(&work.id) => target != id,
            WorkState::Both(target) => !has_parted(work, &source, target),
            _ => false,
        };
        if split.works.iter().any(names_third_person) {
            return Err(PlanError::SwapWithSharedWorks.into());
        }
        // The swap is tried on copies of the records, only to see whether it fails.
        let mut copies: BTreeMap<String, Authority> = BTreeMap::new();
        for record in &split.people {
            copies.insert(record.id.clone(), Authority::clone(record));
        }
        Ok(Edit::Swap { source, person }.apply(&mut copies)?)
    }
}

/// Gives the works that were to stay to a new record for the source's own person, and returns its ID or placeholder.
/// `None` if no work stays, or the source is not a person.
fn give_staying_works_to_heir(
    transaction: &Transaction<'_>,
    split: &Split,
    plan: &mut Plan,
) -> Result<Option<String>> {
    let staying: Vec<&Work> = split
        .works
        .iter()
        .filter(|work| plan.decisions.get(&work.id) == Some(&Decision::Stay))
        .collect();
    if split.source.entity() != Entity::Person || staying.is_empty() {
        return Ok(None);
    }
    let id = heir_of(transaction, split, plan)?;
    for work in staying {
        plan.decisions
            .insert(work.id.clone(), Decision::Move(id.clone()));
    }
    Ok(Some(id))
}

/// The ID or placeholder of the new record for the source's own person, who is added to the plan if need be.
fn heir_of(transaction: &Transaction<'_>, split: &Split, plan: &mut Plan) -> Result<String> {
    if let Some(id) = plan.heir() {
        return Ok(id.to_owned());
    }
    let id = placeholder(transaction.next_placeholder()?);
    let edited_source = split.people.first().unwrap_or(&split.source);
    plan.retire_with_heir(&id, edited_source.name());
    Ok(id)
}
