//! Collects the clues of one source's works and of its candidates, and weights them by rarity.

mod collect;
mod data;
mod weighting;

pub use collect::Candidate;
pub use data::{Evidence, EvidenceItem, ItemOrigin, NameAmbiguity, SOURCE, SharedClue};
