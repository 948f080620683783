//! What is read once from a split's works, so that no key has to read them all.

use std::{
    collections::{BTreeSet, HashMap},
    sync::{Arc, OnceLock},
};

use crate::{catalogue::Split, dialect::Work, split::WorkState, text};

pub struct Listing {
    pub works: Arc<Vec<Work>>,
    pub source: String,
    pub years: Vec<Option<i32>>,
    /// Every role that the source has in them.
    pub roles: BTreeSet<String>,
    places: HashMap<String, usize>,
    words: OnceLock<Vec<String>>,
}

impl Listing {
    pub fn of(split: &Split) -> Self {
        let (works, source) = (split.works.clone(), split.source.id.clone());
        Self {
            years: works.iter().map(Work::year).collect(),
            roles: works.iter().flat_map(|work| work.roles(&source)).collect(),
            places: works.iter().map(|work| work.id.clone()).zip(0..).collect(),
            words: OnceLock::new(),
            works,
            source,
        }
    }

    pub fn place_of(&self, work: &str) -> Option<usize> {
        self.places.get(work).copied()
    }

    /// For the text filter: each work's ID and all its descriptive fields, folded.
    pub fn words(&self) -> &[String] {
        let words = |work: &Work| {
            let mut folded = String::new();
            // The source's own heading is in every work, and so tells nothing.
            let own: Vec<usize> = work
                .headings_of(&self.source)
                .map(|heading| heading.index)
                .collect();
            let fields = work.record.fields().enumerate().filter(|(index, field)| {
                !own.contains(index)
                    && matches!(&field.tag.0, b"010" | b"101" | b"992" | [b'2'..=b'7', ..])
            });
            let values = fields
                .flat_map(|(_, field)| field.subfields())
                .filter(|subfield| subfield.code.is_alphabetic())
                .map(|subfield| subfield.value);
            let year = work.year().map(|year| year.to_string()).unwrap_or_default();
            for value in values.chain([work.id.as_str(), &year]) {
                text::fold_into(value, &mut folded);
                if !folded.ends_with(' ') {
                    folded.push(' ');
                }
            }
            folded
        };
        self.words
            .get_or_init(|| self.works.iter().map(words).collect())
    }
}

/// A work's standing, with people by their numbers. A work that stays is with person 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Seat {
    Undecided,
    Aside,
    With(usize),
    Both(usize),
    Pending(usize),
    /// Its target is not in the catalogue.
    Astray,
}

impl Seat {
    pub fn of(split: &Split, work: &str) -> Self {
        let seat = |target: &str, seat: fn(usize) -> Self| {
            split
                .people
                .iter()
                .position(|person| person.id == target)
                .map_or(Self::Astray, seat)
        };
        match split.state_of(work) {
            WorkState::Undecided => Self::Undecided,
            WorkState::Aside(_) => Self::Aside,
            WorkState::Stays => Self::With(0),
            WorkState::Moves(target) => seat(target, Self::With),
            WorkState::Both(target) => seat(target, Self::Both),
            WorkState::Pending(target) => seat(target, Self::Pending),
        }
    }

    pub fn all(split: &Split) -> Vec<Self> {
        split
            .works
            .iter()
            .map(|work| Self::of(split, &work.id))
            .collect()
    }

    pub fn person(self) -> Option<usize> {
        match self {
            Self::With(person) | Self::Both(person) | Self::Pending(person) => Some(person),
            Self::Undecided | Self::Aside | Self::Astray => None,
        }
    }

    pub fn is_with(self, person: usize) -> bool {
        self.person() == Some(person) || (person == 0 && matches!(self, Self::Both(_)))
    }
}
