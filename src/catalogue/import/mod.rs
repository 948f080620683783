//! Bringing records into the catalogue.

mod conflicts;
mod demo;
mod error;
mod load;
pub(super) mod merge;
mod options;
pub(super) mod read;
pub(super) mod reading_thread;
mod report;

pub use conflicts::{Conflict, Keep};
pub use options::ImportOptions;
pub use report::ImportReport;
