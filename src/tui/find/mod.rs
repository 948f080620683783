//! The first screen, where the authority to split is found.

mod results_table;
mod screen;
mod search;

pub use screen::FindScreen;
