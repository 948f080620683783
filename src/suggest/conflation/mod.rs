//! Scores how likely it is that one authority conflates several people. The scan ranks authorities by this.
//!
//! `check` gives the score. In a large catalogue, `screening` first picks the authorities that are worth checking, from a
//! sketch of each work.

mod check;
mod screening;
mod signs;

pub use check::{ConflationCheck, ScanHit};
pub use screening::{AuthoritySketch, screening_score};
