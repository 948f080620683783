//! The operations, each one transaction. The application and the command line both call these.

mod cache;
mod handle;
mod history;
pub mod settings;

mod commit;
mod export;
mod import;
mod plan;
mod query;
mod sync;

#[cfg(test)]
mod properties;

pub use commit::{
    AuthorityChange, CommitReport, Preview, Verification, VerifiedMove, WorklistEntry,
    WorklistReason, today,
};
pub use export::{ExportOptions, convert};
pub use handle::{Catalogue, RecordCounts};
pub use import::{Conflict, ImportOptions, ImportReport, Keep};
pub use plan::Split;
pub use query::SearchHit;
pub use sync::{SyncOptions, SyncReport, WorkChange};

pub use crate::store::{ActionKind, ActionState, Direction, LogEntry};
