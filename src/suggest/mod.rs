//! Whose each work is, and why; and which authorities mix people. Pure.

mod clue;
mod reading;
mod words;

mod background;
mod case;

mod compare;
mod merge;
mod profile;
mod weights;

mod attribution;
mod certainty;
mod grouping;
mod mixing;

mod advice;
mod labels;
mod reasons;

#[cfg(test)]
mod fit;

pub use advice::{Group, Suggester, Suggestion, Suggestions};
pub use background::ClueFrequencies;
pub use case::Candidate;
pub use certainty::Confidence;
pub use mixing::{Mixing, ScanHit};
