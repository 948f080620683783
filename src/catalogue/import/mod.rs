//! Bringing records into the catalogue.

mod conflicts;
mod demo;
mod error;
mod importer;
mod load;
mod options;
pub(super) mod read;
pub(super) mod reading_thread;
mod report;
pub(super) mod same_content;

pub use conflicts::{Conflict, Keep};
pub use options::ImportOptions;
pub use report::ImportReport;
