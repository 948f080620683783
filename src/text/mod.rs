//! Folding, matching, sorting and display width of names in Latin and Cyrillic.

mod display;
mod fold;
mod query;
mod sort;
mod typo;

pub use display::{for_display, is_equivalent, printable, truncate, width};
pub use fold::{fold, fold_into, serbian_latin};
pub use query::{Cost, Query, index_name, kind_of_match};
pub use sort::Alphabet;
