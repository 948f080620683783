//! Tells what kind of line this is. It looks at bytes, so it works before the encoding is known.

use memchr::memmem;

use super::{escape::split_escape, subfields::starts_with_bracket_code};
use crate::marc::{
    format::Format,
    leader,
    tag::{Tag, is_printable_ascii},
};

pub const TAG_LENGTH: usize = 3;
pub const HEADER_LABEL: &[u8] = b"ID=";
/// The library system Aleph keeps the kind of record here. It is the only common control field whose tag is letters.
pub const ALEPH_FORMAT_TAG: &[u8; 3] = b"FMT";

/// The first byte of a no-break space in UTF-8.
const NO_BREAK_SPACE_LEAD: u8 = 0xc2;
/// Two indicators and the blanks around them fit in this many bytes.
const INDICATOR_ROOM: usize = 10;
/// This much of a line is searched for bytes that text does not have.
const BINARY_CHECK_BYTES: usize = 40;

/// Positions are counted in bytes from the start of the line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LineKind {
    /// A leader after `LDR`, `=LDR` or `LEADER`.
    Leader {
        start: usize,
    },
    /// A leader with no label, as yaz prints it.
    BareLeader,
    /// The line with `ID=123` that the COBISS display has above a record.
    Header {
        id_start: usize,
        id_end: usize,
    },
    Field {
        tag: Tag,
        tag_end: usize,
    },
    /// A blank line, a title, or anything else.
    Other,
}

/// `line` has no indentation.
pub fn line_kind(line: &[u8]) -> LineKind {
    // MarcEdit puts `=` before each tag, and two blanks after it.
    let is_mrk = line.starts_with(b"=");
    let tag_start = usize::from(is_mrk);
    if let [b'L', b'D', b'R', rest @ ..] = &line[tag_start..]
        && matches!(rest.first(), None | Some(b' ' | b'\t'))
    {
        // Any further blanks are the leader's own.
        let longest_gap = if is_mrk { 2 } else { 1 };
        let blanks = rest.iter().take_while(|byte| byte.is_ascii_whitespace());
        let gap = blanks.take(longest_gap).count();
        return LineKind::Leader {
            start: tag_start + TAG_LENGTH + gap,
        };
    }
    for label in ["LEADER ", "LEADER: ", "LDR: "] {
        if line.starts_with(label.as_bytes()) {
            return LineKind::Leader { start: label.len() };
        }
    }
    if is_bare_leader(line) {
        return LineKind::BareLeader;
    }
    if let Some((tag, length)) = parse_tag(&line[tag_start..]) {
        let tag_end = tag_start + length;
        let rest = &line[tag_end..];
        let has_escape = length > TAG_LENGTH;
        let has_gap = matches!(
            rest,
            [] | [b' ' | b'\t' | NO_BREAK_SPACE_LEAD, ..] | [b':', b' ', ..]
        );
        // Other capitals may be a word, as in `THE END`, so they count as a tag only before a subfield.
        let is_likely_tag = tag.is_numeric() || is_mrk || tag == ALEPH_FORMAT_TAG;
        if has_escape || (is_likely_tag && has_gap) || has_subfield_after_indicators(rest) {
            return LineKind::Field { tag, tag_end };
        }
    }
    parse_header(line).unwrap_or(LineKind::Other)
}

/// The tag that the line begins with, and its length there. Any of its characters may be an escape.
fn parse_tag(line: &[u8]) -> Option<(Tag, usize)> {
    const ESCAPE_LENGTH: usize = "{U+0041}".len();
    let (mut tag, mut at) = ([0; TAG_LENGTH], 0);
    for byte in &mut tag {
        *byte = *line.get(at)?;
        if *byte == b'{' {
            let escape = std::str::from_utf8(line.get(at..at + ESCAPE_LENGTH)?).ok()?;
            let (letter, after_escape) = split_escape(escape)?;
            if !after_escape.is_empty() {
                return None;
            }
            *byte = u8::try_from(letter)
                .ok()
                .filter(|byte| is_printable_ascii(*byte))?;
            at += ESCAPE_LENGTH;
        } else if is_plain_tag_byte(*byte) {
            at += 1;
        } else {
            return None;
        }
    }
    Some((Tag(tag), at))
}

