//! Checks that a plan file holds only what the catalogue's own operations could have made.

use std::collections::HashSet;

use super::{contents::PlanWithRecords, error::PlanDamage};
use crate::{
    dialect::{Authority, Dialect, MovableField, RecordKind, authority_key, own_number},
    marc::{Field, Record, parse_lines},
    split::{Decision, Edit, Plan, PlannedPerson, is_placeholder},
};

/// A file may have this many people, and as many authorities and edits.
const MAX_ITEMS: usize = 1000;
const MAX_ID_BYTES: usize = 200;
/// The longest field that ISO 2709 can hold.
const MAX_FIELD_BYTES: usize = 9_999;

pub fn validate(contents: &PlanWithRecords) -> Result<(), PlanDamage> {
    let plan = &contents.plan;
    let counts = [
        plan.people.len(),
        plan.edits.len(),
        contents.authorities.len(),
    ];
    if counts.into_iter().any(|count| count > MAX_ITEMS) {
        return Err(PlanDamage::TooManyItems { limit: MAX_ITEMS });
    }
    check_works(contents)?;
    check_authorities(&contents.authorities)?;
    let people = plan.people.iter().map(|person| &person.id);
    check_ids(people.chain([&plan.source]))?;
    let source = contents
        .authority(&plan.source)
        .ok_or_else(|| PlanDamage::MissingAuthority(plan.source.clone()))?;
    for person in &plan.people {
        check_person(person, contents)?;
    }
    check_targets(plan)?;
    check_edits(plan, source.dialect)
}

/// Each ID must be well formed, and occur once.
fn check_ids<'a>(ids: impl Iterator<Item = &'a String>) -> Result<(), PlanDamage> {
    let mut seen = HashSet::new();
    for id in ids {
        if id.is_empty() || id.trim() != id || !is_short_plain_text(id) {
            return Err(PlanDamage::BadId(id.clone()));
        }
        if !seen.insert(id) {
            return Err(PlanDamage::RepeatedId(id.clone()));
        }
    }
    Ok(())
}

fn is_short_plain_text(text: &str) -> bool {
    text.len() <= MAX_ID_BYTES && !text.contains(char::is_control)
}

fn check_works(contents: &PlanWithRecords) -> Result<(), PlanDamage> {
    let PlanWithRecords { works, plan, .. } = contents;
    check_ids(works.iter().map(|work| &work.id))?;
    for work in works {
        if RecordKind::Work
            .id_of(&work.record, work.dialect)
            .as_deref()
            != Some(&work.id)
        {
            return Err(PlanDamage::BadRecord(work.id.clone()));
        }
        if !work.links_to(&plan.source) && !plan.first_links.contains_key(&work.id) {
            return Err(PlanDamage::UnlinkedWork(work.id.clone()));
        }
    }
    Ok(())
}

fn check_authorities(authorities: &[Authority]) -> Result<(), PlanDamage> {
    for authority in authorities {
        let id = authority.id.as_str();
        // An existing authority has a real ID, in the form that works link to.
        if is_placeholder(id) || authority_key(id) != id {
            return Err(PlanDamage::BadId(id.to_owned()));
        }
        // A record that was made from a work's heading need not hold its own ID.
        if authority.links_only {
            continue;
        }
        let (record, dialect) = (authority.record(), authority.dialect);
        let ids = [
            RecordKind::Authority.id_of(record, dialect),
            own_number(record).filter(|_| dialect.is_marc21()),
        ];
        if !ids.contains(&Some(id.into())) {
            return Err(PlanDamage::BadRecord(id.to_owned()));
        }
    }
    check_ids(authorities.iter().map(|authority| &authority.id))
}

/// An existing person needs a record in the file, and a new one an ID that a user could have entered.
fn check_person(person: &PlannedPerson, contents: &PlanWithRecords) -> Result<(), PlanDamage> {
    let id = person.id.as_str();
    let is_separator = |letter: char| letter.is_whitespace() || ",;$".contains(letter);
    let is_new = person.new.is_some();
    if is_new {
        if authority_key(id) != id || id.contains(is_separator) {
            return Err(PlanDamage::BadId(id.to_owned()));
        }
    } else if contents.authority(id).is_none() {
        return Err(PlanDamage::MissingAuthority(id.to_owned()));
    }
    Ok(())
}

fn check_targets(plan: &Plan) -> Result<(), PlanDamage> {
    let targets = plan.decisions.values().filter_map(Decision::target);
    let linked = plan
        .first_links
        .values()
        .map(String::as_str)
        .filter(|id| *id != plan.source);
    for target in targets.chain(linked).chain(plan.route.merge_target()) {
        if plan.person(target).is_none() {
            return Err(PlanDamage::NotAmongPeople(target.to_owned()));
        }
    }
    Ok(())
}

fn check_edits(plan: &Plan, dialect: Dialect) -> Result<(), PlanDamage> {
    for (number, edit) in (1..).zip(&plan.edits) {
        for id in edit.authorities() {
            if id != plan.source && plan.person(id).is_none() {
                return Err(PlanDamage::NotAmongPeople(id.to_owned()));
            }
        }
        if !is_allowed(edit, plan, dialect) {
            return Err(PlanDamage::BadEdit { number });
        }
    }
    Ok(())
}

fn is_allowed(edit: &Edit, plan: &Plan, dialect: Dialect) -> bool {
    match edit {
        Edit::Add { what, .. } | Edit::Remove { what, .. } | Edit::Transfer { what, .. } => {
            what.may_be_edited(dialect) && is_well_formed(what)
        }
        // A swap with an existing authority would give that authority's own works to another person.
        Edit::Swap { source, person } => *source == plan.source && plan.is_new_person(person),
        Edit::Inherit { source, person, .. } => *source == plan.source && *person != plan.source,
        Edit::Name { .. }
        | Edit::Redirect
        | Edit::Establish { .. }
        | Edit::Differentiate { .. }
        | Edit::NamesakeNotes => true,
    }
}

fn is_well_formed(movable: &MovableField) -> bool {
    match movable {
        MovableField::ResearcherCode(code) => !code.trim().is_empty() && is_short_plain_text(code),
        MovableField::Field(field) => {
            fits_iso2709(field.as_field()) && reads_back_from_text(field.as_field())
        }
    }
}

/// Whether it is two indicators and then subfields, with nothing that would end the field early.
fn fits_iso2709(field: Field<'_>) -> bool {
    const INDICATORS: usize = 2;
    const SUBFIELD_DELIMITER: char = '\x1f';
    const TERMINATORS: [char; 2] = ['\x1d', '\x1e'];
    field.content.len() <= MAX_FIELD_BYTES
        && field.content.find(SUBFIELD_DELIMITER) == Some(INDICATORS)
        && !field.content.contains(TERMINATORS)
}

/// Whether the field is unchanged after it is written in the text format and read back.
fn reads_back_from_text(field: Field<'_>) -> bool {
    let mut record = Record::default();
    record.push(field);
    parse_lines(&record.to_lines()).is_some_and(|parsed| parsed.record == record)
}
