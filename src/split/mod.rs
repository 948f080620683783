//! A plan, its checks, and the records that committing it gives. Pure.

// What the cataloguer decides.
mod date;
mod decision;
mod edit;
mod edit_error;
mod edit_summary;
mod plan;
mod target;

// What a commit would write, and whether it may.
mod checks;
mod counts;
mod draft;
mod findings;
mod moves;
mod people;
mod route;

// Checks that need no plan.
pub mod audit;
mod verify;

#[cfg(test)]
mod tests;

pub use checks::checked_draft;
pub use counts::{CommitCounts, PreviewCounts};
pub use date::is_real_day;
pub use decision::{Decision, WorkState};
pub use draft::Draft;
pub use edit::Edit;
pub use edit_error::EditError;
pub use edit_summary::EditSummary;
pub use findings::{Finding, PlanFault, Remedy, Severity};
pub use moves::Move;
pub use people::edited_people;
pub use plan::{Plan, PlannedPerson, Route, is_placeholder, placeholder};
pub use target::{TargetError, target_error};
pub use verify::{MoveStatus, VerifyCause};
