//! The numbers that a record has, and which of them is its ID here.

use std::borrow::Cow;

use super::{
    identifier::{Identifier, Scheme, is_gnd_number, is_lccn},
    library_system::{evergreen_number, folio_uuid, has_alma_number, koha_number},
    links::identifiers_in,
};
use crate::{
    dialect::values::non_blank,
    marc::{Field, Record},
};

/// Leader/06 is z. In a record with no leader, the lack of a title shows it.
pub fn is_authority(record: &Record) -> bool {
    match type_of_record(record) {
        Some(kind @ 'a'..='z') => kind == 'z',
        _ => record.field(b"245").is_none(),
    }
}

/// Leader/06 says so, and it has its work's number (004) or a location (852) in place of a title or a heading.
pub fn is_holdings(record: &Record) -> bool {
    let has_tag =
        |is_wanted: fn(&[u8; 3]) -> bool| record.fields().any(|field| is_wanted(&field.tag.0));
    matches!(type_of_record(record), Some('u' | 'v' | 'x' | 'y'))
        && has_tag(|tag| matches!(tag, b"004" | b"852"))
        && !has_tag(|tag| matches!(tag, [b'1' | b'2', ..]))
}

fn type_of_record(record: &Record) -> Option<char> {
    record.leader()?.chars().nth(6)
}

fn control_field<'a>(record: &'a Record, tag: &[u8; 3]) -> Option<&'a str> {
    non_blank(
        record
            .field(tag)
            .filter(|field| field.is_control())?
            .content(),
    )
}

/// Koha and Evergreen may keep another library's number in 001.
pub fn work_id(record: &Record) -> Option<&str> {
    let own_number = koha_number(record).or_else(|| evergreen_number(record));
    own_number.or_else(|| control_field(record, b"001"))
}

/// The number that works link to outside Koha and Evergreen: a national one, if it has any.
pub fn authority_id(record: &Record) -> Option<Cow<'_, str>> {
    national_number(record)
        .or_else(|| number_before_alma(record))
        .or_else(|| own_number(record))
}

/// The number that the library system has given an authority, as a link would have it.
pub fn own_number(record: &Record) -> Option<Cow<'_, str>> {
    let number = evergreen_number(record).or_else(|| control_field(record, b"001"))?;
    Some(Identifier::parse(number)?.key())
}

/// That of the GND, or else that of the Library of Congress.
pub fn national_number(record: &Record) -> Option<Cow<'_, str>> {
    let in_gnd = system_numbers(record, 'a').find(|number| number.scheme == Scheme::Gnd);
    Some(in_gnd.or_else(|| lc_numbers(record, 'a').next())?.key())
}

/// Alma gives each authority a 001 of its own, and works go on linking to the number that it came with.
fn number_before_alma(record: &Record) -> Option<Cow<'_, str>> {
    let mut numbers = system_numbers(record, 'a').filter(|_| has_alma_number(record));
    Some(
        numbers
            .find(|number| matches!(number.scheme, Scheme::Agency(_)))?
            .key(),
    )
}

/// From 035. $a has those that hold, and $z the former ones.
fn system_numbers(record: &Record, code: char) -> impl Iterator<Item = Identifier<'_>> {
    record.values(b"035", code).filter_map(Identifier::parse)
}

/// From 010. Old ones have a note after a slash.
fn lc_numbers(record: &Record, code: char) -> impl Iterator<Item = Identifier<'_>> {
    let values = record.values(b"010", code);
    values.filter_map(|value| Identifier::new(Scheme::Lc, value.split('/').next()?))
}

/// A 024 has a number in $a with its scheme in $2, or an address in $0 or $1.
pub fn numbers_in_024(field: Field<'_>) -> impl Iterator<Item = Identifier<'_>> {
    let in_a = field.value('a').and_then(|number| match field.value('2') {
        Some(scheme) if !number.contains("://") => {
            Identifier::new(Scheme::of_code(scheme.trim()), number)
        }
        _ => Identifier::parse(number),
    });
    in_a.into_iter().chain(identifiers_in(field))
}

/// The code of the library whose number is in 001.
pub fn agency(record: &Record) -> Option<&str> {
    control_field(record, b"003")
}

/// Every identifier that the authority with this ID has.
pub fn identifiers_of<'a>(id: &'a str, record: &'a Record) -> Vec<Identifier<'a>> {
    let mut all: Vec<Identifier<'a>> = lc_numbers(record, 'a').collect();
    all.extend(system_numbers(record, 'a'));
    all.extend(record.fields_with_tag(b"024").flat_map(numbers_in_024));
    all.extend(record.fields_with_tag(b"100").flat_map(identifiers_in));
    all.extend(folio_uuid(record).and_then(|uuid| Identifier::new(Scheme::Folio, uuid)));
    if is_lccn(id) {
        all.extend(Identifier::new(Scheme::Lc, id));
    }
    // A record that was copied from a national file often keeps that file's 003 beside the library's own 001.
    if let Some((agency, number)) = agency(record).zip(control_field(record, b"001")) {
        let scheme = Scheme::of_code(agency);
        let is_its_number = match scheme {
            Scheme::Lc => is_lccn(number),
            Scheme::Gnd | Scheme::Dnb => is_gnd_number(number),
            _ => true,
        };
        all.extend(Identifier::new(scheme, number).filter(|_| is_its_number));
    }
    all
}

/// Its numbers in lists of people, such as `orcid:0000-0002-1825-0097`.
pub fn personal_identifiers(record: &Record) -> Vec<String> {
    let numbers = record.fields_with_tag(b"024").flat_map(numbers_in_024);
    numbers.filter_map(Identifier::personal_key).collect()
}

/// The numbers besides its ID that a link to the authority might have.
pub fn other_ids(id: &str, record: &Record) -> Vec<String> {
    let numbers = identifiers_of(id, record).into_iter();
    let of_records =
        numbers.filter(|number| !matches!(number.scheme, Scheme::Registry(_) | Scheme::Folio));
    let mut ids: Vec<String> = of_records
        .map(Identifier::key)
        .chain(own_number(record))
        .map(Cow::into_owned)
        .collect();
    ids.sort();
    ids.dedup();
    ids.retain(|other| other != id);
    ids
}

/// The national numbers of the records that were merged into this one.
pub fn former_ids(record: &Record) -> Vec<Cow<'_, str>> {
    let numbers = lc_numbers(record, 'z').chain(system_numbers(record, 'z'));
    numbers
        .filter(|number| number.scheme.is_national())
        .map(Identifier::key)
        .collect()
}

/// The ID in what a user has typed or pasted, such as `(DLC)n 79003362` or an address.
pub fn typed_id(typed: &str) -> Cow<'_, str> {
    Identifier::parse(typed).map_or(typed.into(), Identifier::key)
}
