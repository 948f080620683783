//! The place where a record declares its character set, and correcting it to Unicode.

use std::ops::Range;

use super::is_marc21;
use crate::marc::{Field, Record};

/// UNIMARC's code for Unicode, followed by blanks where further sets would be named.
const UNICODE: &str = "50      ";

enum CharsetLabel {
    /// MARC 21's leader/09.
    Leader,
    /// UNIMARC's 100$a: the field's index in the record, and the label's positions in the subfield.
    CodedData(usize, Range<usize>),
}

/// The label, if the record has one and it does not say Unicode. COMARC has none.
fn non_unicode_label(record: &Record) -> Option<CharsetLabel> {
    let leader = record.leader().unwrap_or_default().as_bytes();
    let coded = record
        .fields()
        .enumerate()
        .find(|(_, field)| field.tag == b"100");
    let data = coded
        .and_then(|(_, field)| field.value('a'))
        .unwrap_or_default();
    // UNIMARC's 100$a starts with the date of entry. MARC 21's is a name.
    let is_dated = data
        .as_bytes()
        .get(..8)
        .is_some_and(|date| !date.iter().any(u8::is_ascii_alphabetic));
    if !is_dated || !data.is_ascii() {
        return (leader.get(9) == Some(&b' ') && is_marc21(record)).then_some(CharsetLabel::Leader);
    }
    // The label starts at 13 in an authority's 24 characters, and at 26 in a work's 36. Either may be cut or padded,
    // so the place of the language code (9 or 22) is looked at before the length.
    let language_at = |at: usize| {
        data.get(at..at + 3)
            .is_some_and(|code| code.bytes().all(|byte| byte.is_ascii_lowercase()))
    };
    let start = match data.len() {
        15.. if language_at(9) && !language_at(22) => 13,
        28.. => 26,
        23..=25 if matches!(leader.get(6), Some(b'x' | b'y' | b'z')) => 13,
        _ => return None,
    };
    let place = start..data.len().min(start + UNICODE.len());
    (!data[start..].starts_with("50")).then_some(CharsetLabel::CodedData(coded?.0, place))
}

/// Makes a record that came in another encoding say that it is now Unicode.
pub fn label_utf8(record: &mut Record) {
    match non_unicode_label(record) {
        None => {}
        Some(CharsetLabel::Leader) => {
            let letters = record.leader().unwrap_or_default().char_indices();
            let leader: String = letters
                .map(|(at, code)| if at == 9 { 'a' } else { code })
                .collect();
            record.set_leader(&leader);
        }
        Some(CharsetLabel::CodedData(index, place)) => {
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
        Some(CharsetLabel::CodedData(_, place)) => {
            let label = record.value(b"100", 'a').and_then(|data| data.get(place));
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
