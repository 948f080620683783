//! The sync of the whole catalogue. What it does to one work is in [`crate::sync`].

mod accept;
mod linked_works;
mod report;
mod run;
pub(super) mod snapshot;
mod waiting;

pub use accept::AcceptedLinks;
pub use report::{SyncReport, WorkChange};
pub use run::SyncOptions;
