//! The files that go to people and come back from them: lists, spreadsheets, the report and the plan file. Pure.

mod cell;
mod words;

mod list;
mod plan_file;
mod plan_rules;
#[cfg(any(test, fuzzing))]
pub mod promises;
pub mod report;
mod sheet;

pub use list::{Known, LIST_LIMIT, Problem, Wish, read_list};
pub use plan_file::{Carried, PLAN_LIMIT, PlanFile};
pub use sheet::write_sheet;
