//! The people of a plan: existing authorities, and new ones with their placeholders.

use std::sync::Arc;

use super::{Split, error::PlanError};
use crate::{
    catalogue::{Catalogue, history::abridged},
    dialect::{Authority, Dialect, Entity, MovableField, Name},
    error::Result,
    split::{
        Decision, Edit, Plan, PlannedPerson, is_placeholder, new_person_mismatch, placeholder,
        target_error,
    },
    store::{LogSummary, OperationKind},
};

const MAX_NAME_PART_BYTES: usize = 500;

impl Catalogue {
    /// Adds existing authorities to the plan's people, and gives the `works` to the first of them. It is one step to undo.
    pub fn add_people(&self, source: &str, people: &[String], works: &[String]) -> Result<()> {
        self.change_plan(OperationKind::Plan, source, |_, split, plan| {
            let mut ids: Vec<String> = Vec::new();
            for person in people {
                ids.push(self.add_target(&split.source, plan, person)?);
            }
            if let Some(first) = ids.first() {
                self.give_works(&split.source, plan, works, first)?;
            }
            let summary = LogSummary::AddPerson {
                source: split.source.id.clone(),
                person: abridged(&ids),
            };
            Ok(((), summary))
        })
    }

    pub(super) fn give_works(
        &self,
        source: &Authority,
        plan: &mut Plan,
        works: &[String],
        person: &str,
    ) -> Result<()> {
        let decision = Decision::Move(person.to_owned());
        for work in works {
            if let Some(error) = self.decision_error(source, plan, work, Some(&decision))? {
                return Err(error);
            }
            plan.decisions.insert(work.clone(), decision.clone());
            plan.begun_by_route = false;
        }
        Ok(())
    }

    /// Makes sure that the plan has this person, and returns their ID. Fails if they cannot be a target.
    pub(super) fn add_target(
        &self,
        source: &Authority,
        plan: &mut Plan,
        person: &str,
    ) -> Result<String> {
        let id: &str = &source.dialect.typed_id(person);
        if plan.person(id).is_none() {
            if let Some(error) = target_error(source, id, self.lookup(id)?.as_deref()) {
                return Err(error.into());
            }
            plan.add_existing(id);
        }
        Ok(id.to_owned())
    }

    /// Adds a person whose record the commit will make, gives them the `works`, and returns their ID or placeholder.
    ///
    /// If they are the one with the number `listed` among [`Split::listed_people`], their sources go with them.
    pub fn new_person(
        &self,
        source: &str,
        name: &Name,
        id: Option<&str>,
        works: &[String],
        listed: Option<usize>,
    ) -> Result<String> {
        check_name(name)?;
        self.change_plan(OperationKind::Plan, source, |transaction, split, plan| {
            let source = split.source.id.clone();
            if split.source.entity() != Entity::Person {
                return Err(PlanError::SourceNotAPerson { source }.into());
            }
            let id = match id {
                Some(typed) => {
                    let id = parse_id(typed, split.source.dialect)?;
                    self.refuse_taken_id(plan, &id)?;
                    id
                }
                None => placeholder(transaction.next_placeholder()?),
            };
            plan.people
                .push(PlannedPerson::new(&id, Some(name.clone())));
            self.give_works(&split.source, plan, works, &id)?;
            if let Some(number) = listed {
                plan.edits.extend(transfers_of_sources(split, number, &id)?);
            }
            let summary = LogSummary::NewPerson {
                source,
                person: id.clone(),
                heading: name.heading(),
            };
            Ok((id, summary))
        })
    }

    /// Fails if an authority in the catalogue, or a new person in the plan, has this ID.
    fn refuse_taken_id(&self, plan: &Plan, id: &str) -> Result<()> {
        let heading = if let Some(existing) = self.lookup(id)? {
            existing.heading()
        } else if let Some(name) = plan.person(id).and_then(|person| person.new.as_ref()) {
            name.heading()
        } else {
            return Ok(());
        };
        Err(PlanError::IdTaken {
            id: id.to_owned(),
            heading,
        }
        .into())
    }

    /// Gives a new person their real ID, and returns it. If their record has been imported meanwhile, the plan uses
    /// that record, and the commit makes none.
    pub fn set_id(&self, source: &str, person: &str, typed: &str) -> Result<String> {
        self.change_plan(OperationKind::Plan, source, |_, split, plan| {
            let id: &str = &parse_id(typed, split.source.dialect)?;
            let person: &str = &split.typed_id(person);
            let source = split.source.id.clone();
            if !plan.is_new_person(person) {
                let person = person.to_owned();
                return Err(PlanError::PersonNotNew { person, source }.into());
            }
            let has_been_imported = self.is_record_of(split, person, id)?;
            if id != person {
                // Two of the plan's people become one only if that leaves every swap as it is.
                let is_in_plan = plan.person(id).is_some();
                if !has_been_imported
                    || (is_in_plan && (plan.is_swapped(person) || plan.is_swapped(id)))
                {
                    self.refuse_taken_id(plan, id)?;
                }
                plan.rename(person, id);
            }
            // A swap needs the typed name, since that is the one which goes into the source's record.
            if has_been_imported && !plan.is_swapped(id) {
                for planned in plan.people.iter_mut().filter(|planned| planned.id == id) {
                    planned.new = None;
                }
            }
            let summary = LogSummary::SetId {
                source,
                person: person.to_owned(),
                id: id.to_owned(),
            };
            Ok((id.to_owned(), summary))
        })
    }

