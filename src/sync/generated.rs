//! Rebuilds the variant and related headings that a work takes from its authorities.

use std::sync::Arc;

use crate::{
    dialect::{Authority, Dialect, Heading},
    marc::{Field, FieldBuf, Record},
};

/// The record with its generated fields made afresh. `None` if it has the right ones already, in any order.
///
/// `resolved` are the work's headings, each with the authority that its link ends at. `unresolved_links` are the links
/// that could not be followed. The fields once generated for those stay, since nothing is known to replace them, and
/// so do hand-made variants.
pub(super) fn rebuild(
    record: &Record,
    dialect: Dialect,
    resolved: &[(Heading<'_>, Arc<Authority>)],
    unresolved_links: &[&str],
) -> Option<Record> {
    if !dialect.has_generated_fields() {
        return None;
    }
    let is_replaced = |field: &Field<'_>| {
        let link = dialect.generated_from(*field);
        link.is_some_and(|link| !unresolved_links.contains(&link))
    };

    let mut wanted: Vec<FieldBuf> = Vec::new();
    for (heading, authority) in resolved {
        for copy in heading.generated_fields(authority) {
            let field = copy.as_field();
            // A copy is left out if it repeats an earlier copy, or a field that stays.
            let staying = record
                .fields_with_tag(field.tag)
                .filter(|old| !is_replaced(old));
            let is_repeat = wanted
                .iter()
                .map(FieldBuf::as_field)
                .chain(staying)
                .any(|other| other.is_equivalent(field));
            if !is_repeat {
                wanted.push(copy);
            }
        }
    }

    let present = record.fields().filter(is_replaced);
    let is_present = |copy: &FieldBuf| {
        present
            .clone()
            .any(|old| old.is_equivalent(copy.as_field()))
    };
    let is_already_right = present.clone().count() == wanted.len() && wanted.iter().all(is_present);
    if is_already_right {
        return None;
    }

    let mut fields: Vec<Field<'_>> = record.fields().filter(|old| !is_replaced(old)).collect();
    for copy in wanted.iter().map(FieldBuf::as_field) {
        let index_in_tag_order = fields
            .iter()
            .rposition(|field| field.tag <= copy.tag)
            .map_or(0, |last| last + 1);
        fields.insert(index_in_tag_order, copy);
    }
    Some(record.with_fields(fields))
}
