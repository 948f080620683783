//! Compares one cluster with many others.
//!
//! The one cluster's sparse clue vector is copied into a dense array, so each of the others is read only once.

use super::{
    cluster::Cluster,
    feature::FeatureVector,
    pair::{ClueOverlap, ClusterPair},
};
use crate::suggest::evidence::Evidence;

pub struct Comparer<'a> {
    evidence: &'a Evidence,
    /// One for each of the evidence's clues. All are zero while no cluster is loaded.
    dense: Vec<DenseClue>,
}

#[derive(Clone, Copy, Default)]
struct DenseClue {
    weight: f32,
    is_cited_title: bool,
}

impl<'a> Comparer<'a> {
    pub fn new(evidence: &'a Evidence) -> Self {
        Self {
            evidence,
            dense: vec![DenseClue::default(); evidence.clues.len()],
        }
    }

    pub fn evidence(&self) -> &'a Evidence {
        self.evidence
    }

    pub fn load<'b>(&'b mut self, cluster: &'b Cluster) -> LoadedCluster<'b> {
        for own in &cluster.clues {
            self.dense[own.clue()] = DenseClue {
                weight: own.weight,
                is_cited_title: own.is_cited_title,
            };
        }
        LoadedCluster {
            evidence: self.evidence,
            cluster,
            dense: &mut self.dense,
        }
    }
}

/// A cluster that is ready to be compared. Dropping it clears the [`Comparer`] for the next one.
pub struct LoadedCluster<'a> {
    evidence: &'a Evidence,
    cluster: &'a Cluster,
    dense: &'a mut [DenseClue],
}

impl LoadedCluster<'_> {
    pub fn can_merge(&self, other: &Cluster) -> bool {
        self.cluster.can_merge(self.evidence, other)
    }

    /// Whether either is thin, and they share nothing distinctive. Their score then says little, since it rests on a
    /// language and a role.
    pub fn is_thin_and_untied(&self, other: &Cluster) -> bool {
        let is_tie =
            |clue: usize| self.dense[clue].weight > 0.0 && self.evidence.clues[clue].tie > 0.0;
        (self.cluster.is_thin() || other.is_thin())
            && !other.clues.iter().any(|theirs| is_tie(theirs.clue()))
    }

    pub fn features(&self, other: &Cluster) -> FeatureVector {
        let loaded = self.cluster;
        // Cohesion breaks a tie, so that the features do not depend on which of the two is loaded.
        let other_is_smaller = (loaded.len(), loaded.cohesion) > (other.len(), other.cohesion);

        let mut overlap = ClueOverlap::default();
        for theirs in &other.clues {
            let ours = self.dense[theirs.clue()];
            // The loaded cluster does not have this clue.
            if ours.weight <= 0.0 {
                continue;
            }
            let clue = &self.evidence.clues[theirs.clue()];
            let weight_in_smaller = if other_is_smaller {
                theirs.weight
            } else {
                ours.weight
            };
            overlap.dot_products[clue.kind] += ours.weight * theirs.weight;
            overlap.rarity_squares[clue.kind] += clue.rarity * clue.rarity;
            overlap.tie += clue.tie;
            overlap.covered_squares +=
                weight_in_smaller * weight_in_smaller * clue.kind.importance();
            if ours.is_cited_title || theirs.is_cited_title {
                overlap.cited_title_rarity = overlap.cited_title_rarity.max(clue.rarity);
            }
        }

        let (larger, smaller) = if other_is_smaller {
            (loaded, other)
        } else {
            (other, loaded)
        };
        ClusterPair::new(self.evidence, larger, smaller, &overlap).features()
    }
}

impl Drop for LoadedCluster<'_> {
    fn drop(&mut self) {
        for own in &self.cluster.clues {
            self.dense[own.clue()] = DenseClue::default();
        }
    }
}
