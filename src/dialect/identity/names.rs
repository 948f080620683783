//! Whether two names may be one person's, or one body's.

use crate::{
    dialect::Name,
    text::{self, is_same_or_shortened, is_same_word},
};

/// Real names have far fewer. The limit keeps a damaged record from taking long.
const MAX_WORDS: usize = 20;

/// A name's folded words, without its dates and its qualifier.
pub(super) struct NameWords {
    /// Those of the surname come first.
    words: Vec<String>,
    surname_length: usize,
}

impl NameWords {
    /// `None` if the name is blank.
    pub fn of(name: &Name) -> Option<Self> {
        let mut words = text::words(&name.surname);
        let surname_length = words.len().min(MAX_WORDS);
        words.extend(text::words(&name.forename));
        words.truncate(MAX_WORDS);
        (!words.is_empty()).then_some(Self {
            words,
            surname_length,
        })
    }

    /// Whether a word of the surname is in the other name, and one more word is too, if both have more.
    ///
    /// Where a word stands does not count, so `Novak, J.`, `Janez Novak` and `Novak Kos, Janez Ivan` all fit
    /// `Novak, Janez`. `Novak, Ana` and `Kos, Janez` do not.
    pub fn fits_person(&self, other: &Self) -> bool {
        // Spaces come and go with the spelling: `De Vries` and `Devries`, `Xiao Ming` and `Xiaoming`.
        if self.words.concat() == other.words.concat() {
            return true;
        }
        self.has_surname_in(other) && other.has_surname_in(self)
    }

    fn has_surname_in(&self, other: &Self) -> bool {
        for (index, surname) in self.words.iter().enumerate().take(self.surname_length) {
            for (other_index, word) in other.words.iter().enumerate() {
                if is_same_word(surname, word) && self.rest_fits(index, other, other_index) {
                    return true;
                }
            }
        }
        self.surname_length == 0
    }

    /// Compares the forenames that are left when the word at each index is taken out.
    fn rest_fits(&self, index: usize, other: &Self, other_index: usize) -> bool {
        let (own, others) = (
            self.forenames_without(index),
            other.forenames_without(other_index),
        );
        own.is_empty()
            || others.is_empty()
            || own
                .iter()
                .any(|word| others.iter().any(|other| is_same_or_shortened(word, other)))
    }

    /// If the word at `index` is the surname, the rest of a double surname is left out too. A name in direct order has
    /// no forename of its own, so there all the other words count.
    fn forenames_without(&self, index: usize) -> Vec<&str> {
        let has_forename = self.words.len() > self.surname_length;
        let first = if has_forename && index < self.surname_length {
            self.surname_length
        } else {
            0
        };
        let words = self.words.iter().enumerate().skip(first);
        words
            .filter(|(at, _)| *at != index)
            .map(|(_, word)| word.as_str())
            .collect()
    }

    /// Bodies are renamed and reorganised so often that one word in common has to do.
    pub fn shares_word_with(&self, other: &Self) -> bool {
        let is_shared = |word: &String| other.words.iter().any(|other| is_same_word(word, other));
        self.words.iter().any(is_shared)
    }
}
