//! The source's own name, which all its works have and which therefore gives no clue.

use super::{
    clue::Clue,
    tokens::{folded_words, is_form_of},
    variant_name::VariantName,
};
use crate::dialect::{Authority, Fact};

#[derive(Debug, Default)]
pub struct SourceName {
    /// The folded words of the surname.
    pub surname: Vec<String>,
    /// The folded forenames and initials.
    pub forenames: Vec<String>,
    /// The keys of the source's identifier and dates. The sync copies those into every work, whoever wrote it.
    pub copied_keys: Vec<u64>,
    /// The other names of all the people, to look for in the works.
    pub variants: Vec<VariantName>,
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
            variants: Vec::new(),
        }
    }

    /// A variant that is the heading of one of the people says nothing for the one whose record has it.
    pub fn with_variants_of(mut self, people: &[&Authority]) -> Self {
        let names = people.iter().map(|person| person.name());
        let headings: Vec<VariantName> = names
            .filter_map(|name| self.variant(&name.surname, &name.forename))
            .collect();
        for person in people {
            person.facts(|fact| {
                if let Fact::Variant { surname, forename } = fact
                    && let Some(variant) = self.variant(surname, forename)
                    && !headings
                        .iter()
                        .any(|heading| heading.has_words_of(&variant))
                {
                    self.variants.push(variant);
                }
            });
        }
        self
    }

    pub fn variant(&self, surname: &str, forename: &str) -> Option<VariantName> {
        VariantName::new(surname, forename, |word| self.contains(word))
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
