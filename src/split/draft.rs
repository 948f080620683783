//! The authority records as a commit would leave them.

use std::{
    collections::{BTreeMap, HashSet},
    sync::Arc,
};

use super::{
    Edit, Finding, FirstLink, Move, Plan, PlanFault, Referrers, edited_people,
    findings::ReferrerFault, moves::planned_move, redirect::Departure, route::write_route,
};
use crate::{
    dialect::{Authority, Work},
    error::Result,
    sync::{Lookup, Obstacle, follow},
};

#[derive(Clone, Debug)]
pub struct Draft {
    /// The source and the plan's people by ID, changed or not, and any other authority that the commit changes.
    pub records: BTreeMap<String, Arc<Authority>>,
    /// In the order of the works. It includes the moves of earlier 990s that no sync has run yet.
    pub moves: Vec<Move>,
    pub first_links: Vec<FirstLink>,
    pub findings: Vec<Finding>,
}

impl Draft {
    /// Has only the findings that come up while writing the records. [`super::checked_draft`] adds the rest.
    pub(super) fn new(
        plan: &Plan,
        source: &Authority,
        referrers: &Referrers,
        date: &str,
        catalogue: Lookup<'_>,
    ) -> Result<Self> {
        let works = &referrers.works;
        let moves: Vec<Move> = works
            .iter()
            .filter_map(|work| planned_move(plan, source, work, date))
            .collect();
        let mut people = edited_people(plan, source, catalogue)?;
        people.remove_unused(plan);
        for (id, record) in &mut people.records {
            if plan.is_new_person(id) && catalogue(id)?.is_none() {
                record.set_date_of_entry(date);
                // MARC 21 wants a source in every new record.
                if record.dialect.is_marc21() && !record.has_citation() {
                    record
                        .add_first_citation(earliest_work_of(id, plan, referrers, &moves), source);
                }
            }
            if plan.has_edits_of(id) {
                record.drop_last_caption();
            }
        }
        if let Some(target) = plan.route.merge_target() {
            people.carry_identifiers(&source.id, target);
        }
        if plan.edits.contains(&Edit::NamesakeNotes) {
            people.add_namesake_notes(plan, &moves);
        }
        if let Some(edited_source) = people.records.get_mut(&source.id) {
            people
                .findings
                .extend(write_route(plan, works, &moves, date, edited_source));
        }
        let records = people.records.into_iter();
        let mut draft = Self {
            records: records.map(|(id, record)| (id, Arc::new(record))).collect(),
            moves,
            first_links: Vec::new(),
            findings: people.findings,
        };
        draft.cancel_return_relinks(source, catalogue)?;
        draft.update_id_histories(plan, source, works, catalogue)?;
        draft.add_first_links(plan, source, referrers, catalogue)?;
        if plan.edits.contains(&Edit::Redirect) {
            draft.redirect(plan, referrers, date, catalogue)?;
        }
        Ok(draft)
    }

    /// Each of the source's `works` with its move, if it has one.
    pub(super) fn with_moves<'a, 'w>(
        &'a self,
        works: &'w [Work],
    ) -> impl Iterator<Item = (&'w Work, Option<&'a Move>)> {
        // The moves are in the order of the works, so one pass pairs them up.
        let mut moves = self.moves.iter().peekable();
        works
            .iter()
            .map(move |work| (work, moves.next_if(|moved| moved.work == work.id)))
    }

