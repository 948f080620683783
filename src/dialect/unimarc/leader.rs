//! The codes in the leader.

use crate::marc::Record;

/// The position of the record's status in the leader.
pub const STATUS_POSITION: usize = 5;
/// The position of the record's type in the leader: x, y or z for an authority, and for a work its kind of material.
pub const TYPE_POSITION: usize = 6;
/// The leader of a new personal name record.
pub const NEW_LEADER: &str = "00000nx  a2200000   450 ";

pub fn status_in_leader(record: &Record) -> Option<char> {
    record.leader()?.chars().nth(STATUS_POSITION)
}

pub fn type_in_leader(record: &Record) -> Option<u8> {
    record.leader()?.as_bytes().get(TYPE_POSITION).copied()
}

pub fn has_authority_leader(record: &Record) -> bool {
    matches!(type_in_leader(record), Some(b'x' | b'y' | b'z'))
}
