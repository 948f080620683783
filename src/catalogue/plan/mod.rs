//! Reading and changing a source's plan.

pub(super) mod decisions;
mod edits;
mod file;
mod lists;
mod people;
mod routes;
mod split;

pub use split::Split;
