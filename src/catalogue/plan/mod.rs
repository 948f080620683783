//! Reading and changing a source's plan.

pub(super) mod change;
mod decisions;
mod edits;
mod error;
mod file;
mod lists;
mod people;
mod read;
mod routes;
mod split;
mod text_input;

pub use split::Split;
