//! Folding, matching, sorting and display width of names in Latin and Cyrillic.

mod display;
mod fold;
mod search;
mod sort;

pub use display::{
    for_display, is_equivalent, is_non_sorting_control, is_terminal_control, printable, truncate,
    width,
};
pub use fold::{fold, fold_into, serbian_latin};
pub use search::{
    IndexMatch, IndexSearch, MatchCost, Query, Spelling, index_name, word_match_level,
};
pub use sort::Alphabet;
