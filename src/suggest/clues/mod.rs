//! Turns records into clues. A clue is one thing that two records can have in common.

mod clue;
mod distinctive;
mod extractor;
mod frequencies;
mod kind;
mod record;
mod sketch;
mod source_name;
mod stem;
mod tokens;
mod variant_name;

pub use clue::{Clue, ClueText};
pub use frequencies::ClueFrequencies;
pub use kind::{ClueKind, PerKind};
pub use record::RecordClues;
pub use sketch::{PersonMark, Sketcher, WorkSketch};
pub use source_name::SourceName;
