//! Gives each work to a person in the light of the decisions so far, and says how far that can be trusted.
//!
//! Throughout, `decided` has an entry for each of the source's works: the person that the plan gives it to, if any.
//! An item is "known" if it is such a decided work, or comes from a person's own authority record or works.

mod attribute;
mod confidence;
mod doubts;
mod initial;
mod person_scores;
mod question;
mod rating;
mod trace;

pub use attribute::Attribution;
pub use confidence::{Confidence, Doubt, Support};
#[cfg(test)]
pub use initial::InitialClusters;
pub use question::most_useful_question;
pub use trace::trace_support;
