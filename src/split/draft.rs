//! The authority records as a commit would leave them.

use std::{
    collections::{BTreeMap, HashSet},
    sync::Arc,
};

use serde::{Deserialize, Serialize};

use super::{Decision, Edit, Finding, Plan, Remedy, Route, WorkState, checks, is_placeholder};
use crate::{
    dialect::{Authority, Status, Work},
    error::Result,
    message::msg,
    sync::{Lookup, Obstacle, Resolution, resolve},
};

/// A work that leaves the source. Committed moves are kept in this form, to be verified later.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub struct Move {
    pub work: String,
    pub source: String,
    pub target: String,
    pub date: String,
    /// No sync will do it.
    pub by_hand: bool,
    /// The work names both people, so one link stays with the source.
    pub both: bool,
}

#[derive(Clone, Debug)]
pub struct Draft {
    /// The source and the plan's people, changed or not.
    pub records: BTreeMap<String, Arc<Authority>>,
    /// In the order of the works. Pending 990s are among them.
    pub moves: Vec<Move>,
    /// Errors first.
    pub findings: Vec<Finding>,
}

impl Draft {
    /// The source and the people with the plan's edits, and the edits that no longer apply.
    pub fn people(
        plan: &Plan,
        source: &Authority,
        catalogue: Lookup<'_>,
    ) -> Result<(BTreeMap<String, Authority>, Vec<Finding>)> {
        let mut records = BTreeMap::from([(source.id.clone(), source.clone())]);
        let mut findings: Vec<Finding> = Vec::new();
        for person in &plan.people {
            let known = catalogue(&person.id)?;
            let record = match (&person.new, known) {
                (None, known) => known.map(Arc::unwrap_or_clone),
                (Some(name), None) => Some(Authority::new_person(&person.id, name, source)),
                // The ID has come into the catalogue since it was typed. Its record is never overwritten.
                (Some(name), Some(known)) => {
                    let message = msg!(
                        "check-id-arrived",
                        authority = &known.id,
                        heading = known.heading(),
                        typed = name.heading()
                    );
                    let alike = Authority::new_person(&person.id, name, source).folded_name()
                        == known.folded_name();
                    let swapped = plan.edits.iter().any(
                        |edit| matches!(edit, Edit::Swap { person, .. } if *person == known.id),
                    );
                    let finding = if alike && !swapped {
                        Finding::warning(message)
                    } else {
                        Finding::error(message)
                    };
                    findings.push(
                        finding
                            .on_authority(&known.id)
                            .with_remedy(Remedy::TypeId(known.id.clone())),
                    );
                    Some(Arc::unwrap_or_clone(known))
                }
            };
            records.extend(record.map(|record| (person.id.clone(), record)));
        }
        for (index, edit) in plan.edits.iter().enumerate() {
            if let Err(why) = edit.apply(&mut records) {
                findings.push(
                    Finding::error(msg!("check-edit-fails", number = index + 1, why = why))
                        .with_remedy(Remedy::DropEdit(index)),
                );
            }
        }
        Ok((records, findings))
    }

    /// `works` are all those linked to the source.
    pub fn of(
        plan: &Plan,
        source: &Authority,
        works: &[Work],
        date: &str,
        catalogue: Lookup<'_>,
    ) -> Result<Self> {
        let (mut records, mut findings) = Self::people(plan, source, catalogue)?;
        for unused in plan.people.iter().filter(|person| {
            person.new.is_some() && is_placeholder(&person.id) && !plan.uses(&person.id)
        }) {
            let heading = records
                .remove(&unused.id)
                .map(|record| record.heading())
                .unwrap_or_default();
            findings.push(
                Finding::warning(msg!(
                    "check-person-unused",
                    authority = &unused.id,
                    heading = heading
                ))
                .with_remedy(Remedy::RemovePerson(unused.id.clone())),
            );
        }
        let moves: Vec<Move> = works
            .iter()
            .filter_map(|work| planned_move(plan, source, &work.id, date))
            .collect();
        if plan.edits.contains(&Edit::NamesakeNotes) {
            add_namesake_notes(plan, &moves, &mut records);
        }
        if let Some(drafted) = records.get_mut(&source.id) {
            write_route(plan, works, &moves, date, drafted, &mut findings);
        }
        let mut draft = Self {
            records: records
                .into_iter()
                .map(|(id, record)| (id, Arc::new(record)))
                .collect(),
            moves,
            findings,
        };
        draft.open_cycles(source, catalogue)?;
        let found = checks::all(plan, source, works, date, &draft, catalogue)?;
        draft.findings.extend(found);
        draft.findings.sort_by_key(|finding| finding.severity);
        Ok(draft)
    }

    /// Looks in the draft first, then in the catalogue beneath it.
    pub fn find(&self, id: &str, catalogue: Lookup<'_>) -> Result<Option<Arc<Authority>>> {
        self.records
            .get(id)
            .map_or_else(|| catalogue(id), |record| Ok(Some(record.clone())))
    }

