//! Finds the lines that make up one record.

use super::{
    layout::{Continuations, LONGEST_LINE_END, TagSequence, first_line, indentation, is_separator},
    line_kind::{LineKind, has_subfield, is_surely_part_of_record, line_kind},
};
use crate::marc::{boundary::NextBytes, notice::ReadNotice};

#[derive(Default)]
pub struct LineRecordFinder {
    found_first_record: bool,
    /// How many lines above the first record were left out as a title.
    title_lines: u64,
    /// A blank line follows every line, so it takes two to end a record.
    is_double_spaced: bool,
}

impl LineRecordFinder {
    /// `at_end` says that no bytes follow these.
    pub fn find_next(&mut self, bytes: &[u8], at_end: bool) -> NextBytes {
        let mut at = 0;
        let mut continuations = Continuations::default();
        let mut record = RecordSoFar::default();
        let mut follows_blank = false;
        while at < bytes.len() {
            let (line, length) = first_line(&bytes[at..]);
            let may_be_incomplete = at + line.len() + LONGEST_LINE_END > bytes.len();
            if may_be_incomplete && !at_end {
                return NextBytes::NeedMore;
            }
            let indent = indentation(line);
            let line = &line[indent..];
            if at == 0 && is_separator(line) {
                return NextBytes::Skip(length);
            }
            if !self.found_first_record {
                if !is_surely_part_of_record(line) && !has_subfield(line) {
                    self.title_lines += 1;
                    return NextBytes::Skip(length);
                }
                self.found_first_record = true;
                self.is_double_spaced = is_double_spaced(bytes);
            }
            let ends_record = if line.is_empty() {
                let is_spacing = self.is_double_spaced && !follows_blank;
                !is_spacing && record.ends_before(LineKind::Other, line)
            } else {
                match continuations.kind_unless_continuation(indent, line) {
                    Some(kind) => record.ends_before(kind, line),
                    None => false,
                }
            };
            if ends_record {
                return NextBytes::Record(at);
            }
            follows_blank = line.is_empty();
            at += length;
        }
        if at_end && at > 0 {
            NextBytes::Record(at)
        } else {
            NextBytes::NeedMore
        }
    }

    pub fn notice(&self) -> Option<ReadNotice> {
        (self.title_lines > 0).then_some(ReadNotice::TitleLines(self.title_lines))
    }
}

/// What the lines of one record have had so far.
#[derive(Default)]
struct RecordSoFar {
    has_leader: bool,
    /// The COBISS display's line with `ID=123`.
    has_header: bool,
    tags: TagSequence,
}

impl RecordSoFar {
    /// Takes the next line, and returns whether it is no longer part of this record.
    fn ends_before(&mut self, kind: LineKind, line: &[u8]) -> bool {
        let has_fields = !self.tags.is_empty();
        match kind {
            LineKind::Other => {
                // A blank line or a ruler may come between a header and its fields.
                let awaits_fields = self.has_header && !has_fields;
                is_separator(line) && !awaits_fields
            }
            LineKind::Leader { .. } | LineKind::BareLeader => {
                let starts_next_record = self.has_leader || has_fields;
                self.has_leader = true;
                starts_next_record
            }
            LineKind::Header { .. } => {
                let starts_next_record = self.has_header || has_fields;
                self.has_header = true;
                starts_next_record
            }
            LineKind::Field { tag, tag_end } => {
                let tags_restart = self.tags.restarts_at(tag);
                // If this record began with a leader or a header, the next one will too.
                let has_opening_line = self.has_leader || self.has_header;
                // Our writer escapes a tag that would otherwise look like the start of the next record.
                let has_escape = tag_end > "=000".len();
                tags_restart && !has_opening_line && !has_escape
            }
        }
    }
}

/// Whether a blank line follows every line, as it can after pasting from a web page or an e-mail.
///
/// The first three fields must have tags that rise as one record's do, such as 001, 100 and 200. Otherwise they may be
/// three records of one field each.
fn is_double_spaced(mut bytes: &[u8]) -> bool {
    let mut tags = Vec::new();
    // A leader or a header may come before the three fields.
    for _ in 0..4 {
        let (line, length) = first_line(bytes);
        let (next_line, next_length) = first_line(&bytes[length..]);
        if !next_line.trim_ascii().is_empty() {
            return false;
        }
        bytes = &bytes[length + next_length..];
        match line_kind(line.trim_ascii_start()) {
            LineKind::Field { tag, .. } => tags.push(tag),
            LineKind::Other => break,
            LineKind::Leader { .. } | LineKind::BareLeader | LineKind::Header { .. } => {
                if !tags.is_empty() {
                    break;
                }
            }
        }
    }
    let [first, second, third, ..] = tags[..] else {
        return false;
    };
    first.is_in_control_range() && first < second && second <= third
}
