//! The records of a plan's people, with the plan's edits applied.

use std::{collections::BTreeMap, sync::Arc};

use super::{Finding, Move, Plan, PlanFault, Remedy, is_placeholder};
use crate::{
    dialect::{Authority, Mismatch, MovableField},
    error::Result,
    sync::Lookup,
};

pub struct EditedPeople {
    /// The source and the plan's people, by ID.
    pub records: BTreeMap<String, Authority>,
    /// Edits that no longer apply, and new people whose ID is now taken.
    pub findings: Vec<Finding>,
    /// The new people whose ID is someone else's in `records`, as the plan would make them.
    displaced: BTreeMap<String, Authority>,
}

pub fn edited_people(
    plan: &Plan,
    source: &Authority,
    catalogue: Lookup<'_>,
) -> Result<EditedPeople> {
    let mut as_typed = BTreeMap::from([(source.id.clone(), source.clone())]);
    // The records that have been imported with a new person's ID, since that was typed.
    let mut arrived: Vec<Arc<Authority>> = Vec::new();
    for person in &plan.people {
        let record = match (catalogue(&person.id)?, &person.new) {
            (existing, Some(name)) => {
                arrived.extend(existing);
                Authority::new_person(&person.id, name, source)
            }
            (Some(existing), None) => Arc::unwrap_or_clone(existing),
            // The checks report a missing authority if any work is to go to it.
            (None, None) => continue,
        };
        as_typed.insert(person.id.clone(), record);
    }
    if arrived.is_empty() {
        return Ok(apply_edits(plan, as_typed));
    }

    // A record that has arrived is used, and is never overwritten. A swap would overwrite it, so there it is put in
    // afterwards, and only gains the fields that the source's person brings along.
    let expected = apply_edits(plan, as_typed.clone()).records;
    let mut records = as_typed;
    for record in arrived.iter().filter(|record| !plan.is_swapped(&record.id)) {
        records.insert(record.id.clone(), Authority::clone(record));
    }
    let mut people = apply_edits(plan, records);
    for record in arrived {
        let mut record = Arc::unwrap_or_clone(record);
        let finding = id_arrived(&expected, &source.id, &record);
        if let Some(meant) = expected.get(&record.id).filter(|_| finding.is_error()) {
            people.displaced.insert(record.id.clone(), meant.clone());
        }
        if plan.is_swapped(&record.id)
            && let Some(swapped) = expected.get(&record.id)
        {
            if !finding.is_error() && !record.links_only {
                record.add_fields_of(swapped);
            }
            people.records.insert(record.id.clone(), record);
        }
        people.findings.push(finding);
    }
    Ok(people)
}

fn apply_edits(plan: &Plan, mut records: BTreeMap<String, Authority>) -> EditedPeople {
    let mut findings: Vec<Finding> = Vec::new();
    for (index, edit) in plan.edits.iter().enumerate() {
        if let Err(why) = edit.apply(&mut records) {
            let fault = PlanFault::EditFails {
                number: index + 1,
                why,
            };
            findings.push(Finding::error(fault).with_remedy(Remedy::DropEdit(index)));
        }
    }
    EditedPeople {
        records,
        findings,
        displaced: BTreeMap::new(),
    }
}

/// Why the catalogue's record `found` cannot be that of the plan's new person with the ID `person`. `None` if it can.
pub fn new_person_mismatch(
    plan: &Plan,
    source: &Authority,
    person: &str,
    found: &Authority,
    catalogue: Lookup<'_>,
) -> Result<Option<Mismatch>> {
    let without_own_record = |id: &str| {
        if id == person {
            Ok(None)
        } else {
            catalogue(id)
        }
    };
    let expected = edited_people(plan, source, &without_own_record)?.records;
    Ok(mismatch(&expected, &source.id, person, found))
}

/// `expected` has the records as the plan would make them.
fn mismatch(
    expected: &BTreeMap<String, Authority>,
    source: &str,
    person: &str,
    found: &Authority,
) -> Option<Mismatch> {
    let identity = |id: &str| Some(expected.get(id)?.identity().without_agency());
    identity(person)?.mismatch_beside(&identity(source)?, &found.identity())
}

/// A warning if the imported record is that of the person who was to get the ID, and otherwise an error.
fn id_arrived(expected: &BTreeMap<String, Authority>, source: &str, found: &Authority) -> Finding {
    let id = &found.id;
    let why = mismatch(expected, source, id, found).map(|mismatch| mismatch.why);
    let is_someone_else = why.is_some();
    let fault = PlanFault::IdArrived {
        authority: id.clone(),
        heading: found.heading(),
        typed: expected.get(id).map(Authority::heading).unwrap_or_default(),
        why,
    };
    Finding::error_if(is_someone_else, fault)
        .on_authority(id)
        .with_remedy(Remedy::TypeId(id.clone()))
}

impl EditedPeople {
    /// By ID, the people whom the plan gives works to. The cataloguer decides by these, so they are never someone else
    /// whose record has come with a new person's ID.
    pub fn into_meant(mut self) -> BTreeMap<String, Authority> {
        self.records.extend(self.displaced);
        self.records
    }

    /// Leaves out the new people who have no real ID and whom nothing needs, with a warning for each.
    pub(super) fn remove_unused(&mut self, plan: &Plan) {
        for person in &plan.people {
            let is_unused =
                person.new.is_some() && is_placeholder(&person.id) && !plan.uses(&person.id);
            if !is_unused {
                continue;
            }
            let record = self.records.remove(&person.id);
            let fault = PlanFault::PersonUnused {
                authority: person.id.clone(),
                heading: record.map(|record| record.heading()).unwrap_or_default(),
            };
            self.findings
                .push(Finding::warning(fault).with_remedy(Remedy::RemovePerson(person.id.clone())));
        }
    }

    /// Gives the target of a merge the source's researcher code and ISNI, unless it has its own, or may be someone else.
    pub(super) fn carry_identifiers(&mut self, source: &str, target: &str) {
        let Some(source) = self.records.get(source).cloned() else {
            return;
        };
        let Some(target) = self.records.get_mut(target) else {
            return;
        };
        let of_target = target.identity();
        if source
            .identity()
            .without_agency()
            .contradiction(&of_target)
            .is_some()
        {
            return;
        }
        for field in source.identifier_fields() {
            let own = match field {
                MovableField::ResearcherCode(_) => &of_target.researcher_code,
                MovableField::Field(_) => &of_target.isni,
            };
            if own.is_none() {
                target.add(&field);
            }
        }
    }

    /// Gives each person who takes part in the split a note about each of the others.
    pub(super) fn add_namesake_notes(&mut self, plan: &Plan, moves: &[Move]) {
        let takes_part = |id: &str| {
            if id == plan.source {
                return plan.keeps_record(id);
            }
            plan.uses(id) || plan.is_new_person(id) || moves.iter().any(|moved| moved.target == id)
        };
        let namesakes: Vec<Authority> = self
            .records
            .values()
            .filter(|record| takes_part(&record.id))
            .cloned()
            .collect();
        for record in self.records.values_mut() {
            if record.links_only || !takes_part(&record.id) {
                continue;
            }
            for other in &namesakes {
                if other.id != record.id {
                    record.add(&record.namesake_note(other));
                }
            }
        }
    }
}
