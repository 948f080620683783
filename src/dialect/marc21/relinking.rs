//! Gives a heading another person's identifiers. Each keeps its spelling, or goes if that person has none of its kind.

use super::{
    identifier::{ISNI, Identifier, ORCID, Scheme},
    links::LinkStyle,
    names::ends_name,
    numbers::identifiers_of,
};
use crate::marc::{Field, FieldBuf, Record, Subfield};

/// Whom a heading is to name.
#[derive(Clone, Copy)]
pub struct NewLink<'a> {
    pub style: LinkStyle,
    pub id: &'a str,
    pub record: &'a Record,
    /// The ID and the record of the authority that the heading has named so far.
    pub former: Option<(&'a str, &'a Record)>,
    /// The heading only gets its first link, and the identifiers that it has are this person's.
    pub keeps_identifiers: bool,
}

/// A field's subfields while they are being changed.
type Subfields = Vec<(char, String)>;

/// A field that has no link gets one only with a `model`: a linked heading, whose identifiers show how this library
/// spells them. It may be an empty field.
pub fn with_identifiers_of(
    field: Field<'_>,
    to: NewLink<'_>,
    model: Option<Field<'_>>,
) -> FieldBuf {
    let own = identifiers_of(to.id, to.record);
    let link = to.style.link_in(field);
    let of_former = positions_of_persons_identifiers(field, to);
    let mut subfields: Subfields = Vec::new();
    let mut place_of_link: Option<usize> = None;
    for (index, subfield) in field.subfields().enumerate() {
        let as_link = link.filter(|(at, _)| *at == index).map(|(_, link)| link);
        let old = as_link.or_else(|| {
            Identifier::in_subfield(subfield)
                .filter(|_| !to.keeps_identifiers && of_former.contains(&index))
        });
        let Some(old) = old else {
            subfields.push((subfield.code, subfield.value.to_owned()));
            continue;
        };
        if as_link.is_some() {
            place_of_link = Some(subfields.len());
        }
        subfields
            .extend(new_value(old, as_link.is_some(), to, &own).map(|new| (subfield.code, new)));
    }
    for subfield in model.into_iter().flat_map(Field::subfields) {
        let Some(spelling) = Identifier::in_subfield(subfield) else {
            continue;
        };
        let is_link = model
            .and_then(|model| to.style.link_in(model))
            .is_some_and(|(_, link)| link.is_same_as(spelling));
        let new = new_value(spelling, is_link, to, &own).map(|new| (subfield.code, new));
        if let Some(new) = new.filter(|new| !subfields.contains(new)) {
            subfields.push(new);
        }
    }
    if model.is_some() || link.is_some() {
        ensure_link(field, &mut subfields, place_of_link, to, &own);
    }
    to_field(field, &subfields)
}

