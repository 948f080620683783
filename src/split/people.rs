//! The records of a plan's people, with the plan's edits applied.

use std::{collections::BTreeMap, sync::Arc};

use super::{Finding, Move, Plan, PlanFault, Remedy, is_placeholder};
use crate::{
    dialect::{Authority, Name},
    error::Result,
    sync::Lookup,
};

pub struct EditedPeople {
    /// The source and the plan's people, by ID.
    pub records: BTreeMap<String, Authority>,
    /// Edits that no longer apply, and new people whose ID is now taken.
    pub findings: Vec<Finding>,
}

pub fn edited_people(
    plan: &Plan,
    source: &Authority,
    catalogue: Lookup<'_>,
) -> Result<EditedPeople> {
    let mut records = BTreeMap::from([(source.id.clone(), source.clone())]);
    let mut findings: Vec<Finding> = Vec::new();
    for person in &plan.people {
        let record = match (catalogue(&person.id)?, &person.new) {
            (Some(existing), new_name) => {
                if let Some(name) = new_name {
                    // The plan has a new person with this ID, but a record with it has since been imported.
                    // That record is used, and is never overwritten.
                    findings.push(id_arrived(plan, source, &existing, name));
                }
                Arc::unwrap_or_clone(existing)
            }
            (None, Some(name)) => Authority::new_person(&person.id, name, source),
            // The checks report a missing authority if any work is to go to it.
            (None, None) => continue,
        };
        records.insert(person.id.clone(), record);
    }
    for (index, edit) in plan.edits.iter().enumerate() {
        if let Err(why) = edit.apply(&mut records) {
            let fault = PlanFault::EditFails {
                number: index + 1,
                why,
            };
            findings.push(Finding::error(fault).with_remedy(Remedy::DropEdit(index)));
        }
    }
    Ok(EditedPeople { records, findings })
}

/// A warning if the imported record has the typed name, since it is then probably that person. It is an error if the
/// name differs, or if the person is swapped with the source's, since the swap would rewrite the imported record.
fn id_arrived(plan: &Plan, source: &Authority, existing: &Authority, typed: &Name) -> Finding {
    let id = &existing.id;
    let fault = PlanFault::IdArrived {
        authority: id.clone(),
        heading: existing.heading(),
        typed: typed.heading(),
    };
    let has_same_name =
        Authority::new_person(id, typed, source).folded_name() == existing.folded_name();
    let finding = if has_same_name && !plan.is_swapped(id) {
        Finding::warning(fault)
    } else {
        Finding::error(fault)
    };
    finding
        .on_authority(id)
        .with_remedy(Remedy::TypeId(id.clone()))
}

impl EditedPeople {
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
