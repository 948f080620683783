//! Reads work IDs and decisions from a pasted list or a CSV file.
//!
//! A wrong guess would move the wrong work, so a line that is in doubt is reported and left out.
//! A list may come with a *default*: the decision for the lines that name none, as `assign --to` gives it.
//!
//! Start with `read.rs`, which chooses between the forms that a list may have.

// What reading gives.
mod error;
mod excerpt;
mod parsed;

// The meaning of single lines and cells.
mod decision;
mod id_matcher;
mod labels;
mod numbers;
mod people;
mod resolver;
mod rows;

// The forms of a list.
mod header;
mod id_column;
mod read;
mod text_lines;
mod with_header;
mod without_header;

#[cfg(test)]
mod tests;

pub use error::LineError;
pub use parsed::{ListEntry, ListNotice, ParsedList};
pub use read::{MAX_LIST_BYTES, read_list};
