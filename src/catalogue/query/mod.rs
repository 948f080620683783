//! Questions about the catalogue: search, who points to an authority, suggestions, the scan, the audit and record tags.

mod audit;
mod dismissals;
pub(super) mod name_index;
mod namesakes;
mod referrers;
mod scan;
mod screening;
mod search;
pub(super) mod suggestions;
mod tags;
mod unfinished;

pub(super) use namesakes::{MAX_CANDIDATES, namesake_queries};
pub use search::SearchHit;
pub(super) use search::{best_name, matched_variant};
