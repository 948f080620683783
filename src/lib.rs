//! namesake splits a library authority record that mixes two people.
//!
//! [`run`] is the whole program. [`marc`] reads and writes MARC records, and can be used by itself.

mod text;

mod error;
mod message;
mod progress;
mod termination;

pub mod marc;

mod files;

mod dialect;

mod sync;

mod split;

mod suggest;

mod exchange;

mod sru;

mod store;

mod catalogue;

mod cli;

mod tui;

pub use cli::run;
