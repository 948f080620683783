//! Tells the clues that can tie a work to one person from those that any number of people share.

use std::sync::LazyLock;

use foldhash::HashSet;

use super::{
    clue::{Clue, NOT_SHOWN},
    kind::ClueKind,
    stem::{each_stem, is_cjk},
    tokens::each_word,
};

/// A clue that more than about one work in thirty has is not distinctive.
const MIN_RARITY: f32 = 0.5;
/// Nor is one that is assumed to be this common, such as a class number of two digits, whatever the sample says.
const MAX_PRIOR_FREQUENCY: f32 = 0.04;

/// Short words meet by chance, above all the syllables of romanised Chinese. They tie only this much.
const SHORT_WORD_SHARE: f32 = 0.2;

static GENERIC_STEMS: LazyLock<HashSet<String>> = LazyLock::new(|| {
    let mut stems = HashSet::default();
    let lines = include_str!("../../../assets/suggest/generic-words.txt").lines();
    for line in lines.filter(|line| !line.starts_with('#')) {
        each_word(line, &mut String::new(), |_, word| {
            each_stem(word, |stem| {
                stems.insert(stem.to_owned());
            });
        });
    }
    stems
});

impl Clue<'_> {
    /// How strongly the clue ties two works that share it. It is 0 unless the clue is distinctive, and can be shown.
    pub fn tie(&self, rarity: f32) -> f32 {
        let is_rare = rarity >= MIN_RARITY && self.prior_frequency <= MAX_PRIOR_FREQUENCY;
        if !is_rare || self.text.value == NOT_SHOWN || self.is_generic() {
            return 0.0;
        }
        let tie = self.kind.tie() * rarity.powi(3);
        if self.kind == ClueKind::Word && is_short(self.text.value) {
            tie * SHORT_WORD_SHARE
        } else {
            tie
        }
    }

    /// Whether it says no more than a country, a century, a title of rank or the like.
    pub fn is_generic(&self) -> bool {
        match self.kind {
            // These have no text to go by, or can never be distinctive anyway.
            _ if self.text.value == NOT_SHOWN || self.kind.tie() == 0.0 => false,
            ClueKind::Identifier
            | ClueKind::BirthYear
            | ClueKind::VariantName
            | ClueKind::Institution
            | ClueKind::NamedInTitle
            | ClueKind::Udc => false,
            // Dewey pads its main classes and divisions to three digits: 900 is 9.
            ClueKind::Dewey => self.text.value.ends_with('0'),
            // A series may be given by its ISSN alone, and a surname may be as short as "Li".
            ClueKind::Series | ClueKind::Contributor if !has_stem(self.text.value) => false,
            _ => is_generic_text(self.text.value) && is_generic_text(self.text.forename),
        }
    }
}

fn is_short(word: &str) -> bool {
    const MIN_LETTERS: usize = 5;
    word.chars().count() < MIN_LETTERS && !is_cjk(word)
}

fn any_stem(text: &str, is_wanted: impl Fn(&str) -> bool) -> bool {
    let mut is_found = false;
    each_word(text, &mut String::new(), |_, word| {
        each_stem(word, |stem| is_found |= is_wanted(stem));
    });
    is_found
}

fn has_stem(text: &str) -> bool {
    any_stem(text, |_| true)
}

fn is_generic_text(text: &str) -> bool {
    // "18th" and "20e" are numbers too.
    let is_number = |stem: &str| stem.starts_with(|first: char| first.is_ascii_digit());
    !any_stem(text, |stem| {
        !is_number(stem) && !GENERIC_STEMS.contains(stem)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn is_distinctive(kind: ClueKind, text: &str) -> bool {
        Clue::new(kind, text, text).tie(1.0) > 0.0
    }

    #[test]
    fn countries_centuries_and_titles_are_generic_however_rare() {
        for text in [
            "Scotland",
            "Great Britain",
            "18th century",
            "20. stoletje",
            "XIX век",
            "1789-1820",
            "Србија",
            "България",
            "v Sloveniji",
            "Lord",
            "Zgodovina",
        ] {
            for kind in [ClueKind::Subject, ClueKind::Word, ClueKind::Title] {
                assert!(!is_distinctive(kind, text), "{kind} {text}");
            }
        }
        assert!(!is_distinctive(ClueKind::Contributor, "Lord Bishop"));
        assert!(!is_distinctive(ClueKind::Dewey, "900"));
        assert!(!is_distinctive(ClueKind::Role, "570"));
    }

    #[test]
    fn one_word_of_its_own_makes_a_clue_distinctive() {
        assert!(is_distinctive(ClueKind::Subject, "Čebelarstvo v Sloveniji"));
        assert!(is_distinctive(ClueKind::Contributor, "Lord Byron"));
        assert!(is_distinctive(ClueKind::Contributor, "Li"));
        assert!(is_distinctive(ClueKind::Series, "1318-0207"));
    }
}
