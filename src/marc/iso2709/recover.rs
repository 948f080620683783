//! Finds a record's fields by their end marks, where the directory's numbers are wrong.

use std::ops::Range;

use memchr::memchr_iter;

use super::{
    directory::{LayoutCondition, RecordLayout, field_span},
    syntax::{
        ENTRY_BYTES, ENTRY_LENGTH, FIELD_END, LONGEST_FIELD, LONGEST_RECORD, RECORD_END,
        is_directory_entry, parse_number,
    },
};
use crate::marc::{leader, read_error::RecordFault};

/// A damaged leader may be short. If it seems short by a whole entry, the directory more likely has an entry too few.
const SHORTEST_LEADER: usize = leader::LENGTH - ENTRY_BYTES + 1;

struct DirectoryEntry<'a> {
    /// Its place in the directory, from 0.
    index: usize,
    bytes: &'a [u8],
}

impl DirectoryEntry<'_> {
    /// The field's position, which is the last five digits even if a long length has widened the entry.
    fn declared_position(&self) -> Option<usize> {
        parse_number(self.bytes.last_chunk::<5>()?)
    }
}

/// Pairs the directory's entries with the contents between end marks, if there are equally many of both.
pub fn layout_by_end_marks(
    bytes: &[u8],
    directory_end: usize,
) -> Result<RecordLayout, RecordFault> {
    let mut contents = Vec::new();
    let mut start = directory_end + 1;
    // The first end mark is the directory's own.
    for end in memchr_iter(FIELD_END, bytes).skip(1) {
        contents.push(start..end);
        start = end + 1;
    }
    let rest = &bytes[start..];
    let has_record_end = rest.ends_with(&[RECORD_END]);
    // Text after the last end mark is a field that has lost its own, or else the record was cut off.
    if rest.iter().any(|byte| *byte > b' ') {
        if !has_record_end {
            return Err(RecordFault::CutOff);
        }
        contents.push(start..bytes.len() - 1);
    }
    match pair_entries(bytes, directory_end, contents) {
        Some(layout) => Ok(layout),
        None if has_record_end => Err(RecordFault::WrongDirectory),
        None => Err(RecordFault::CutOff),
    }
}

/// `contents` is where each field's content lies in `bytes`. Returns `None` if the directory does not fit them.
fn pair_entries(
    bytes: &[u8],
    directory_end: usize,
    contents: Vec<Range<usize>>,
) -> Option<RecordLayout> {
    let head = &bytes[..directory_end];
    // Some programs write a length over 9,999 or a position over 99,999 in full, which makes its entry a digit wider.
    let widened_width = |content: &Range<usize>| {
        let position = content.start - (directory_end + 1);
        ENTRY_BYTES
            + usize::from(content.len() >= LONGEST_FIELD)
            + usize::from(position > LONGEST_RECORD)
    };
    let (leader_end, mut entries) = split_directory(head, contents.iter().map(|_| ENTRY_BYTES))
        .or_else(|| split_directory(head, contents.iter().map(widened_width)))?;
    // Wrong positions still give the order of the fields, unless they ran past five digits.
    if bytes.len() <= LONGEST_RECORD {
        entries.sort_by_key(DirectoryEntry::declared_position);
    }
    let mut pairs: Vec<_> = entries.into_iter().zip(contents).collect();
    // If many lengths are far off, the pairs are probably wrong, and fields would get each other's tags.
    let wrong_lengths = pairs
        .iter()
        .filter(|(entry, content)| !has_plausible_length(entry, &bytes[content.clone()]));
    if wrong_lengths.count() > (pairs.len() / 4).max(1) {
        return None;
    }
    pairs.sort_by_key(|(entry, _)| entry.index);
    let fields = pairs
        .into_iter()
        .map(|(entry, content)| field_span(entry.bytes, content));
    Some(RecordLayout {
        leader_end,
        fields: fields.collect::<Option<_>>()?,
        condition: LayoutCondition::Recovered,
    })
}

/// Splits `head` into a leader and entries of these widths, and returns the leader's length with the entries.
///
/// The directory is measured from its end, since the leader may be short.
fn split_directory(
    head: &[u8],
    widths: impl Iterator<Item = usize> + Clone,
) -> Option<(usize, Vec<DirectoryEntry<'_>>)> {
    let leader_end = head.len().checked_sub(widths.clone().sum())?;
    if !(SHORTEST_LEADER..=leader::LENGTH).contains(&leader_end) {
        return None;
    }
    let mut rest = &head[leader_end..];
    let mut entries = Vec::new();
    for (index, width) in widths.enumerate() {
        let bytes = rest
            .split_off(..width)
            .filter(|bytes| is_directory_entry(bytes))?;
        entries.push(DirectoryEntry { index, bytes });
    }
    (!entries.is_empty()).then_some((leader_end, entries))
}

/// Whether the entry's length is near the content's, or is 0 and so says nothing.
///
/// A length is most often wrong because it was counted in characters, or in another encoding. So it may be off by two
/// for each byte beyond ASCII, and by two more.
fn has_plausible_length(entry: &DirectoryEntry<'_>, content: &[u8]) -> bool {
    let beyond_ascii = content.iter().filter(|byte| !byte.is_ascii()).count();
    let declared = entry.bytes.get(ENTRY_LENGTH).and_then(parse_number);
    declared.is_some_and(|length| {
        length == 0 || length.abs_diff(content.len() + 1) <= 2 * beyond_ascii + 2
    })
}
