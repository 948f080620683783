//! The sync of one work. Pure: the preview and the real sync both call it, so they cannot disagree.

mod diff;
mod generated;
mod heading;
mod remark;
mod resolve;
mod select;
#[cfg(test)]
mod tests;
mod work;

pub use diff::{ChangeKind, DiffPart, FieldDiff, diff};
pub use remark::Remark;
pub use resolve::{Lookup, Obstacle, Resolution, resolve};
pub use select::{SkipReason, is_selected};
pub use work::{MovedLink, SyncOutcome, relink_work, sync_work};
