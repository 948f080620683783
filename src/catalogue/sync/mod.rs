//! The sync of the catalogue.

mod reach;
mod run;
pub(super) mod snapshot;

pub use run::{SyncOptions, SyncReport, WorkChange};