    /// Says where the source's person is after the commit, if they have left its record.
    pub(super) fn departure(&self, plan: &Plan) -> Option<Departure<'_>> {
        Departure::of(self.records.get(&plan.source)?, plan.swapped_to().is_some())
    }

    fn redirect(
        &mut self,
        plan: &Plan,
        referrers: &Referrers,
        date: &str,
        catalogue: Lookup<'_>,
    ) -> Result<()> {
        let Some(departure) = self.departure(plan) else {
            return Ok(());
        };
        for record in departure.redirected(referrers, date, &|id| self.find(id, catalogue))? {
            let fault = ReferrerFault::Redirected {
                authority: record.id.clone(),
                heading: record.heading(),
            };
            self.findings
                .push(Finding::warning(fault).on_authority(&record.id));
            self.records.insert(record.id.clone(), Arc::new(record));
        }
        Ok(())
    }

    /// Looks in the draft first, and then in the catalogue.
    pub fn find(&self, id: &str, catalogue: Lookup<'_>) -> Result<Option<Arc<Authority>>> {
        match self.records.get(id) {
            Some(record) => Ok(Some(record.clone())),
            None => catalogue(id),
        }
    }

    /// Handles works that move back to an authority that had them before.
    ///
    /// Say that an old 990 in authority 1 sent a work to 2, and this plan moves it from 2 back to 1. The work is taken
    /// out of 1's 990, or the two fields would send it round in a circle.
    fn cancel_return_relinks(&mut self, source: &Authority, catalogue: Lookup<'_>) -> Result<()> {
        let mut works_by_target: BTreeMap<&str, HashSet<&str>> = BTreeMap::new();
        for moved in &self.moves {
            if self.would_return(moved, source, catalogue)? {
                works_by_target
                    .entry(&moved.target)
                    .or_default()
                    .insert(&moved.work);
            }
        }
        for (target, works) in works_by_target {
            if let Some(record) = self.records.get_mut(target) {
                Arc::make_mut(record).remove_from_relinks(&works);
                let fault = PlanFault::MovesBack {
                    authority: target.to_owned(),
                    count: works.len(),
                };
                self.findings
                    .push(Finding::warning(fault).on_authority(target));
            }
        }
        Ok(())
    }

    /// Whether the target's own 990 leads the work back to the source.
    fn would_return(
        &self,
        moved: &Move,
        source: &Authority,
        catalogue: Lookup<'_>,
    ) -> Result<bool> {
        let target = self.records.get(&moved.target);
        let target_lists_work =
            target.is_some_and(|target| !target.targets_of(&moved.work).is_empty());
        if moved.target == source.id || !target_lists_work {
            return Ok(false);
        }
        let lookup = |id: &str| self.find(id, catalogue);
        let way = follow(&moved.target, &moved.work, source.entity(), &lookup)?;
        Ok(match way.end {
            // The drafted source sends the work away again, so a way that reaches it runs in a circle.
            Err(Obstacle::Cycle(ids)) => ids.contains(&source.id),
            // If nobody keeps the source's record, a way that reaches it stops there.
            Err(Obstacle::Split(id)) => id == source.id,
            Err(_) => false,
            Ok(authority) => authority.id == source.id,
        })
    }
}

fn earliest_work_of<'a>(
    person: &str,
    plan: &Plan,
    referrers: &'a Referrers,
    moves: &[Move],
) -> Option<&'a Work> {
    let moved = moves.iter().filter(|moved| moved.target == person);
    let moved: HashSet<&String> = moved.map(|moved| &moved.work).collect();
    let moving = referrers
        .works
        .iter()
        .filter(|work| moved.contains(&work.id));
    let linked = referrers
        .unlinked
        .iter()
        .filter(|work| plan.first_link_of(&work.id) == Some(person));
    moving
        .chain(linked)
        .min_by_key(|work| work.year().unwrap_or(i32::MAX))
}

impl Draft {
    /// A link whose person has no record is left out, and the checks say so.
    fn add_first_links(
        &mut self,
        plan: &Plan,
        source: &Authority,
        referrers: &Referrers,
        catalogue: Lookup<'_>,
    ) -> Result<()> {
        for work in &referrers.unlinked {
            let Some(id) = plan.first_link_of(&work.id) else {
                continue;
            };
            let Some(person) = self.find(id, catalogue)? else {
                continue;
            };
            let models = referrers
                .works
                .iter()
                .filter(|other| other.dialect == work.dialect);
            let mut models = models.flat_map(|other| other.headings_of(&source.id));
            let model = models
                .find(|heading| !heading.has_title())
                .map(|heading| heading.field);
            let Some(after) = work.with_first_links(source, &person, model) else {
                continue;
            };
            // The decision is on this heading, and does not vouch for another link to the same ID.
            if !work.links_to(id) {
                self.confirm(id, work);
            }
            self.first_links.push(FirstLink {
                before: work.clone(),
                after,
                person: id.to_owned(),
            });
        }
        Ok(())
    }
}
