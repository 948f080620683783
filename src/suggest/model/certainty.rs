//! The features of a suggestion, from which its certainty is scored. `attribution` computes them.
//!
//! A work's "group" is the works that were given to the person in one merge with it. As with the features of a pair,
//! those that speak against the suggestion have negative values.

use strum::{Display, EnumCount, VariantArray};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Display, EnumCount, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum CertaintyFeature {
    /// The score of the merge that gave the work's group to the person.
    GroupScore,
    /// Another person came close to that score.
    NarrowMargin,
    /// The work by itself fits another person.
    RivalScore,
    /// How strongly the best chain of distinctive clues ties the work to what is known of the person.
    ChainTie,
    /// The same for a chain whose every step rests on one clue alone. Many weak words do not add up in it.
    SingleClueChainTie,
    /// Distinctive clues tie the work to what is known of other people.
    RivalTie,
    /// The group is large, and the chain is weak.
    WeaklyTiedGroup,
    /// Some of the people who could have written it have no work yet, and few works are left for them.
    UnknownPeople,
    /// How well the work's year fits the person's life dates.
    Age,

    // The remaining features are context. `is_evidence` relies on `GroupSize` being the first of them.
    GroupSize,
    /// Grows with the number of the person's known items.
    KnownItems,
    /// Grows with the number of people of whom anything is known.
    KnownPeople,
    /// Fewer than two people are known, and a split has at least two.
    OneKnownPerson,
    /// The share of all the works that are decided or suggested for the person.
    ShareOfWorks,
    /// The known people for each decided work. It is high while most answers name somebody new.
    NewPeopleRate,
    /// Always 1.
    Intercept,
}

impl CertaintyFeature {
    /// Whether it is evidence and not context. The fit never gives evidence a negative weight.
    pub fn is_evidence(self) -> bool {
        (self as usize) < Self::GroupSize as usize
    }
}

/// One number for each [`CertaintyFeature`], in their order.
pub type CertaintyVector = [f32; CertaintyFeature::COUNT];
