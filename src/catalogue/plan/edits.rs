//! Edits of the people's records. They wait in the plan, show in the preview, and are written by the commit.

use crate::catalogue::{Catalogue, Split, plan::people::check_name};
use crate::{
    dialect::{Entity, Status, authority_key},
    error::Result,
    message::msg,
    split::{Draft, Edit, Route, WorkState},
    store::ActionKind,
};

impl Split {
    /// The usual finishing touches that the records still lack: establishing, 120$b, 820, and an 810 from a moved work.
    pub fn suggested_edits(&self) -> Vec<Edit> {
        let lives_on = |id: &str| id != self.source.id || self.plan.route == Route::Relink;
        let people = self
            .people
            .iter()
            .filter(|person| !person.links_only && lives_on(&person.id));
        let mut offers: Vec<Edit> = Vec::new();
        for person in people.clone() {
            let authority = person.id.clone();
            if person.status() == Status::Provisional {
                offers.push(Edit::Establish {
                    authority: authority.clone(),
                });
            }
            if person.entity() == Entity::Person && !person.is_differentiated() {
                offers.push(Edit::Differentiate {
                    authority: authority.clone(),
                });
            }
            let theirs = self
                .works
                .iter()
                .filter(|work| self.state_of(&work.id) == WorkState::Moves(&person.id));
            if let Some(earliest) = theirs
                .min_by_key(|work| work.year().unwrap_or(i32::MAX))
                .filter(|_| !person.has_citation())
            {
                offers.push(Edit::Add {
                    authority,
                    what: earliest.citation(),
                });
            }
        }
        let living = self
            .people
            .iter()
            .filter(|person| lives_on(&person.id))
            .count();
        if living > 1 && people.count() > 0 && !self.plan.edits.contains(&Edit::NamesakeNotes) {
            offers.push(Edit::NamesakeNotes);
        }
        offers
    }
}

impl Catalogue {
    /// Adds edits to the plan, as one step. An authority that they name joins its people.
    ///
    /// For a swap, use [`Catalogue::swap`], which turns the decisions too.
    pub fn edit(&self, source: &str, edits: &[Edit]) -> Result<()> {
        self.change_plan(ActionKind::Edit, source, |_, split, plan| {
            for edit in edits {
                let mut edit = edit.clone();
                for id in edit.authorities_mut() {
                    *id = if authority_key(id) == plan.source {
                        plan.source.clone()
                    } else {
                        self.add_target(&split.source, plan, id)?
                    };
                }
                if let Edit::Name { name, .. } = &edit {
                    check_name(name)?;
                }
                let (before, _) = Draft::people(plan, &split.source, &|id| self.lookup(id))?;
                let mut after = before.clone();
                edit.apply(&mut after)?;
                let changes = before
                    .values()
                    .zip(after.values())
                    .any(|(before, after)| before.record() != after.record());
                let untouched = |id: &str| {
                    plan.edits
                        .iter()
                        .all(|earlier| !earlier.authorities().contains(&id))
                };
                match &edit {
                    // A new person's form is simply corrected.
                    Edit::Name { authority, name }
                        if untouched(authority) && self.lookup(authority)?.is_none() =>
                    {
                        plan.people
                            .iter_mut()
                            .filter(|person| person.id == *authority)
                            .for_each(|person| person.new = Some(name.clone()));
                    }
                    Edit::NamesakeNotes if !plan.edits.contains(&edit) => plan.edits.push(edit),
                    _ if changes => plan.edits.push(edit),
                    _ => {}
                }
            }
            let summary = match edits {
                [edit] => msg!("log-edit", edit = edit.describe()),
                _ => msg!("log-edits", count = edits.len()),
            };
            Ok(((), summary.with("source", &split.source.id)))
        })
    }

    /// Takes the edit with this index out of the plan.
    pub fn drop_edit(&self, source: &str, index: usize) -> Result<()> {
        self.change_plan(ActionKind::Edit, source, |_, split, plan| {
            match plan.edits.get(index) {
                None => Err(msg!(
                    "edit-none",
                    number = index.saturating_add(1),
                    source = &split.source.id
                )
                .into()),
                Some(Edit::Swap { person, .. }) => {
                    Err(msg!("person-swapped", person = person).into())
                }
                Some(_) => Ok((
                    (),
                    msg!(
                        "log-drop-edit",
                        source = &split.source.id,
                        edit = plan.edits.remove(index).describe()
                    ),
                )),
            }
        })
    }
}
