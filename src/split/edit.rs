//! A change to an authority record that waits in a plan.
//!
//! A plan keeps the change and not the changed record, so that it still applies after a newer import.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::{EditError, EditSummary, name_change::NameChange};
use crate::{
    dialect::{Authority, Entity, MovableField, Name},
    message::Message,
};

/// Authorities are named by their IDs. The serialised form is part of the catalogue's format.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Edit {
    /// Changes those parts of the heading in which `name` differs from `before`, and no others.
    Name {
        authority: String,
        name: Name,
        /// `None` only in a plan of the first release whose starting point is not known. Then every part is set.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        before: Option<Name>,
    },
    /// Makes a provisional record established.
    Establish { authority: String },
    /// Marks the record as one person's.
    Differentiate { authority: String },
    Add {
        authority: String,
        what: MovableField,
    },
    Remove {
        authority: String,
        what: MovableField,
    },
    /// Moves the field, or copies it if `keep` is set.
    Transfer {
        from: String,
        to: String,
        what: MovableField,
        keep: bool,
    },
    /// Gives each namesake a note that warns of the others.
    NamesakeNotes,
    /// Exchanges the fields that describe the source's person and a new person. See [`super::Plan::swap`].
    Swap { source: String, person: String },
    /// Gives the person the fields that describe the source's. `name` is the source's when the person was added: what
    /// has changed in it since is changed in theirs too.
    Inherit {
        source: String,
        person: String,
        name: Name,
    },
    /// Makes other authorities' references to the source follow its person to the record that they have now.
    Redirect,
}

impl Edit {
    /// Changes the person's name to this one.
    pub fn rename(authority: &str, before: Name, name: Name) -> Self {
        Self::Name {
            authority: authority.to_owned(),
            name,
            before: Some(before),
        }
    }

    /// Whether it is made only at the commit, after the others, so that the plan's people cannot show it yet.
    pub fn is_made_last(&self) -> bool {
        matches!(self, Self::NamesakeNotes | Self::Redirect)
    }

    /// If both change one name, this edit now starts from where the `dropped` one did.
    pub(super) fn rebase_without(&mut self, dropped: &Self) {
        if self.authorities() == dropped.authorities()
            && let Self::Name {
                name,
                before: Some(before),
                ..
            } = self
            && let Self::Name {
                name: dropped_after,
                before: Some(dropped_before),
                ..
            } = dropped
        {
            let undoing = NameChange {
                before: dropped_after,
                after: dropped_before,
            };
            let start = undoing.applied_where_unchanged(before);
            *name = NameChange {
                before,
                after: name,
            }
            .forced_on(&start);
            *before = start;
        }
    }

    /// The IDs of the authorities that it names, in the order of the variant's fields.
    pub fn authorities(&self) -> Vec<&str> {
        match self {
            Self::Name { authority, .. }
            | Self::Establish { authority }
            | Self::Differentiate { authority }
            | Self::Add { authority, .. }
            | Self::Remove { authority, .. } => vec![authority],
            Self::Transfer { from, to, .. } => vec![from, to],
            Self::Swap { source, person } | Self::Inherit { source, person, .. } => {
                vec![source, person]
            }
            Self::NamesakeNotes | Self::Redirect => Vec::new(),
        }
    }

    pub fn authorities_mut(&mut self) -> Vec<&mut String> {
        match self {
            Self::Name { authority, .. }
            | Self::Establish { authority }
            | Self::Differentiate { authority }
            | Self::Add { authority, .. }
            | Self::Remove { authority, .. } => vec![authority],
            Self::Transfer { from, to, .. } => vec![from, to],
            Self::Swap { source, person } | Self::Inherit { source, person, .. } => {
                vec![source, person]
            }
            Self::NamesakeNotes | Self::Redirect => Vec::new(),
        }
    }

    pub fn summary(&self) -> EditSummary {
        match self.clone() {
            Self::Name {
                authority,
                name,
                before: Some(before),
            } => EditSummary::NameParts {
                authority,
                parts: NameChange {
                    before: &before,
                    after: &name,
                }
                .text(),
            },
            Self::Name {
                authority, name, ..
            } => EditSummary::Name {
                authority,
                heading: name.heading(),
            },
            Self::Establish { authority } => EditSummary::Establish { authority },
            Self::Differentiate { authority } => EditSummary::Differentiate { authority },
            Self::Add { authority, what } => EditSummary::Add {
                authority,
                field: what.text(),
            },
            Self::Remove { authority, what } => EditSummary::Remove {
                authority,
                field: what.text(),
            },
            Self::Transfer {
                from,
                to,
                what,
                keep,
            } => {
                let field = what.text();
                if keep {
                    EditSummary::Copy { from, to, field }
                } else {
                    EditSummary::Move { from, to, field }
                }
            }
            Self::NamesakeNotes => EditSummary::NamesakeNotes,
            Self::Swap { source, person } => EditSummary::Swap { source, person },
            Self::Inherit { source, person, .. } => EditSummary::Inherit { source, person },
            Self::Redirect => EditSummary::Redirect,
        }
    }

