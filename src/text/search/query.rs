//! What the user typed, and how well a name matches it.

use fuzzy_matcher::skim::SkimMatcherV2;

use super::{
    cost::{MAX_UNTYPED, MatchCost, OTHER_ORDER, UNTYPED_WORD},
    typo::is_number,
    word::{Spelling, TypedWord},
};
use crate::text::fold;

const MAX_TYPED_WORDS: usize = 12;
/// Each word of a name has a bit in a `u64` that says whether it was matched.
const MAX_NAME_WORDS: usize = 64;

pub struct Query {
    pub(super) words: Vec<TypedWord>,
    pub(super) fuzzy: SkimMatcherV2,
}

impl Query {
    pub fn new(typed: &str) -> Self {
        let folded = fold(typed);
        let words = folded.split_whitespace().take(MAX_TYPED_WORDS);
        Self {
            words: words.map(TypedWord::new).collect(),
            fuzzy: SkimMatcherV2::default().respect_case(),
        }
    }

    pub fn is_empty(&self) -> bool {
        self.words.is_empty()
    }

    /// Whether any of its words can also be read as a romanised Cyrillic one.
    pub fn may_be_romanised(&self) -> bool {
        self.words.iter().any(|word| word.romanised.is_some())
    }

    /// `None` if the name does not match, even with typos.
    pub fn cost(&self, name: &str) -> Option<MatchCost> {
        self.cost_of_folded(fold(name).as_bytes(), Spelling::AllowTypos)
    }

    /// Each typed word must match a different word of the name.
    pub(super) fn cost_of_folded(&self, name: &[u8], spelling: Spelling) -> Option<MatchCost> {
        let unmatched_words = |matched_bits: u64| {
            let words = name.split(|&byte| byte == b' ');
            words
                .filter(|word| !word.is_empty())
                .take(MAX_NAME_WORDS)
                .enumerate()
                .filter(move |(position, _)| matched_bits & (1 << position) == 0)
        };
        let mut total = 0;
        let mut matched_bits = 0;
        for (typed_position, typed) in self.words.iter().enumerate() {
            let costs = unmatched_words(matched_bits).filter_map(|(position, word)| {
                Some((typed.cost(word, spelling, &self.fuzzy)?, position))
            });
            let (cost, position) = costs.min()?;
            matched_bits |= 1 << position;
            total += cost;
            if typed_position == 0 && position > 0 {
                total += OTHER_ORDER;
            }
        }
        let untyped = unmatched_words(matched_bits).filter(|(_, word)| !is_number(word));
        Some(total + (untyped.count() as MatchCost * UNTYPED_WORD).min(MAX_UNTYPED))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_exact_name_costs_least() {
        let costs = [
            "Novak, Ana",
            "Novak, Ana Marija",
            "Novak, Anamarija",
            "Nowak, Ana",
        ]
        .map(|name| Query::new("novak ana").cost(name).unwrap());
        assert!(costs.is_sorted_by(|one, other| one < other), "{costs:?}");
    }
}
