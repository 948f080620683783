//! Turns one record's bytes into a record.

use std::{borrow::Cow, ops::Range};

use memchr::memchr;

use super::{
    directory::{LayoutCondition, RecordLayout, layout_by_directory},
    recover::layout_by_end_marks,
    syntax::{FIELD_END, base_address},
};
use crate::marc::{
    charset::Encoding,
    field::{DELIMITER, DELIMITER_BYTE, Field},
    leader,
    parsed::ParsedRecord,
    read_error::RecordFault,
    record::Record,
    repair::{Repair, Repairs},
    tag::{Tag, all_printable_ascii},
};

pub fn parse(bytes: &[u8], encoding: Encoding) -> Result<ParsedRecord, RecordFault> {
    let layout = find_layout(bytes)?;
    // Validating a whole record at once is faster than validating each field.
    if encoding == Encoding::Utf8
        && let Ok(text) = simdutf8::basic::from_utf8(bytes)
    {
        return build_record(layout, bytes.len(), |part| match text.get(part) {
            Some(text) => Ok(text.into()),
            None => Err(RecordFault::WrongDirectory),
        });
    }
    build_record(layout, bytes.len(), |part| {
        encoding.decode(bytes.get(part).unwrap_or_default())
    })
}

fn find_layout(bytes: &[u8]) -> Result<RecordLayout, RecordFault> {
    let Some(directory_end) = memchr(FIELD_END, bytes) else {
        return Err(RecordFault::NoDirectory);
    };
    let layout = layout_by_directory(bytes, directory_end + 1)
        // The directory's own end mark may be damaged.
        .or_else(|| layout_by_directory(bytes, base_address(bytes)?));
    match layout {
        Some(layout) => Ok(layout),
        None => layout_by_end_marks(bytes, directory_end),
    }
}

/// `length` is the number of the record's bytes, and `decode` gives the text of a range of them.
fn build_record<'a>(
    layout: RecordLayout,
    length: usize,
    decode: impl Fn(Range<usize>) -> Result<Cow<'a, str>, RecordFault>,
) -> Result<ParsedRecord, RecordFault> {
    let mut repairs = Repairs::default();
    if layout.condition == LayoutCondition::Recovered {
        repairs.add(Repair::Lengths);
    }
    let given_leader = decode(0..layout.leader_end)?;
    let printable_leader = blank_unprintable(&given_leader, &mut repairs);
    let kept_leader = leader::normalize(&printable_leader, &mut repairs);
    let indicator_count = leader::indicator_count(&kept_leader);
    let mut record = Record::with_capacity(&kept_leader, length, layout.fields.len());
    for span in &layout.fields {
        let mut content = decode(span.start..span.end)?;
        let is_usual = begins_as_usual(&content);
        let control =
            !is_usual && !is_data_field(span.tag, &content, indicator_count, &mut repairs);
        if !is_usual
            && !control
            && let Some((at, blanks)) = missing_indicators(&content)
        {
            repairs.add(Repair::Indicators);
            content.to_mut().insert_str(at, blanks);
        }
        record.push(Field {
            tag: span.tag,
            control,
            content: &content,
        });
    }
    // A blank leader is read as none and written as our own blank one, which counts as the same.
    let writes_same_leader = || {
        leader::for_output(&record)
            .is_some_and(|ours| ours == given_leader.as_bytes() || record.leader().is_none())
    };
    Ok(ParsedRecord {
        worth_keeping_bytes: match layout.condition {
            // Our writer gives the same bytes again, unless something was repaired or it would change the leader.
            LayoutCondition::Sound => !repairs.is_empty() || !writes_same_leader(),
            LayoutCondition::OutOfOrder => true,
            // Wrong lengths are not passed on to other programs.
            LayoutCondition::Recovered => false,
        },
        record,
        display_id: None,
        repairs,
    })
}

/// A leader holds only codes, so nothing is lost by blanking any other character.
fn blank_unprintable<'a>(leader: &'a str, repairs: &mut Repairs) -> Cow<'a, str> {
    if all_printable_ascii(leader.as_bytes()) {
        return leader.into();
    }
    repairs.add(Repair::Leader);
    leader
        .replace(|letter| !(' '..='~').contains(&letter), " ")
        .into()
}

/// Nearly every field has two indicators and then a subfield, and needs no closer look.
fn begins_as_usual(content: &str) -> bool {
    matches!(
        content.as_bytes(),
        [b' '..=b'~', b' '..=b'~', DELIMITER_BYTE, ..]
    )
}

/// A field with subfields is a data field whatever its tag, as COMARC's 001 is. Outside the tags 000 to 009, so is one
/// that begins like indicators.
///
/// If a data field has text between its indicators and its first subfield, that is noted in `repairs`.
fn is_data_field(tag: Tag, content: &str, indicator_count: usize, repairs: &mut Repairs) -> bool {
    let head = content.split(DELIMITER).next().unwrap_or_default();
    let head_length = head.chars().count();
    let has_subfields = head.len() < content.len();
    let has_blank_indicator = head_length >= 2 && head.chars().take(2).any(|letter| letter == ' ');
    let has_only_indicators = head_length == 2 && tag.is_numeric();
    let begins_like_indicators = has_blank_indicator || has_only_indicators;
    let is_data = has_subfields || (begins_like_indicators && !tag.is_in_control_range());
    if is_data && head_length > indicator_count {
        repairs.add(Repair::StrayText);
    }
    is_data
}

/// If the first subfield comes before two indicators have, the position at which to insert blanks, and those blanks.
fn missing_indicators(content: &str) -> Option<(usize, &'static str)> {
    let mut letters = content.chars();
    match (letters.next()?, letters.next()) {
        (DELIMITER, _) => Some((0, "  ")),
        (first, Some(DELIMITER)) => Some((first.len_utf8(), " ")),
        _ => None,
    }
}
