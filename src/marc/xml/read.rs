//! Turns one `record` element into a record.

use super::{
    parser::{MarcAttributes, XmlParser, unexpected},
    syntax::{CHARACTER_INSTRUCTION, DELIMITER_INSTRUCTION, INSTRUCTION_TARGET, parse_instruction},
    token::{StartTag, XmlToken, next_token, split_attributes},
};
use crate::{
    marc::{
        field::{DELIMITER, Field},
        leader,
        parsed::ParsedRecord,
        read_error::RecordFault,
        record::Record,
        repair::Repair,
        tag::Tag,
    },
    text::truncate,
};

const USUAL_FIELD_COUNT: usize = 24;
/// MARCXML takes about this many bytes for each byte of data.
const MARKUP_RATIO: usize = 3;
const LONGEST_ENCODING_NAME: usize = 30;

/// The name of the encoding in the XML declaration that the input begins with.
pub fn declared_encoding(start: &[u8]) -> Option<String> {
    let (XmlToken::Instruction(inside), _) = next_token(start.trim_ascii_start())? else {
        return None;
    };
    let attributes = std::str::from_utf8(inside).ok()?.strip_prefix("xml")?;
    let mut attributes = split_attributes(attributes).flatten();
    let (_, value) = attributes.find(|(name, _)| *name == "encoding")?;
    Some(truncate(value, LONGEST_ENCODING_NAME).into_owned())
}

/// `text` is a `record` element, or SRU's `recordData` with a record inside it as escaped text.
pub fn parse(text: &str) -> Result<ParsedRecord, RecordFault> {
    let mut parser = XmlParser::new(text);
    match parser.next_token()? {
        (XmlToken::Start(tag), source) if tag.name == b"record" => read_record(parser, tag, source),
        (XmlToken::Start(tag), _) if tag.name == b"recordData" => {
            let mut unescaped = String::new();
            parser.read_text(tag, &mut unescaped)?;
            Ok(ParsedRecord {
                worth_keeping_bytes: false,
                ..parse_first_record(&unescaped)?
            })
        }
        (_, source) => Err(unexpected(source)),
    }
}

/// `None` if the `record` element is broken.
pub fn parse_record(text: &str) -> Option<Record> {
    parse(text).ok().map(|parsed| parsed.record)
}

fn parse_first_record(text: &str) -> Result<ParsedRecord, RecordFault> {
    let mut parser = XmlParser::new(text);
    loop {
        if let (XmlToken::Start(tag), source) = parser.next_token()?
            && tag.name == b"record"
        {
            return read_record(parser, tag, source);
        }
    }
}

/// Reads the record that `start_tag` opened. `start_source` is that tag's text.
fn read_record<'a>(
    mut parser: XmlParser<'a>,
    start_tag: StartTag<'_>,
    start_source: &'a str,
) -> Result<ParsedRecord, RecordFault> {
    // A record's attributes are not used, but reading them checks their syntax and whether they can be copied.
    parser.attributes(start_tag, start_source)?;
    let mut record = Record::with_capacity(
        leader::NONE,
        parser.rest.len() / MARKUP_RATIO,
        USUAL_FIELD_COUNT,
    );
    let mut content = String::new();
    let mut has_leader = false;
    loop {
        let (element, source) = match parser.next_token()? {
            (XmlToken::Start(element), source) => (element, source),
            (XmlToken::End(b"record"), source) => {
                let has_prefix = source.contains(':');
                parser.is_copyable &= !has_prefix;
                break;
            }
            (token, source) => {
                parser.skip(token, source)?;
                continue;
            }
        };
        let attributes = parser.attributes(element, source)?;
        content.clear();
        match element.name {
            b"leader" | b"controlfield" => parser.read_text(element, &mut content)?,
            b"datafield" => {
                read_indicators(&mut parser, &attributes, source, &mut content)?;
                read_subfields(&mut parser, element, &mut content)?;
            }
            _ => return Err(unexpected(source)),
        }
        if element.name != b"leader" {
            let tag = Tag::parse(&parser.unescape(attributes.tag)?);
            record.push(Field {
                tag: tag.ok_or_else(|| unexpected(source))?,
                control: element.name == b"controlfield",
                content: &content,
            });
        } else if has_leader {
            return Err(unexpected(source));
        } else {
            has_leader = true;
            record.set_leader(&leader::normalize(&content, &mut parser.repairs));
            // A leader that normalising has changed is not copied.
            parser.is_copyable &= content == record.leader().unwrap_or(leader::BLANK);
        }
    }
    // Other programs complain of a leader that is missing or lacks its numbers, so such a record is written afresh.
    let has_full_leader = has_leader
        && leader::for_output(&record)
            .is_some_and(|ours| record.leader().is_none_or(|given| ours == given.as_bytes()));
    Ok(ParsedRecord {
        record,
        display_id: None,
        repairs: parser.repairs,
        worth_keeping_bytes: parser.is_copyable && has_full_leader && parser.repairs.is_empty(),
    })
}

/// Appends at least two indicators. `source` is the field's start tag.
fn read_indicators<'a>(
    parser: &mut XmlParser<'a>,
    attributes: &MarcAttributes<'a>,
    source: &str,
    content: &mut String,
) -> Result<(), RecordFault> {
    let last_given = attributes.indicators.iter().rposition(Option::is_some);
    let count = last_given.map_or(0, |last| last + 1).max(2);
    for escaped in &attributes.indicators[..count] {
        let indicator = parser.unescape(*escaped)?;
        if indicator.is_empty() {
            parser.repairs.add(Repair::Indicators);
            content.push(' ');
        } else {
            content.push(single_character(&indicator).ok_or_else(|| unexpected(source))?);
        }
    }
    Ok(())
}

/// Appends the subfields of the element that `field` opened, and moves past its end tag.
fn read_subfields(
    parser: &mut XmlParser<'_>,
    field: StartTag<'_>,
    content: &mut String,
) -> Result<(), RecordFault> {
    if field.self_closing {
        return Ok(());
    }
    // Stray text is written as a subfield, after an instruction that holds its first character. That character then
    // takes the delimiter's place, which gives the stray text back.
    let mut next_delimiter = DELIMITER;
    loop {
        match parser.next_token()? {
            (XmlToken::End(b"datafield"), _) => return Ok(()),
            (XmlToken::Start(tag), source) if tag.name == b"subfield" => {
                let code = parser.attributes(tag, source)?.code;
                let code =
                    single_character(&parser.unescape(code)?).ok_or_else(|| unexpected(source))?;
                content.extend([next_delimiter, code]);
                next_delimiter = DELIMITER;
                parser.read_text(tag, content)?;
            }
            (XmlToken::Instruction(inside), _) if inside.starts_with(INSTRUCTION_TARGET) => {
                if let Some(letter) = parse_instruction(CHARACTER_INSTRUCTION, inside) {
                    content.push(letter);
                } else if let Some(letter) = parse_instruction(DELIMITER_INSTRUCTION, inside) {
                    next_delimiter = letter;
                }
            }
            (token, source) => parser.skip(token, source)?,
        }
    }
}

/// An indicator or a subfield code is one character, other than the delimiter.
fn single_character(text: &str) -> Option<char> {
    let mut letters = text.chars();
    match (letters.next(), letters.next()) {
        (Some(only), None) if only != DELIMITER => Some(only),
        _ => None,
    }
}
