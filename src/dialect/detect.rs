//! Tells a record's dialect, kind and ID from what is in it.

use super::{Dialect, Entity, filled};
use crate::marc::Record;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum RecordKind {
    Authority,
    Work,
}

pub fn record_id(record: &Record) -> Option<&str> {
    record.value(b"000", 'x').and_then(filled).or_else(|| {
        record
            .fields_with_tag(b"001")
            .find(|field| field.control)
            .and_then(|field| filled(field.content))
    })
}

impl Dialect {
    /// A Koha record without links or items looks like plain UNIMARC, so ask its whole file.
    pub fn of(record: &Record) -> Self {
        let coded_by_subfield = record
            .field(b"100")
            .is_some_and(|field| field.value('a').is_none() && field.subfields().next().is_some());
        if record.fields_with_tag(b"001").any(|field| !field.control)
            || record.value(b"000", 'x').is_some()
            || coded_by_subfield
        {
            return Self::Comarc;
        }
        let is_number =
            |value: &str| !value.is_empty() && value.bytes().all(|byte| byte.is_ascii_digit());
        let linked = record.fields().any(|field| {
            Entity::of_heading(field.tag).is_some() && field.value('9').is_some_and(is_number)
        });
        let typed = record
            .value(b"152", 'b')
            .is_some_and(|kind| matches!(kind, "NP" | "CO"));
        if linked || typed || record.value(b"995", '9').is_some_and(is_number) {
            Self::Koha
        } else {
            Self::Unimarc
        }
    }
}

impl RecordKind {
    pub fn name(self) -> &'static str {
        match self {
            Self::Authority => "authority",
            Self::Work => "work",
        }
    }

    /// COMARC says which it is. Elsewhere the leader is one sign among others, since it is often wrong.
    pub fn of(record: &Record) -> Self {
        if let Some(code) = record.value(b"001", 'b').and_then(filled) {
            return if matches!(code, "x" | "y" | "z") {
                Self::Authority
            } else {
                Self::Work
            };
        }
        let has = |tags: &[&[u8; 3]]| record.fields().any(|field| tags.contains(&&field.tag.0));
        let leader = record
            .leader()
            .and_then(|leader| leader.as_bytes().get(6))
            .filter(|code| code.is_ascii_lowercase());
        let first = record.field(b"200").map(|field| field.indicators());
        let coded = record.value(b"100", 'a').unwrap_or_default().as_bytes();
        let mut headings = record
            .fields()
            .map(|field| field.tag)
            .filter(|tag| tag.0[0] == b'2');
        let one_heading = headings
            .next()
            .is_some_and(|tag| headings.all(|other| other == tag));
        let signs_of_authority = [
            (4, has(&[b"152"])),
            (3, matches!(first, Some([' ', '0' | '1']))),
            (3, first.is_none() && one_heading),
            (
                3,
                coded
                    .get(9..12)
                    .is_some_and(|language| language.iter().all(u8::is_ascii_lowercase)),
            ),
            (2, has(&[b"400", b"810", b"340"])),
            (2, leader.is_some_and(|code| b"xyz".contains(code))),
        ];
        let signs_of_work = [
            (4, first.is_some() && !one_heading),
            (3, matches!(first, Some(['0' | '1', _]))),
            (
                3,
                record
                    .fields()
                    .any(|field| field.tag.0[0] == b'7' && field.value('4').is_some()),
            ),
            (
                3,
                coded
                    .get(9..13)
                    .is_some_and(|year| year.iter().all(u8::is_ascii_digit)),
            ),
            (3, has(&[b"995"])),
            (2, leader.is_some_and(|code| !b"xyz".contains(code))),
        ];
        let weight = |signs: [(u8, bool); 6]| {
            signs
                .iter()
                .filter(|(_, seen)| *seen)
                .map(|(weight, _)| weight)
                .sum::<u8>()
        };
        if weight(signs_of_authority) > weight(signs_of_work) {
            Self::Authority
        } else {
            Self::Work
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::marc::records;

    fn detected(text: &str) -> (Dialect, RecordKind) {
        let record = &records(text)[0];
        (Dialect::of(record), RecordKind::of(record))
    }

    #[test]
    fn comarc_says_what_it_is() {
        assert_eq!(
            detected("000 ## $x1\n001 ## $ac $bx $ca\n200 #1 $aNovak"),
            (Dialect::Comarc, RecordKind::Authority)
        );
        assert_eq!(
            detected("001 7\n100 ## $c1990\n200 0# $aPesmi"),
            (Dialect::Comarc, RecordKind::Work)
        );
    }

    #[test]
    fn content_outweighs_a_wrong_leader() {
        let work = "LDR 00000nx   2200000   450 \n001 7\n200 1# $aJardins\n214 #0 $d2000\n700 #1 $aRoux $4070 $912";
        assert_eq!(detected(work), (Dialect::Koha, RecordKind::Work));
        assert_eq!(
            detected("LDR 00000nam  2200000   450 \n001 7\n200 #1 $aRoux $bAnne"),
            (Dialect::Unimarc, RecordKind::Authority)
        );
        assert_eq!(
            detected("LDR 00000    a2200000   4500\n001 7\n152 ## $bNP\n200 ## $aRoux"),
            (Dialect::Koha, RecordKind::Authority)
        );
    }
}
