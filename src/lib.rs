//! namesake splits a library authority record that mixes two people.

mod text;

mod error;
mod message;
mod progress;

mod marc;
#[cfg(fuzzing)]
pub use marc::promises::check_reader;

mod files;

mod dialect;

mod sync;

mod split;

mod suggest;

mod exchange;
#[cfg(fuzzing)]
pub use exchange::promises::check_handover;

mod store;

mod catalogue;

mod cli;

mod tui;

pub use cli::run;
