//! Whether two records say the same, whatever format each came in.

use std::ops::Range;

use crate::marc::Record;

/// The parts of a leader that describe the record: its status, type and level at positions 5 to 8, and how fully and
/// by which rules it was catalogued at 17 to 19. The rest, such as lengths and the encoding, differs between formats.
pub(super) const DESCRIPTIVE_POSITIONS: [Range<usize>; 2] = [5..9, 17..20];

pub fn same_content(one: &Record, other: &Record) -> bool {
    same_leader(one, other) && same_fields(one, other)
}

/// A record may have no leader, and then there is nothing to compare.
fn same_leader(one: &Record, other: &Record) -> bool {
    let (Some(one), Some(other)) = (one.leader(), other.leader()) else {
        return true;
    };
    DESCRIPTIVE_POSITIONS
        .into_iter()
        .all(|positions| one.get(positions.clone()) == other.get(positions))
}

fn same_fields(one: &Record, other: &Record) -> bool {
    one.fields().len() == other.fields().len()
        && one
            .fields()
            .zip(other.fields())
            .all(|(one, other)| one.is_equivalent(other))
}
