//! From a finished plan to relinked works: the preview, the commit, the worklist and the verification.

pub(super) mod preview;
mod verify;
mod worklist;
mod write;

pub use preview::{AuthorityChange, Preview};
pub use verify::{Verification, VerifiedMove};
pub use worklist::{WorklistEntry, WorklistReason};
pub use write::{CommitReport, today};
