//! Tells whether a record is an authority or a work, and its ID, in any dialect.

use std::borrow::Cow;

use super::{
    Dialect, comarc, is_marc21, koha, marc21, unimarc,
    values::{authority_key, non_blank},
};
use crate::marc::Record;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum RecordKind {
    Authority,
    Work,
}

/// COMARC's 000$x, else a control field 001, else the 090$9 in which older Koha catalogues have a work's number.
fn record_id(record: &Record) -> Option<&str> {
    let in_001 = || {
        let field = record.fields_with_tag(b"001").find(|field| field.control)?;
        non_blank(field.content)
    };
    let comarc_id = comarc::RECORD_ID.value(record).and_then(non_blank);
    comarc_id
        .or_else(in_001)
        .or_else(|| koha::WORK_NUMBER.value(record).and_then(non_blank))
}

/// The number that a library system has given an authority of MARC 21. Its ID may be a national number instead.
pub fn own_number(record: &Record) -> Option<Cow<'_, str>> {
    marc21::own_number(record)
}

impl RecordKind {
    pub const ALL: [Self; 2] = [Self::Authority, Self::Work];

    /// The value in JSON and in catalogue files.
    pub fn name(self) -> &'static str {
        match self {
            Self::Authority => "authority",
            Self::Work => "work",
        }
    }

    /// The ID that the catalogue keeps a record of this kind under.
    pub fn id_of(self, record: &Record, dialect: Dialect) -> Option<Cow<'_, str>> {
        match (self, dialect) {
            (Self::Authority, Dialect::Marc21) => marc21::authority_id(record),
            (Self::Authority, Dialect::Marc21Koha | Dialect::Marc21Evergreen) => {
                marc21::own_number(record)
            }
            (Self::Work, _) if dialect.is_marc21() => marc21::work_id(record).map(Cow::from),
            (Self::Authority, _) => record_id(record).map(|id| authority_key(id).into()),
            (Self::Work, _) => record_id(record).map(Cow::from),
        }
    }

    /// COMARC and MARC 21 say which it is. In UNIMARC the leader is often wrong, so it is weighed with other signs.
    pub fn of(record: &Record) -> Self {
        let is_authority = match comarc::RECORD_TYPE.value(record).and_then(non_blank) {
            Some(code) => matches!(code, "x" | "y" | "z"),
            None if is_marc21(record) => marc21::is_authority(record),
            None => looks_like_authority(record),
        };
        if is_authority {
            Self::Authority
        } else {
            Self::Work
        }
    }
}

fn looks_like_authority(record: &Record) -> bool {
    let has_any = |tags: &[&[u8; 3]]| record.fields().any(|field| tags.contains(&&field.tag.0));
    let has_authority_leader = unimarc::has_authority_leader(record);
    let has_work_leader = !has_authority_leader
        && unimarc::type_in_leader(record).is_some_and(|code| code.is_ascii_lowercase());
    // A person's 200 has only its second indicator, and a title's only its first.
    let indicators_of_200 = record.field(b"200").map(|field| field.indicators());
    // At position 9 of 100$a, an authority has its language and a work has its year.
    let general_data = record.value(b"100", 'a').unwrap_or_default().as_bytes();
    let has_language = general_data
        .get(9..12)
        .is_some_and(|language| language.iter().all(u8::is_ascii_lowercase));
    let has_year = general_data
        .get(9..13)
        .is_some_and(|year| year.iter().all(u8::is_ascii_digit));
    let has_relator_code = record
        .fields()
        .any(|field| field.tag.0[0] == b'7' && field.value('4').is_some());
    let has_one_2xx = has_one_kind_of_2xx(record);
    let has_cataloguing_rules = has_any(&[b"152"]);
    let has_variant_source_or_biography = has_any(&[b"400", b"810", b"340"]);
    let has_items = has_any(&[b"995"]);

    // Each sign has a weight, higher where it is less often wrong.
    let signs_of_authority = [
        (4, has_cataloguing_rules),
        (3, matches!(indicators_of_200, Some([' ', '0' | '1']))),
        (3, indicators_of_200.is_none() && has_one_2xx),
        (3, has_language),
        (2, has_variant_source_or_biography),
        (2, has_authority_leader),
    ];
    let signs_of_work = [
        (4, indicators_of_200.is_some() && !has_one_2xx),
        (3, matches!(indicators_of_200, Some(['0' | '1', _]))),
        (3, has_relator_code),
        (3, has_year),
        (3, has_items),
        (2, has_work_leader),
    ];
    total_weight(&signs_of_authority) > total_weight(&signs_of_work)
}

/// An authority's only 2XX is its heading, while a work has a title, an imprint and so on.
fn has_one_kind_of_2xx(record: &Record) -> bool {
    let mut tags = record
        .fields()
        .map(|field| field.tag)
        .filter(|tag| tag.0[0] == b'2');
    tags.next()
        .is_some_and(|first| tags.all(|other| other == first))
}

fn total_weight(signs: &[(u8, bool)]) -> u8 {
    let present = signs.iter().filter(|(_, is_present)| *is_present);
    present.map(|(weight, _)| weight).sum()
}
