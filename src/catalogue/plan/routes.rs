//! Choosing what becomes of the source's record: its person keeps it, a new one does, or it is retired or merged.

use std::collections::BTreeMap;

use super::{Split, error::PlanError};
use crate::{
    catalogue::Catalogue,
    dialect::{Authority, Entity, authority_key},
    error::Result,
    split::{Decision, Edit, EditError, Plan, PlannedPerson, Route, WorkState, placeholder},
    store::{LogSummary, OperationKind, Transaction},
};

impl Catalogue {
    /// Chooses what the commit does with the source.
    ///
    /// If the source is retired, the works that were to stay go to a new person, whose placeholder is returned.
    pub fn set_route(&self, source: &str, route: &Route) -> Result<Option<String>> {
        self.change_plan(OperationKind::Plan, source, |transaction, split, plan| {
            let source = split.source.id.clone();
            // Retiring or merging the source changes its record, which the catalogue must therefore have.
            if split.source.links_only && *route != Route::Relink {
                return Err(EditError::NoRecord { authority: source }.into());
            }
            match route {
                Route::Relink => {
                    plan.route = Route::Relink;
                    Ok((None, LogSummary::RouteRelink { source }))
                }
                Route::Merge(into) => {
                    let target = self.add_target(&split.source, plan, into)?;
                    plan.route = Route::Merge(target.clone());
                    Ok((None, LogSummary::RouteMerge { source, target }))
                }
                Route::Retire => {
                    let new_person = move_staying_works_to_new_person(transaction, split, plan)?;
                    plan.route = Route::Retire;
                    Ok((new_person, LogSummary::RouteRetire { source }))
                }
            }
        })
    }

    /// Lets a new person keep the source's record, so that fewer works move. Doing it again swaps back.
    pub fn swap(&self, source: &str, person: &str) -> Result<()> {
        let person = authority_key(person);
        self.change_plan(OperationKind::Plan, source, |_, split, plan| {
            self.check_swap(split, person)?;
            // A work that an earlier 990 already sends elsewhere is neither person's.
            let works_to_swap = split
                .works
                .iter()
                .map(|work| work.id.as_str())
                .filter(|work| !matches!(split.state_of(work), WorkState::Pending(_)));
            plan.swap(person, works_to_swap);
            let summary = LogSummary::Swap {
                source: split.source.id.clone(),
                person: person.to_owned(),
            };
            Ok(((), summary))
        })
    }

    fn check_swap(&self, split: &Split, id: &str) -> Result<()> {
        let (source, person) = (split.source.id.clone(), id.to_owned());
        if split.plan.person(id).is_none() {
            return Err(PlanError::PersonNotInPlan { person, source }.into());
        }
        // Other libraries' works link to an existing authority. After a swap they would name the wrong person.
        if self.lookup(id)?.is_some() {
            return Err(PlanError::SwapWithExisting { person }.into());
        }
        if split.plan.route != Route::Relink {
            return Err(PlanError::SwapOnOtherRoute.into());
        }
        if split.count_aside() > 0 {
            return Err(PlanError::SwapWithWorksAside.into());
        }
        if split.count(|state| matches!(state, WorkState::Both(target) if target != id)) > 0 {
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

/// Adds a new person with the source's name and a copy of its fields, gives them the works that were to stay, and
/// returns their placeholder. `None` if no work stays, or the source is not a person.
fn move_staying_works_to_new_person(
    transaction: &Transaction<'_>,
    split: &Split,
    plan: &mut Plan,
) -> Result<Option<String>> {
    let Some(edited_source) = split.people.first() else {
        return Ok(None);
    };
    if edited_source.entity() != Entity::Person
        || split.count(|state| state == WorkState::Stays) == 0
    {
        return Ok(None);
    }
    let id = placeholder(transaction.next_placeholder()?);
    plan.people.push(PlannedPerson {
        id: id.clone(),
        new: Some(edited_source.name()),
    });
    for work in split.works.iter() {
        if split.state_of(&work.id) == WorkState::Stays {
            plan.decisions
                .insert(work.id.clone(), Decision::Move(id.clone()));
        }
    }
    for what in edited_source.movable_fields() {
        plan.edits.push(Edit::Transfer {
            from: split.source.id.clone(),
            to: id.clone(),
            what,
            keep: true,
        });
    }
    Ok(Some(id))
}