    /// A work that moves back is taken out of the target's old 990, which would send it here again.
    fn open_cycles(&mut self, source: &Authority, catalogue: Lookup<'_>) -> Result<()> {
        let mut returning: BTreeMap<&str, HashSet<&str>> = BTreeMap::new();
        for Move { work, target, .. } in &self.moves {
            if *target == source.id
                || self
                    .records
                    .get(target)
                    .is_none_or(|record| record.targets_of(work).is_empty())
            {
                continue;
            }
            let returns = match resolve(target, work, source.entity(), &|id| {
                self.find(id, catalogue)
            })? {
                Resolution::Blocked(Obstacle::Cycle(way)) => way.contains(&source.id),
                Resolution::Blocked(Obstacle::Split(id)) => id == source.id,
                Resolution::Blocked(_) => false,
                Resolution::Found { authority, .. } => authority.id == source.id,
            };
            if returns {
                returning.entry(target).or_default().insert(work);
            }
        }
        for (target, works) in returning {
            if let Some(record) = self.records.get_mut(target) {
                Arc::make_mut(record).remove_from_relinks(|work, _| works.contains(work));
                self.findings.push(
                    Finding::warning(msg!(
                        "check-moves-back",
                        count = works.len(),
                        authority = target
                    ))
                    .on_authority(target),
                );
            }
        }
        Ok(())
    }
}

fn planned_move(plan: &Plan, source: &Authority, work: &str, date: &str) -> Option<Move> {
    let standing = plan.state_of(work, source);
    let both = matches!(standing, WorkState::Both(_));
    let target = match &plan.route {
        // Committed earlier, and on the worklist since.
        Route::Relink if both && !plan.decisions.contains_key(work) => return None,
        Route::Merge(into) => standing.target().unwrap_or(into),
        Route::Relink | Route::Retire => standing.target()?,
    };
    Some(Move {
        work: work.to_owned(),
        source: source.id.clone(),
        target: target.to_owned(),
        date: date.to_owned(),
        by_hand: both || plan.route == Route::Retire,
        both,
    })
}

fn add_namesake_notes(plan: &Plan, moves: &[Move], records: &mut BTreeMap<String, Authority>) {
    let lives_on = |id: &str| match id == plan.source {
        true => plan.route == Route::Relink,
        false => {
            plan.uses(id)
                || moves.iter().any(|moved| moved.target == id)
                || plan.person(id).is_some_and(|person| person.new.is_some())
        }
    };
    let namesakes: Vec<Authority> = records
        .values()
        .filter(|record| lives_on(&record.id))
        .cloned()
        .collect();
    for record in records
        .values_mut()
        .filter(|record| !record.links_only && lives_on(&record.id))
    {
        let id = record.id.clone();
        for other in namesakes.iter().filter(|other| other.id != id) {
            record.add(&record.namesake_note(other));
        }
    }
}

/// Writes the 990s, or the status and the successors, into the source.
fn write_route(
    plan: &Plan,
    works: &[Work],
    moves: &[Move],
    date: &str,
    source: &mut Authority,
    findings: &mut Vec<Finding>,
) {
    if plan.route == Route::Retire {
        let before: Vec<String> = if source.status() == Status::Split {
            source.successors().into_iter().map(str::to_owned).collect()
        } else {
            Vec::new()
        };
        let named = plan
            .people
            .iter()
            .map(|person| person.id.as_str())
            .filter(|id| moves.iter().any(|moved| moved.target == *id));
        let mut seen: HashSet<&str> = HashSet::new();
        let successors: Vec<&str> = before
            .iter()
            .map(String::as_str)
            .chain(named)
            .chain(moves.iter().map(|moved| moved.target.as_str()))
            .filter(|id| seen.insert(id))
            .collect();
        match successors.len() {
            0 | 1 => findings.push(
                Finding::error(msg!("check-too-few-successors", source = &source.id))
                    .with_remedy(Remedy::ChooseRoute),
            ),
            _ => source.set_successors(&successors),
        }
        return;
    }

    // A decision overrides an earlier 990, unless that says the same.
    let linked: HashSet<&str> = works.iter().map(|work| work.id.as_str()).collect();
    let overridden = |work: &str, listed: &[String]| match plan
        .decisions
        .get(work)
        .filter(|_| linked.contains(work))
    {
        Some(Decision::Move(target)) => listed.iter().any(|old| old != target),
        Some(_) => !listed.is_empty(),
        None => false,
    };
    let withdrawn: HashSet<&str> = works
        .iter()
        .map(|work| work.id.as_str())
        .filter(|work| overridden(work, source.targets_of(work)))
        .collect();
    for work in works
        .iter()
        .filter(|work| withdrawn.contains(work.id.as_str()))
    {
        let message = msg!(
            "check-withdrawn",
            work = &work.id,
            title = work.title(),
            target = source.targets_of(&work.id).join(", ")
        );
        findings.push(Finding::warning(message).on_work(&work.id));
    }
    source.remove_from_relinks(|work, _| withdrawn.contains(work));

    for person in &plan.people {
        let decided = |work: &&str| matches!(plan.decisions.get(*work), Some(Decision::Move(target)) if *target == person.id);
        let theirs: Vec<&str> = moves
            .iter()
            .map(|moved| moved.work.as_str())
            .filter(decided)
            .collect();
        if !theirs.is_empty() {
            source.add_relink(&person.id, &theirs, date);
        }
    }
    if let Route::Merge(into) = &plan.route {
        source.set_successors(&[into]);
    }
}
