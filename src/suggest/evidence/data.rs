//! What is known about one source. The later steps refer to its works, items, clues and people by index.

use std::ops::Range;

use crate::{
    dialect::LifeDates,
    suggest::clues::{ClueKind, ClueText, PerKind},
};

/// The source's index in [`Evidence::people`].
pub const SOURCE: usize = 0;

pub struct Evidence {
    /// The IDs of the source's works.
    pub work_ids: Vec<String>,
    /// The source's works come first, so a work's index is also its item's.
    pub items: Vec<EvidenceItem>,
    pub clues: Vec<SharedClue>,
    /// The source, then the candidates.
    pub people: Vec<PersonEvidence>,
    /// Any of them has life dates.
    pub has_life_dates: bool,
    pub ambiguity: NameAmbiguity,
    /// The share of the works that are about the person. Works about a famous name are mostly about one person.
    pub fame: f32,
}

impl Evidence {
    pub fn work_count(&self) -> usize {
        self.work_ids.len()
    }

    /// The indexes of the source's works.
    pub fn works(&self) -> Range<usize> {
        0..self.work_count()
    }

    /// The person's age when the item came out, if they were too young to have written it.
    pub fn age_if_too_young(&self, person: usize, item: usize) -> Option<i32> {
        let year = self.items[item].year?;
        self.people[person].life.too_young_in(year)
    }

    /// The item's distinctive clues that other items have too, each with how strongly it ties the item to those.
    pub fn ties_of(&self, item: usize) -> impl Iterator<Item = (usize, f32)> {
        /// The length of the vector of words in a record of usual size.
        const USUAL_LENGTH: f32 = 3.0;
        self.items[item].clues.iter().filter_map(|own| {
            let clue = &self.clues[own.clue()];
            // A record with many words shares some by chance, so each of them counts for less.
            let tie = match clue.kind {
                ClueKind::Word => clue.tie * USUAL_LENGTH * own.weight / clue.rarity,
                _ => clue.tie,
            };
            (tie > 0.0).then_some((own.clue(), tie))
        })
    }

    /// Whether either item is a thin record, and they share no distinctive clue.
    pub fn are_thin_and_untied(&self, [one, other]: [usize; 2]) -> bool {
        let is_shared = |(clue, _): (usize, f32)| self.items[other].weight_of(clue).is_some();
        (self.items[one].is_thin || self.items[other].is_thin) && !self.ties_of(one).any(is_shared)
    }

    /// How many people works may be suggested for.
    pub fn listed_count(&self) -> usize {
        let people = self.people.iter();
        people.filter(|person| person.takes_works).count()
    }

    pub fn is_too_early(&self, person: usize, item: usize) -> bool {
        self.age_if_too_young(person, item).is_some()
    }
}

/// A work, or a part of an authority record. Items are what gets clustered.
pub struct EvidenceItem {
    pub origin: ItemOrigin,
    pub title: Box<str>,
    pub year: Option<i32>,
    pub is_about_person: bool,
    /// Two of its contributors link to the authority, so it is probably by two people.
    pub names_person_twice: bool,
    /// It has little more than a title, a year and a language.
    pub is_thin: bool,
    /// The clues that other items have too, sorted by index.
    pub clues: Vec<WeightedClue>,
    /// The sum of the squared weights of the clues that no other item has.
    /// Those can match nothing, but they add to the length of the item's vector, and so lower its similarities.
    pub unshared_squares: PerKind<f32>,
}

impl EvidenceItem {
    pub fn weight_of(&self, clue: usize) -> Option<f32> {
        let position = self.clues.binary_search_by_key(&clue, WeightedClue::clue);
        Some(self.clues[position.ok()?].weight)
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ItemOrigin {
    SourceWork,
    /// A work that is already linked to a candidate.
    CandidateWork,
    /// A work that a person's authority record cites.
    CitedWork,
    /// The rest of a person's authority record.
    AuthorityRecord,
}

#[derive(Clone, Copy)]
pub struct WeightedClue {
    /// It is kept small, since a large split has millions of these.
    pub(super) clue: u32,
    /// The clue's rarity, scaled so that the item's clues of one kind form a vector shorter than 1.
    pub weight: f32,
}

impl WeightedClue {
    /// An index into [`Evidence::clues`].
    pub fn clue(&self) -> usize {
        self.clue as usize
    }
}

/// A clue that at least two items have.
pub struct SharedClue {
    pub kind: ClueKind,
    /// From nearly 0 to 1.
    pub rarity: f32,
    /// How strongly it ties the items that have it. It is 0 unless the clue is distinctive.
    pub tie: f32,
    pub text: ClueText<Box<str>>,
    /// An authority record may have another word with the same stem: *humorist* where the works have *humoreske*.
    pub word_in_authority: Option<Box<str>>,
}

/// The source or a candidate.
pub struct PersonEvidence {
    pub id: String,
    pub life: LifeDates,
    /// The authority stands for everybody with the name, and not for one person.
    pub is_undifferentiated: bool,
    /// False for a source whose record nobody keeps. No work is then suggested for them, and their items are no evidence.
    pub takes_works: bool,
    /// The items that come from their authority record and their own works.
    pub items: Vec<usize>,
}

/// What the name itself says about how many people may have it.
#[derive(Clone, Copy, Default)]
pub struct NameAmbiguity {
    /// 0 if nobody else in the catalogue's sample has the surname, and about 1 for a very common one.
    pub surname_commonness: f32,
    /// The name has at most initials.
    pub has_no_forename: bool,
    pub has_several_forenames: bool,
}
