//! Chooses the reasons for a suggestion, and puts reasons, works and groups into words.

mod labels;
mod matches;
mod reason;

pub use labels::{group_label, work_label};
pub use matches::{MAX_REASONS, PersonClues};
pub use reason::Reason;
