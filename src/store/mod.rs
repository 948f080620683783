//! The catalogue file: all the SQL, the migrations and the history.

mod connection;
mod history;
mod loader;
mod names;
mod notes;
mod open;
mod records;
mod rows;
mod samples;
mod stored;

pub use connection::Store;
pub use history::{ActionKind, ActionState, Direction, LogEntry, Transaction};
pub use loader::BulkLoader;
pub use names::NameBlock;
pub use notes::NoteKind;
pub use records::Selection;
pub use rows::RowSet;
pub use stored::StoredRecord;
