//! The forms that can be asked for, each with the values that it starts with.

use super::pages::SyncSettings;
use crate::dialect::{Authority, Name};

#[derive(Clone)]
pub enum FormKind {
    /// The form starts with the source's name. The `works` go to the new person at once.
    NewPerson {
        source_name: Name,
        works: Vec<String>,
    },
    EditName {
        authority: String,
        name: Name,
    },
    /// Asks for the real ID of a person who has a placeholder.
    TypeId {
        placeholder: String,
        heading: String,
    },
    AddField {
        authority: String,
    },
    SetAside {
        works: Vec<String>,
        note: String,
    },
    CommitDate(String),
    SyncTag(SyncSettings),
}

impl FormKind {
    pub fn edit_name(person: &Authority) -> Self {
        Self::EditName {
            authority: person.id.clone(),
            name: person.name(),
        }
    }

    pub fn type_id(person: &Authority) -> Self {
        Self::TypeId {
            placeholder: person.id.clone(),
            heading: person.heading(),
        }
    }
}
