//! The model's features: the numbers that describe a pair of clusters.
//!
//! `pair` computes them, and `assets/suggest` has a weight for each. A feature that suggests two different people has
//! negative values, so that no piece of evidence needs a negative weight. The two clusters are the pair's "sides".

use std::{
    fmt,
    ops::{Index, IndexMut},
};

use strum::{Display, EnumCount, VariantArray};

use crate::suggest::clues::ClueKind;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Feature {
    OfKind(ClueKind, KindFeature),
    Overall(OverallFeature),
}

/// A feature that is computed once for each kind of clue.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Display, EnumCount, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum KindFeature {
    /// Grows with the cosine similarity, and with the strength of both sides' clues.
    Similarity,
    /// Grows with the number and the rarity of the clues that both sides have.
    Overlap,
    /// Negative if both sides have such clues. It counts against them unless the clues also agree.
    BothPresent,
    /// `BothPresent`, growing with the number of members that have such clues.
    BothPresentBySize,
    /// `Similarity`, growing with the number of the larger side's members that have such clues.
    SimilarityBySize,
}

/// A feature that is computed once for the pair.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Display, EnumCount, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum OverallFeature {
    /// The root of the cosine similarity over all kinds of clue.
    Similarity,
    /// How much of the smaller side's clue vector the larger side has too.
    Coverage,
    /// `Similarity` times `LargerSize`.
    SimilarityBySize,
    /// The rarity of a shared title that an authority record cites.
    CitedTitle,
    /// The smaller side's median year is far from every year of the larger side.
    YearsApart,
    /// The smaller side's median year is before the larger side's first.
    YearsBefore,
    /// One side starts too early for the source, and the other does not.
    OneTooEarly,
    /// One side is a known person, and the other's works all came out after their death.
    Posthumous,
    /// The two sides have different affiliations or institutions in the same years.
    DifferentWorkplaces,
    /// Both sides have works about the person.
    BothAbout,
    /// The smaller side is more than a working life later than the larger side's first year.
    BeyondWorkingLife,
    /// `YearsBefore`, growing with `LargerSize`.
    YearsBeforeBySize,
    /// `YearsApart`, for thin records. Their years are most of what is known of them.
    YearsApartIfThin,
    /// The two sides together span more than a working life, and more than either does alone.
    SpanTooLong,
    /// One side is a known person with life dates. It is positive if the other's works came out at an age at which
    /// people publish, and negative if at one at which few do.
    Age,
    /// Neither side is a known person, and the life dates favour other people for the one than for the other.
    OtherLifetimes,
    /// The two sides share no distinctive clue.
    NothingDistinctive,

    // The remaining features are context. They say what to expect before any clue is compared.
    // `Feature::is_evidence` relies on `LargerSize` being the first of them.
    /// The logarithm of the greater of the two counts of works.
    LargerSize,
    SmallerSize,
    /// `LargerSize` times `SmallerSize`.
    SizeProduct,
    /// The greater count of works, as a share of all the source's works.
    ShareOfWorks,
    /// Grows with the number of the source's works.
    TotalWorks,
    /// How similar the larger side's members are to each other.
    LargerCohesion,
    SmallerCohesion,
    /// Grows with the share of the source's works that are about the person.
    Fame,
    CommonSurname,
    NoForename,
    SeveralForenames,
    /// One side is a known person.
    KnownPerson,
    /// One side is the source.
    IsSource,
    /// The logarithm of the number of candidates, if one side is a known person.
    CandidateCount,
    /// If the smaller side is a known person, how much larger the other is. It offsets `LargerSize`: a large cluster
    /// is likely to take in one more work, but is not therefore likely to be this person's.
    SizeRatio,
    /// `SizeRatio` times `Fame`.
    SizeRatioByFame,
    /// The greater of the two sides' shares of thin records.
    Thin,
    /// Always 1, so its weight is added to every score.
    Intercept,
}

impl Feature {
    const KIND_FEATURES: usize = ClueKind::COUNT * KindFeature::COUNT;
    pub const COUNT: usize = Self::KIND_FEATURES + OverallFeature::COUNT;

    /// In the order of [`Feature::index`].
    pub fn all() -> impl Iterator<Item = Self> {
        let of_kinds = ClueKind::VARIANTS.iter().flat_map(|&kind| {
            let features = KindFeature::VARIANTS.iter();
            features.map(move |&feature| Self::OfKind(kind, feature))
        });
        of_kinds.chain(OverallFeature::VARIANTS.iter().copied().map(Self::Overall))
    }

    /// The position in a [`FeatureVector`].
    pub fn index(self) -> usize {
        match self {
            Self::OfKind(kind, feature) => kind as usize * KindFeature::COUNT + feature as usize,
            Self::Overall(feature) => Self::KIND_FEATURES + feature as usize,
        }
    }

    /// Whether it is evidence and not context. The fit never gives evidence a negative weight.
    pub fn is_evidence(self) -> bool {
        let first_context = Self::Overall(OverallFeature::LargerSize);
        self.index() < first_context.index()
    }
}

/// The name in the files of weights, such as `title.similarity` or `intercept`.
impl fmt::Display for Feature {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::OfKind(kind, feature) => write!(formatter, "{kind}.{feature}"),
            Self::Overall(feature) => write!(formatter, "{feature}"),
        }
    }
}

/// One number for each feature.
#[derive(Clone, Debug, PartialEq)]
pub struct FeatureVector(pub [f32; Feature::COUNT]);

impl FeatureVector {
    pub const ZERO: Self = Self([0.0; Feature::COUNT]);

    pub fn dot(&self, other: &Self) -> f32 {
        /// The processor can add this many separate sums at once.
        const LANES: usize = 8;
        let mut sums = [0.0; LANES];
        for (ones, others) in self.0.chunks(LANES).zip(other.0.chunks(LANES)) {
            for ((sum, one), other) in sums.iter_mut().zip(ones).zip(others) {
                *sum += one * other;
            }
        }
        sums.iter().sum()
    }
}

impl Index<Feature> for FeatureVector {
    type Output = f32;

    fn index(&self, feature: Feature) -> &f32 {
        &self.0[feature.index()]
    }
}

impl IndexMut<Feature> for FeatureVector {
    fn index_mut(&mut self, feature: Feature) -> &mut f32 {
        &mut self.0[feature.index()]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_feature_has_an_index_of_its_own() {
        assert!(Feature::all().map(Feature::index).eq(0..Feature::COUNT));
    }
}
