//! The forms that can be asked for, each with the values that it starts with. Authorities and works are given by ID.

use super::{
    pages::SyncSettings,
    servers::{ServerCall, ServerTask},
};
use crate::{
    dialect::{Authority, Name},
    sru::{BuiltIn, SecretKind},
};

#[derive(Clone)]
pub enum FormKind {
    /// The form starts with the source's name. Once the person is added, the `works` are assigned to them.
    NewPerson {
        source_name: Name,
        works: Vec<String>,
        /// Their number and their caption, if they are among the people whom the source's record lists.
        listed: Option<(usize, String)>,
    },
    EditName {
        authority: String,
        name: Name,
    },
    /// Asks for the real ID of a person who has a placeholder.
    TypeId {
        placeholder: String,
        heading: String,
        /// It is asked from the list of what to enter, which shows the whole record.
        is_entered: bool,
    },
    /// Asks for a field to add to the authority's record.
    AddField {
        authority: String,
    },
    /// Asks for a note on why the works are set aside.
    SetAside {
        works: Vec<String>,
        note: String,
    },
    /// Asks for the date of the 990, as YYYYMMDD.
    CommitDate(String),
    /// Asks for the tag that the sync gives to each work that it changes.
    SyncTag(SyncSettings),
    /// Asks for what a built-in server's file leaves blank. The task follows once the server is saved.
    NewServer(BuiltIn, ServerTask),
    /// Asks for the token or the password that the call needs.
    ServerSecret(SecretKind, Box<ServerCall>),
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
            is_entered: false,
        }
    }
}
