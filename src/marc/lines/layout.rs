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

/// Whether the line is empty, a ruler such as `-----`, or one of the warnings that yaz prints among its lines.
pub fn is_separator(line: &[u8]) -> bool {
    let line = line.trim_ascii_end();
    let is_empty_or_ruler = line.iter().all(|byte| b"-=*_~".contains(byte));
    is_empty_or_ruler || is_yaz_warning(line)
}

/// yaz reports a fault in the leader with a line in parentheses that ends like `Assuming 2)`.
fn is_yaz_warning(line: &[u8]) -> bool {
    line.starts_with(b"(") && line.ends_with(b")") && memmem::find(line, b"Assuming").is_some()
}

/// Tells which of a record's lines continue the field before them: those that are indented further than it.
#[derive(Default)]
pub struct Continuations {
    last_field_indent: Option<usize>,
}

impl Continuations {
    /// Takes the next line, from which an indentation of `indent` bytes has been removed.
    pub fn kind_unless_continuation(&mut self, indent: usize, line: &[u8]) -> Option<LineKind> {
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

/// Whether the line stands by itself, however far it is indented.
fn is_never_continuation(kind: LineKind, line: &[u8]) -> bool {
    match kind {
        // A continuation such as `120 str. $d21 cm` begins like a field, so a field must have a sign such as `#`.
        LineKind::Field { tag_end, .. } => {
            let rest = &line[tag_end..];
            let mut indicators = rest.iter().take_while(|byte| !b"$[".contains(byte));
            has_subfield_after_indicators(rest) && indicators.any(|byte| b"#_\\".contains(byte))
        }
        // The line begins with `ID=` and the ID. Further on in a line, `ID=` may be part of a field's text.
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

    /// Takes the next tag, and returns whether a new record seems to begin with it, as at the last of 001, 200, 001.
    ///
    /// That is so if the first tag was 000 or 001, and now comes again after a higher one.
    pub fn restarts_at(&mut self, tag: Tag) -> bool {
        let (first, last) = self.first_and_last.unwrap_or((tag, tag));
        self.first_and_last = Some((first, tag));
        tag == first && last > tag && tag.is_numeric() && tag <= Tag(*b"001")
    }
}
