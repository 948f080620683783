//! Rebuilds the variant and related headings (90X, 91X) that a work takes from its authorities.

use std::sync::Arc;

use crate::{
    dialect::{Authority, Copied, Entity, GENERATED, Heading},
    marc::{Field, FieldBuf, Record, Subfield},
};

/// `None` if the record has the right fields already, in whatever order.
///
/// The fields of the links in `untouched` stay, since their authorities could not be read.
pub(super) fn rebuilt(
    record: &Record,
    resolved: &[(Heading<'_>, Arc<Authority>)],
    untouched: &[&str],
) -> Option<Record> {
    let is_rebuilt = |field: Field<'_>| {
        Copied::makes(&field.tag.0)
            && field
                .value('3')
                .is_some_and(|link| !untouched.contains(&link.trim()))
    };
    let mut wanted: Vec<FieldBuf> = Vec::new();
    for (heading, authority) in resolved.iter().filter(|(heading, _)| !heading.is_subject()) {
        for copy in copies(*heading, authority) {
            let kept = record
                .fields_with_tag(copy.as_field().tag)
                .filter(|field| !is_rebuilt(*field));
            if !wanted
                .iter()
                .map(FieldBuf::as_field)
                .chain(kept)
                .any(|field| field.is_equivalent(copy.as_field()))
            {
                wanted.push(copy);
            }
        }
    }
    let present = record.fields().filter(|field| is_rebuilt(*field));
    if present.clone().count() == wanted.len()
        && wanted.iter().all(|copy| {
            present
                .clone()
                .any(|field| field.is_equivalent(copy.as_field()))
        })
    {
        return None;
    }
    let mut fields: Vec<Field<'_>> = record
        .fields()
        .filter(|field| !is_rebuilt(*field))
        .collect();
    for copy in wanted.iter().map(FieldBuf::as_field) {
        let at = fields
            .iter()
            .rposition(|field| field.tag <= copy.tag)
            .map_or(0, |last| last + 1);
        fields.insert(at, copy);
    }
    Some(record.with_fields(fields))
}

fn copies<'a>(
    heading: Heading<'a>,
    authority: &'a Authority,
) -> impl Iterator<Item = FieldBuf> + 'a {
    let from_heading = if heading.entity == Entity::Person {
        heading.field.indicators()[0]
    } else {
        ' '
    };
    GENERATED.iter().flat_map(move |copied| {
        authority
            .record()
            .fields_with_tag(copied.from)
            .filter_map(move |field| {
                let tag = copied.tag_under(&heading.field.tag.0)?;
                let [first, second] = field.indicators();
                let mut subfields = field
                    .subfields()
                    .filter(|subfield| copied.subfields.contains(subfield.code))
                    .map(|Subfield { code, value }| Subfield {
                        code: if code == '7' { 's' } else { code },
                        value,
                    })
                    .peekable();
                subfields.peek()?;
                let indicators = [
                    if copied.own_indicators {
                        first
                    } else {
                        from_heading
                    },
                    second,
                ];
                Some(
                    FieldBuf::data(tag, indicators)
                        .with('3', &authority.id)
                        .with_all(subfields),
                )
            })
    })
}
