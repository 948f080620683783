//! Bringing records into the catalogue.

mod change_of_person;
mod changed_links;
mod conflicts;
mod demo;
mod dialects;
mod error;
mod importer;
mod load;
mod newer_version;
mod options;
mod other_people;
mod plan_problems;
pub(super) mod read;
pub(super) mod reading_thread;
mod report;

pub use conflicts::Conflict;
pub use error::ImportError;
pub use options::ImportOptions;
pub use report::{ImportReport, InputReading};
