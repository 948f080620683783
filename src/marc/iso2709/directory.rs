//! Finds a record's fields by its directory.

use std::ops::Range;

use memchr::memchr_iter;

use super::syntax::{
    ENTRY_BYTES, ENTRY_LENGTH, ENTRY_POSITION, FIELD_END, RECORD_END, base_address,
    declared_length, parse_number,
};
use crate::marc::{leader, record::FieldSpan, tag::Tag};

/// Where the leader and the fields are in a record's bytes.
pub struct RecordLayout {
    pub leader_end: usize,
    /// In the directory's order, and without their end marks.
    pub fields: Vec<FieldSpan>,
    pub condition: LayoutCondition,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum LayoutCondition {
    Sound,
    /// Sound, but the fields lie in another order than the directory's.
    OutOfOrder,
    /// A length, a position or an end mark was wrong.
    Recovered,
}

/// The span of a directory entry's field. Returns `None` if the entry does not begin with a tag.
///
/// `control` is left false, since only the decoded content shows whether this is a control field.
pub fn field_span(entry: &[u8], content: Range<usize>) -> Option<FieldSpan> {
    Some(FieldSpan {
        tag: Tag::from_printable(*entry.first_chunk()?)?,
        control: false,
        start: content.start,
        end: content.end,
    })
}

/// `base` is the position at which the first field is taken to start.
///
/// Succeeds only if the entries account for every byte from there on, exactly once.
pub fn layout_by_directory(bytes: &[u8], base: usize) -> Option<RecordLayout> {
    let directory = bytes.get(leader::LENGTH..base.checked_sub(1)?)?;
    let (entries, left_over) = directory.as_chunks::<ENTRY_BYTES>();
    if !left_over.is_empty() {
        return None;
    }
    let data = bytes.strip_suffix(&[RECORD_END]).unwrap_or(bytes);
    let mut fields = Vec::with_capacity(entries.len());
    let (mut covered_to, mut in_order) = (base, true);
    for entry in entries {
        let start = base + parse_number(&entry[ENTRY_POSITION])?;
        // The entry's length includes the end mark, so `end` is where that mark should be.
        let end = start + parse_number(&entry[ENTRY_LENGTH])?.checked_sub(1)?;
        if data.get(end) != Some(&FIELD_END) {
            return None;
        }
        in_order &= start == covered_to;
        covered_to = end + 1;
        fields.push(field_span(entry, start..end)?);
    }
    if !in_order {
        covered_to = end_if_contiguous(fields.clone(), base)?;
    }
    let end_marks = memchr_iter(FIELD_END, data.get(base..)?).count();
    if covered_to != data.len() || end_marks != fields.len() {
        return None;
    }
    let has_record_end = data.len() < bytes.len();
    let is_sound = has_record_end
        && bytes[base - 1] == FIELD_END
        && declared_length(bytes) == Some(bytes.len())
        && base_address(bytes) == Some(base);
    Some(RecordLayout {
        leader_end: leader::LENGTH,
        fields,
        condition: if !is_sound {
            LayoutCondition::Recovered
        } else if in_order {
            LayoutCondition::Sound
        } else {
            LayoutCondition::OutOfOrder
        },
    })
}

/// Where the last field ends, if the fields follow each other from `base` with no gap or overlap.
fn end_if_contiguous(mut fields: Vec<FieldSpan>, base: usize) -> Option<usize> {
    fields.sort_by_key(|field| field.start);
    fields.iter().try_fold(base, |next, field| {
        (field.start == next).then_some(field.end + 1)
    })
}
