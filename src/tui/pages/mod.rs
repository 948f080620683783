//! The screens that are one list of items. Each file from `check` on is one page.

mod commit_menu;
mod items;
mod load;
mod remedies;
mod screen;

mod check;
mod conflicts;
mod export;
mod log;
mod preview;
mod records;
mod scan;
mod sync;
mod tags;
mod verification;
mod worklist;

pub use load::load_page_job;
pub use screen::PageScreen;
