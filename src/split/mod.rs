//! A plan, its checks, and the records that committing it gives. Pure.

// What the cataloguer decides.
mod date;
mod decision;
mod edit;
mod edit_error;
mod edit_summary;
mod fetch_state;
mod labels;
mod name_change;
mod plan;
mod route_choice;
mod swap;
mod target;
mod unlisted;
mod upgrade;

// What a commit would write, and whether it may.
mod checks;
mod comparison;
mod counts;
mod draft;
mod findings;
mod first_links;
mod id_histories;
mod moves;
mod people;
mod redirect;
mod referrers;
mod route;

// What is left to do in the library system.
mod todo;

// Checks that need no plan.
pub mod audit;
mod verify;

#[cfg(test)]
mod tests;

pub use checks::{check_new_id, checked_draft};
pub use comparison::RecordComparison;
pub use counts::{CommitCounts, PreviewCounts};
pub use date::is_real_day;
pub use decision::{Decision, WorkState};
pub use draft::Draft;
pub use edit::Edit;
pub use edit_error::EditError;
pub use edit_summary::EditSummary;
pub use fetch_state::{FetchState, received_message};
pub use findings::{Finding, FindingKind, PersonFault, PlanFault, ReferrerFault, Remedy, Severity};
pub use first_links::FirstLink;
pub use labels::{PersonLabel, tell_apart};
pub use moves::{Move, has_parted};
pub use people::{edited_people, new_person_mismatch};
pub use plan::{PLAN_VERSION, Plan, PlannedPerson, Route, is_placeholder, placeholder};
pub use referrers::{IncomingWork, NamedElsewhere, Referrers, Sender};
pub use target::{TargetError, target_error};
pub use todo::{
    CommittedChanges, RecordProgress, SplitState, Step, StepAction, StepProgress, StepWork, Todo,
};
pub use verify::{MoveStatus, VerifyCause};
