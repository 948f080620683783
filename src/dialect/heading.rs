//! A field of a work that names a person or a body.

use super::{Dialect, authority_key, filled, name};
use crate::marc::{Field, Tag};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Entity {
    Person,
    Body,
    /// A topic, a place, a title and so on: nothing that a name heading may link to.
    Other,
}

impl Entity {
    pub(super) fn of_heading(tag: Tag) -> Option<Self> {
        match &tag.0 {
            b"700" | b"701" | b"702" | b"600" => Some(Self::Person),
            b"710" | b"711" | b"712" | b"601" => Some(Self::Body),
            _ => None,
        }
    }

    /// Whether a subfield is part of the name.
    pub fn is_name_subfield(self, code: char) -> bool {
        match self {
            Self::Person => matches!(code, 'a'..='d' | 'f' | 'g'),
            Self::Body => matches!(code, 'a'..='h'),
            Self::Other => code.is_ascii_lowercase(),
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Heading<'a> {
    pub field: Field<'a>,
    /// The field's place in its record.
    pub index: usize,
    pub entity: Entity,
    pub dialect: Dialect,
}

impl<'a> Heading<'a> {
    /// The ID of the authority that it links to.
    pub fn link(self) -> Option<&'a str> {
        self.field
            .value(self.dialect.subfields().link)
            .and_then(filled)
            .map(authority_key)
    }

    /// A 60X: the work is about them, not by them.
    pub fn is_subject(self) -> bool {
        self.field.tag.0[0] == b'6'
    }

    /// `Milčinski, Fran`
    pub fn short_name(self) -> String {
        name::short(self.field, self.entity)
    }

    /// Relator codes: see [`super::role_name`].
    pub fn roles(self) -> impl Iterator<Item = &'a str> {
        self.field.values('4').filter_map(filled)
    }

    pub fn script(self) -> Option<&'a str> {
        self.field.value(self.dialect.subfields().script)
    }

    pub fn institution(self) -> Option<&'a str> {
        self.field
            .value(self.dialect.subfields().institution?)
            .and_then(filled)
    }
}
