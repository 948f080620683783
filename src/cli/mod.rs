//! The command line. It reads arguments, calls `catalogue`, and prints the result as text or JSON.

mod arguments;
mod changes;
mod commands;
mod console;
mod destination;
mod error;
mod exit;
mod findings;
mod json;
mod options;
mod progress_bar;
mod run;
mod step;
mod table;

pub use run::run;
