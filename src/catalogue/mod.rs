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
    AuthorityChange, ByHand, Committed, Preview, Verification, Verified, WorklistEntry, today,
};
pub use export::{Export, convert};
pub use handle::{Catalogue, Size};
pub use import::{Conflict, ImportOptions, ImportReport, Keep};
pub use plan::Split;
pub use query::Found;
pub use sync::{SyncOptions, SyncReport, WorkChange};

pub use crate::store::{Action, ActionKind, ActionState, Direction};
