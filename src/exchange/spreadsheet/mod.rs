//! The CSV file of decisions: its columns, its words, and cells that survive a spreadsheet.

mod cell;
mod stamp;
mod vocabulary;
mod write;

pub use cell::{bare_id, unescape_cell};
pub use stamp::{StampedPerson, read_stamp};
pub use vocabulary::{CsvColumn, DecisionWord, MAX_COUNTRY_CODE_LENGTH};
pub use write::write_csv;
