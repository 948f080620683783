//! The people of a plan: existing authorities, and new ones with their placeholders.

use crate::catalogue::Catalogue;
use crate::{
    dialect::{Authority, Entity, Name, authority_key},
    error::Result,
    message::msg,
    split::{Edit, Plan, PlannedPerson, is_placeholder, placeholder, unusable_target},
    store::ActionKind,
};

impl Catalogue {
    /// Adds an existing authority to the plan's people, and gives its ID.
    pub fn add_person(&self, source: &str, person: &str) -> Result<String> {
        self.change_plan(ActionKind::Plan, source, |_, split, plan| {
            let id = self.add_target(&split.source, plan, person)?;
            Ok((
                id.clone(),
                msg!("log-add-person", source = &split.source.id, person = id),
            ))
        })
    }

    /// Makes sure that the plan has this person, if they can be a target.
    pub(in crate::catalogue) fn add_target(
        &self,
        source: &Authority,
        plan: &mut Plan,
        person: &str,
    ) -> Result<String> {
        let id = authority_key(person);
        if plan.person(id).is_none() {
            if let Some(why) = unusable_target(source, id, self.lookup(id)?.as_deref()) {
                return Err(why.into());
            }
            plan.add_existing(id);
        }
        Ok(id.to_owned())
    }

    /// Adds a person whose record the commit will make, and gives their ID or placeholder.
    pub fn new_person(&self, source: &str, name: &Name, id: Option<&str>) -> Result<String> {
        check_name(name)?;
        self.change_plan(ActionKind::Plan, source, |transaction, split, plan| {
            if split.source.entity() != Entity::Person {
                return Err(msg!("person-source-not-a-person", source = &split.source.id).into());
            }
            let id = match id {
                Some(typed) => {
                    let id = real_id(typed)?;
                    self.refuse_taken(plan, id)?;
                    id.to_owned()
                }
                None => placeholder(transaction.next_placeholder()?),
            };
            plan.people.push(PlannedPerson {
                id: id.clone(),
                new: Some(name.clone()),
            });
            Ok((
                id.clone(),
                msg!(
                    "log-new-person",
                    source = &split.source.id,
                    person = id,
                    heading = name.heading()
                ),
            ))
        })
    }

    fn refuse_taken(&self, plan: &Plan, id: &str) -> Result<()> {
        let in_plan = plan
            .person(id)
            .and_then(|person| person.new.as_ref())
            .map(Name::heading);
        match self.lookup(id)?.map(|known| known.heading()).or(in_plan) {
            Some(heading) => Err(msg!("person-id-taken", id = id, heading = heading).into()),
            None => Ok(()),
        }
    }

    /// Gives a new person their real ID. If that record has been imported meanwhile, it takes their place.
    pub fn set_id(&self, source: &str, person: &str, typed: &str) -> Result<String> {
        let id = real_id(typed)?;
        self.change_plan(ActionKind::Plan, source, |_, split, plan| {
            let name = plan
                .person(person)
                .and_then(|person| person.new.as_ref())
                .ok_or_else(|| msg!("person-not-new", person = person, source = &plan.source))?;
            let plain_name = Authority::new_person(person, name, &split.source).folded_name();
            let swapped = plan
                .edits
                .iter()
                .any(|edit| matches!(edit, Edit::Swap { person: other, .. } if other == person));
            let arrived = self.lookup(id)?.is_some_and(|known| {
                !swapped
                    && known.folded_name() == plain_name
                    && unusable_target(&split.source, id, Some(&known)).is_none()
            });
            if id != person {
                if !arrived {
                    self.refuse_taken(plan, id)?;
                }
                plan.rename(person, id);
            }
            for known in plan
                .people
                .iter_mut()
                .filter(|known| arrived && known.id == id)
            {
                known.new = None;
            }
            Ok((
                id.to_owned(),
                msg!(
                    "log-set-id",
                    source = &split.source.id,
                    person = person,
                    id = id
                ),
            ))
        })
    }

    /// Takes a person out of the plan. Their works are undecided again.
    pub fn remove_person(&self, source: &str, person: &str) -> Result<()> {
        self.change_plan(ActionKind::Plan, source, |_, split, plan| {
            let person = authority_key(person);
            plan.person(person).ok_or_else(|| {
                msg!("person-not-in-plan", person = person, source = &plan.source)
            })?;
            if plan
                .edits
                .iter()
                .any(|edit| matches!(edit, Edit::Swap { person: other, .. } if other == person))
            {
                return Err(msg!("person-swapped", person = person).into());
            }
            plan.remove(person);
            Ok((
                (),
                msg!(
                    "log-remove-person",
                    source = &split.source.id,
                    person = person
                ),
            ))
        })
    }
}

pub(in crate::catalogue) fn check_name(name: &Name) -> Result<()> {
    const LONGEST: usize = 500;
    if name.surname.trim().is_empty() {
        return Err(msg!("person-no-surname").into());
    }
    match name
        .parts()
        .into_iter()
        .find(|(_, part)| part.contains(char::is_control) || part.len() > LONGEST)
    {
        Some((code, _)) => Err(msg!("person-bad-name", code = code, limit = LONGEST).into()),
        None => Ok(()),
    }
}

/// The ID in what was typed or pasted, such as `CONOR.SI-ID 123`.
fn real_id(typed: &str) -> Result<&str> {
    let id = authority_key(
        typed
            .rsplit_once("-ID")
            .map_or(typed, |(_, id)| id.trim_start_matches([' ', '=', ':'])),
    );
    // Life dates in the wrong box of a form.
    let dates = id.contains('-')
        && id
            .chars()
            .all(|letter| letter.is_ascii_digit() || matches!(letter, '-' | '.' | '?'));
    if id.is_empty()
        || dates
        || is_placeholder(id)
        || id.contains(|letter: char| {
            letter.is_whitespace() || letter.is_control() || matches!(letter, ',' | ';' | '$')
        })
    {
        return Err(msg!("person-bad-id", id = typed).into());
    }
    Ok(id)
}
