//! A field of a work that names a person or a body.

use super::{
    Dialect, Entity,
    rules::HeadingRules,
    values::{authority_key, non_blank},
};
use crate::marc::Field;

#[derive(Clone, Copy, Debug)]
pub struct Heading<'a> {
    pub field: Field<'a>,
    /// The field's position in its record.
    pub index: usize,
    pub entity: Entity,
    pub dialect: Dialect,
}

impl<'a> Heading<'a> {
    /// What its subfields and indicators mean.
    pub fn rules(self) -> &'static HeadingRules {
        &self.dialect.rules().heading
    }

    /// The ID of the authority that it links to.
    pub fn link(self) -> Option<&'a str> {
        self.field
            .value(self.rules().link)
            .and_then(non_blank)
            .map(authority_key)
    }

    /// Whether the work is about this person or body, not by them.
    pub fn is_subject(self) -> bool {
        (self.rules().is_subject)(self.field.tag)
    }

    pub fn is_name_subfield(self, code: char) -> bool {
        (self.dialect.rules().names.includes)(self.entity, code)
    }

    /// `Milčinski, Fran`
    pub fn short_name(self) -> String {
        (self.dialect.rules().names.short)(self.field, self.entity)
    }

    /// The relator codes, which [`super::role_name`] puts into words.
    pub fn roles(self) -> impl Iterator<Item = &'a str> {
        self.field.values(self.rules().role).filter_map(non_blank)
    }

    /// The code of the script that the name is in.
    pub fn script(self) -> Option<&'a str> {
        self.field.value(self.rules().script)
    }

    /// The code of the institution where the person works.
    pub fn institution(self) -> Option<&'a str> {
        self.field
            .value(self.rules().institution?)
            .and_then(non_blank)
    }
}
