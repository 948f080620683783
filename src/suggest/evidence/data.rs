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

    /// No work is then suggested for the source, and its record is no evidence.
    pub fn rule_out_source(&mut self) {
        self.people[SOURCE].takes_works = false;
        self.people[SOURCE].items.clear();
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
    /// The clues that other items have too, sorted by index.
    pub clues: Vec<WeightedClue>,
    /// The sum of the squared weights of the clues that no other item has.
    /// Those can match nothing, but they add to the length of the item's vector, and so lower its similarities.
    pub unshared_squares: PerKind<f32>,
}

impl EvidenceItem {
    pub fn weight_of(&self, clue: usize) -> Option<f32> {
        let position = self.clues.binary_search_by_key(&clue, |own| own.clue);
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
    /// An index into [`Evidence::clues`].
    pub clue: usize,
    /// The clue's rarity, scaled so that the item's clues of one kind form a vector shorter than 1.
    pub weight: f32,
}

/// A clue that at least two items have.
pub struct SharedClue {
    pub kind: ClueKind,
    /// From nearly 0 to 1.
    pub rarity: f32,
    pub text: ClueText<Box<str>>,
}

/// The source or a candidate.
pub struct PersonEvidence {
    pub id: String,
    pub life: LifeDates,
    /// The authority stands for everybody with the name, and not for one person.
    pub is_undifferentiated: bool,
    /// False for a source whose record nobody keeps.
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
