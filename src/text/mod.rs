//! Folding, matching, sorting and display width of names in Latin and Cyrillic.

mod display;
mod fold;
mod likeness;
mod script;
mod search;
mod sort;
mod transliterate;

pub use display::{
    composed, for_display, is_equivalent, is_non_sorting_control, is_terminal_control, printable,
    truncate, width,
};
pub use fold::{fold, fold_into, serbian_latin};
pub use likeness::{is_same_or_shortened, is_same_word, share_most_words, words};
pub use script::{Script, script_of};
pub use search::{
    IndexMatch, IndexSearch, MatchCost, Query, Spelling, index_name, is_romanisation,
    word_match_level,
};
pub use sort::Alphabet;
pub use transliterate::Cyrillic;
