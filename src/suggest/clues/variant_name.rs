//! The people's variant names and pseudonyms, and finding them in the text of a work.

use super::{
    clue::Clue,
    kind::ClueKind,
    tokens::{each_word, folded_words, is_form_of},
};

/// Shorter words are initials, or particles such as "de".
const MIN_LETTERS: usize = 3;

#[derive(Debug)]
pub struct VariantName {
    /// Folded.
    words: Vec<String>,
    /// Those that the shared name lacks. So "Ježek" and "Milčinski-Ježek, Frane" give the same clue.
    own_words: String,
}

impl VariantName {
    /// `None` if it has no word beyond the name that all the works have.
    pub fn new(
        surname: &str,
        forename: &str,
        is_in_shared_name: impl Fn(&str) -> bool,
    ) -> Option<Self> {
        let mut words = [folded_words(forename), folded_words(surname)].concat();
        words.retain(|word| word.len() >= MIN_LETTERS);
        let mut own_words = words.clone();
        own_words.retain(|word| !is_in_shared_name(word));
        own_words.sort();
        let own_words = own_words.join(" ");
        (!own_words.is_empty()).then_some(Self { words, own_words })
    }

    pub fn has_words_of(&self, other: &Self) -> bool {
        self.own_words == other.own_words
    }

    pub fn clue<'a>(&self, surname: &'a str, forename: &'a str) -> Clue<'a> {
        let mut clue = Clue::new(ClueKind::VariantName, &self.own_words, surname);
        clue.text.forename = forename;
        clue
    }
}

/// A clue for each of the variants whose words stand together in the text, in any order.
pub fn variants_in<'a>(
    text: &'a str,
    variants: &[VariantName],
    buffer: &mut String,
) -> Vec<Clue<'a>> {
    if variants.is_empty() {
        return Vec::new();
    }
    // A pseudonym is often an ordinary word too, so a word in lower case is no part of a name. It is kept as an empty
    // one, which parts its neighbours.
    let mut words: Vec<(&str, String)> = Vec::new();
    each_word(text, buffer, |word, folded| {
        if folded.len() >= MIN_LETTERS {
            let is_name = !word.starts_with(char::is_lowercase);
            words.push((
                word,
                if is_name {
                    folded.to_owned()
                } else {
                    String::new()
                },
            ));
        }
    });
    let find = |variant: &VariantName| {
        let found = words.windows(variant.words.len()).find(|window| {
            let is_there = |own: &String| window.iter().any(|(_, word)| is_form_of(own, word));
            variant.words.iter().all(is_there)
        })?;
        Some(variant.clue(found.last()?.0, ""))
    };
    variants.iter().filter_map(find).collect()
}
