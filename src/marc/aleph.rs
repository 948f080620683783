//! Aleph sequential, which is only read: `000000011 700 1 L $$31$$aMorvan$$bLise`.
//!
//! Each line has the record's system number, the tag, two indicators, a letter for the script, and the content.

use super::{
    boundary::NextBytes,
    field::{DELIMITER, Field, FieldBuf},
    leader,
    lines::first_line,
    parsed::ParsedRecord,
    read_error::{RecordFault, quoted},
    record::Record,
    repair::Repairs,
    tag::{Tag, all_printable_ascii},
};

const NUMBER_LENGTH: usize = 9;
const CONTENT_START: usize = "000000011 700 1 L ".len();
/// Aleph writes this for a blank in coded data.
const BLANK_SIGN: char = '^';

/// The system number that the line begins with. `None` if it is not laid out as Aleph's are.
fn system_number(line: &[u8]) -> Option<&[u8]> {
    let (number, rest) = line.split_at_checked(NUMBER_LENGTH)?;
    let [b' ', _, _, _, _, _, b' ', script, after @ ..] = rest else {
        return None;
    };
    let is_laid_out = number.iter().all(u8::is_ascii_digit)
        && all_printable_ascii(&rest[1..6])
        && script.is_ascii_alphabetic()
        && matches!(after.first(), None | Some(b' '));
    is_laid_out.then_some(number)
}

pub fn looks_like_aleph(start: &[u8]) -> bool {
    system_number(first_line(start.trim_ascii_start()).0).is_some()
}

/// A record ends before the first line with another number. `at_end` says that no bytes follow these.
pub fn find_next(bytes: &[u8], at_end: bool) -> NextBytes {
    let blanks = bytes.len() - bytes.trim_ascii_start().len();
    if blanks > 0 {
        return NextBytes::Skip(blanks);
    }
    let own_number = system_number(first_line(bytes).0);
    let mut at = 0;
    while at < bytes.len() {
        let (line, length) = first_line(&bytes[at..]);
        if system_number(line).is_some_and(|number| Some(number) != own_number) {
            return NextBytes::Record(at);
        }
        at += length;
    }
    if at_end && at > 0 {
        NextBytes::Record(at)
    } else {
        NextBytes::NeedMore
    }
}

pub fn parse(text: &str) -> Result<ParsedRecord, RecordFault> {
    let mut record = Record::with_capacity(leader::NONE, text.len(), 0);
    let mut repairs = Repairs::default();
    let mut number = "";
    let lines = text
        .split(['\n', '\r'])
        .map(|line| line.trim_end_matches('\x1a'));
    for line in lines.filter(|line| !line.trim().is_empty()) {
        let not_a_field = || RecordFault::NotAField(quoted(line));
        let bytes = line.as_bytes();
        let (Some(_), Some(&[_, first, second, third, ..])) =
            (system_number(bytes), bytes.get(NUMBER_LENGTH..))
        else {
            return Err(not_a_field());
        };
        // The line is ASCII up to its content.
        number = &line[..NUMBER_LENGTH];
        let (tag, indicators) = (
            Tag([first, second, third]),
            &line[NUMBER_LENGTH + 4..NUMBER_LENGTH + 6],
        );
        let value = line.get(CONTENT_START..).unwrap_or_default();
        if value.contains(DELIMITER) {
            return Err(RecordFault::DelimiterInSubfield);
        }
        let control = !value.starts_with("$$");
        let is_coded = control || tag.0[0] == b'1';
        let value = if is_coded {
            value.replace(BLANK_SIGN, " ")
        } else {
            value.to_owned()
        };
        if tag == b"LDR" {
            record.set_leader(&leader::normalize(&value, &mut repairs));
        } else if control && tag.is_numeric() && !tag.is_in_control_range() {
            return Err(not_a_field());
        } else {
            let content = if control {
                value
            } else {
                indicators.to_owned() + &with_delimiters(&value)
            };
            record.push(Field {
                tag,
                control,
                content: &content,
            });
        }
    }
    // Many catalogues have no other ID than the system number.
    if record.field(b"001").is_none() {
        record.insert(FieldBuf::control(b"001", number).as_field());
    }
    Ok(ParsedRecord {
        record,
        display_id: None,
        repairs,
        worth_keeping_bytes: false,
    })
}

/// In `$$$b`, the first dollar sign is data.
fn with_delimiters(subfields: &str) -> String {
    let mut parts: Vec<&str> = subfields.rsplit("$$").collect();
    parts.reverse();
    parts.join(&DELIMITER.to_string())
}
