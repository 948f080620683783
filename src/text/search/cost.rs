//! The costs by which matches are ranked. A name's cost is the sum of those that apply, and lower is better.

pub type MatchCost = u32;

/// For a word that was typed with several letters left out. The fuzzy matcher's score is subtracted from it.
pub const OMITTED_LETTERS: MatchCost = 3000;
/// The most that is subtracted, so that omitted letters still cost more than two typos.
pub const MAX_FUZZY_SCORE: i64 = 500;
/// For each letter that is wrong, extra, missing or swapped with the next.
pub const TYPO: MatchCost = 1000;
/// For a word of which only the start was typed.
pub const PREFIX: MatchCost = 100;
/// For a word that was typed as English spells it, and not as it is folded.
pub const ROMANISED: MatchCost = PREFIX;
/// For a match with another name than the heading.
pub const VARIANT: MatchCost = 30;
/// For each word of the name that was not typed, unless it is a number.
pub const UNTYPED_WORD: MatchCost = 4;
/// For a name that does not start with the first word typed.
pub const OTHER_ORDER: MatchCost = 2;
/// The limit on all the untyped words together, so that a long heading still ranks above a variant.
pub const MAX_UNTYPED: MatchCost = VARIANT - OTHER_ORDER - 1;

/// The part of a cost that says how well the typed words matched. It ignores word order and untyped words.
///
/// The division drops those costs, since together they are less than [`PREFIX`].
pub fn word_match_level(cost: MatchCost) -> MatchCost {
    cost / PREFIX
}
