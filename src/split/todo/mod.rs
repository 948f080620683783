//! The steps that a cataloguer has to take in the library system, and how far a split has come.
//!
//! The open steps are never stored. They are the difference between the catalogue's records and what the library system
//! is taken to have, so they stay right after a second commit, an undo or an import.

mod committed;
mod list;
mod record;
mod step;

pub use committed::CommittedChanges;
pub use list::{SplitState, Todo};
pub use record::RecordProgress;
pub use step::{Step, StepAction, StepProgress, StepWork};
