//! Scores every pair of clusters, and merges the best pair first.

use super::{edge::Edge, score_cache::ScoreCache};
use crate::suggest::{
    evidence::Evidence,
    model::{Cluster, Comparer, EVEN_ODDS, IMPOSSIBLE, Weights},
};

/// The most clusters that callers compare all with all. The time grows faster than the square of this number.
pub const MAX_CLUSTERS: usize = 256;

/// Scales down the priority of a merge with a known person. Works then merge with each other first, and are
/// attributed on their combined evidence.
const PERSON_PRIORITY: f32 = 0.7;

pub struct Agglomerator<'a> {
    evidence: &'a Evidence,
    weights: &'a Weights,
    comparer: Comparer<'a>,
    /// A cluster that was merged into another leaves `None`, so that the indexes do not change.
    clusters: Vec<Option<Cluster>>,
    /// A square matrix, of which only the part below the diagonal is used.
    scores: Vec<f32>,
    purpose: Purpose<'a>,
}

enum Purpose<'a> {
    Grouping,
    /// Giving works to people, which is done again after each decision.
    Attribution(&'a mut ScoreCache),
}

/// A merge for which no [`Edge`] was computed.
pub struct MergeSummary {
    pub score: f32,
    /// How many members the smaller cluster had.
    pub smaller_size: usize,
}

impl<'a> Agglomerator<'a> {
    pub fn new(evidence: &'a Evidence, weights: &'a Weights, clusters: Vec<Cluster>) -> Self {
        Self::with_purpose(evidence, weights, clusters, Purpose::Grouping)
    }

    /// For giving works to people. A thin record that nothing ties stays by itself, so that its own year can decide.
    pub fn for_attribution(
        evidence: &'a Evidence,
        weights: &'a Weights,
        clusters: Vec<Cluster>,
        cache: &'a mut ScoreCache,
    ) -> Self {
        cache.start_clustering();
        Self::with_purpose(evidence, weights, clusters, Purpose::Attribution(cache))
    }

    fn with_purpose(
        evidence: &'a Evidence,
        weights: &'a Weights,
        clusters: Vec<Cluster>,
        purpose: Purpose<'a>,
    ) -> Self {
        let count = clusters.len();
        let mut agglomerator = Self {
            evidence,
            weights,
            comparer: Comparer::new(evidence),
            clusters: clusters.into_iter().map(Some).collect(),
            scores: vec![IMPOSSIBLE; count * count],
            purpose,
        };
        for index in 1..count {
            // Scoring each cluster against those before it covers every pair once.
            agglomerator.update_scores(index, index);
        }
        agglomerator
    }

    /// Merges until no pair scores above `threshold`. Returns the clusters, and appends the merges to `edges`.
    pub fn merge_above(mut self, threshold: f32, edges: &mut Vec<Edge>) -> Vec<Cluster> {
        while let Some((one, other)) = self.best_pair(threshold) {
            edges.extend(self.edge(one, other));
            self.merge(one, other);
        }
        self.clusters.into_iter().flatten().collect()
    }

    /// Merges all that can be merged, however unlikely.
    pub fn merge_all(mut self) -> Vec<MergeSummary> {
        let mut merges = Vec::new();
        while let Some((one, other)) = self.best_pair(IMPOSSIBLE) {
            let size = |index: usize| self.clusters[index].as_ref().map_or(0, Cluster::len);
            merges.push(MergeSummary {
                score: self.score(one, other),
                smaller_size: size(one).min(size(other)),
            });
            self.merge(one, other);
        }
        merges
    }

    /// The clusters that remain, each with its index.
    pub fn clusters(&self) -> impl Iterator<Item = (usize, &Cluster)> {
        let slots = self.clusters.iter().enumerate();
        slots.filter_map(|(index, cluster)| Some((index, cluster.as_ref()?)))
    }

    pub fn score(&self, one: usize, other: usize) -> f32 {
        self.scores[matrix_index(self.clusters.len(), one, other)]
    }

    /// The indexes of the pair to merge next, the lower one first. `None` if no pair scores above `threshold`.
    pub fn best_pair(&self, threshold: f32) -> Option<(usize, usize)> {
        let count = self.clusters.len();
        let (mut best, mut best_priority) = (None, threshold);
        for row in (0..count).filter(|&row| self.clusters[row].is_some()) {
            let below_diagonal = &self.scores[row * count..][..row];
            for (column, &score) in below_diagonal.iter().enumerate() {
                // A priority is never above its score, so most pairs are ruled out here.
                if score <= best_priority {
                    continue;
                }
                let mut priority = score;
                if score > EVEN_ODDS && (self.is_person(row) || self.is_person(column)) {
                    priority *= PERSON_PRIORITY;
                }
                if priority > best_priority {
                    (best, best_priority) = (Some((column, row)), priority);
                }
            }
        }
        best
    }

    pub fn merge(&mut self, into: usize, from: usize) {
        if let (Some(added), Some(kept)) = (self.clusters[from].take(), &mut self.clusters[into]) {
            kept.merge(self.evidence, added);
        }
        let count = self.clusters.len();
        // `from` is gone, so all its scores become `IMPOSSIBLE`.
        self.update_scores(from, count);
        self.update_scores(into, count);
    }

    /// Scores the cluster at `index` against each one before `end`.
    fn update_scores(&mut self, index: usize, end: usize) {
        let count = self.clusters.len();
        let Some(cluster) = &self.clusters[index] else {
            for other_index in 0..end {
                self.scores[matrix_index(count, index, other_index)] = IMPOSSIBLE;
            }
            return;
        };
        let loaded = self.comparer.load(cluster);
        for (other_index, other) in self.clusters.iter().enumerate().take(end) {
            let partner = other
                .as_ref()
                .filter(|other| other_index != index && loaded.can_merge(other));
            let score = |other: &Cluster| self.weights.score(&loaded.features(other));
            self.scores[matrix_index(count, index, other_index)] =
                match (partner, &mut self.purpose) {
                    (None, _) => IMPOSSIBLE,
                    (Some(other), Purpose::Grouping) => score(other),
                    (Some(other), Purpose::Attribution(cache)) => {
                        cache.score([cluster, other], || {
                            if loaded.is_thin_and_untied(other) {
                                score(other).min(EVEN_ODDS)
                            } else {
                                score(other)
                            }
                        })
                    }
                };
        }
    }

    fn is_person(&self, index: usize) -> bool {
        let cluster = self.clusters[index].as_ref();
        cluster.is_some_and(|cluster| cluster.person.is_some())
    }

    fn edge(&self, one: usize, other: usize) -> Option<Edge> {
        let mut edge = Edge::between(
            self.evidence,
            self.clusters[one].as_ref()?,
            self.clusters[other].as_ref()?,
            self.score(one, other),
        )?;
        if self.is_person(one) {
            edge.rival_score = self.rival_score(other, one);
        } else if self.is_person(other) {
            edge.rival_score = self.rival_score(one, other);
        }
        Some(edge)
    }

    /// The best score of the cluster at `works` with any person but the one at `chosen`.
    fn rival_score(&self, works: usize, chosen: usize) -> f32 {
        (0..self.clusters.len())
            .filter(|&index| index != chosen && self.is_person(index))
            .map(|rival| self.score(works, rival))
            .fold(IMPOSSIBLE, f32::max)
    }
}

fn matrix_index(width: usize, one: usize, other: usize) -> usize {
    one.max(other) * width + one.min(other)
}
