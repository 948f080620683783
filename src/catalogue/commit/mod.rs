//! From a finished plan to relinked works: the checks, the preview, the commit, the worklist and the verification.

mod draft;
mod error;
mod preview;
mod relink;
mod verify;
mod worklist;
mod write;

pub use draft::{AuthorityChange, today};
pub use preview::Preview;
pub use verify::{Verification, VerifiedMove};
pub use worklist::{WorklistEntry, WorklistReason};
pub use write::CommitReport;
