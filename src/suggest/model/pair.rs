//! Computes the value of each feature for a pair of clusters. `feature` says what each one means.
//!
//! The small constant factors only bring the features to similar ranges, which the fit's regularisation needs.

use strum::VariantArray;

use super::{
    ages::{age_fit, lifetime_difference},
    cluster::Cluster,
    feature::{Feature, FeatureVector, KindFeature, OverallFeature},
    years::{YearGaps, excess_span, is_posthumous, only_one_is_too_early, years_overlap},
};
use crate::suggest::{
    clues::{ClueKind, PerKind},
    evidence::{Evidence, SOURCE},
};

/// Sums over the clues that both clusters have.
#[derive(Default)]
pub struct ClueOverlap {
    /// The products of each clue's weights in the two clusters.
    pub dot_products: PerKind<f32>,
    pub rarity_squares: PerKind<f32>,
    /// The part of the smaller cluster's [`Cluster::squared_norm`] that comes from these clues.
    pub covered_squares: f32,
    /// The rarity of the rarest cited title among them, or 0.
    pub cited_title_rarity: f32,
    /// How strongly the distinctive ones among them tie the two.
    pub tie: f32,
}

pub struct ClusterPair<'a> {
    evidence: &'a Evidence,
    /// The cluster with more members.
    larger: &'a Cluster,
    smaller: &'a Cluster,
    overlap: &'a ClueOverlap,
    /// The root of the cosine similarity over all kinds of clue.
    similarity: f32,
    gaps: YearGaps,
    /// See [`OverallFeature::SizeRatio`].
    size_ratio: f32,
}

impl<'a> ClusterPair<'a> {
    pub fn new(
        evidence: &'a Evidence,
        larger: &'a Cluster,
        smaller: &'a Cluster,
        overlap: &'a ClueOverlap,
    ) -> Self {
        let mut dot_product = 0.0;
        for &kind in ClueKind::VARIANTS {
            dot_product += overlap.dot_products[kind] * kind.importance();
        }
        let cosine = dot_product / (larger.squared_norm * smaller.squared_norm).sqrt();
        let size_ratio = match smaller.person {
            Some(_) => (larger.len() as f32 / smaller.len().max(1) as f32).ln(),
            None => 0.0,
        };
        Self {
            evidence,
            larger,
            smaller,
            overlap,
            similarity: cosine.sqrt(),
            gaps: YearGaps::between(larger, smaller),
            size_ratio,
        }
    }

    pub fn features(&self) -> FeatureVector {
        let mut values = FeatureVector::ZERO;
        for &kind in ClueKind::VARIANTS {
            self.set_kind_features(kind, &mut values);
        }
        for &feature in OverallFeature::VARIANTS {
            values[Feature::Overall(feature)] = self.overall_value(feature);
        }
        values
    }

    fn set_kind_features(&self, kind: ClueKind, values: &mut FeatureVector) {
        let (larger, smaller) = (&self.larger.kinds[kind], &self.smaller.kinds[kind]);
        let strength = larger.strength * smaller.strength;
        // Unless both sides have clues of this kind, all its features stay 0.
        if strength == 0.0 {
            return;
        }
        let (mut similarity, mut overlap) = (0.0, 0.0);
        let dot_product = self.overlap.dot_products[kind];
        if dot_product > 0.0 {
            let cosine = dot_product / (larger.norm * smaller.norm);
            similarity = strength * cosine.sqrt();
            // Large clusters share some clues by chance alone.
            let by_chance = (self.smaller.len() as f32).sqrt();
            // `ln_1p` takes several times as long, and its precision is not needed.
            overlap = (1.0 + self.overlap.rarity_squares[kind] / by_chance).ln();
        }
        for &feature in KindFeature::VARIANTS {
            values[Feature::OfKind(kind, feature)] = match feature {
                KindFeature::Similarity => similarity,
                KindFeature::Overlap => overlap,
                KindFeature::BothPresent => -strength,
                KindFeature::BothPresentBySize => {
                    -strength * larger.log_members.max(smaller.log_members)
                }
                KindFeature::SimilarityBySize => similarity * larger.log_members / 2.0,
            };
        }
    }

