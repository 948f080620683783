//! How far an attribution can be trusted.

use super::chains::MAX_STEPS;

/// Sorts the most certain first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Confidence {
    Sure,
    Likely,
    Unknown,
}

impl Confidence {
    /// The value in JSON.
    pub fn name(self) -> &'static str {
        match self {
            Self::Sure => "sure",
            Self::Likely => "likely",
            Self::Unknown => "unknown",
        }
    }
}

/// Why an attribution is not sure.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Doubt {
    /// The work also fits the person at this index.
    Rival(usize),
    /// Nothing is known yet of the person at this index.
    UnknownPerson(usize),
    /// Some works are too early for everybody, so their author is not among the people.
    MissingPerson,
    /// Something is known of only one person.
    NobodyToCompare,
    /// Nothing distinctive ties the work to the person, so it may as well be by somebody who is not listed.
    NothingDistinctive,
    /// Its ties to the person are weak, or lead only to works that are not sure themselves.
    WeakTies,
    /// The work came out after the person's death, and nothing identifies it as theirs.
    Posthumous,
    /// Two of the work's contributors link to the source.
    NamedTwice,
}

/// How one item is connected to what is known: the decided works and the people's own records.
#[derive(Clone, Copy, Debug)]
pub struct Support {
    pub confidence: Confidence,
    pub doubt: Option<Doubt>,
    /// The number of steps from a known item. A chain of distinctive clues is taken to be shorter than any other way.
    pub distance: usize,
    /// The log odds that the item is its person's. If it has a chain, those of the least certain work in that.
    pub certainty: f32,
    /// The works that were given to their person in one merge have the same one. It is the index of one of them.
    pub group: Option<usize>,
}

impl Support {
    pub(super) const KNOWN: Self = Self {
        confidence: Confidence::Sure,
        doubt: None,
        distance: 0,
        certainty: f32::INFINITY,
        group: None,
    };

    pub(super) const UNCONNECTED: Self = Self {
        confidence: Confidence::Unknown,
        doubt: None,
        distance: usize::MAX,
        certainty: f32::NEG_INFINITY,
        group: None,
    };

    pub fn is_known(&self) -> bool {
        self.distance == Self::KNOWN.distance
    }

    /// Whether distinctive clues lead to it from something known.
    pub fn has_chain(&self) -> bool {
        self.distance <= MAX_STEPS
    }

    pub fn is_sure(&self) -> bool {
        self.confidence == Confidence::Sure
    }
}

/// The items beyond the end of `decided` come from the people's own records and works.
pub(super) fn is_known(decided: &[Option<usize>], item: usize) -> bool {
    decided.get(item) != Some(&None)
}
