//! The sync of one work. Pure: the preview and the real sync both call it, so they cannot disagree.

mod diff;
mod doubt;
mod field_change;
mod generated;
mod heading;
mod identifier;
mod obstacle;
mod reconcile;
mod remark;
mod resolve;
mod select;
#[cfg(test)]
mod tests;
mod work;

pub use diff::{ChangeKind, DiffPart, FieldDiff, diff};
pub use doubt::{doubt_despite_decision, doubt_of_link, doubt_of_work};
pub use field_change::FieldChange;
pub use obstacle::{Doubt, DoubtReason, Obstacle};
pub use reconcile::{Replacement, Side, Versions, same_content};
pub use remark::Remark;
pub use resolve::{Lookup, Way, follow};
pub use select::{SkipReason, is_selected, waits_for_sync};
pub use work::{MovedLink, SyncOutcome, relink_work, sync_work};
