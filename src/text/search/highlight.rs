//! Finds the letters of a name that a query matched, so that they can be highlighted.

use std::ops::Range;

use fuzzy_matcher::FuzzyMatcher;

use super::{
    query::Query,
    word::{Spelling, TypedWord},
};
use crate::text::fold_into;

impl Query {
    /// The byte ranges of `name` that the query matched, in order.
    pub fn matched_ranges(&self, name: &str) -> Vec<Range<usize>> {
        let (folded, origins) = fold_with_origins(name);
        let mut unmatched = words_with_offsets(&folded);
        let mut ranges = Vec::new();
        for typed in &self.words {
            let costs = unmatched
                .iter()
                .enumerate()
                .filter_map(|(position, (_, word))| {
                    let cost = typed.cost(word.as_bytes(), Spelling::AllowTypos, &self.fuzzy)?;
                    Some((cost, position))
                });
            if let Some((_, position)) = costs.min() {
                let (word_offset, word) = unmatched.remove(position);
                for offset in self.matched_offsets(typed, word) {
                    ranges.extend(origins.get(word_offset + offset).cloned());
                }
            }
        }
        join_adjacent(ranges)
    }

    /// The offsets of the letters of `word` that were typed. A word with a typo counts as a whole.
    fn matched_offsets(&self, typed: &TypedWord, word: &str) -> Vec<usize> {
        let offsets = word.char_indices().map(|(offset, _)| offset);
        if word.starts_with(&typed.text) {
            offsets.take(typed.text.chars().count()).collect()
        } else if let Some((_, positions)) = self.fuzzy.fuzzy_indices(word, &typed.text) {
            let offset_at = |position| offsets.clone().nth(position);
            positions.into_iter().filter_map(offset_at).collect()
        } else {
            offsets.collect()
        }
    }
}

/// The folded name, and for each of its bytes the range of the letter in `name` that it came from.
fn fold_with_origins(name: &str) -> (String, Vec<Range<usize>>) {
    let (mut folded, mut origins) = (String::new(), Vec::new());
    for (offset, letter) in name.char_indices() {
        let range = offset..offset + letter.len_utf8();
        fold_into(&name[range.clone()], &mut folded);
        origins.resize(folded.len(), range);
    }
    (folded, origins)
}

fn words_with_offsets(folded: &str) -> Vec<(usize, &str)> {
    let (mut words, mut offset) = (Vec::new(), 0);
    for word in folded.split(' ') {
        words.push((offset, word));
        offset += word.len() + 1;
    }
    words
}

fn join_adjacent(mut ranges: Vec<Range<usize>>) -> Vec<Range<usize>> {
    ranges.sort_by_key(|range| range.start);
    let mut joined: Vec<Range<usize>> = Vec::new();
    for range in ranges {
        match joined.last_mut() {
            Some(last) if range.start <= last.end => last.end = range.end,
            _ => joined.push(range),
        }
    }
    joined
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn matches_are_given_in_the_names_own_letters() {
        let marked = |typed, name: &'static str| {
            let ranges = Query::new(typed).matched_ranges(name).into_iter();
            ranges.map(|range| &name[range]).collect::<Vec<_>>()
        };
        assert_eq!(marked("fran milc", "Milčinski, Frane"), ["Milč", "Fran"]);
        assert_eq!(marked("djordj", "Ђорђевић"), ["Ђорђ"]);
        assert_eq!(marked("milcinksi", "Milčinski, Fran"), ["Milčinski"]);
    }
}
