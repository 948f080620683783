//! The one comparison of two people.

use super::{Contradiction, Identity, Mismatch, names::NameWords, system::are_known_to_differ};
use crate::{
    dialect::{Entity, LifeDates, Name},
    text,
};

/// Even a classic has fewer variants. The limit keeps a damaged record from taking long.
const MAX_NAMES: usize = 500;
const LONGEST_LIFE: i32 = 120;
/// A year of birth or death that is corrected is seldom off by more.
const SLIGHT_YEARS: i32 = 2;

impl Identity {
    /// `None` if the two may be one person. What only one of them knows, such as a year of death or a second forename,
    /// is no contradiction, and neither is a slip of spelling.
    pub fn contradiction(&self, other: &Self) -> Option<Contradiction> {
        if are_known_to_differ(&self.entity, &other.entity) {
            return Some(Contradiction::Entity);
        }
        // People marry and change their names, and keep their identifiers.
        let shares_identifier = self.identifiers().any(|own| other.has_identifier(own));
        if !shares_identifier && !self.shares_name_with(other) {
            return Some(Contradiction::Name);
        }
        if self.system.differs_from(&other.system) {
            return Some(Contradiction::System(
                self.system.text(),
                other.system.text(),
            ));
        }
        if let Some(years) = years_at_odds(self.life, other.life) {
            let is_slight = years <= SLIGHT_YEARS;
            return Some(Contradiction::Dates { is_slight });
        }
        for pair in [
            (&self.researcher_code, &other.researcher_code),
            (&self.isni, &other.isni),
        ] {
            if let (Some(one), Some(other)) = pair
                && one != other
            {
                return Some(Contradiction::Identifier(one.clone(), other.clone()));
            }
        }
        for own in &self.registered {
            let registry = own.split_inclusive(':').next().unwrap_or_default();
            // VIAF and the like often have two numbers for one person.
            let is_personal = matches!(registry, "orcid:" | "isni:") && !shares_identifier;
            if let Some(other) = other
                .registered
                .iter()
                .find(|other| is_personal && other.starts_with(registry))
            {
                return Some(Contradiction::Identifier(own.clone(), other.clone()));
            }
        }
        let shares_birth = self.life.born.is_some() && self.life.born == other.life.born;
        let is_told_by_qualifier = !shares_identifier && !shares_birth && self.is_person();
        (is_told_by_qualifier && !qualifiers_fit(&self.name(), &other.name()))
            .then_some(Contradiction::Qualifier)
    }

    /// The contradiction between this person, who is expected, and the one who was found.
    pub fn mismatch(&self, found: &Self) -> Option<Mismatch> {
        Some(Mismatch::new(self, found, self.contradiction(found)?))
    }

    /// As [`Self::mismatch`], where the one who was found may also be this `namesake`.
    pub fn mismatch_beside(&self, namesake: &Self, found: &Self) -> Option<Mismatch> {
        let is_namesake =
            || found.singles_out(namesake, self) && !found.singles_out(self, namesake);
        self.mismatch(found)
            .or_else(|| is_namesake().then(|| Mismatch::new(self, found, Contradiction::Namesake)))
    }

    /// Whether this fits `person`, and has something to show that it is not `namesake`.
    pub fn singles_out(&self, person: &Self, namesake: &Self) -> bool {
        if self.contradiction(person).is_some() {
            return false;
        }
        let (own, of_person, of_namesake) = (self.name(), person.name(), namesake.name());
        let tells_apart = |part: fn(&Name) -> &str| {
            let own = text::fold(part(&own));
            !own.is_empty()
                && own == text::fold(part(&of_person))
                && own != text::fold(part(&of_namesake))
        };
        self.contradiction(namesake).is_some()
            || tells_apart(|name| &name.dates)
            || tells_apart(|name| &name.qualifier)
    }

    /// Whether any name of one fits any name of the other, in whatever script. That holds if either has no name.
    pub fn shares_name_with(&self, other: &Self) -> bool {
        if self.is_person() && other.is_person() {
            self.any_names(other, NameWords::fits_person)
        } else {
            self.shares_word_with(other)
        }
    }

    /// A looser test than [`Self::shares_name_with`]: the surname alone will do, or the forename.
    pub fn shares_word_with(&self, other: &Self) -> bool {
        self.any_names(other, NameWords::shares_word_with)
    }

    fn any_names(&self, other: &Self, fit: fn(&NameWords, &NameWords) -> bool) -> bool {
        let [own, others] = [self, other].map(|identity| -> Vec<NameWords> {
            identity
                .names
                .iter()
                .take(MAX_NAMES)
                .filter_map(NameWords::of)
                .collect()
        });
        own.is_empty()
            || others.is_empty()
            || own
                .iter()
                .any(|name| others.iter().any(|other| fit(name, other)))
    }

    fn is_person(&self) -> bool {
        self.entity.is_none_or(|entity| entity == Entity::Person)
    }
}

/// By how many years the dates are at odds. `None` if they may be those of one life.
fn years_at_odds(one: LifeDates, other: LifeDates) -> Option<i32> {
    let distance =
        |one: Option<i32>, other: Option<i32>| Some(one?.saturating_sub(other?).saturating_abs());
    let is_impossible = |born: Option<i32>, died: Option<i32>| match (born, died) {
        (Some(born), Some(died)) => !(0..=LONGEST_LIFE).contains(&died.saturating_sub(born)),
        _ => false,
    };
    if is_impossible(one.born.or(other.born), other.died.or(one.died)) && one != other {
        return Some(LONGEST_LIFE);
    }
    let gap = |(one, other): ((i32, i32), (i32, i32))| {
        one.0.max(other.0).saturating_sub(one.1.min(other.1))
    };
    let between_births = one.years_of_birth().zip(other.years_of_birth()).map(gap);
    let years = between_births.max(distance(one.died, other.died));
    years.filter(|years| *years > 0)
}

/// `kemik` fits `kemik in pesnik`, and a name with no qualifier fits any.
fn qualifiers_fit(one: &Name, other: &Name) -> bool {
    text::share_most_words(&one.qualifier, &other.qualifier)
}
