//! The ways out of a conflation besides a plain 990: nobody keeps the record, a merge, or a swap.

use crate::catalogue::Catalogue;
use crate::{
    dialect::{Entity, authority_key},
    error::Result,
    message::msg,
    split::{Decision, Edit, PlannedPerson, Route, WorkState, placeholder},
    store::ActionKind,
};

impl Catalogue {
    /// Chooses what the commit does with the source.
    ///
    /// If nobody keeps the record, the works that stayed go to a new person with the source's name and fields,
    /// whose placeholder is given.
    pub fn set_route(&self, source: &str, route: &Route) -> Result<Option<String>> {
        self.change_plan(ActionKind::Plan, source, |transaction, split, plan| {
            let source = split.source.id.as_str();
            if split.source.links_only && *route != Route::Relink {
                return Err(msg!("edit-no-record", authority = source).into());
            }
            let mut heir: Option<String> = None;
            let (route, summary) =
                match route {
                    Route::Relink => (Route::Relink, msg!("log-route-relink", source = source)),
                    Route::Merge(into) => {
                        let into = self.add_target(&split.source, plan, into)?;
                        (
                            Route::Merge(into.clone()),
                            msg!("log-route-merge", source = source, target = into),
                        )
                    }
                    Route::Retire => {
                        let staying: Vec<&str> = split
                            .works
                            .iter()
                            .map(|work| work.id.as_str())
                            .filter(|work| split.state_of(work) == WorkState::Stays)
                            .collect();
                        if let Some(keeper) = split.people.first().filter(|keeper| {
                            keeper.entity() == Entity::Person && !staying.is_empty()
                        }) {
                            let id = placeholder(transaction.next_placeholder()?);
                            plan.people.push(PlannedPerson {
                                id: id.clone(),
                                new: Some(keeper.name()),
                            });
                            plan.decisions.extend(
                                staying
                                    .into_iter()
                                    .map(|work| (work.to_owned(), Decision::Move(id.clone()))),
                            );
                            let inherited = keeper.movable_fields().into_iter();
                            plan.edits.extend(inherited.map(|what| Edit::Transfer {
                                from: source.to_owned(),
                                to: id.clone(),
                                what,
                                keep: true,
                            }));
                            heir = Some(id);
                        }
                        (Route::Retire, msg!("log-route-retire", source = source))
                    }
                };
            plan.route = route;
            Ok((heir, summary))
        })
    }

    /// Lets a new person keep the source's record, so that fewer works move. Doing it again swaps back.
    ///
    /// An existing authority cannot: its own works, in every library, would change their person.
    pub fn swap(&self, source: &str, person: &str) -> Result<()> {
        self.change_plan(ActionKind::Plan, source, |_, split, plan| {
            let (source, person) = (split.source.id.as_str(), authority_key(person));
            let refusal = if plan.person(person).is_none() {
                Some(msg!("person-not-in-plan", person = person, source = source))
            } else if self.lookup(person)?.is_some() {
                Some(msg!("swap-existing", person = person))
            } else if plan.route != Route::Relink {
                Some(msg!("swap-other-route"))
            } else if split.count(|standing| matches!(standing, WorkState::Aside(_))) > 0 {
                Some(msg!("swap-aside"))
            } else if split
                .count(|standing| matches!(standing, WorkState::Both(target) if target != person))
                > 0
            {
                Some(msg!("swap-both"))
            } else {
                let mut records = split
                    .people
                    .iter()
                    .map(|record| (record.id.clone(), record.as_ref().clone()))
                    .collect();
                Edit::Swap {
                    source: source.to_owned(),
                    person: person.to_owned(),
                }
                .apply(&mut records)
                .err()
            };
            if let Some(why) = refusal {
                return Err(why.into());
            }
            let linked = split.works.iter().map(|work| work.id.as_str());
            plan.swap(
                person,
                linked.filter(|work| !matches!(split.state_of(work), WorkState::Pending(_))),
            );
            Ok(((), msg!("log-swap", source = source, person = person)))
        })
    }
}
