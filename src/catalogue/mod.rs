//! The operations, each one transaction. The application and the command line both call these.
//!
//! All are methods of [`Catalogue`]. The folders follow the cataloguer's job, in the order below.

mod cache;
mod error;
mod handle;
mod history;
mod parallel;
pub mod settings;
mod threads;

// Records come in, from files or from a server.
mod fetch;
mod import;

// The cataloguer finds an authority that mixes people.
mod query;

// They decide whose each work is.
mod plan;

// The suggestions are tried on the people whom the catalogue already tells apart.
mod calibrate;

// The plan is written into the authority records.
mod commit;

// The cataloguer enters the same in the library system, and checks a later export.
mod todo;

// The works follow their authorities.
mod sync;

// The results go back to the library system.
mod export;

#[cfg(test)]
mod tests;

pub use calibrate::{Calibration, Refit, refit_built_in};
pub use commit::{AuthorityChange, CommitReport, Preview, WorklistEntry, WorklistReason, today};
pub use error::CatalogueError;
pub use export::{ExportOptions, convert};
pub use fetch::{FetchReport, SavedServers, ServerHit, read_server, search_server, test_server};
pub use handle::{Catalogue, RecordCounts};
pub use import::{Conflict, ImportError, ImportOptions, ImportReport, InputReading};
pub use plan::Split;
pub use query::SearchHit;
pub use sync::{AcceptedLinks, SyncOptions, SyncReport, WorkChange};
pub use todo::{Verification, VerifiedMove};

pub use crate::{
    store::{Direction, LogEntry, OperationKind, OperationState},
    sync::Side,
};
