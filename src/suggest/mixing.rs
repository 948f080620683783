//! How likely one authority's works are those of several people.

use super::{
    background::ClueFrequencies,
    case::{Ambiguity, Case},
    grouping::{SAME, each_alone, largest_first},
    labels,
    merge::Merger,
    weights::{FITTED, Weights},
};
use crate::{
    dialect::{Authority, Work},
    message::{Message, msg},
};

/// An authority that may mix people.
#[derive(Clone, Debug, PartialEq)]
pub struct ScanHit {
    pub id: String,
    pub heading: String,
    pub works: u64,
    /// From 0 to 1. It orders the suspects, and is no probability.
    pub score: f64,
    pub reasons: Vec<Message>,
}

pub struct Mixing {
    case: Case,
    /// The name's own, which the score leaves out.
    ambiguity: Ambiguity,
}

impl Mixing {
    /// The most works of one authority that are looked at.
    pub const SAMPLE: usize = 200;
    /// A score below this is no reason to look.
    pub const NEGLIGIBLE: f64 = 0.002;

    pub fn new(authority: &Authority, works: &[&Work], background: &ClueFrequencies) -> Self {
        let mut case = Case::new(authority, authority, works, &[], background);
        let ambiguity = case.ambiguity;
        // Only the works count. Otherwise every Novak would stand above the names whose works differ.
        case.ambiguity = Ambiguity {
            fame: case.ambiguity.fame,
            ..Ambiguity::default()
        };
        Self { case, ambiguity }
    }

    pub fn score(&self) -> f64 {
        self.score_with(&FITTED)
    }

    pub(super) fn score_with(&self, weights: &Weights) -> f64 {
        /// What a work weighs that the person cannot have written alone, or at all.
        const CONTRADICTION: f64 = 4.0;
        let joins = Merger::new(&self.case, weights, each_alone(&self.case)).join_all();
        // Nearly nothing for a likely join, and more for a forced one the more works it parts.
        let strain = |(score, smaller): (f32, usize)| {
            (smaller as f64).powf(0.3) * f64::from(-score - 2.0).exp().ln_1p()
        };
        let contradictions = [self.too_early().count(), self.named_twice().count()]
            .map(|count| (count as f64).ln_1p());
        let total =
            joins.map(strain).sum::<f64>() + CONTRADICTION * contradictions.iter().sum::<f64>();
        // The root spreads the scores over the range.
        1.0 - 1.0 / (1.0 + total.sqrt())
    }

    fn too_early(&self) -> impl Iterator<Item = usize> {
        (0..self.case.works.len()).filter(|work| self.case.too_young(0, *work).is_some())
    }

    fn named_twice(&self) -> impl Iterator<Item = usize> {
        (0..self.case.works.len()).filter(|work| self.case.items[*work].twice)
    }

    pub fn reasons(mut self) -> Vec<Message> {
        const GROUPS_SHOWN: usize = 3;
        // So that the groups are those that the split will show.
        self.case.ambiguity = self.ambiguity;
        let case = &self.case;
        let mut reasons = Vec::new();
        let named = |work: usize| labels::work(&case.items[work]);
        if let Some(first) = self.too_early().min_by_key(|work| case.items[*work].year) {
            reasons.push(msg!(
                "suspect-too-early",
                count = self.too_early().count(),
                work = named(first)
            ));
        }
        reasons.extend(
            self.named_twice()
                .next()
                .map(|work| msg!("suspect-twice", work = named(work))),
        );

        let mut merger = Merger::new(case, &FITTED, each_alone(case));
        let mut links = Vec::new();
        merger.join_above(SAME, &mut links);
        let groups = largest_first(merger.finish().collect());
        if groups.len() > 1 {
            reasons.push(msg!("suspect-groups", count = groups.len()));
            reasons.extend(groups.iter().take(GROUPS_SHOWN).map(|group| {
                msg!(
                    "suspect-group",
                    count = group.works,
                    label = labels::group(case, group)
                )
            }));
        } else if let Some(weakest) = links
            .iter()
            .min_by(|one, other| one.score.total_cmp(&other.score))
        {
            reasons.push(msg!(
                "suspect-loose",
                count = weakest.smaller,
                work = named(weakest.items[0])
            ));
        }
        reasons
    }
}
