//! Suggests whose each work is and why, and finds authorities that may mix people. It does no input or output.
//!
//! The method has six steps. Each is a module that uses only those before it.
//!
//! 1. [`clues`] turns each record into clues: a co-author, a subject, the stem of a word in the title.
//! 2. [`evidence`] collects the clues of the source's works and of the candidates, and weights each by its rarity.
//! 3. [`model`] describes two clusters of works by a vector of features, and scores it by logistic regression.
//!    A score is the log odds that both clusters are one person's.
//! 4. [`clustering`] merges the best-scoring pair of clusters again and again. That gives the groups.
//! 5. [`attribution`] clusters once more, starting from the decisions and from what is known of each candidate.
//!    That gives each work's person. A second model scores how certain that is, and "sure" also needs a chain of
//!    distinctive clues from something known.
//! 6. [`explain`] puts the strongest shared clues into words.
//!
//! [`Suggester`] runs these steps for a split. [`ConflationCheck`] runs the first four for the scan. [`calibration`]
//! rehearses splits whose answers are known, and fits the weights. docs/suggestions.md has the measured accuracy.

mod attribution;
mod calibration;
mod clues;
mod clustering;
mod conflation;
mod evidence;
mod explain;
mod model;
mod suggester;
mod suggestion;

pub use attribution::Confidence;
pub use calibration::{
    FitPlan, Listed, NameSample, Namesake, PooledName, Tally, fit, rehearse_all,
};
pub use clues::{ClueFrequencies, Sketcher, WorkSketch};
pub use conflation::{AuthoritySketch, ConflationCheck, ScanHit, screening_score};
pub use evidence::Candidate;
pub use model::Weights;
pub use suggester::{Background, Suggester};
pub use suggestion::{Explanation, Group, Question, Suggestion, Suggestions, SureSuggestion};
