//! Finding input files, writing output safely, and rejects. `marc`'s errors become messages that name the file here.

mod error;
mod notices;
mod output_error;
mod paths;
mod sqlite;

mod find;
mod gzip;
mod input;
mod reader;
mod text;

mod output;
mod rejects;
mod terminal;
mod writer;

#[cfg(test)]
mod tests;

pub use error::FileError;
pub use find::find_inputs;
pub use input::Input;
pub use notices::broken_record_message;
pub use output::OutputFile;
pub use paths::format_by_extension;
pub use reader::{FileRecord, RecordReader};
pub use rejects::Rejects;
pub use terminal::TerminalSafe;
pub use text::decode_text;
pub use writer::RecordWriter;
