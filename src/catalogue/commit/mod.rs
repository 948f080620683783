//! From a finished plan to relinked works: the checks, the preview, the commit and the worklist.

mod draft;
mod error;
mod preview;
mod relink;
mod worklist;
mod write;

pub use draft::{AuthorityChange, today};
pub use preview::Preview;
pub use worklist::{WorklistEntry, WorklistReason};
pub use write::CommitReport;
