//! The source's own name, which all its works have and which therefore gives no clue.

use super::clue::Clue;
use crate::{
    dialect::{Authority, Fact},
    text,
};

#[derive(Debug, Default)]
pub struct SourceName {
    /// The folded words of the surname.
    pub surname: Vec<String>,
    /// The folded forenames and initials.
    pub forenames: Vec<String>,
    /// The keys of the source's identifier and dates. The sync copies those into every work, whoever wrote it.
    pub copied_keys: Vec<u64>,
}

impl SourceName {
    pub fn of(source: &Authority) -> Self {
        let mut copied = Vec::new();
        source.facts(|fact| match fact {
            Fact::Identifier(code) => copied.push(Clue::identifier(code)),
            Fact::Dates(dates) => copied.extend(Clue::birth_year(dates)),
            _ => {}
        });
        let name = source.name();
        Self {
            surname: folded_words(&name.surname),
            forenames: folded_words(&name.forename),
            copied_keys: copied.iter().map(|clue| clue.key).collect(),
        }
    }

    /// Whether a folded word is part of the surname, in any grammatical case.
    pub fn is_surname(&self, word: &str) -> bool {
        self.surname.iter().any(|own| is_form_of(own, word))
    }

    /// Whether a folded word is part of the surname, or is one of the forenames.
    pub fn contains(&self, word: &str) -> bool {
        self.is_surname(word) || self.forenames.iter().any(|own| own == word)
    }
}

fn folded_words(text: &str) -> Vec<String> {
    let folded = text::fold(text);
    folded.split_whitespace().map(str::to_owned).collect()
}

/// Whether `word` is `name` or an inflected form of it, as *Milčinskega* is of *Milčinski*.
fn is_form_of(name: &str, word: &str) -> bool {
    /// A shorter stem begins too many unrelated words.
    const MIN_STEM: usize = 5;
    const MAX_ENDING: usize = 3;
    let stem = name.trim_end_matches(['a', 'e', 'i', 'o']);
    let has_short_ending = || {
        word.strip_prefix(stem)
            .is_some_and(|ending| ending.len() <= MAX_ENDING)
    };
    word == name || (stem.len() >= MIN_STEM && has_short_ending())
}
