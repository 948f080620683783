//! A plan file may hold only what the catalogue's own operations could have made.

use std::collections::HashSet;

use super::Carried;
use crate::{
    dialect::{MovableField, authority_key, record_id},
    marc::Record,
    message::{Message, msg},
    split::{Decision, Edit, Plan, Route, is_placeholder},
    text,
};

/// Of people, of authorities, and of edits.
const MOST: usize = 1000;
/// In bytes.
const LONGEST_ID: usize = 200;
/// What ISO 2709 can hold in a field.
const LONGEST_FIELD: usize = 9_999;

fn require(holds: bool, otherwise: Message, id: &str) -> Result<(), Message> {
    if holds {
        Ok(())
    } else {
        Err(otherwise.with("id", text::truncate(id, 40)))
    }
}

/// Each ID is sound, and comes once.
fn distinct<'a>(ids: impl Iterator<Item = &'a String>) -> Result<HashSet<&'a str>, Message> {
    let mut seen = HashSet::new();
    for id in ids {
        require(
            !id.is_empty()
                && id.len() <= LONGEST_ID
                && id.trim() == id
                && !id.contains(char::is_control),
            msg!("plan-file-bad-id"),
            id,
        )?;
        require(seen.insert(id.as_str()), msg!("plan-file-repeated"), id)?;
    }
    Ok(seen)
}

pub fn check(carried: &Carried) -> Result<(), Message> {
    let plan = &carried.plan;
    if [
        plan.people.len(),
        plan.edits.len(),
        carried.authorities.len(),
    ]
    .into_iter()
    .any(|count| count > MOST)
    {
        return Err(msg!("plan-file-too-many", limit = MOST));
    }
    let recorded = records(carried)?;
    let people = distinct(
        plan.people
            .iter()
            .map(|person| &person.id)
            .chain([&plan.source]),
    )?;
    require(
        recorded.contains(plan.source.as_str()),
        msg!("plan-file-no-record"),
        &plan.source,
    )?;
    for person in &plan.people {
        let id = person.id.as_str();
        if person.new.is_some() {
            let typed = authority_key(id) == id
                && !id.contains(|letter: char| letter.is_whitespace() || ",;$".contains(letter));
            require(typed, msg!("plan-file-bad-id"), id)?;
        } else {
            require(recorded.contains(id), msg!("plan-file-no-record"), id)?;
        }
    }
    let merged = match &plan.route {
        Route::Merge(into) => Some(into.as_str()),
        Route::Relink | Route::Retire => None,
    };
    for target in plan
        .decisions
        .values()
        .filter_map(Decision::target)
        .chain(merged)
    {
        require(
            people.contains(target) && target != plan.source,
            msg!("plan-file-stranger"),
            target,
        )?;
    }
    for (number, edit) in (1_usize..).zip(&plan.edits) {
        edit.authorities()
            .into_iter()
            .try_for_each(|id| require(people.contains(id), msg!("plan-file-stranger"), id))?;
        if !is_sound(edit, plan) {
            return Err(msg!("plan-file-bad-edit", number = number));
        }
    }
    Ok(())
}

/// Gives the IDs of the authorities.
fn records(carried: &Carried) -> Result<HashSet<&str>, Message> {
    distinct(carried.works.iter().map(|work| &work.id))?;
    for work in &carried.works {
        require(
            record_id(&work.record) == Some(&work.id),
            msg!("plan-file-bad-record"),
            &work.id,
        )?;
        require(
            work.links_to(&carried.plan.source),
            msg!("plan-file-unlinked"),
            &work.id,
        )?;
    }
    for authority in &carried.authorities {
        let id = authority.id.as_str();
        require(
            !is_placeholder(id) && authority_key(id) == id,
            msg!("plan-file-bad-id"),
            id,
        )?;
        require(
            authority.links_only || record_id(authority.record()).map(authority_key) == Some(id),
            msg!("plan-file-bad-record"),
            id,
        )?;
    }
    distinct(carried.authorities.iter().map(|authority| &authority.id))
}

fn is_sound(edit: &Edit, plan: &Plan) -> bool {
    match edit {
        Edit::Add { what, .. } | Edit::Remove { what, .. } | Edit::Transfer { what, .. } => {
            crate::dialect::Dialect::ALL
                .into_iter()
                .any(|dialect| what.may_be_edited(dialect))
                && is_well_formed(what)
        }
        // An existing authority's own works would change their person.
        Edit::Swap { source, person } => {
            *source == plan.source
                && plan
                    .person(person)
                    .is_some_and(|person| person.new.is_some())
        }
        Edit::Name { .. }
        | Edit::Establish { .. }
        | Edit::Differentiate { .. }
        | Edit::NamesakeNotes => true,
    }
}

fn is_well_formed(what: &MovableField) -> bool {
    match what {
        MovableField::ResearcherCode(code) => {
            !code.trim().is_empty() && code.len() <= LONGEST_ID && !code.contains(char::is_control)
        }
        MovableField::Field(field) => {
            let field = field.as_field();
            let mut record = Record::default();
            record.push(field);
            field.content.len() <= LONGEST_FIELD
                && field.content.find('\x1f') == Some(2)
                && !field.content.contains(['\x1d', '\x1e'])
                && Record::from_lines(&record.to_lines()) == Some(record)
        }
    }
}
