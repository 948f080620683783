//! How lines are laid out: their ends, their indentation, continuations, and what separates records.

use memchr::{memchr2, memmem};

use super::line_kind::{HEADER_LABEL, LineKind, has_subfield_after_indicators, line_kind};
use crate::marc::tag::Tag;

/// CR CR LF, which is what converting line ends twice leaves.
pub const LONGEST_LINE_END: usize = 3;

/// The first line without its end, and its length with the end.
pub fn first_line(bytes: &[u8]) -> (&[u8], usize) {
    let end = memchr2(b'\n', b'\r', bytes).unwrap_or(bytes.len());
    let end_length = match &bytes[end..] {
        [b'\r', b'\r', b'\n', ..] => LONGEST_LINE_END,
        [b'\r', b'\n', ..] => 2,
        [] => 0,
        _ => 1,
    };
    (&bytes[..end], end + end_length)
}

/// The length of the invisible bytes that the line begins with.
pub fn indentation(line: &[u8]) -> usize {
    let mut rest = line;
    loop {
        rest = match rest {
            // Blanks, a form feed, DOS's end-of-file byte, or a zero.
            [b' ' | b'\t' | 0x0c | 0x1a | 0, after @ ..] => after,
            // A no-break space, or a byte-order mark.
            [0xc2, 0xa0, after @ ..] | [0xef, 0xbb, 0xbf, after @ ..] => after,
            _ => return line.len() - rest.len(),
        };
    }
}

/// Whether the line is empty, a ruler, or one of the warnings that yaz prints among its lines.
pub fn is_separator(line: &[u8]) -> bool {
    let line = line.trim_ascii_end();
    line.iter().all(|byte| b"-=*_~".contains(byte))
        || line.starts_with(b"(")
            && line.ends_with(b")")
            && memmem::find(line, b"Assuming").is_some()
}

/// Tells which of a record's lines continue the field before them.
#[derive(Default)]
pub struct Continuations {
    last_field_indent: Option<usize>,
}

impl Continuations {
    /// Takes the next line, without its `indent`. Returns `None` if it is a continuation.
    pub fn kind_of_next(&mut self, indent: usize, line: &[u8]) -> Option<LineKind> {
        let kind = line_kind(line);
        let is_indented = self.last_field_indent.is_some_and(|last| indent > last);
        if is_indented && !is_never_continuation(kind, line) {
            return None;
        }
        if matches!(kind, LineKind::Field { .. }) {
            self.last_field_indent = Some(indent);
        }
        Some(kind)
    }
}

/// A continuation can begin with three digits too, so an indented field must show a sign for a blank indicator.
fn is_never_continuation(kind: LineKind, line: &[u8]) -> bool {
    match kind {
        LineKind::Field { tag_end, .. } => {
            let rest = &line[tag_end..];
            let mut indicators = rest.iter().take_while(|byte| !b"$[".contains(byte));
            has_subfield_after_indicators(rest) && indicators.any(|byte| b"#_\\".contains(byte))
        }
        LineKind::Header { id_start, .. } => id_start == HEADER_LABEL.len(),
        LineKind::Leader { .. } | LineKind::BareLeader => true,
        LineKind::Other => false,
    }
}

/// Tells apart records that were typed without a blank line between them.
#[derive(Default)]
pub struct TagSequence {
    first_and_last: Option<(Tag, Tag)>,
}

impl TagSequence {
    pub fn is_empty(&self) -> bool {
        self.first_and_last.is_none()
    }

    /// Takes the next tag, and returns whether the tags start again from the same lowest one, as a new record's would.
    pub fn restarts_at(&mut self, tag: Tag) -> bool {
        let (first, last) = self.first_and_last.unwrap_or((tag, tag));
        self.first_and_last = Some((first, tag));
        tag == first && last > tag && tag.is_numeric() && tag <= Tag(*b"001")
    }
}
