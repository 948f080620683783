//! How far an attribution can be trusted.

use crate::suggest::model::IMPOSSIBLE;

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

    pub(super) fn weaker(self, other: Self) -> Self {
        self.max(other)
    }

    pub(super) fn stronger(self, other: Self) -> Self {
        self.min(other)
    }
}

/// Why an attribution that has evidence is not sure.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Doubt {
    /// The work also fits the person at this index.
    Rival(usize),
    /// The work also fits works whose author is not among the people.
    MissingPerson,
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
    /// The number of edges on the path from a known item.
    pub distance: usize,
    /// The confidence of the weakest edge on that path. Items further along inherit it.
    pub(super) path_confidence: Confidence,
    /// The score of the last edge on that path.
    pub(super) edge_score: f32,
}

impl Support {
    pub(super) const KNOWN: Self = Self {
        confidence: Confidence::Sure,
        doubt: None,
        distance: 0,
        path_confidence: Confidence::Sure,
        edge_score: IMPOSSIBLE,
    };

    pub(super) const UNCONNECTED: Self = Self {
        confidence: Confidence::Unknown,
        doubt: None,
        distance: usize::MAX,
        path_confidence: Confidence::Unknown,
        edge_score: IMPOSSIBLE,
    };

    pub fn is_known(&self) -> bool {
        self.distance == Self::KNOWN.distance
    }

    pub(super) fn is_connected(&self) -> bool {
        self.distance != Self::UNCONNECTED.distance
    }

    /// Whether it is sure by inference, and not because it is known.
    pub(super) fn is_sure_inference(&self) -> bool {
        self.confidence == Confidence::Sure && !self.is_known()
    }

    pub(super) fn lower_to_likely(&mut self, doubt: Doubt) {
        self.confidence = Confidence::Likely;
        self.doubt = Some(doubt);
    }
}
