//! The sync of the whole catalogue. What it does to one work is in [`crate::sync`].

mod linked_works;
mod report;
mod run;
pub(super) mod snapshot;

pub use report::{SyncReport, WorkChange};
pub use run::SyncOptions;