    fn overall_value(&self, feature: OverallFeature) -> f32 {
        use OverallFeature as F;
        /// More works than this say nothing more about the name.
        const MAX_TOTAL_WORKS: f32 = 300.0;
        /// The logarithm of about 33 works. Subtracting it makes the feature 0 for a typical name.
        const TYPICAL_LOG_WORKS: f32 = 3.5;

        let Self {
            evidence,
            larger,
            smaller,
            ..
        } = *self;
        let person = larger.person.or(smaller.person);
        let total_works = || evidence.work_count().max(1) as f32;
        let larger_size = || larger.log_size.max(smaller.log_size);
        let smaller_size = || larger.log_size.min(smaller.log_size);
        let thin = || larger.share_thin().max(smaller.share_thin());
        match feature {
            F::Similarity => self.similarity,
            F::Coverage => (self.overlap.covered_squares / smaller.squared_norm).sqrt(),
            F::SimilarityBySize => self.similarity * larger_size(),
            F::CitedTitle => self.overlap.cited_title_rarity,
            F::YearsApart => -self.gaps.to_nearest,
            F::YearsBefore => -self.gaps.before_first,
            F::OneTooEarly => {
                -f32::from(person.is_none() && only_one_is_too_early(evidence, larger, smaller))
            }
            F::Posthumous => -f32::from(
                is_posthumous(evidence, larger, smaller)
                    || is_posthumous(evidence, smaller, larger),
            ),
            F::DifferentWorkplaces => -self.workplace_difference(),
            F::BothAbout => (larger.share_about() * smaller.share_about()).sqrt(),
            F::BeyondWorkingLife => -self.gaps.beyond_working_life * (1.0 - smaller.share_about()),
            F::YearsBeforeBySize => -self.gaps.before_first * larger_size() / 2.0,
            F::YearsApartIfThin => -self.gaps.to_nearest * thin(),
            F::SpanTooLong => -excess_span(larger, smaller) * (1.0 - smaller.share_about()),
            F::Age => match (larger.person, smaller.person) {
                (Some(person), _) => age_fit(evidence, person, smaller),
                (_, Some(person)) => age_fit(evidence, person, larger),
                (None, None) => 0.0,
            },
            F::OtherLifetimes => -lifetime_difference(larger, smaller),
            F::NothingDistinctive => -weakness_of(self.overlap.tie),
            F::LargerSize => larger_size(),
            F::SmallerSize => smaller_size(),
            F::SizeProduct => larger_size() * smaller_size() / 3.0,
            F::ShareOfWorks => larger.work_count.max(smaller.work_count) as f32 / total_works(),
            F::TotalWorks => total_works().min(MAX_TOTAL_WORKS).ln() - TYPICAL_LOG_WORKS,
            F::LargerCohesion => larger.cohesion,
            F::SmallerCohesion => smaller.cohesion,
            F::Fame => evidence.fame.sqrt(),
            F::CommonSurname => evidence.ambiguity.surname_commonness,
            F::NoForename => f32::from(evidence.ambiguity.has_no_forename),
            F::SeveralForenames => f32::from(evidence.ambiguity.has_several_forenames),
            F::KnownPerson => f32::from(person.is_some()),
            F::IsSource => f32::from(person == Some(SOURCE)),
            F::CandidateCount => match person {
                // The source is not counted.
                Some(_) => (evidence.listed_count() as f32 - 1.0).max(1.0).ln(),
                None => 0.0,
            },
            F::SizeRatio => self.size_ratio,
            F::SizeRatioByFame => self.size_ratio * evidence.fame.sqrt(),
            F::Thin => thin(),
            F::Intercept => 1.0,
        }
    }

    /// A person may change jobs, but seldom works in two places at once. So only overlapping years count.
    fn workplace_difference(&self) -> f32 {
        /// Prevents a division by zero if one side has no such clues.
        const MIN_NORM: f32 = 1e-6;
        if !years_overlap(self.larger, self.smaller) {
            return 0.0;
        }
        let difference = |kind: ClueKind| {
            let (larger, smaller) = (&self.larger.kinds[kind], &self.smaller.kinds[kind]);
            let norms = (larger.norm * smaller.norm).max(MIN_NORM);
            let cosine = self.overlap.dot_products[kind] / norms;
            larger.strength * smaller.strength * (1.0 - cosine)
        };
        difference(ClueKind::Affiliation) + difference(ClueKind::Institution)
    }
}

/// 1 if nothing ties two clusters, and nearly 0 if one rare name does.
pub fn weakness_of(tie: f32) -> f32 {
    (-3.0 * tie).exp()
}
