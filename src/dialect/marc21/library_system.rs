//! The library system that a record is from, by the marks that each leaves.

use super::{identifier::Scheme, links::identifiers_in, names::is_personal_heading};
use crate::{
    dialect::values::{is_number, non_blank},
    marc::{Field, Record},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LibrarySystem {
    Koha,
    Alma,
    Folio,
    Evergreen,
}

impl LibrarySystem {
    pub const ALL: [Self; 4] = [Self::Koha, Self::Alma, Self::Folio, Self::Evergreen];

    /// `None` if the record has no mark of any.
    pub fn of(record: &Record) -> Option<Self> {
        let has_link = |scheme: Scheme<'_>| {
            let headings = record
                .fields()
                .filter(|field| is_personal_heading(field.tag));
            headings
                .flat_map(identifiers_in)
                .any(|found| found.scheme == scheme)
        };
        if koha_number(record).is_some() || has_koha_type(record) {
            Some(Self::Koha)
        } else if evergreen_number(record).is_some() {
            Some(Self::Evergreen)
        } else if folio_uuid(record).is_some() {
            Some(Self::Folio)
        } else if has_alma_number(record) {
            Some(Self::Alma)
        } else if has_link(Scheme::Koha) {
            Some(Self::Koha)
        } else {
            has_link(Scheme::Folio).then_some(Self::Folio)
        }
    }
}

fn number_in(field: Field<'_>) -> Option<&str> {
    field
        .value('c')
        .map(str::trim)
        .filter(|number| is_number(number))
}

fn has_only(field: Field<'_>, codes: &str) -> bool {
    field
        .subfields()
        .all(|subfield| codes.contains(subfield.code))
}

/// A work's 999$c. In other systems a 999 is an item, with a copy's number in $c and much else beside it.
pub fn koha_number(record: &Record) -> Option<&str> {
    let is_kohas =
        |field: &Field<'_>| has_only(*field, "cd") || field.value('c') == field.value('d');
    record
        .fields_with_tag(b"999")
        .filter(is_kohas)
        .find_map(number_in)
}

/// An authority's type in 942$a, such as `PERSO_NAME`.
fn has_koha_type(record: &Record) -> bool {
    let is_type = |field: Field<'_>| has_only(field, "a") && field.value('a').is_some();
    record.field(b"245").is_none() && record.field(b"942").is_some_and(is_type)
}

/// 901$c. Other systems use that field for their own ends.
pub fn evergreen_number(record: &Record) -> Option<&str> {
    let is_evergreens = |field: &Field<'_>| {
        matches!(field.value('t'), Some("biblio" | "authority"))
            || has_only(*field, "c")
            || field.value('a') == field.value('c')
    };
    record
        .fields_with_tag(b"901")
        .filter(is_evergreens)
        .find_map(number_in)
}

pub fn folio_uuid(record: &Record) -> Option<&str> {
    let mut fields = record.fields_with_tag(b"999");
    let field = fields.find(|field| field.indicators() == ['f', 'f'])?;
    non_blank(field.value('i')?)
}

/// Alma's 001 is long, and begins with 99 in a work and with 98 in an authority.
pub fn has_alma_number(record: &Record) -> bool {
    const SHORTEST: usize = 12;
    let number = record
        .field(b"001")
        .map_or("", |field| field.content().trim());
    is_number(number) && number.len() >= SHORTEST && matches!(&number[..2], "98" | "99")
}
