//! The catalogue file: all the SQL, the migrations and the history. The tables are in `assets/migrations/`.

// The connection.
mod connection;
mod error;
mod length_check;
mod open;
mod settings;
mod upgrade;

// Reading.
mod crowded_works;
mod id_histories;
mod link_groups;
mod links;
mod names;
mod notes;
mod own_numbers;
mod records;
mod references;
mod revisits;
mod row_set;
mod samples;
mod stored_record;

// Writing, and taking it back.
mod index_keys;
mod log;
mod log_summary;
mod stored_summary;
mod transaction;
mod undo;
mod write_record;

// Writing a whole import.
mod id_index;
mod link_buffer;
mod loader;
mod packed_record;

#[cfg(test)]
mod tests;

pub use connection::Store;
pub use crowded_works::CrowdedWorks;
pub use loader::BulkLoader;
pub use log::{Direction, LogEntry, OperationKind, OperationState};
pub use log_summary::LogSummary;
pub use names::NameBlock;
pub use notes::{NO_ITEM, NO_OWNER, NoteKind};
pub use packed_record::PackedRecord;
pub use records::Selection;
pub use references::ReferenceKind;
pub use row_set::RowSet;
pub use samples::sample_rows;
pub use stored_record::StoredRecord;
pub use transaction::Transaction;
