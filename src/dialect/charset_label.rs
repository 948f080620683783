//! The place where a record declares its character set, and correcting it to Unicode.

use std::ops::Range;

use super::{is_marc21, unimarc::has_authority_leader};
use crate::marc::{Field, Record};

/// UNIMARC's code for Unicode, followed by blanks where further sets would be named.
const UNICODE: &str = "50      ";

/// The position of the label in MARC 21's leader: a blank for MARC-8, and a for Unicode.
const LEADER_POSITION: usize = 9;

enum CharsetLabel {
    /// In MARC 21's leader.
    Leader,
    /// In UNIMARC's 100$a, at the positions `place`. `index` is the field's index in the record.
    CodedData { index: usize, place: Range<usize> },
}

/// The label, if the record has one and it does not say Unicode. COMARC has none.
fn non_unicode_label(record: &Record) -> Option<CharsetLabel> {
    let Some((index, data)) = coded_data(record) else {
        let leader = record.leader().unwrap_or_default().as_bytes();
        let says_marc8 = leader.get(LEADER_POSITION) == Some(&b' ') && is_marc21(record);
        return says_marc8.then_some(CharsetLabel::Leader);
    };
    let start = label_start(record, data)?;
    if data[start..].starts_with(UNICODE.trim_end()) {
        return None;
    }
    let place = start..data.len().min(start + UNICODE.len());
    Some(CharsetLabel::CodedData { index, place })
}

/// The index of field 100 and its $a, if that is UNIMARC's coded data.
fn coded_data(record: &Record) -> Option<(usize, &str)> {
    let (index, field) = record
        .fields()
        .enumerate()
        .find(|(_, field)| field.tag == b"100")?;
    let data = field.value('a')?;
    // UNIMARC's 100$a starts with the date of entry. MARC 21's is a name.
    let date = data.as_bytes().get(..8)?;
    let is_coded = data.is_ascii() && !date.iter().any(u8::is_ascii_alphabetic);
    is_coded.then_some((index, data))
}

/// Whether the field is UNIMARC's coded data, whose label depends on the encoding that the record was read in.
pub fn declares_charset(field: Field<'_>) -> bool {
    field.tag == b"100" && field.content.is_ascii() && field.value('a').is_some()
}

/// Where the label starts in `data`, which is the record's 100$a.
///
/// An authority's has 24 characters: `19950101aslvy0103    ba0`, with the language at 9 and the label at 13.
/// A work's has 36: `19950101d1995    m  y0slvy0103    ba`, with the language at 22 and the label at 26.
/// Either may be cut or padded, so the place of the language is trusted more than the length.
fn label_start(record: &Record, data: &str) -> Option<usize> {
    const IN_AUTHORITY: usize = 13;
    const IN_WORK: usize = 26;
    let has_language_at = |at: usize| {
        data.get(at..at + 3)
            .is_some_and(|code| code.bytes().all(|byte| byte.is_ascii_lowercase()))
    };
    // 15 and 28 are the shortest lengths that hold the label's first two characters.
    match data.len() {
        15.. if has_language_at(9) && !has_language_at(22) => Some(IN_AUTHORITY),
        28.. => Some(IN_WORK),
        23..=25 if has_authority_leader(record) => Some(IN_AUTHORITY),
        _ => None,
    }
}

/// Makes a record that came in another encoding say that it is now Unicode.
pub fn label_utf8(record: &mut Record) {
    match non_unicode_label(record) {
        None => {}
        Some(CharsetLabel::Leader) => {
            let letters = record.leader().unwrap_or_default().char_indices();
            let leader: String = letters
                .map(|(at, code)| if at == LEADER_POSITION { 'a' } else { code })
                .collect();
            record.set_leader(&leader);
        }
        Some(CharsetLabel::CodedData { index, place }) => {
            let Some(field) = record.fields().nth(index) else {
                return;
            };
            let mut content = field.content.to_owned();
            // The subfield's value follows the delimiter and its code.
            let Some(start) = content.find("\x1fa").map(|at| at + 2) else {
                return;
            };
            content.replace_range(
                start + place.start..start + place.end,
                &UNICODE[..place.len()],
            );
            let labelled = Field {
                content: &content,
                ..field
            }
            .to_buf();
            record.replace(index, labelled.as_field());
        }
    }
}

/// Whether a record has letters beyond ASCII and declares a character set other than Unicode.
pub fn is_mislabelled(record: &Record) -> bool {
    let declares_other = match non_unicode_label(record) {
        Some(CharsetLabel::CodedData { place, .. }) => {
            let label = record.value(b"100", 'a').and_then(|data| data.get(place));
            // The codes of character sets are numbers, so a label that is left blank declares nothing.
            label.is_some_and(|label| label.starts_with(|code: char| code.is_ascii_digit()))
        }
        Some(CharsetLabel::Leader) => true,
        None => false,
    };
    declares_other && record.fields().any(|field| !field.content.is_ascii())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::marc::records;

    fn labelled(text: &str) -> Record {
        let mut record = records(text).remove(0);
        label_utf8(&mut record);
        record
    }

    #[test]
    fn each_kind_of_record_is_labelled_in_its_own_place() {
        for (before, after) in [
            (
                "100 ## $a19950101d1995    m  y0slvy0103    ba",
                "100 ## $a19950101d1995    m  y0slvy50      ba",
            ),
            (
                "100 ## $a19950101aslvy0103    ba0",
                "100 ## $a19950101aslvy50      ba0",
            ),
            (
                "100 ## $a19950101d1995    m  y0rusy89",
                "100 ## $a19950101d1995    m  y0rusy50",
            ),
            (
                "LDR 00000nam  2200000   4500\n245 10 $aČas",
                "LDR 00000nam a2200000   4500\n245 10 $aČas",
            ),
        ] {
            assert_eq!(labelled(before), records(after)[0]);
        }
    }

    #[test]
    fn a_record_with_no_label_gets_none() {
        for text in [
            "100 ## $ba $cslv $gba",
            "100 ## $a19950101d1995",
            "LDR 00000nam  2200000   450 \n200 1# $aČas",
        ] {
            assert_eq!(labelled(text), records(text)[0]);
        }
    }

    #[test]
    fn a_wrong_label_matters_only_beyond_ascii() {
        let record = |title| {
            records(&format!(
                "100 ## $a19950101d1995    m  y0slvy0103    ba\n200 1# $a{title}"
            ))
            .remove(0)
        };
        assert!(is_mislabelled(&record("Čas")));
        assert!(!is_mislabelled(&record("Ura")));
    }
}
