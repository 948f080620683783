//! Questions about the catalogue: search, suggestions, the scan, the audit and record tags.

mod audit;
mod scan;
pub(super) mod search;
pub(super) mod suggestions;
mod tags;

pub use search::SearchHit;
