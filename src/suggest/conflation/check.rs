//! The full check of one authority: its score, and the reasons.

use super::signs::Signs;
use crate::{
    dialect::{Authority, Work},
    message::{Message, msg},
    suggest::{
        clues::ClueFrequencies,
        clustering::{Agglomerator, largest_first, singletons},
        evidence::{Evidence, EvidenceItem, NameAmbiguity, SOURCE},
        explain::{group_label, work_label},
        model::{Cluster, EVEN_ODDS, Weights},
    },
};

/// An authority that may mix people.
#[derive(Clone, Debug, PartialEq)]
pub struct ScanHit {
    pub id: String,
    pub heading: String,
    pub works: u64,
    /// From 0 to 1. It is for ranking, and is not a probability.
    pub score: f64,
    pub reasons: Vec<Message>,
}

pub struct ConflationCheck<'a> {
    weights: &'a Weights,
    evidence: Evidence,
    /// Taken out of `evidence` until the reasons are wanted. If it counted in the score, every common name would
    /// outrank the names whose works really differ.
    ambiguity: NameAmbiguity,
    listed_people: usize,
}

impl<'a> ConflationCheck<'a> {
    /// A score up to this is no reason to look at the authority.
    pub const NEGLIGIBLE_SCORE: f64 = 0.1;
    /// The same, for an authority whose works form one group.
    const NEGLIGIBLE_IN_ONE_GROUP: f64 = 0.3;

    pub fn new(
        authority: &Authority,
        works: &[&Work],
        frequencies: &ClueFrequencies,
        weights: &'a Weights,
    ) -> Self {
        let mut evidence = Evidence::new(authority, authority, works, &[], frequencies);
        Self {
            weights,
            ambiguity: std::mem::take(&mut evidence.ambiguity),
            evidence,
            listed_people: authority.listed_people().len(),
        }
    }

    /// Forces all the works into one cluster, and adds up how unlikely the merges were.
    ///
    /// If they are a sample, it estimates the score of `times` as many. Otherwise `times` is 1.
    pub fn score(&self, times: f64) -> f64 {
        let mut signs = Signs::default();
        for merge in self.agglomerator().merge_all() {
            signs.add_merge(merge_cost(merge.score), merge.smaller_size);
        }
        signs.too_early = self.too_early_works().count() as f64;
        signs.naming_twice = self.works_naming_twice().count() as f64;
        signs.listed_people = self.listed_people;
        signs.of_more(times).score()
    }

    /// `None` if the authority seems to be one person. `score` is that of this check.
    pub fn into_reasons(mut self, score: f64) -> Option<Vec<Message>> {
        const MAX_GROUPS_SHOWN: usize = 3;
        // With the ambiguity restored, the groups are the same as those that the split will show.
        self.evidence.ambiguity = self.ambiguity;
        let mut reasons = Vec::new();
        if self.listed_people > 1 {
            reasons.push(ScanReason::ListsPeople(self.listed_people));
        }
        if let Some(earliest) = self.too_early_works().min_by_key(|work| work.year) {
            let count = self.too_early_works().count();
            reasons.push(ScanReason::TooEarly { count, earliest });
        }
        if let Some(work) = self.works_naming_twice().next() {
            reasons.push(ScanReason::NamedTwice(work));
        }

        let mut edges = Vec::new();
        let groups = largest_first(self.agglomerator().merge_above(EVEN_ODDS, &mut edges));
        let weakest_edge = edges
            .iter()
            .min_by(|one, other| one.score.total_cmp(&other.score));
        if groups.len() > 1 {
            reasons.push(ScanReason::SeveralGroups(groups.len()));
            reasons.extend(groups.iter().take(MAX_GROUPS_SHOWN).map(ScanReason::Group));
        } else if score <= Self::NEGLIGIBLE_IN_ONE_GROUP {
            return None;
        } else if let Some(edge) = weakest_edge {
            let [in_smaller, _] = edge.items;
            reasons.push(ScanReason::WeaklyConnected {
                count: edge.smaller_size,
                example: &self.evidence.items[in_smaller],
            });
        }
        let message = |reason: ScanReason<'_>| reason.message(&self.evidence);
        Some(reasons.into_iter().map(message).collect())
    }

    fn agglomerator(&self) -> Agglomerator<'_> {
        Agglomerator::new(&self.evidence, self.weights, singletons(&self.evidence))
    }

    fn too_early_works(&self) -> impl Iterator<Item = &EvidenceItem> {
        let works = self.evidence.works();
        works
            .filter(|&work| self.evidence.is_too_early(SOURCE, work))
            .map(|work| &self.evidence.items[work])
    }

    fn works_naming_twice(&self) -> impl Iterator<Item = &EvidenceItem> {
        let works = &self.evidence.items[self.evidence.works()];
        works.iter().filter(|work| work.names_person_twice)
    }
}

/// Nearly 0 for a likely merge. It grows as the score falls.
fn merge_cost(score: f32) -> f64 {
    /// Below this score, the cost grows about linearly.
    const UNLIKELY_SCORE: f32 = -2.0;
    // ln(1 + eˣ) is a smooth form of max(x, 0).
    f64::from(UNLIKELY_SCORE - score).exp().ln_1p()
}

/// Why an authority may mix people.
enum ScanReason<'a> {
    ListsPeople(usize),
    TooEarly {
        count: usize,
        earliest: &'a EvidenceItem,
    },
    NamedTwice(&'a EvidenceItem),
    SeveralGroups(usize),
    /// One of those groups.
    Group(&'a Cluster),
    /// The works form one group, and this many of them joined it by its weakest merge.
    WeaklyConnected {
        count: usize,
        example: &'a EvidenceItem,
    },
}

impl ScanReason<'_> {
    fn message(self, evidence: &Evidence) -> Message {
        match self {
            Self::ListsPeople(count) => msg!("scan-listed", count),
            Self::TooEarly { count, earliest } => {
                let work = work_label(earliest);
                msg!("scan-too-early", count, work)
            }
            Self::NamedTwice(work) => msg!("scan-twice", work = work_label(work)),
            Self::SeveralGroups(count) => msg!("scan-groups", count),
            Self::Group(group) => {
                let label = group_label(evidence, group);
                msg!("scan-group", count = group.work_count, label)
            }
            Self::WeaklyConnected { count, example } => {
                msg!("scan-loose", count, work = work_label(example))
            }
        }
    }
}
