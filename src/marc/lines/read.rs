//! Turns one record's lines into a record.

use std::borrow::Cow;

use super::{
    escape::{self, BLANK_SIGNS},
    field::{FieldLine, SubfieldStyle},
    layout::{Continuations, first_line, indentation, is_separator},
    line_kind::{LineKind, TAG_LENGTH},
    mnemonic,
};
use crate::marc::{
    field::FieldBuf,
    leader,
    parsed::ParsedRecord,
    read_error::{RecordFault, quoted},
    record::Record,
    repair::Repairs,
};

const USUAL_LINE_COUNT: usize = 24;
const DOS_END_OF_FILE: char = '\x1a';

/// A line without its indentation, joined with its continuations.
struct JoinedLine<'a> {
    kind: LineKind,
    text: Cow<'a, str>,
}

pub fn parse(text: &str) -> Result<ParsedRecord, RecordFault> {
    let lines = join_lines(text);
    let mut record = Record::with_capacity(leader::NONE, text.len(), lines.len());
    let mut repairs = Repairs::default();
    let mut display_id = None;
    let mut style = style_of(text);
    let mut indicator_count = 2;
    let mut content = String::new();
    for JoinedLine { kind, text: line } in &lines {
        let not_a_field = || RecordFault::NotAField(quoted(line));
        let after = |at: usize| line.get(at..).unwrap_or_default();
        let is_mrk = line.starts_with('=');
        match *kind {
            LineKind::Field { tag, tag_end } => {
                let field = FieldLine {
                    tag,
                    tag_has_escape: tag_end > TAG_LENGTH + usize::from(is_mrk),
                    after_tag: without_colon(after(tag_end)),
                    is_mrk,
                    style,
                    indicator_count,
                };
                record.push(field.read(&mut content).ok_or_else(not_a_field)?);
            }
            LineKind::Leader { start } => {
                content.clear();
                if is_mrk {
                    mnemonic::unescape_control_field(after(start), &mut content);
                } else {
                    escape::unescape(&after(start).replace(BLANK_SIGNS, " "), &mut content);
                }
                indicator_count = set_leader(&mut record, &content, &mut repairs);
            }
            LineKind::BareLeader => {
                indicator_count = set_leader(&mut record, line, &mut repairs);
                style = style_after_bare_leader(&lines);
            }
            LineKind::Header { id_start, id_end } => display_id = line.get(id_start..id_end),
            LineKind::Other => return Err(not_a_field()),
        }
    }
    if display_id.is_some() && record.fields().len() == 0 {
        return Err(RecordFault::CutOff);
    }
    Ok(ParsedRecord {
        record,
        display_id: display_id.map(str::to_owned),
        repairs,
        worth_keeping_bytes: repairs.is_empty() && is_sound_mrk(text, &lines),
    })
}

/// Some programs set off the tag with a colon: `200: 1 $a`.
fn without_colon(after_tag: &str) -> &str {
    after_tag
        .strip_prefix(':')
        .filter(|rest| rest.starts_with(' '))
        .unwrap_or(after_tag)
}

/// Gives the record its leader, and returns the number of indicators that the leader asks for.
fn set_leader(record: &mut Record, given: &str, repairs: &mut Repairs) -> usize {
    let normalized = leader::normalize(given, repairs);
    record.set_leader(&normalized);
    leader::indicator_count(&normalized)
}

/// Splits the text into lines, joins each continuation to the line before it, and drops blank lines and rulers.
fn join_lines(mut rest: &str) -> Vec<JoinedLine<'_>> {
    let mut lines: Vec<JoinedLine<'_>> = Vec::with_capacity(USUAL_LINE_COUNT);
    let mut continuations = Continuations::default();
    while !rest.is_empty() {
        let (line, length) = first_line(rest.as_bytes());
        let indent = indentation(line);
        let line = rest[indent..line.len()].trim_end_matches(DOS_END_OF_FILE);
        rest = &rest[length..];
        let kind = continuations.kind_unless_continuation(indent, line.as_bytes());
        let is_continuation = kind.is_none();
        if is_continuation && let Some(previous) = lines.last_mut() {
            let text = previous.text.to_mut();
            text.truncate(text.trim_end_matches(' ').len());
            text.extend([" ", line]);
        } else if !is_separator(line.as_bytes()) {
            lines.push(JoinedLine {
                kind: kind.unwrap_or(LineKind::Other),
                text: line.into(),
            });
        }
    }
    lines
}

/// A record is spaced, as in `$a Title`, if a blank follows every subfield's code, and the first subfield has a value.
fn style_of(text: &str) -> SubfieldStyle {
    let mut subfields = text.split('$').skip(1).peekable();
    let first_has_value = subfields
        .peek()
        .is_some_and(|first| first.len() > "a ".len());
    if first_has_value && subfields.all(|subfield| subfield.chars().nth(1) == Some(' ')) {
        SubfieldStyle::Spaced
    } else {
        SubfieldStyle::Plain
    }
}

/// A leader without `LDR` before it shows that yaz printed the record, if every data field begins like `$a Title`.
fn style_after_bare_leader(lines: &[JoinedLine<'_>]) -> SubfieldStyle {
    // In a control field a `$` is data. A field from 000 to 009 counts only if it is laid out like `001 12 $a`.
    let is_data_field = |line: &&str| !line.starts_with("00") || line.get(6..8) == Some(" $");
    let data_fields = lines.iter().map(|line| &*line.text).filter(is_data_field);
    let mut first_subfields = data_fields.filter_map(|line| line.split_once('$'));
    if first_subfields.all(|(_, subfield)| matches!(subfield.chars().nth(1), None | Some(' '))) {
        SubfieldStyle::Yaz
    } else {
        SubfieldStyle::Plain
    }
}

/// Whether the text is a whole record in MarcEdit's form, which other programs can read as it is.
fn is_sound_mrk(text: &str, lines: &[JoinedLine<'_>]) -> bool {
    let needs_escape =
        |letter| escape::is_unprintable(letter) && !matches!(letter, '\n' | '\r' | '\t');
    text.starts_with("=LDR")
        && text.ends_with('\n')
        && lines.iter().all(|line| line.text.starts_with('='))
        && !text.contains(needs_escape)
}

/// Parses one field, typed in any of the text forms. Returns `None` if the text is anything more or less than that.
pub fn parse_field(line: &str) -> Option<FieldBuf> {
    let ParsedRecord {
        record, display_id, ..
    } = parse(line).ok()?;
    if record.fields().len() > 1 || record.leader().is_some() || display_id.is_some() {
        return None;
    }
    record.fields().next().map(|field| field.to_buf())
}

/// Parses one record from lines such as those of [`Record::to_lines`].
pub fn parse_lines(lines: &[String]) -> Option<ParsedRecord> {
    if lines.iter().any(|line| line.contains(['\n', '\r'])) {
        return None;
    }
    parse(&lines.join("\n")).ok()
}
