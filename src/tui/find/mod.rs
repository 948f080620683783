//! The first screen, where the authority to split is found.

mod results;
mod screen;
mod search;

pub use screen::FindScreen;
