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

/// With a shorter leader, there would be room for one more directory entry.
const SHORTEST_LEADER: usize = leader::LENGTH - ENTRY_BYTES + 1;

struct DirectoryEntry<'a> {
    /// Its position in the directory.
    index: usize,
    bytes: &'a [u8],
}

/// Pairs the directory's entries with the contents between end marks, if there are equally many of both.
pub fn layout_by_end_marks(
    bytes: &[u8],
    directory_end: usize,
) -> Result<RecordLayout, RecordFault> {
    let mut contents = Vec::new();
    let mut start = directory_end + 1;
    for end in memchr_iter(FIELD_END, bytes).skip(1) {
        contents.push(start..end);
        start = end + 1;
    }
    let rest = &bytes[start..];
    let has_record_end = rest.ends_with(&[RECORD_END]);
    // The last field may have lost its end mark.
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

fn pair_entries(
    bytes: &[u8],
    directory_end: usize,
    contents: Vec<Range<usize>>,
) -> Option<RecordLayout> {
    let head = &bytes[..directory_end];
    // Some programs let a number that has too many digits widen its entry.
    let widened = |content: &Range<usize>| {
        let position = content.start - (directory_end + 1);
        ENTRY_BYTES
            + usize::from(content.len() >= LONGEST_FIELD)
            + usize::from(position > LONGEST_RECORD)
    };
    let (leader_end, mut entries) = split_directory(head, contents.iter().map(|_| ENTRY_BYTES))
        .or_else(|| split_directory(head, contents.iter().map(widened)))?;
    // Wrong positions still give the order of the fields, unless they ran past five digits.
    if bytes.len() <= LONGEST_RECORD {
        entries.sort_by_key(|entry| {
            entry
                .bytes
                .last_chunk::<5>()
                .and_then(|digits| parse_number(digits))
        });
    }
    let mut pairs: Vec<_> = entries.into_iter().zip(contents).collect();
    // Too many wrong lengths suggest that fields would get each other's tags.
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

/// A length is most often wrong because it was counted in characters, or in another encoding.
fn has_plausible_length(entry: &DirectoryEntry<'_>, content: &[u8]) -> bool {
    let beyond_ascii = content.iter().filter(|byte| !byte.is_ascii()).count();
    let declared = entry.bytes.get(ENTRY_LENGTH).and_then(parse_number);
    declared.is_some_and(|length| {
        length == 0 || length.abs_diff(content.len() + 1) <= 2 * beyond_ascii + 2
    })
}
