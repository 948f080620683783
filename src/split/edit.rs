//! A change to an authority record that waits in a plan.
//!
//! A plan keeps the change and not the changed record, so that it still applies after a newer import.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::{EditError, EditSummary};
use crate::{
    dialect::{Authority, Entity, MovableField, Name},
    message::Message,
};

/// Authorities are named by their IDs. The serialised form is part of the catalogue's format.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Edit {
    Name {
        authority: String,
        name: Name,
    },
    /// Makes a provisional record established.
    Establish {
        authority: String,
    },
    /// Marks the record as one person's.
    Differentiate {
        authority: String,
    },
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
    Swap {
        source: String,
        person: String,
    },
}

impl Edit {
    /// The IDs of the authorities that it names, in the order of the variant's fields.
    pub fn authorities(&self) -> Vec<&str> {
        match self {
            Self::Name { authority, .. }
            | Self::Establish { authority }
            | Self::Differentiate { authority }
            | Self::Add { authority, .. }
            | Self::Remove { authority, .. } => vec![authority],
            Self::Transfer { from, to, .. } => vec![from, to],
            Self::Swap { source, person } => vec![source, person],
            Self::NamesakeNotes => Vec::new(),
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
            Self::Swap { source, person } => vec![source, person],
            Self::NamesakeNotes => Vec::new(),
        }
    }

    pub fn summary(&self) -> EditSummary {
        match self.clone() {
            Self::Name { authority, name } => EditSummary::Name {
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
            (Self::Name { name, .. }, [authority]) => {
                require_person(authority)?;
                authority.set_name(name);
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
            // Only `NamesakeNotes` gets here. The notes quote the final headings, so the draft adds them after all
            // the other edits.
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
