//! Writes and searches an index of names.
//!
//! The index is plain text, in blocks, with a line for each authority. Each name ends with a tab, and each of its
//! folded words has a space before and after it. The first name of a line is the heading.
//!
//! For example: `" milcinski fran 1867 1932 \t jezek \t\n"`. The spaces let a search ask for the start or end of a word.

use std::collections::BinaryHeap;

use memchr::{memchr, memmem::Finder, memrchr2};

use super::{
    cost::{MatchCost, PREFIX, UNTYPED_WORD, VARIANT},
    query::Query,
    typo::{LetterSet, is_number, typos_allowed},
    word::{Spelling, TypedWord},
};
use crate::text::fold_into;

/// Appends one name, given as its parts, to an index.
pub fn index_name<'a>(parts: impl IntoIterator<Item = &'a str>, index: &mut String) {
    index.push(' ');
    for part in parts {
        fold_into(part, index);
        if !index.ends_with(' ') {
            index.push(' ');
        }
    }
    index.push('\t');
}

/// Sorts the best first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct IndexMatch {
    pub cost: MatchCost,
    /// The position of the block among those searched.
    pub block: usize,
    /// Where the name starts in its block.
    pub offset: usize,
}

/// Searches for substrings first, which is fast, and compares in full only the few names that have one.
pub struct IndexSearch<'a> {
    query: &'a Query,
    spelling: Spelling,
    substrings: Vec<Finder<'static>>,
}

impl<'a> IndexSearch<'a> {
    pub fn new(query: &'a Query, spelling: Spelling) -> Self {
        let substrings = required_substrings(query, spelling);
        let finder = |substring: &Vec<u8>| Finder::new(substring).into_owned();
        Self {
            query,
            spelling,
            substrings: substrings.iter().map(finder).collect(),
        }
    }

    /// The best `count` matches, in no particular order.
    pub fn best_matches<'b>(
        &self,
        blocks: impl IntoIterator<Item = &'b str>,
        count: usize,
    ) -> Vec<IndexMatch> {
        let mut best = BestMatches::new(count);
        for (block, text) in blocks.into_iter().enumerate() {
            for substring in &self.substrings {
                self.search_block(block, text.as_bytes(), substring, &mut best);
            }
        }
        best.heap.into_vec()
    }

    fn search_block(
        &self,
        block: usize,
        text: &[u8],
        substring: &Finder<'_>,
        best: &mut BestMatches,
    ) {
        let mut position = 0;
        while let Some(distance) = substring.find(&text[position..]) {
            let hit = position + distance;
            position = hit + substring.needle().len();
            // A single letter starts a large share of all names. Once there are enough matches as good as a prefix
            // with one more word, a hit counts only if it is a whole word.
            if self.spelling == Spelling::AsTyped
                && best.cost_to_beat <= PREFIX + UNTYPED_WORD
                && text.get(position) != Some(&b' ')
            {
                continue;
            }
            let start = memrchr2(b'\t', b'\n', &text[..hit]).map_or(0, |separator| separator + 1);
            position = memchr(b'\t', &text[hit..]).map_or(text.len(), |length| hit + length);
            if let Some(mut cost) = self.cost(&text[start..position]) {
                // A heading starts its line, so a name after a tab is a variant.
                if text[..start].ends_with(b"\t") {
                    cost += VARIANT;
                }
                best.add(IndexMatch {
                    cost,
                    block,
                    offset: start,
                });
            }
        }
    }

    fn cost(&self, name: &[u8]) -> Option<MatchCost> {
        let letters = LetterSet::of(name);
        let mut typed_words = self.query.words.iter();
        if !typed_words.all(|typed| typed.may_occur_in(letters, self.spelling)) {
            return None;
        }
        self.query.cost_of_folded(name, self.spelling)
    }
}

/// Parts of the longest typed word. A name is compared only if it contains one of them.
fn required_substrings(query: &Query, spelling: Spelling) -> Vec<Vec<u8>> {
    let words = query.words.iter().map(|word| word.text.as_bytes());
    let substrings = match spelling {
        Spelling::AsTyped => words
            .max_by_key(|word| word.len())
            .map(|word| vec![[b" ", word].concat()]),
        Spelling::Romanised => query
            .words
            .iter()
            .max_by_key(|word| word.text.len())
            .map(beginnings),
        Spelling::AllowTypos => words
            .filter(|word| !is_number(word))
            .max_by_key(|word| word.len())
            .filter(|word| typos_allowed(word) > 0)
            .map(start_and_end),
    };
    substrings.unwrap_or_default()
}

/// How the readings of a romanised word begin. Each is searched for, so they are cut short if there are many.
fn beginnings(word: &TypedWord) -> Vec<Vec<u8>> {
    const LENGTHS: [usize; 4] = [6, 5, 4, 3];
    const FEW: usize = 4;
    let mut beginnings = vec![word.text.as_bytes().to_vec()];
    if let Some(romanised) = &word.romanised {
        for length in LENGTHS {
            beginnings = romanised.beginnings(length);
            if beginnings.len() <= FEW {
                break;
            }
        }
    }
    beginnings
        .iter()
        .map(|start| [b" ", &start[..]].concat())
        .collect()
}

/// One typo leaves either the start or the end of a word intact, provided that a letter lies between the two.
///
/// `milcinski` gives `" milc"` and `"nski"`.
fn start_and_end(word: &[u8]) -> Vec<Vec<u8>> {
    const MAX_START: usize = 4;
    /// A shorter substring occurs in too many names.
    const MIN_SUBSTRING: usize = 3;
    let middle = word.len() / 2;
    let start = [b" ", &word[..middle.min(MAX_START)]].concat();
    let mut end = word[middle + 1..].to_vec();
    if end.len() < MIN_SUBSTRING {
        end.push(b' ');
    }
    let mut substrings = vec![start, end];
    substrings.retain(|substring| substring.len() >= MIN_SUBSTRING);
    substrings
}

/// Keeps the matches with the lowest costs.
struct BestMatches {
    capacity: usize,
    /// The worst match is on top.
    heap: BinaryHeap<IndexMatch>,
    /// The worst cost, once the heap is full.
    cost_to_beat: MatchCost,
}

impl BestMatches {
    fn new(capacity: usize) -> Self {
        Self {
            capacity,
            heap: BinaryHeap::new(),
            cost_to_beat: MatchCost::MAX,
        }
    }

    fn add(&mut self, found: IndexMatch) {
        if found.cost >= self.cost_to_beat {
            return;
        }
        if self.heap.len() == self.capacity {
            self.heap.pop();
        }
        self.heap.push(found);
        if self.heap.len() == self.capacity
            && let Some(worst) = self.heap.peek()
        {
            self.cost_to_beat = worst.cost;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn is_found(typed: &str) -> bool {
        let mut index = String::new();
        index_name(["Milčinski", "Fran", "1867-1932"], &mut index);
        let query = Query::new(typed);
        let matches = |spelling| IndexSearch::new(&query, spelling).best_matches([&*index], 1);
        !matches(Spelling::AsTyped).is_empty() || !matches(Spelling::AllowTypos).is_empty()
    }

    #[test]
    fn a_name_is_found_as_people_type_it() {
        for typed in [
            "milcinski",
            "Милчински",
            "fran milc",
            "milcinksi",
            "imlcinski",
            "milchinsky",
            "mlcnski",
            "milcinski farn",
            "milc 1867",
            "m",
        ] {
            assert!(is_found(typed), "{typed}");
        }
        for typed in ["novak", "fran fran", "milc 1868", "cinski", "milo"] {
            assert!(!is_found(typed), "{typed}");
        }
    }
}