/// What takes the place of an identifier. `own` are those of the new person.
fn new_value(
    old: Identifier<'_>,
    is_link: bool,
    to: NewLink<'_>,
    own: &[Identifier<'_>],
) -> Option<String> {
    let same_kind = own.iter().find(|new| new.scheme == old.scheme);
    let as_link = own_number_as(old, to, own).filter(|_| is_link);
    as_link.or(same_kind.map(|new| old.respelt(*new)))
}

/// After a title or a subdivision, an identifier may be that of the title or the topic. There it is taken for the
/// person's only if it stands with the link, is in the former authority, or is of a kind that only people have.
fn positions_of_persons_identifiers(field: Field<'_>, to: NewLink<'_>) -> Vec<usize> {
    let former = to
        .former
        .map(|(id, record)| identifiers_of(id, record))
        .unwrap_or_default();
    let link = to.style.link_in(field).map(|(index, _)| index);
    let anchor = link.or_else(|| {
        field
            .subfields()
            .position(|subfield| Identifier::in_subfield(subfield).is_some())
    });
    let part_of = |index: usize| {
        field
            .subfields()
            .take(index)
            .filter(|subfield| ends_name(subfield.code))
            .count()
    };
    let part_of_link = anchor.map(part_of);
    let mut part = 0;
    let mut positions: Vec<usize> = Vec::new();
    for (index, subfield) in field.subfields().enumerate() {
        part += usize::from(ends_name(subfield.code));
        let is_persons = Identifier::in_subfield(subfield).is_some_and(|old| {
            part == 0
                || Some(part) == part_of_link
                || matches!(old.scheme, ORCID | ISNI)
                || former.iter().any(|known| known.is_same_as(old))
        });
        if is_persons {
            positions.push(index);
        }
    }
    positions
}

/// The new ID in the spelling of an old link that has the library's own number. `None` if that would not be true.
fn own_number_as(old: Identifier<'_>, to: NewLink<'_>, own: &[Identifier<'_>]) -> Option<String> {
    let fits = match (old.scheme, scheme_of_id(to.id, own)) {
        (Scheme::Koha | Scheme::Unnamed, _) => true,
        (old, _) if old.is_national() => false,
        (Scheme::Agency(_), Some(scheme)) => scheme == old.scheme,
        (_, scheme) => !scheme.is_some_and(Scheme::is_national),
    };
    Some(old.respelt(Identifier::new(old.scheme, to.id)?)).filter(|_| fits)
}

/// Who has given out the ID, as far as its record says.
fn scheme_of_id<'a>(id: &str, own: &[Identifier<'a>]) -> Option<Scheme<'a>> {
    let schemes = own
        .iter()
        .filter(|number| number.key() == id)
        .map(|number| number.scheme);
    schemes.min_by_key(|scheme| match scheme {
        Scheme::Gnd | Scheme::Lc | Scheme::Czech => 0,
        _ => 1,
    })
}

/// Sees to it that the field's link is the new ID. A link that is missing goes to `place`, or else to the end.
fn ensure_link(
    field: Field<'_>,
    subfields: &mut Subfields,
    place: Option<usize>,
    to: NewLink<'_>,
    own: &[Identifier<'_>],
) {
    let link_in = |subfields: &Subfields| {
        let field = to_field(field, subfields);
        let link = to.style.link_in(field.as_field());
        link.map(|(index, link)| (index, link.key() == to.id))
    };
    if link_in(subfields).is_some_and(|(_, is_right)| is_right) {
        return;
    }
    let id = to.id;
    let new = match scheme_of_id(id, own) {
        _ if to.style == LinkStyle::Koha => ('9', id.to_owned()),
        Some(Scheme::Lc) => ('0', format!("(DLC){id}")),
        Some(Scheme::Gnd) => ('0', format!("(DE-588){id}")),
        Some(Scheme::Dnb) => ('0', format!("(DE-101){id}")),
        Some(Scheme::Czech) => ('7', id.to_owned()),
        Some(Scheme::Agency(agency)) => ('0', format!("({agency}){id}")),
        _ => ('0', id.to_owned()),
    };
    subfields.insert(place.unwrap_or(subfields.len()), new);
    // Another of the person's numbers may still be taken for the link, and would lead to no record here.
    while let Some((index, false)) = link_in(subfields) {
        subfields.remove(index);
    }
}

/// The field without these identifiers, each given as [`Identifier::personal_key`] has it.
pub fn without_identifiers(field: Field<'_>, unwanted: &[String]) -> FieldBuf {
    let is_unwanted = |subfield: Subfield<'_>| {
        let key = Identifier::in_subfield(subfield).and_then(Identifier::personal_key);
        key.is_some_and(|key| unwanted.contains(&key))
    };
    let kept = field.subfields().filter(|subfield| !is_unwanted(*subfield));
    field.emptied(field.indicators()).with_all(kept)
}

fn to_field(old: Field<'_>, subfields: &Subfields) -> FieldBuf {
    let subfields = subfields
        .iter()
        .map(|(code, value)| Subfield { code: *code, value });
    old.emptied(old.indicators()).with_all(subfields)
}
