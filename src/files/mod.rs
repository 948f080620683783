//! Finds input files, writes output safely, and saves the records that could not be read.
//!
//! `marc` knows no files, so its errors are turned here into messages that name the file.

// What reading and writing share.
mod error;
mod network;
mod notices;
mod output_error;
mod paths;
mod sqlite;

// Reading.
mod find;
mod gzip;
mod input;
mod reader;
mod source;
mod text;

// Writing.
mod output;
mod rejects;
mod temporary;
mod terminal;
mod writer;

#[cfg(test)]
mod tests;

pub use error::FileError;
pub use find::find_inputs;
pub use input::Input;
pub use network::is_on_network_share;
pub use notices::broken_record_message;
pub use output::OutputFile;
pub use paths::format_by_extension;
pub use reader::{FileRecord, RecordReader};
pub use rejects::Rejects;
pub use source::RecordSource;
pub use terminal::TerminalSafe;
pub use text::decode_text;
pub use writer::RecordWriter;
