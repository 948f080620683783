//! Finds names by what the user has typed so far: word by word, in any order, and allowing for typos.

mod cost;
mod highlight;
mod index;
mod query;
mod romanisation;
mod typo;
mod word;

pub use cost::{MatchCost, word_match_level};
pub use index::{IndexMatch, IndexSearch, index_name};
pub use query::Query;
pub use romanisation::is_romanisation;
pub use word::Spelling;
