//! Which authorities have a 990 that waits for the sync, and which works it lists.
//!
//! The target of each such 990 is the authority with the next number. The 990s list the works that follow the splits'
//! works: the first lists the first three, the second the next three, and so on.

use std::ops::Range;

use super::{size::CatalogueSize, splits};

/// One authority in this many has a 990.
const INTERVAL: u64 = 4_096;
/// It lies beyond the authorities that the splits' works link to.
const FIRST_SOURCE: u64 = splits::AUTHORITY_COUNT + 10;
const WORKS_PER_990: u64 = 3;

pub fn is_source(authority: u64) -> bool {
    authority % INTERVAL == FIRST_SOURCE
}

pub fn is_target(authority: u64) -> bool {
    authority % INTERVAL == FIRST_SOURCE + 1
}

/// The authority whose 990 lists this work, if there is one.
pub fn source_of(size: CatalogueSize, work: u64) -> Option<u64> {
    let earlier_990s = work.checked_sub(splits::WORK_COUNT)? / WORKS_PER_990;
    let source = FIRST_SOURCE + earlier_990s * INTERVAL;
    let has_target = source + 1 < size.authorities;
    has_target.then_some(source)
}

/// The works that the authority's 990 lists, if it has a 990.
pub fn works_of(size: CatalogueSize, authority: u64) -> Option<Range<u64>> {
    let earlier_990s = authority / INTERVAL;
    let first = splits::WORK_COUNT + earlier_990s * WORKS_PER_990;
    let works = first..first + WORKS_PER_990;
    let has_990 = source_of(size, first) == Some(authority) && works.end <= size.works;
    has_990.then_some(works)
}
