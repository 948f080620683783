//! ISO 2709's marks, sizes and numbers.

use std::ops::Range;

use crate::marc::leader;

pub const FIELD_END: u8 = 0x1e;
pub const RECORD_END: u8 = 0x1d;

pub const LONGEST_FIELD: usize = 9_999;
pub const LONGEST_RECORD: usize = 99_999;

/// A directory entry has a field's tag, its length, and its position from the base address.
pub const ENTRY_BYTES: usize = 12;
pub const ENTRY_TAG: Range<usize> = 0..3;
pub const ENTRY_LENGTH: Range<usize> = 3..7;
pub const ENTRY_POSITION: Range<usize> = 7..12;

/// Returns `None` unless every byte is a digit.
pub fn parse_number(digits: &[u8]) -> Option<usize> {
    digits.iter().try_fold(0, |number, digit| {
        digit
            .is_ascii_digit()
            .then(|| number * 10 + usize::from(digit - b'0'))
    })
}

/// Fills `digits` with the number, after leading zeros.
pub fn write_number(digits: &mut [u8], mut number: usize) {
    for digit in digits.iter_mut().rev() {
        *digit = b'0' + (number % 10) as u8;
        number /= 10;
    }
}

/// The record's length according to the leader that the bytes begin with.
pub fn declared_length(record: &[u8]) -> Option<usize> {
    parse_number(record.get(leader::RECORD_LENGTH)?)
}

/// Where the first field starts according to the leader that the bytes begin with.
pub fn base_address(record: &[u8]) -> Option<usize> {
    parse_number(record.get(leader::BASE_ADDRESS)?)
}

/// Whether only digits follow the tag.
pub fn is_directory_entry(entry: &[u8]) -> bool {
    let numbers = entry.get(ENTRY_TAG.end..);
    numbers.is_some_and(|numbers| numbers.iter().all(u8::is_ascii_digit))
}
