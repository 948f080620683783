//! MARC-in-JSON, which is only read: `{"leader": "…", "fields": [{"001": "1"}, {"200": {"ind1": …, "subfields": […]}}]}`.
//!
//! The records may follow one another, or stand in an array or in any other object.

use memchr::memmem;
use serde_json::{Map, Value};

use super::{
    boundary::NextBytes,
    field::{DELIMITER, FieldBuf},
    leader, limits,
    parsed::ParsedRecord,
    read_error::{RecordFault, quoted},
    record::Record,
    repair::Repairs,
    tag::Tag,
};

/// An object that shows no sign of being a record in this many bytes is taken to hold records.
const LONGEST_PREAMBLE: usize = 64 * 1024;

pub fn looks_like_json(start: &[u8]) -> bool {
    let has = |key: &[u8]| memmem::find(start, key).is_some();
    let start = start.trim_ascii_start();
    let opens = match start.split_first() {
        Some((b'{', rest)) => rest.trim_ascii_start().starts_with(b"\""),
        Some((b'[', rest)) => rest.trim_ascii_start().starts_with(b"{"),
        _ => false,
    };
    opens && has(b"\"fields\"") && (has(b"\"leader\"") || has(b"\"subfields\""))
}

#[derive(Default)]
pub struct JsonRecordFinder {
    /// How many objects around the records are open.
    depth: usize,
}

impl JsonRecordFinder {
    /// `at_end` says that no bytes follow these.
    pub fn find_next(&mut self, bytes: &[u8], at_end: bool) -> NextBytes {
        match bytes.first() {
            None => NextBytes::NeedMore,
            Some(b'"') => string_length(bytes).map_or(NextBytes::NeedMore, NextBytes::Skip),
            Some(b'{') => match object_at(bytes) {
                Object::Record(length) => NextBytes::Record(length),
                // What is cut off may be a record, so it is reported as a broken one.
                Object::Unfinished if at_end => NextBytes::Record(bytes.len()),
                Object::Unfinished => NextBytes::NeedMore,
                Object::Other if self.depth >= limits::XML_DEPTH => NextBytes::TooDeep,
                Object::Other => {
                    self.depth += 1;
                    NextBytes::Skip(1)
                }
            },
            Some(byte) => {
                self.depth = self.depth.saturating_sub(usize::from(*byte == b'}'));
                NextBytes::Skip(1)
            }
        }
    }
}

enum Object {
    /// A record of this many bytes.
    Record(usize),
    Other,
    /// The bytes end before that is clear.
    Unfinished,
}

/// `bytes` begins with `{`. An object is a record if it has a leader or fields of its own.
fn object_at(bytes: &[u8]) -> Object {
    let (mut at, mut depth, mut is_record) = (0, 0, false);
    while let Some(byte) = bytes.get(at) {
        let mut length = 1;
        match byte {
            b'{' => depth += 1,
            b'}' if depth == 1 => {
                return if is_record {
                    Object::Record(at + 1)
                } else {
                    Object::Other
                };
            }
            b'}' => depth -= 1,
            b'"' => {
                let Some(string) = string_length(&bytes[at..]) else {
                    break;
                };
                length = string;
                if matches!(&bytes[at..at + length], b"\"leader\"" | b"\"fields\"") {
                    if depth > 1 && !is_record {
                        return Object::Other;
                    }
                    is_record = true;
                }
            }
            _ => {}
        }
        at += length;
        if !is_record && at > LONGEST_PREAMBLE {
            return Object::Other;
        }
    }
    Object::Unfinished
}

/// The length of the string that the bytes begin with, with its quotation marks. `None` if they end inside it.
fn string_length(bytes: &[u8]) -> Option<usize> {
    let mut at = 1;
    loop {
        match bytes.get(at)? {
            b'"' => return Some(at + 1),
            b'\\' => at += 2,
            _ => at += 1,
        }
    }
}

fn unexpected(json: &impl ToString) -> RecordFault {
    RecordFault::UnexpectedJson(quoted(&json.to_string()))
}

pub fn parse(text: &str) -> Result<ParsedRecord, RecordFault> {
    let json: Value = serde_json::from_str(text).map_err(|error| {
        if error.is_eof() {
            return RecordFault::CutOff;
        }
        unexpected(
            &text
                .lines()
                .nth(error.line().saturating_sub(1))
                .unwrap_or(text)
                .trim(),
        )
    })?;
    let mut repairs = Repairs::default();
    let given_leader = json["leader"].as_str().unwrap_or_default();
    let mut record = Record::new(&leader::normalize(given_leader, &mut repairs));
    for field in json["fields"].as_array().ok_or_else(|| unexpected(&json))? {
        record.push(parse_field(field)?.as_field());
    }
    Ok(ParsedRecord {
        record,
        display_id: None,
        repairs,
        worth_keeping_bytes: false,
    })
}

/// A field and a subfield are each an object with one key. Several keys would have no order.
fn only_entry(json: &Value) -> Result<(&str, &Value), RecordFault> {
    let entry = json
        .as_object()
        .filter(|object| object.len() == 1)
        .and_then(|object| object.iter().next());
    entry
        .map(|(key, value)| (key.as_str(), value))
        .ok_or_else(|| unexpected(json))
}

fn text_of(json: &Value) -> Result<&str, RecordFault> {
    match json.as_str() {
        Some(text) if text.contains(DELIMITER) => Err(RecordFault::DelimiterInSubfield),
        Some(text) => Ok(text),
        None => Err(unexpected(json)),
    }
}

fn one_letter(text: &str) -> Option<char> {
    let mut letters = text.chars();
    letters
        .next()
        .filter(|letter| *letter != DELIMITER && letters.next().is_none())
}

fn parse_field(json: &Value) -> Result<FieldBuf, RecordFault> {
    let (tag, content) = only_entry(json)?;
    let tag = Tag::parse(tag).ok_or_else(|| unexpected(json))?;
    let Some(parts) = content.as_object() else {
        return Ok(FieldBuf::control(tag, text_of(content)?));
    };
    let mut field = FieldBuf::data(tag, [indicator(parts, "ind1")?, indicator(parts, "ind2")?]);
    for subfield in content["subfields"]
        .as_array()
        .ok_or_else(|| unexpected(json))?
    {
        let (code, value) = only_entry(subfield)?;
        field.push(
            one_letter(code).ok_or_else(|| unexpected(subfield))?,
            text_of(value)?,
        );
    }
    Ok(field)
}

fn indicator(field: &Map<String, Value>, key: &str) -> Result<char, RecordFault> {
    match field
        .get(key)
        .filter(|value| !value.is_null())
        .map(text_of)
        .transpose()?
    {
        // FOLIO writes a blank as a backslash.
        None | Some("" | "\\") => Ok(' '),
        Some(text) => one_letter(text).ok_or_else(|| unexpected(&text)),
    }
}
