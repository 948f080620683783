//! Fits `assets/suggest/weights.txt` to labelled names, and cross-validates the result.
//!
//! docs/suggestions.md has the command.

mod dataset;
mod example;
mod metrics;
mod random;
mod refit;
mod regression;
mod training_pairs;
