//! Pages: the screens that are one list of items.

// Reading and showing a page, and parts that the pages are made of.
mod commit_menu;
mod items;
mod load;
mod remedies;
mod screen;
mod steps;

// One file for each page.
mod calibration;
mod check;
mod conflicts;
mod export;
mod log;
mod preview;
mod records;
mod scan;
mod sync;
mod tags;
mod unlinked;
mod verification;
mod worklist;

pub use load::load_page_job;
pub use screen::PageScreen;
