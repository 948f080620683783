//! Generates a synthetic COMARC catalogue in ISO 2709.
//!
//! Every record is a function of the seed and the record's number, so nothing is held in memory.
//! The order in which random values are drawn is part of that function: changing it changes the data.
//! The generator shares no code with the crate, so that a fault there cannot hide in the data.
//!
//! A record's "number" counts from 0 and is used only here. Its ID, which the files have, is derived from it.
//! The percentages and ranges are chosen only to make the records look like a real catalogue's.

mod access_point;
mod authority;
mod authority_record;
mod description;
pub mod extremes;
mod files;
mod heading;
mod iso2709;
mod names;
mod pending;
mod person;
mod random;
mod script;
mod size;
mod splits;
mod topics;
mod work;

pub use files::{AUTHORITIES_FILE, Generated, Query, WORKS_FILE, generate, generate_one_split};
pub use size::CatalogueSize;
pub use splits::Split;
