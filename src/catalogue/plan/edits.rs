//! Edits of the people's records. They wait in the plan, show in the preview, and are written by the commit.

use super::{error::PlanError, people::check_name};
use crate::{
    catalogue::Catalogue,
    dialect::Authority,
    error::Result,
    split::{Edit, Plan, edited_people},
    store::{LogSummary, OperationKind},
};

impl Catalogue {
    /// Adds edits to the plan, as one step. An authority that they name joins its people.
    ///
    /// For a swap, use [`Catalogue::swap`], which changes the decisions too.
    pub fn edit(&self, source: &str, edits: &[Edit]) -> Result<()> {
        self.change_plan(OperationKind::PlanEdit, source, |_, split, plan| {
            for edit in edits {
                self.add_edit(&split.source, plan, edit.clone())?;
            }
            let source = split.source.id.clone();
            let summary = match edits {
                [edit] => LogSummary::Edit {
                    source,
                    edit: edit.summary(),
                },
                _ => LogSummary::Edits {
                    source,
                    count: edits.len(),
                },
            };
            Ok(((), summary))
        })
    }

    /// Fails if the edit cannot be applied, and leaves it out if it would change nothing.
    fn add_edit(&self, source: &Authority, plan: &mut Plan, mut edit: Edit) -> Result<()> {
        // The IDs may be as the user typed them. Each is put in its exact form, and joins the plan's people if need be.
        for id in edit.authorities_mut() {
            *id = if source.dialect.typed_id(id) == plan.source {
                plan.source.clone()
            } else {
                self.add_target(source, plan, id)?
            };
        }
        if let Edit::Name { name, .. } = &edit {
            check_name(name)?;
        }
        let before = edited_people(plan, source, &|id| self.lookup(id))?.records;
        let mut after = before.clone();
        edit.apply(&mut after)?;

        // A new person has no record yet, so the plan's name for them is corrected instead of adding an edit.
        // One name cannot hold a correction to the spelling in a second script, though.
        if let Edit::Name { authority, .. } = &edit
            && !plan.has_edits_of(authority)
            && self.lookup(authority)?.is_none()
            && let Some(edited) = after.get(authority)
            && Authority::new_person(authority, &edited.name(), source).record() == edited.record()
        {
            for person in &mut plan.people {
                if person.id == *authority {
                    person.new = Some(edited.name());
                }
            }
            return Ok(());
        }
        let has_effect = if edit.is_made_last() {
            !plan.edits.contains(&edit)
        } else {
            before
                .values()
                .zip(after.values())
                .any(|(before, after)| before.record() != after.record())
        };
        if has_effect {
            plan.edits.push(edit);
        }
        Ok(())
    }

    /// Takes the edit with this index out of the plan.
    pub fn drop_edit(&self, source: &str, index: usize) -> Result<()> {
        self.change_plan(OperationKind::PlanEdit, source, |_, split, plan| {
            let source = split.source.id.clone();
            match plan.edits.get(index) {
                None => Err(PlanError::NoSuchEdit {
                    source,
                    number: index.saturating_add(1),
                }
                .into()),
                // Dropping a swap would leave the decisions reversed. Swapping again takes back both.
                Some(Edit::Swap { person, .. }) => Err(PlanError::PersonSwapped {
                    person: person.clone(),
                }
                .into()),
                Some(_) => {
                    let edit = plan.drop_edit(index).summary();
                    Ok(((), LogSummary::DropEdit { source, edit }))
                }
            }
        })
    }
}
