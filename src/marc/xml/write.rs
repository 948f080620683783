//! Writes one `record` element.

use super::{
    escape::{is_plain_ascii, plain_length, write_attribute_value, write_text},
    syntax::{CHARACTER_INSTRUCTION, DELIMITER_INSTRUCTION, write_instruction},
};
use crate::marc::{
    field::{DELIMITER, DELIMITER_BYTE, Field},
    leader,
    record::Record,
    write_error::WriteFault,
};

// Where the values go in the start tags that `try_write_ordinary_field` fills in.
const TAG_AT: usize = r#"  <datafield tag=""#.len();
const FIRST_INDICATOR_AT: usize = r#"  <datafield tag="..." ind1=""#.len();
const SECOND_INDICATOR_AT: usize = r#"  <datafield tag="..." ind1="." ind2=""#.len();
const CODE_AT: usize = r#"    <subfield code=""#.len();

/// After a failure, `out` may end with a part of the record.
pub fn write(record: &Record, out: &mut Vec<u8>) -> Result<(), WriteFault> {
    let leader = leader::for_output(record).ok_or(WriteFault::InvalidLeader)?;
    let leader = std::str::from_utf8(&leader).unwrap_or_default();
    out.extend_from_slice(b"<record>\n  <leader>");
    write_text(leader, out);
    out.extend_from_slice(b"</leader>\n");
    let indicator_count = leader::indicator_count(leader);
    for field in record.fields() {
        let forbidden = WriteFault::ForbiddenCode(field.tag);
        if field.control {
            write_control_field(field, out).ok_or(forbidden)?;
            continue;
        }
        let is_written = indicator_count == 2 && try_write_ordinary_field(field, out);
        if !is_written {
            write_data_field(field, indicator_count, out).ok_or(forbidden)?;
        }
    }
    out.extend_from_slice(b"</record>");
    Ok(())
}

/// Returns `None` if XML forbids a character of the tag.
fn write_control_field(field: Field<'_>, out: &mut Vec<u8>) -> Option<()> {
    out.extend_from_slice(b"  <controlfield tag=");
    write_attribute_value(field.tag.as_str().chars(), out)?;
    out.push(b'>');
    write_text(field.content, out);
    out.extend_from_slice(b"</controlfield>\n");
    Some(())
}

/// A faster [`write_data_field`] for nearly every field: one with two indicators and with codes that need no escaping.
///
/// For any other field it writes nothing and returns `false`.
fn try_write_ordinary_field(field: Field<'_>, out: &mut Vec<u8>) -> bool {
    let bytes = field.content.as_bytes();
    let &[first, second, DELIMITER_BYTE, ..] = bytes else {
        return false;
    };
    if !(field.tag.0.into_iter().all(is_plain_ascii)
        && is_plain_ascii(first)
        && is_plain_ascii(second))
    {
        return false;
    }
    let start = out.len();
    // Each start tag is copied in one piece, with its dots replaced.
    let mut start_tag = *b"  <datafield tag=\"...\" ind1=\".\" ind2=\".\">\n";
    start_tag[TAG_AT..TAG_AT + 3].copy_from_slice(&field.tag.0);
    start_tag[FIRST_INDICATOR_AT] = first;
    start_tag[SECOND_INDICATOR_AT] = second;
    out.extend_from_slice(&start_tag);
    // Each round begins at a subfield's delimiter. The first comes after the two indicators.
    let mut at = 2;
    while at < bytes.len() {
        let Some(&code) = bytes.get(at + 1).filter(|code| is_plain_ascii(**code)) else {
            out.truncate(start);
            return false;
        };
        let mut start_tag = *b"    <subfield code=\".\">";
        start_tag[CODE_AT] = code;
        out.extend_from_slice(&start_tag);
        at += 2;
        let rest = &bytes[at..];
        let mut length = plain_length(rest);
        let whole_value_is_plain = rest.get(length).is_none_or(|byte| *byte == DELIMITER_BYTE);
        if whole_value_is_plain {
            out.extend_from_slice(&rest[..length]);
        } else {
            length = memchr::memchr(DELIMITER_BYTE, rest).unwrap_or(rest.len());
            write_text(&field.content[at..at + length], out);
        }
        at += length;
        out.extend_from_slice(b"</subfield>\n");
    }
    out.extend_from_slice(b"  </datafield>\n");
    true
}

/// Returns `None` if XML forbids a character of the tag, an indicator or a code.
fn write_data_field(field: Field<'_>, indicator_count: usize, out: &mut Vec<u8>) -> Option<()> {
    out.extend_from_slice(b"  <datafield tag=");
    write_attribute_value(field.tag.as_str().chars(), out)?;
    let mut subfields = field.content.split(DELIMITER);
    let mut head = subfields.next().unwrap_or_default().chars();
    for number in 1..=indicator_count {
        let indicator = match head.next() {
            Some(indicator) => indicator,
            None if number <= 2 => ' ',
            None => break,
        };
        out.extend_from_slice(format!(" ind{number}=").as_bytes());
        write_attribute_value([indicator], out)?;
    }
    out.extend_from_slice(b">\n");
    // What is left of the head is stray text. Other readers of ISO 2709 take its first character for a delimiter and
    // the rest for a subfield, so it is written in the same way, with that character kept in an instruction.
    match (head.next(), head.as_str()) {
        (None, _) => {}
        (Some(only), "") => write_instruction(CHARACTER_INSTRUCTION, only, out),
        (Some(first), rest) => {
            write_instruction(DELIMITER_INSTRUCTION, first, out);
            write_subfield(rest, out)?;
        }
    }
    subfields.try_for_each(|subfield| write_subfield(subfield, out))?;
    out.extend_from_slice(b"  </datafield>\n");
    Some(())
}

/// `subfield` is the code and the value. It is empty where a delimiter has no code after it.
fn write_subfield(subfield: &str, out: &mut Vec<u8>) -> Option<()> {
    let mut letters = subfield.chars();
    let Some(code) = letters.next() else {
        write_instruction(CHARACTER_INSTRUCTION, DELIMITER, out);
        return Some(());
    };
    out.extend_from_slice(b"    <subfield code=");
    write_attribute_value([code], out)?;
    out.push(b'>');
    write_text(letters.as_str(), out);
    out.extend_from_slice(b"</subfield>\n");
    Some(())
}
