//! A plan file: a plan with the records that it is about, as JSON to send to a colleague.

mod contents;
mod error;
mod json;
mod read;
mod validate;

pub use contents::PlanWithRecords;
pub use error::PlanFileError;
pub use json::write_plan_file;
pub use read::{MAX_PLAN_BYTES, read_plan_file};
