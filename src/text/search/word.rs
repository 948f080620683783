//! Matches one typed word with one word of a name.

use fuzzy_matcher::{FuzzyMatcher, skim::SkimMatcherV2};

use super::{
    cost::{MAX_FUZZY_SCORE, MatchCost, OMITTED_LETTERS, PREFIX, ROMANISED, TYPO},
    romanisation::Romanised,
    typo::{
        LetterSet, MIN_LENGTH_FOR_TYPO, common_prefix_length, leftover_after_typos, typos_allowed,
    },
};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Spelling {
    AsTyped,
    /// As typed, or in any reading as a romanised Cyrillic word.
    Romanised,
    /// The same, or with typos.
    AllowTypos,
}

/// A folded word of a query.
pub struct TypedWord {
    pub text: String,
    letters: LetterSet,
    pub romanised: Option<Romanised>,
}

impl TypedWord {
    pub fn new(folded: &str) -> Self {
        Self {
            text: folded.to_owned(),
            letters: LetterSet::of(folded.as_bytes()),
            romanised: Romanised::new(folded),
        }
    }

    /// False if a text with these letters cannot contain a match.
    pub fn may_occur_in(&self, letters: LetterSet, spelling: Spelling) -> bool {
        self.reading(spelling).is_some() || self.has_own_letters_in(letters, spelling)
    }

    fn reading(&self, spelling: Spelling) -> Option<&Romanised> {
        self.romanised
            .as_ref()
            .filter(|_| spelling != Spelling::AsTyped)
    }

    fn has_own_letters_in(&self, letters: LetterSet, spelling: Spelling) -> bool {
        self.letters.count_missing_from(letters) <= self.typos_allowed(spelling)
    }

    /// `None` if the folded `word` does not match.
    pub fn cost(
        &self,
        word: &[u8],
        spelling: Spelling,
        fuzzy: &SkimMatcherV2,
    ) -> Option<MatchCost> {
        /// The typed word can be longer than the real one by at most one letter for each typo.
        const MAX_EXTRA_LETTERS: usize = 2;
        let typed = self.text.as_bytes();
        let common = common_prefix_length(typed, word);
        if common == typed.len() {
            return Some(if common == word.len() { 0 } else { PREFIX });
        }

        if let Some(leftover) = self
            .reading(spelling)
            .and_then(|reading| reading.leftover_in(word))
        {
            return Some(if leftover == 0 {
                ROMANISED
            } else {
                ROMANISED + PREFIX
            });
        }

        let typos = self.typos_allowed(spelling);
        if typos == 0
            || typed.len() > word.len() + MAX_EXTRA_LETTERS
            || !self.has_own_letters_in(LetterSet::of(word), spelling)
        {
            return None;
        }
        let leftover_with_typos =
            |typos| leftover_after_typos(&typed[common..], &word[common..], typos);
        // With no letters left over, the whole word was typed. With some, only its start was.
        match leftover_with_typos(1) {
            Some(0) => Some(TYPO),
            Some(_) if typed.len() > MIN_LENGTH_FOR_TYPO => Some(TYPO + PREFIX),
            // Too many names start with four letters of which any one may be wrong.
            Some(_) => None,
            None if typos > 1 && leftover_with_typos(2) == Some(0) => Some(2 * TYPO),
            // Letters may be left out anywhere but at the start.
            None if common > 0 => self.cost_with_omitted_letters(word, fuzzy),
            None => None,
        }
    }

    fn typos_allowed(&self, spelling: Spelling) -> u32 {
        match spelling {
            Spelling::AsTyped | Spelling::Romanised => 0,
            Spelling::AllowTypos => typos_allowed(self.text.as_bytes()),
        }
    }

    /// Matches `mlcnski` with *milcinski*, for example.
    fn cost_with_omitted_letters(&self, word: &[u8], fuzzy: &SkimMatcherV2) -> Option<MatchCost> {
        const MAX_OMITTED: usize = 3;
        // The fuzzy matcher is slow, and these tests rule out most words first.
        if word.len() > self.text.len() + MAX_OMITTED || !is_subsequence(self.text.as_bytes(), word)
        {
            return None;
        }
        let score = fuzzy.fuzzy_match(std::str::from_utf8(word).ok()?, &self.text)?;
        Some(OMITTED_LETTERS - score.clamp(0, MAX_FUZZY_SCORE) as MatchCost)
    }
}

fn is_subsequence(part: &[u8], whole: &[u8]) -> bool {
    let mut rest = whole.iter();
    part.iter().all(|wanted| rest.any(|byte| byte == wanted))
}