    /// Whether the catalogue's record with this ID is that of the plan's new person. Fails if it is someone else's.
    fn is_record_of(&self, split: &Split, person: &str, id: &str) -> Result<bool> {
        let found = self.lookup(id)?;
        let Some(found) =
            found.filter(|found| target_error(&split.source, id, Some(found)).is_none())
        else {
            return Ok(false);
        };
        match new_person_mismatch(&split.plan, &split.source, person, &found, &|id| {
            self.lookup(id)
        })? {
            None => Ok(true),
            Some(mismatch) => Err(PlanError::IdOfAnother {
                id: id.to_owned(),
                mismatch,
            }
            .into()),
        }
    }

    /// Says that the record with this ID, as it is now, is the person whom the plan means.
    pub fn confirm_person(&self, source: &str, person: &str) -> Result<()> {
        self.change_plan(OperationKind::Plan, source, |_, split, plan| {
            let (source, person) = (split.source.id.clone(), split.typed_id(person).into_owned());
            if !split.unfinished || plan.existing_ids().all(|id| id != person) {
                return Err(PlanError::PersonNotInPlan { person, source }.into());
            }
            let record = self.authority(&person)?;
            plan.meant.insert(person.clone(), record.identity());
            let heading = record.heading();
            Ok((
                (),
                LogSummary::ConfirmPerson {
                    source,
                    person,
                    heading,
                },
            ))
        })
    }

    /// Takes a person out of the plan. Their works are undecided again.
    pub fn remove_person(&self, source: &str, person: &str) -> Result<()> {
        self.change_plan(OperationKind::Plan, source, |_, split, plan| {
            let (source, person) = (split.source.id.clone(), split.typed_id(person).into_owned());
            if plan.person(&person).is_none() {
                return Err(PlanError::PersonNotInPlan { person, source }.into());
            }
            if plan.is_swapped(&person) {
                return Err(PlanError::PersonSwapped { person }.into());
            }
            plan.remove(&person);
            Ok(((), LogSummary::RemovePerson { source, person }))
        })
    }
}

/// The edits that move a listed person's 670s into their new record.
fn transfers_of_sources(split: &Split, number: usize, person: &str) -> Result<Vec<Edit>> {
    let source = &split.source.id;
    let (chosen, others): (Vec<_>, Vec<_>) = split
        .listed_people()
        .into_iter()
        .partition(|(own, _)| *own == number);
    let Some((_, chosen)) = chosen.first() else {
        return Err(PlanError::PersonNotListed {
            source: source.clone(),
            number,
        }
        .into());
    };
    let mut edits: Vec<Edit> = Vec::new();
    for field in [&chosen.caption_field].into_iter().chain(&chosen.sources) {
        let edit = Edit::Transfer {
            from: source.clone(),
            to: person.to_owned(),
            what: MovableField::Field(field.to_buf()),
            keep: others
                .iter()
                .any(|(_, other)| other.sources.contains(field)),
        };
        // A source that is cited twice moves once, and one that an edit has taken away does not move.
        let is_there = |edited: &Arc<Authority>| edited.record().fields().any(|own| own == *field);
        if !edits.contains(&edit) && split.people.first().is_some_and(is_there) {
            edits.push(edit);
        }
    }
    Ok(edits)
}

pub(super) fn check_name(name: &Name) -> Result<()> {
    if name.surname.trim().is_empty() {
        return Err(PlanError::NoSurname.into());
    }
    for (code, part) in name.parts() {
        if part.contains(char::is_control) || part.len() > MAX_NAME_PART_BYTES {
            return Err(PlanError::BadName {
                code,
                limit: MAX_NAME_PART_BYTES,
            }
            .into());
        }
    }
    Ok(())
}

/// The real ID in what was typed or pasted, such as `CONOR.SI-ID 123`.
fn parse_id(typed: &str, dialect: Dialect) -> Result<String> {
    let without_label = match typed.rsplit_once("-ID") {
        Some((_, id)) => id.trim_start_matches([' ', '=', ':']),
        None => typed,
    };
    let id = dialect.typed_id(without_label);
    // Life dates, such as `1867-1932`, are easily typed into the wrong box of the form.
    let looks_like_dates = id.contains('-')
        && id
            .chars()
            .all(|letter| letter.is_ascii_digit() || matches!(letter, '-' | '.' | '?'));
    let has_separator = id.contains(|letter: char| {
        letter.is_whitespace() || letter.is_control() || matches!(letter, ',' | ';' | '$')
    });
    if id.is_empty()
        || looks_like_dates
        || has_separator
        || is_placeholder(&id)
        || !dialect.can_link_to(&id)
    {
        return Err(PlanError::BadId {
            id: typed.to_owned(),
        }
        .into());
    }
    Ok(id.into_owned())
}
