//! The names of roles and fields, for the user.

use super::{Dialect, RecordKind, marc21, unimarc};
use crate::{
    marc::Tag,
    message::{Message, msg},
};

/// Listed among a person's relator codes when the work is about them.
pub(super) const SUBJECT_ROLE: &str = "subject";

/// How much a relator code says about what a person did.
pub enum RoleClass {
    Author,
    /// The code for "other", or one that has no name.
    Unspecific,
    /// Any other role, such as translator, with its name.
    Named(Message),
}

/// The name of a relator code. For 730 it is the message `role-730`.
fn known_role(code: &str) -> Option<Message> {
    Message::known(format!("role-{code}"))
}

/// An unknown code is shown as it is.
pub fn role_name(code: &str) -> Message {
    known_role(marc21::unimarc_role(code)).unwrap_or_else(|| msg!("role-unknown", code = code))
}

pub fn role_class(code: &str) -> RoleClass {
    match code {
        unimarc::AUTHOR => RoleClass::Author,
        unimarc::OTHER_ROLE => RoleClass::Unspecific,
        // A record with the literal code "unknown" would find the message `role-unknown`, which is no role's name.
        "unknown" => RoleClass::Unspecific,
        _ => known_role(code).map_or(RoleClass::Unspecific, RoleClass::Named),
    }
}

/// What a field is for, such as "Variant name" for an authority's 400. `None` if no message names it.
pub fn field_name(dialect: Dialect, kind: RecordKind, tag: Tag) -> Option<Message> {
    let tag = if dialect.is_marc21() {
        marc21::unimarc_tag(tag, kind == RecordKind::Authority)?
    } else {
        tag.as_str()
    };
    Message::known(format!("field-{}-{tag}", kind.name()))
}
