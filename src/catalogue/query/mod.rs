//! Questions about the catalogue: search, suggestions, the scan, the audit and record tags.

mod audit;
mod dismissals;
pub(super) mod name_index;
mod namesakes;
mod scan;
mod search;
pub(super) mod suggestions;
mod tags;
mod unfinished;

pub use search::SearchHit;
