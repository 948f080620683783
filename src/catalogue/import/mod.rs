//! Bringing records into the catalogue.

mod conflicts;
mod demo;
mod load;
pub(super) mod merge;
pub(super) mod read;

pub use conflicts::{Conflict, Keep};
pub use load::{ImportOptions, ImportReport};
