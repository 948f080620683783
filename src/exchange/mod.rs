//! The files that are exchanged with other people: lists of decisions, CSV, the HTML report and plan files.
//!
//! Nothing here reads a file or the catalogue.

mod context;
mod list;
mod plan_file;
pub mod report;
mod spreadsheet;

#[cfg(test)]
mod invariants;
#[cfg(test)]
mod sample;

pub use context::SplitContext;
pub use list::{LineError, ListEntry, ListNotice, MAX_LIST_BYTES, ParsedList, read_list};
pub use plan_file::{
    MAX_PLAN_BYTES, PlanFileError, PlanWithRecords, read_plan_file, write_plan_file,
};
pub use spreadsheet::write_csv;
