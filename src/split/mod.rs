//! A plan, its checks, and the records that committing it gives. Pure.

pub mod audit;
mod checks;
mod date;
mod draft;
mod edit;
mod finding;
mod plan;
mod target;
#[cfg(test)]
mod tests;
mod verify;

pub use date::is_real_day;
pub use draft::{Draft, Move};
pub use edit::Edit;
pub use finding::{Finding, Remedy, Severity};
pub use plan::{Decision, Plan, PlannedPerson, Route, WorkState, is_placeholder, placeholder};
pub use target::unusable_target;
pub use verify::{MoveStatus, likely_cause};
