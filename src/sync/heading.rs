//! Rewrites one heading from its authority.

use crate::{
    dialect::{Authority, Entity, Heading},
    marc::{Field, FieldBuf, Subfield},
    text,
};

/// The authority's heading in the field's script, else its first.
fn model<'a>(heading: Heading<'_>, authority: &'a Authority) -> Option<Field<'a>> {
    let in_script = heading.script().and_then(|script| {
        authority
            .headings()
            .find(|field| field.value('7') == Some(script))
    });
    in_script.or_else(|| authority.headings().next())
}

pub(super) fn indicators(heading: Heading<'_>, authority: &Authority) -> [char; 2] {
    let [first, second] = heading.field.indicators();
    let given = model(heading, authority).map_or([' ', ' '], Field::indicators);
    let or_own = |given: char, own: char| if given.is_ascii_digit() { given } else { own };
    [
        if heading.entity == Entity::Body {
            or_own(given[0], first)
        } else {
            first
        },
        or_own(given[1], second),
    ]
}

/// `None` if the field is already right.
pub(super) fn refreshed(
    heading: Heading<'_>,
    authority: &Authority,
    moved: bool,
) -> Option<FieldBuf> {
    let codes = heading.dialect.subfields();
    let in_name = |subfield: &Subfield<'_>| heading.entity.is_name_subfield(subfield.code);
    let identifier = authority.identifier(heading.dialect);
    let mut subfields: Vec<Subfield<'_>> = heading.field.subfields().collect();
    let place = |subfields: &[Subfield<'_>], code: char| {
        subfields.iter().position(|subfield| subfield.code == code)
    };

    if moved {
        let at = place(&subfields, codes.link)?;
        let previous = std::mem::replace(&mut subfields[at].value, &authority.id).trim();
        if let Some(code) = codes.previous_link {
            match place(&subfields, code) {
                Some(at) => subfields[at].value = previous,
                None => subfields.push(Subfield {
                    code,
                    value: previous,
                }),
            }
        }
        // In a subject, an ID that stands before a subdivision is that subdivision's.
        let subdivides = |at: &usize| {
            subfields
                .get(at + 1)
                .is_some_and(|next| matches!(next.code, 'j' | 'x' | 'y' | 'z'))
        };
        if let Some(at) = codes
            .foreign_id
            .and_then(|code| place(&subfields, code))
            .filter(|at| !subdivides(at))
        {
            subfields.remove(at);
        }
    }

    let mut name = model(heading, authority)
        .into_iter()
        .flat_map(Field::subfields)
        .filter(in_name)
        .peekable();
    if name.peek().is_some() {
        let at = subfields
            .iter()
            .position(in_name)
            .or_else(|| place(&subfields, codes.link).map(|link| link + 1))?;
        subfields.retain(|subfield| !in_name(subfield));
        subfields.splice(at..at, name);
    }

    if heading.entity == Entity::Person && !heading.is_subject() {
        let code = codes.identifier;
        match (&identifier, place(&subfields, code)) {
            (Some(value), Some(at)) => subfields[at].value = value,
            (Some(value), None) => {
                let after_name = subfields
                    .iter()
                    .rposition(in_name)
                    .map_or(subfields.len(), |last| last + 1);
                subfields.insert(after_name, Subfield { code, value });
            }
            (None, _) => {}
        }
        if moved {
            let mut own = identifier.is_some();
            subfields.retain(|subfield| subfield.code != code || std::mem::take(&mut own));
        }
    } else if moved && codes.previous_link.is_none() {
        // UNIMARC also gives an ISNI in subjects and bodies, where it would now be someone else's.
        subfields.retain(|subfield| subfield.code != codes.identifier);
    }

    let indicators = indicators(heading, authority);
    let mut old = heading.field.subfields();
    let alike = subfields.iter().all(|new| {
        old.next()
            .is_some_and(|old| old.code == new.code && text::is_equivalent(old.value, new.value))
    }) && old.next().is_none();
    (!alike || indicators != heading.field.indicators())
        .then(|| FieldBuf::data(heading.field.tag, indicators).with_all(subfields))
}
