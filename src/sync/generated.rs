//! Rebuilds the variant and related headings that a work takes from its authorities.

use std::{borrow::Cow, sync::Arc};

use foldhash::HashSet;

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
    unresolved_links: &HashSet<Cow<'_, str>>,
) -> Option<Record> {
    if !dialect.has_generated_fields() {
        return None;
    }
    let is_replaced = |field: &Field<'_>| {
        let link = dialect.generated_from(*field);
        link.is_some_and(|link| !unresolved_links.contains(link))
    };

    let copies: Vec<FieldBuf> = resolved
        .iter()
        .flat_map(|(heading, authority)| heading.generated_fields(authority))
        .collect();
    let present: Vec<Field<'_>> = record.fields().filter(is_replaced).collect();
    if copies.is_empty() && present.is_empty() {
        return None;
    }

    // A copy is left out if it repeats an earlier copy, or a generated field that stays.
    let mut seen: HashSet<_> = record
        .fields()
        .filter(|field| dialect.generated_from(*field).is_some() && !is_replaced(field))
        .map(Field::key)
        .collect();
    let mut wanted: Vec<Field<'_>> = copies.iter().map(FieldBuf::as_field).collect();
    wanted.retain(|copy| seen.insert(copy.key()));
    if has_same_fields(&present, &wanted) {
        return None;
    }

    let staying = record.fields().filter(|old| !is_replaced(old)).collect();
    Some(record.with_fields(inserted_in_tag_order(staying, wanted)))
}

/// In any order. `wanted` has no field twice.
fn has_same_fields(present: &[Field<'_>], wanted: &[Field<'_>]) -> bool {
    if present == wanted {
        return true;
    }
    let keys: HashSet<_> = present.iter().map(|field| field.key()).collect();
    present.len() == wanted.len() && wanted.iter().all(|field| keys.contains(&field.key()))
}

/// Puts each new field after the last one whose tag is not higher.
pub(super) fn inserted_in_tag_order<'a>(
    mut fields: Vec<Field<'a>>,
    mut new: Vec<Field<'a>>,
) -> Vec<Field<'a>> {
    new.sort_by_key(|field| field.tag);
    for same_tag in new.chunk_by(|one, other| one.tag == other.tag) {
        let is_not_higher =
            |field: &Field<'_>| same_tag.iter().take(1).all(|new| field.tag <= new.tag);
        let index = fields
            .iter()
            .rposition(is_not_higher)
            .map_or(0, |last| last + 1);
        fields.splice(index..index, same_tag.iter().copied());
    }
    fields
}
