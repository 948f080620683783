//! namesake splits a library authority record that mixes two people.

mod text;

mod error;
mod message;
mod progress;

mod marc;

mod files;

mod dialect;

mod sync;

mod split;

mod suggest;

mod exchange;

mod store;

mod catalogue;

mod cli;

mod tui;

pub use cli::run;