/// Whether the byte can stand in a tag without an escape.
pub fn is_plain_tag_byte(byte: u8) -> bool {
    byte.is_ascii_digit() || byte.is_ascii_uppercase()
}

fn opens_subfield(bytes: &[u8]) -> bool {
    bytes.starts_with(b"$") || starts_with_bracket_code(bytes)
}

/// Whether a subfield opens within the room that indicators take. If they have an escape, it may open anywhere.
pub fn has_subfield_after_indicators(after_tag: &[u8]) -> bool {
    // An escaped indicator begins within four bytes of the tag: after at most two blanks and the other indicator.
    let has_escape = after_tag.iter().take(4).any(|byte| *byte == b'{');
    let room = if has_escape {
        after_tag.len()
    } else {
        INDICATOR_ROOM.min(after_tag.len())
    };
    (0..room).any(|at| opens_subfield(&after_tag[at..]))
}

/// Whether the line has a `$` before a letter or a digit, or a code such as `[a]`, anywhere.
pub fn has_subfield(line: &[u8]) -> bool {
    (0..line.len()).any(|at| {
        opens_subfield(&line[at..]) && line.get(at + 1).is_some_and(u8::is_ascii_alphanumeric)
    })
}

/// Whether the line is like `00100nam  2200049   450`: a leader has digits at positions 10-11, and `45` at 20-21.
fn is_bare_leader(line: &[u8]) -> bool {
    // `codes` below is the leader from this position on, without the record's length.
    const START: usize = leader::RECORD_LENGTH.end;
    let line = line.trim_ascii_end();
    let codes = match line.split_at_checked(START) {
        Some((length, codes)) if length.iter().all(u8::is_ascii_digit) => codes,
        // A blank record length has been taken for indentation, so the line begins with the record's status.
        _ if line.first().is_some_and(u8::is_ascii_lowercase) => line,
        _ => return false,
    };
    codes.len() <= leader::LENGTH - START
        && codes.get(20 - START..22 - START) == Some(b"45")
        && codes[10 - START..12 - START].iter().all(u8::is_ascii_digit)
        && !codes.iter().any(|byte| b"$[".contains(byte))
}

/// Finds the ID in a line such as `1. ID=501  LN=0000012`. A line that has a subfield is not a header.
fn parse_header(line: &[u8]) -> Option<LineKind> {
    let end_of_run = |start: usize, belongs: fn(&u8) -> bool| {
        let run = line[start..].iter().take_while(|byte| belongs(byte));
        start + run.count()
    };
    let header = memmem::find_iter(line, HEADER_LABEL).find_map(|at| {
        let id_start = end_of_run(at + HEADER_LABEL.len(), |byte| *byte == b' ');
        let id_end = end_of_run(id_start, u8::is_ascii_alphanumeric);
        let starts_word = !line[..at].last().is_some_and(u8::is_ascii_alphanumeric);
        (starts_word && id_end > id_start).then_some(LineKind::Header { id_start, id_end })
    });
    header.filter(|_| !has_subfield(line))
}

/// Whether the line can only be part of a record, unlike a title that begins with a number.
pub fn is_surely_part_of_record(line: &[u8]) -> bool {
    match line_kind(line) {
        LineKind::Field { tag, tag_end } => {
            let is_mrk_or_escaped = tag_end > TAG_LENGTH;
            is_mrk_or_escaped
                || tag.is_in_control_range()
                || tag == ALEPH_FORMAT_TAG
                || has_subfield_after_indicators(&line[tag_end..])
                || has_subfield(line)
        }
        LineKind::Leader { .. } | LineKind::BareLeader | LineKind::Header { .. } => true,
        LineKind::Other => false,
    }
}

/// The format that this line shows an input to be in.
pub fn format_of_line(line: &[u8]) -> Option<Format> {
    let is_binary = line
        .iter()
        .take(BINARY_CHECK_BYTES)
        .any(|byte| *byte < b'\t');
    // A header does not count, since `ID=` occurs in all kinds of text.
    if is_binary
        || !is_surely_part_of_record(line)
        || matches!(line_kind(line), LineKind::Header { .. })
    {
        None
    } else if line.starts_with(b"=") {
        Some(Format::Mrk)
    } else {
        Some(Format::Text)
    }
}
