//! What an input says about its own encoding and language. Records are often wrong about this, so it is only a hint.

use super::encoding::Encoding;
use crate::marc::{field::Field, leader, record::Record};

const RECORD_TYPE: usize = 6;
/// The leader's position that is blank in MARC 21 for MARC-8.
const CODING_SCHEME: usize = 9;
/// MARC 21's 008 has 40 characters, though its end is often trimmed. Other dialects have a short one or none.
const SHORTEST_MARC21_008: usize = 30;
/// Where UNIMARC's coded data, in 100 $a, has the language of cataloguing, in an authority and in a work.
const LANGUAGE_POSITIONS: [usize; 2] = [9, 22];

pub struct EncodingHints<'a> {
    /// The encoding that the XML declaration names.
    pub declared: Option<Encoding>,
    /// The record at which the encoding has to be guessed.
    pub record: Option<&'a Record>,
}

impl EncodingHints<'_> {
    /// Whether the record gives this language code anywhere.
    pub fn names_language(&self, code: &str) -> bool {
        let Some(record) = self.record else {
            return false;
        };
        // Coded data begins with a year.
        let is_in_coded_data = |value: &str| {
            value.starts_with(['1', '2'])
                && LANGUAGE_POSITIONS
                    .into_iter()
                    .any(|at| value.get(at..at + code.len()) == Some(code))
        };
        // Of the dialects in use, only Denmark's has a third indicator.
        let is_danish = leader::indicator_count(record.leader().unwrap_or_default()) == 3;
        let mut subfields = record.fields().flat_map(Field::subfields);
        subfields.any(|subfield| subfield.value == code || is_in_coded_data(subfield.value))
            || (code == "dan" && is_danish)
    }
}

/// Whether the leader declares MARC-8. Returns `None` if the record is not MARC 21, the only dialect that has MARC-8.
pub fn declares_marc8(record: &Record) -> Option<bool> {
    let leader = record.leader().unwrap_or_default().as_bytes();
    let has_long_008 = record
        .field(b"008")
        .is_some_and(|field| field.control && field.content.len() >= SHORTEST_MARC21_008);
    // MARC 21's leader ends with `4500`. A work has its title in 245, and an authority has the type z.
    let has_marc21_content =
        record.field(b"245").is_some() || leader.get(RECORD_TYPE) == Some(&b'z');
    let is_marc21 = has_long_008 || (leader.ends_with(b"4500") && has_marc21_content);
    is_marc21.then(|| leader.get(CODING_SCHEME) == Some(&b' '))
}
