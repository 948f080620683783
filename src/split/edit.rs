//! A change to an authority record that waits in a plan.
//!
//! A plan keeps the change and not the changed record, so that it still applies after a newer import.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::{
    dialect::{Authority, Entity, MovableField, Name},
    message::{Message, msg},
};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Edit {
    Name {
        authority: String,
        name: Name,
    },
    /// 100$b = a
    Establish {
        authority: String,
    },
    /// 120$b = a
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
    /// Moves it, or copies it if `keep`.
    Transfer {
        from: String,
        to: String,
        what: MovableField,
        keep: bool,
    },
    /// An 820 in each namesake about the others, with the headings as they end up.
    NamesakeNotes,
    /// See [`super::Plan::swap`].
    Swap {
        source: String,
        person: String,
    },
}

impl Edit {
    pub fn authorities(&self) -> Vec<&str> {
        match self {
            Self::Name { authority, .. }
            | Self::Establish { authority }
            | Self::Differentiate { authority }
            | Self::Add { authority, .. }
            | Self::Remove { authority, .. } => vec![authority],
            Self::Transfer {
                from: one,
                to: other,
                ..
            }
            | Self::Swap {
                source: one,
                person: other,
            } => vec![one, other],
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
            Self::Transfer {
                from: one,
                to: other,
                ..
            }
            | Self::Swap {
                source: one,
                person: other,
            } => vec![one, other],
            Self::NamesakeNotes => Vec::new(),
        }
    }

    pub fn describe(&self) -> Message {
        match self {
            Self::Name { authority, name } => {
                msg!("edit-name", authority = authority, heading = name.heading())
            }
            Self::Establish { authority } => msg!("edit-establish", authority = authority),
            Self::Differentiate { authority } => msg!("edit-differentiate", authority = authority),
            Self::Add { authority, what } => {
                msg!("edit-add", authority = authority, field = what.text())
            }
            Self::Remove { authority, what } => {
                msg!("edit-remove", authority = authority, field = what.text())
            }
            Self::Transfer {
                from,
                to,
                what,
                keep: true,
            } => msg!("edit-copy", from = from, to = to, field = what.text()),
            Self::Transfer {
                from,
                to,
                what,
                keep: false,
            } => msg!("edit-move", from = from, to = to, field = what.text()),
            Self::NamesakeNotes => msg!("edit-namesake-notes"),
            Self::Swap { source, person } => msg!("edit-swap", source = source, person = person),
        }
    }

    /// Changes the records, or says why it cannot and leaves them as they are.
    pub fn apply(&self, records: &mut BTreeMap<String, Authority>) -> Result<(), Message> {
        let editable = |id: &str| {
            records
                .get(id)
                .filter(|authority| !authority.links_only)
                .cloned()
                .ok_or_else(|| msg!("edit-no-record", authority = id))
        };
        let mut touched: Vec<Authority> = self
            .authorities()
            .into_iter()
            .map(editable)
            .collect::<Result<_, _>>()?;
        match (self, &mut touched[..]) {
            (
                Self::Name { .. } | Self::Differentiate { .. } | Self::Swap { .. },
                [authority, ..],
            ) if authority.entity() != Entity::Person => {
                return Err(msg!("edit-not-a-person", authority = &authority.id));
            }
            (Self::Remove { what, .. } | Self::Transfer { what, .. }, [authority, ..])
                if !authority.has(what) =>
            {
                return Err(msg!(
                    "edit-field-gone",
                    authority = &authority.id,
                    field = what.text()
                ));
            }
            (
                Self::Add { what, .. } | Self::Remove { what, .. } | Self::Transfer { what, .. },
                _,
            ) if !what.may_be_edited() => {
                return Err(msg!("edit-not-personal", field = what.text()));
            }
            (Self::Transfer { .. }, [from, to]) if from.id == to.id => {
                return Err(msg!("edit-same-record", authority = &from.id));
            }
            (Self::Add { what, .. } | Self::Transfer { what, .. }, [.., to])
                if what.points_to(&to.id) =>
            {
                return Err(msg!(
                    "edit-points-to-itself",
                    authority = &to.id,
                    field = what.text()
                ));
            }
            (Self::Name { name, .. }, [authority]) => authority.set_name(name),
            (Self::Establish { .. }, [authority]) => authority.establish(),
            (Self::Differentiate { .. }, [authority]) => authority.differentiate(),
            (Self::Add { what, .. }, [authority]) => authority.add(what),
            (Self::Remove { what, .. }, [authority]) => authority.remove(what),
            (Self::Transfer { what, keep, .. }, [from, to]) => {
                to.add(what);
                if !keep {
                    from.remove(what);
                }
            }
            (Self::Swap { .. }, [source, person]) => source.swap_people(person),
            // The notes wait for the final headings: the draft writes them.
            _ => {}
        }
        records.extend(
            touched
                .into_iter()
                .map(|authority| (authority.id.clone(), authority)),
        );
        Ok(())
    }
}
