//! What is known of an authority: the facts that both its own record and its works' links show.

use super::{
    heading::{Name, Variant, is_body},
    pending,
    person::{COMMUNITY_SIZE, Person},
    random::{Seed, Stream},
    script::Script,
    splits::{self, PersonKey},
};

const FIRST_RESEARCHER_CODE: u64 = 10_000;

pub struct Authority {
    pub number: u64,
    pub id: u64,
    pub is_body: bool,
    pub is_established: bool,
    pub name: Name,
    /// The parallel heading of a name in Cyrillic.
    pub latin_name: Option<Name>,
    pub variants: Vec<Variant>,
    pub related: Option<RelatedPerson>,
    pub researcher_code: Option<u64>,
    /// The number of the authority that replaces this one, if this one is deleted.
    pub successor: Option<u64>,
    pub person: Person,
}

/// The person in a "see also" reference.
pub struct RelatedPerson {
    pub number: u64,
    pub name: Name,
}

impl Authority {
    pub fn new(seed: Seed, number: u64) -> Self {
        let mut rng = seed.rng(Stream::Authority, number);
        let person = Person::new(seed, PersonKey::described_by(number));
        let is_body = is_body(number);
        // The authorities of the splits and of the 990 fields must be established and not deleted.
        let is_reserved =
            number < COMMUNITY_SIZE || pending::is_source(number) || pending::is_target(number);
        let is_ordinary_person = !is_body && !is_reserved;
        // Only odd numbers are deleted, so the successor, which is one lower, never is.
        let is_deleted = number % 2 == 1 && is_ordinary_person && rng.percent(1);

        // A deleted authority has its successor's name, and a 990's target has its source's.
        let shares_previous_name = is_deleted || pending::is_target(number);
        let name_owner = if shares_previous_name {
            number - 1
        } else {
            number
        };
        let mut latin_name = Name::new(seed, name_owner, &person);
        if pending::is_target(number) {
            latin_name.dates = format!("{}-", person.birth_year);
        }

        let variants = if rng.percent(33) || splits::is_source(number) {
            latin_name.choose_variants(&mut rng, person.script)
        } else {
            Vec::new()
        };
        let has_related = is_ordinary_person && rng.percent(2);
        let is_researcher = !is_body && person.birth_year > 1940 && rng.percent(15);
        let successor = if is_deleted { Some(number - 1) } else { None };
        Self {
            number,
            id: seed.authority_id(number),
            is_body,
            is_established: is_reserved || rng.percent(96),
            latin_name: (person.script == Script::Cyrillic).then(|| latin_name.clone()),
            name: latin_name.in_script(person.script),
            variants,
            related: has_related.then(|| RelatedPerson::of(seed, number)),
            researcher_code: is_researcher.then_some(FIRST_RESEARCHER_CODE + number),
            successor,
            person,
        }
    }

    pub fn is_deleted(&self) -> bool {
        self.successor.is_some()
    }

    /// The code for $7 and $s. It is empty unless the name is given in two scripts.
    pub fn script_code(&self) -> &'static str {
        match self.latin_name {
            Some(_) => Script::Cyrillic.code(),
            None => "",
        }
    }
}

impl RelatedPerson {
    fn of(seed: Seed, authority: u64) -> Self {
        // This is an even number just below: 8 for both 10 and 11. Such an authority is never deleted, and never a body.
        let number = authority - 2 - authority % 2;
        let person = Person::new(seed, PersonKey::described_by(number));
        Self {
            number,
            name: Name::new(seed, number, &person).in_script(person.script),
        }
    }
}
