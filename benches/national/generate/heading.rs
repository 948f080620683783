//! The name in an authority's heading, and its variants.

use std::fmt;

use super::{
    iso2709::RecordBuilder,
    names::{forename, initial, surname},
    person::{COMMUNITY_SIZE, Person},
    random::{Rng, Seed, Stream},
    script::Script,
    splits,
};

const KINDS_OF_BODY: [&str; 5] = ["Institut", "Društvo", "Zavod", "Muzej", "Galerija"];

// The relationship codes of variants, for $5.
const NO_RELATIONSHIP: &str = "";
const ACRONYM: &str = "d";
const PSEUDONYM: &str = "e";
const MAIDEN_NAME: &str = "k";

/// The last authority of each community is a corporate body.
pub fn is_body(authority: u64) -> bool {
    authority % COMMUNITY_SIZE == COMMUNITY_SIZE - 1
}

/// A part that the name does not have is empty.
#[derive(Clone)]
pub struct Name {
    /// A person's surname, or the whole name of a body.
    pub entry_element: String,
    pub forename: String,
    pub dates: String,
}

pub struct Variant {
    pub relationship: &'static str,
    pub name: Name,
}

impl Name {
    fn without_dates(entry_element: String, forename: String) -> Self {
        Self {
            entry_element,
            forename,
            dates: String::new(),
        }
    }

    /// The authority's name, in Latin letters.
    pub fn new(seed: Seed, authority: u64, person: &Person) -> Self {
        let mut rng = seed.rng(Stream::Name, authority);
        let fixed_name = splits::fixed_name(authority);
        let mut name = match fixed_name {
            Some((surname, forename)) => Self::without_dates(surname.into(), forename.into()),
            None => Self::choose(&mut rng, person.script),
        };
        if is_body(authority) {
            let kind = rng.pick(&KINDS_OF_BODY);
            let whole = format!("{kind} {} {}", name.forename, name.entry_element);
            return Self::without_dates(whole, String::new());
        }
        if rng.percent(40) || fixed_name.is_some() {
            name.dates = match person.death_year() {
                Some(death_year) => format!("{}-{death_year}", person.birth_year),
                None => format!("{}-", person.birth_year),
            };
        }
        name
    }

    fn choose(rng: &mut Rng, script: Script) -> Self {
        Self::without_dates(surname(rng, script), forename(rng, script))
    }

    pub fn in_script(self, script: Script) -> Self {
        Self {
            entry_element: script.transliterate(self.entry_element),
            forename: script.transliterate(self.forename),
            dates: self.dates,
        }
    }

    /// Chooses one to three variants of a person's name. A body gets its acronym.
    pub fn choose_variants(&self, rng: &mut Rng, script: Script) -> Vec<Variant> {
        if self.forename.is_empty() {
            let capitals = self.entry_element.matches(char::is_uppercase).collect();
            return vec![Variant {
                relationship: ACRONYM,
                name: Self::without_dates(capitals, String::new()),
            }];
        }
        // There are three kinds of variant, taken in rotation from a random one. Most names get only that one.
        let first_kind = rng.below(3);
        let extra_count = rng.zipf(1, 3) * rng.below(2);
        let mut variants = Vec::new();
        for kind in first_kind..=first_kind + extra_count {
            let (relationship, name) = match kind % 3 {
                0 => (
                    NO_RELATIONSHIP,
                    Self::without_dates(self.entry_element.clone(), initial(&self.forename)),
                ),
                1 => (
                    MAIDEN_NAME,
                    Self::without_dates(surname(rng, script), self.forename.clone()),
                ),
                _ => (PSEUDONYM, Self::choose(rng, script)),
            };
            let name = name.in_script(script);
            variants.push(Variant { relationship, name });
        }
        variants
    }

    /// Adds the name's subfields to the record's last field.
    pub fn write(&self, record: &mut RecordBuilder) {
        record.subfield('a', &self.entry_element);
        record.subfield('b', &self.forename);
        record.subfield('f', &self.dates);
    }
}

/// The name without its dates.
impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        if self.forename.is_empty() {
            write!(f, "{}", self.entry_element)
        } else {
            write!(f, "{}, {}", self.entry_element, self.forename)
        }
    }
}