    pub fn describe(&self) -> Message {
        self.summary().message()
    }

    /// Changes the records, which are keyed by ID. On an error it leaves them as they are.
    pub fn apply(&self, records: &mut BTreeMap<String, Authority>) -> Result<(), EditError> {
        // The edit is made on copies, in the order of `authorities`, and they are put back only if it succeeds.
        let mut edited: Vec<Authority> = Vec::new();
        for id in self.authorities() {
            match records.get(id) {
                Some(authority) if !authority.links_only => edited.push(authority.clone()),
                _ => {
                    return Err(EditError::NoRecord {
                        authority: id.to_owned(),
                    });
                }
            }
        }
        match (self, &mut edited[..]) {
            (Self::Name { name, before, .. }, [authority]) => {
                require_person(authority)?;
                let current = authority.name();
                let change = NameChange {
                    before: before.as_ref().unwrap_or(&current),
                    after: name,
                };
                if let Some(part) = change.overtaken_part(&current) {
                    let authority = authority.id.clone();
                    return Err(EditError::NameChanged { authority, part });
                }
                authority.set_name(&change.forced_on(&current));
            }
            (Self::Establish { .. }, [authority]) => authority.establish(),
            (Self::Differentiate { .. }, [authority]) => {
                require_person(authority)?;
                authority.differentiate();
            }
            (Self::Add { what, .. }, [authority]) => {
                require_movable(what, authority)?;
                refuse_link_to_itself(what, authority)?;
                authority.add(what);
            }
            (Self::Remove { what, .. }, [authority]) => {
                require_present(what, authority)?;
                require_movable(what, authority)?;
                authority.remove(what);
            }
            (Self::Transfer { what, keep, .. }, [from, to]) => {
                require_present(what, from)?;
                require_movable(what, from)?;
                if from.id == to.id {
                    return Err(EditError::SameRecord {
                        authority: from.id.clone(),
                    });
                }
                refuse_link_to_itself(what, to)?;
                to.add(what);
                if !keep {
                    from.remove(what);
                }
            }
            (Self::Swap { .. }, [source, person]) => {
                require_person(source)?;
                source.swap_people(person);
            }
            (Self::Inherit { name, .. }, [source, person]) => {
                let change = NameChange {
                    before: name,
                    after: &source.name(),
                };
                person.set_name(&change.applied_where_unchanged(&person.name()));
                person.add_fields_of(source);
            }
            // The draft makes the rest: see `is_made_last`.
            _ => {}
        }
        for authority in edited {
            records.insert(authority.id.clone(), authority);
        }
        Ok(())
    }
}

fn require_person(authority: &Authority) -> Result<(), EditError> {
    if authority.entity() != Entity::Person {
        return Err(EditError::NotAPerson {
            authority: authority.id.clone(),
        });
    }
    Ok(())
}

fn require_present(field: &MovableField, authority: &Authority) -> Result<(), EditError> {
    if !authority.has(field) {
        return Err(EditError::FieldGone {
            authority: authority.id.clone(),
            field: field.text(),
        });
    }
    Ok(())
}

fn require_movable(field: &MovableField, authority: &Authority) -> Result<(), EditError> {
    if matches!(field, MovableField::ResearcherCode(_)) && !authority.dialect.has_researcher_codes()
    {
        return Err(EditError::NoResearcherCode {
            authority: authority.id.clone(),
        });
    }
    if !field.may_be_edited(authority.dialect) {
        return Err(EditError::FieldNotMovable {
            field: field.text(),
        });
    }
    Ok(())
}

fn refuse_link_to_itself(field: &MovableField, authority: &Authority) -> Result<(), EditError> {
    if field.points_to(authority) {
        return Err(EditError::PointsToItself {
            authority: authority.id.clone(),
            field: field.text(),
        });
    }
    Ok(())
}
