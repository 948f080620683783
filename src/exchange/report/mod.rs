//! The report of a split: one HTML page that needs no other file.
//!
//! `page.rs` puts the sections in order. The style sheet is `assets/report/style.css`.

mod contents;
mod markup;

mod changes;
mod overview;
mod todo;
mod works;

mod page;

pub use contents::{
    MoveStage, MovedWork, RefreshedWork, RemainingWork, ReportedPerson, SplitReport, WorklistRow,
};
pub use page::render;
