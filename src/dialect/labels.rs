//! The names of roles and fields.

use super::RecordKind;
use crate::{
    marc::Tag,
    message::{Message, msg},
};

/// Stands among the relator codes for a heading in 60X.
pub(super) const SUBJECT: &str = "subject";

/// An unknown code is shown as it is.
pub fn role_name(code: &str) -> Message {
    Message::known(format!("role-{code}")).unwrap_or_else(|| msg!("role-unknown", code = code))
}

pub fn field_name(kind: RecordKind, tag: Tag) -> Option<Message> {
    Message::known(format!("field-{}-{tag}", kind.name()))
}
