//! Finds where records begin and end, without trusting their declared lengths.

use memchr::{memchr, memchr_iter, memchr2};

use super::syntax::{
    ENTRY_BYTES, ENTRY_TAG, FIELD_END, LONGEST_RECORD, RECORD_END, base_address, declared_length,
    is_directory_entry,
};
use crate::marc::{boundary::NextBytes, charset::UTF8_BOM, leader};

/// The most bytes of filler, such as line ends, that are accepted in place of a record's end mark.
const LONGEST_GAP: usize = 8;

/// Whether the bytes hold a directory, or at least begin like a record that was cut off.
pub fn looks_like_iso2709(bytes: &[u8]) -> bool {
    let ends_directory =
        |end: usize| end > ENTRY_BYTES && is_directory_entry(&bytes[end - ENTRY_BYTES..end]);
    let start = bytes.trim_ascii_start();
    memchr_iter(FIELD_END, bytes).any(ends_directory)
        || has_leader_and_first_entry(start)
        || starts_record(start)
}

/// Whether the records are broken into lines, as CDS/ISIS and some mail programs do: one of the first has its declared
/// length only without its line ends, and none has line ends that belong to it.
pub fn is_wrapped(start: &[u8]) -> bool {
    let mut is_wrapped = false;
    for record in start
        .split_inclusive(|byte| *byte == RECORD_END)
        .map(<[u8]>::trim_ascii_start)
    {
        if memchr2(b'\n', b'\r', record).is_none() || record.last() != Some(&RECORD_END) {
            continue;
        }
        if declared_length(record) == Some(record.len()) {
            return false;
        }
        let joined = without_line_ends(record);
        is_wrapped |= declared_length(&joined) == Some(joined.len());
    }
    is_wrapped
}

fn without_line_ends(bytes: &[u8]) -> Vec<u8> {
    bytes
        .iter()
        .copied()
        .filter(|byte| !matches!(byte, b'\n' | b'\r'))
        .collect()
}

/// Whether it is the variety that CDS/ISIS writes by default, with `#` for the end of a field.
pub fn has_isis_separators(start: &[u8]) -> bool {
    let joined = without_line_ends(start.get(..LONGEST_RECORD).unwrap_or(start));
    has_leader_and_first_entry(&joined)
        && base_address(&joined).is_some_and(|base| joined.get(base.wrapping_sub(1)) == Some(&b'#'))
}

fn has_leader_and_first_entry(bytes: &[u8]) -> bool {
    let first_entry = bytes.get(leader::LENGTH..leader::LENGTH + ENTRY_BYTES);
    declared_length(bytes).is_some()
        && base_address(bytes).is_some()
        && first_entry.is_some_and(is_directory_entry)
        // In yaz's text form, a line break follows the leader.
        && !bytes[..leader::LENGTH + ENTRY_TAG.end].contains(&b'\n')
}

/// Whether the bytes begin with a leader whose base address points just past a directory.
fn starts_record(bytes: &[u8]) -> bool {
    declared_length(bytes).is_some()
        && base_address(bytes).is_some_and(|base| {
            base > leader::LENGTH
                && (base - leader::LENGTH - 1).is_multiple_of(ENTRY_BYTES)
                && bytes.get(base - 1) == Some(&FIELD_END)
        })
}

/// The length of the line ends, padding or byte-order mark that the bytes begin with.
fn filler_length(bytes: &[u8]) -> usize {
    if bytes.starts_with(UTF8_BOM) {
        return UTF8_BOM.len();
    }
    let is_filler = |byte: &&u8| matches!(byte, 0..=b' ' | 0x7f | 0xff);
    bytes.iter().take_while(is_filler).count()
}

/// `at_end` says that no bytes follow these.
pub fn find_next(bytes: &[u8], at_end: bool) -> NextBytes {
    // Deciding can take a whole record and the directory of the next.
    if bytes.is_empty() || (!at_end && bytes.len() < 2 * LONGEST_RECORD) {
        return NextBytes::NeedMore;
    }
    let filler = filler_length(bytes);
    if filler > 0 {
        return NextBytes::Skip(filler);
    }
    if let Some(length) = length_within_declared(bytes) {
        return NextBytes::Record(length);
    }
    match memchr(RECORD_END, bytes) {
        Some(end) => NextBytes::Record(length_of_first_record(&bytes[..=end])),
        None if at_end => NextBytes::Record(bytes.len()),
        None => NextBytes::NeedMore,
    }
}

/// The record's length, if it ends within the length that its leader declares.
fn length_within_declared(bytes: &[u8]) -> Option<usize> {
    let declared = declared_length(bytes).filter(|length| *length > leader::LENGTH)?;
    let record = bytes.get(..declared)?;
    match memchr(RECORD_END, record) {
        Some(end) if end + 1 == declared && starts_record(record) => Some(declared),
        Some(end) => Some(length_of_first_record(&record[..=end])),
        // The end mark may have been dropped, or may have become a line break.
        None => [declared - 1, declared]
            .into_iter()
            .find(|at| is_unmarked_record_end(bytes, *at)),
    }
}

/// Whether a field ends just before `at`, and the next record follows with no record's end mark between them.
fn is_unmarked_record_end(bytes: &[u8], at: usize) -> bool {
    let rest = &bytes[at..];
    let gap = filler_length(rest.get(..LONGEST_GAP).unwrap_or(rest));
    bytes[at - 1] == FIELD_END && rest.first() != Some(&RECORD_END) && starts_record(&rest[gap..])
}

/// `bytes` ends with a record's end mark, and is usually one record. But it can be a record that was cut off and then
/// a whole one, and in that case the first ends where the whole one begins.
fn length_of_first_record(bytes: &[u8]) -> usize {
    let is_whole_record =
        |rest: &[u8]| declared_length(rest) == Some(rest.len()) && starts_record(rest);
    let earliest = bytes.len().saturating_sub(LONGEST_RECORD).max(1);
    (earliest..bytes.len())
        .find(|at| is_whole_record(&bytes[*at..]))
        .unwrap_or(bytes.len())
}
