//! Clusters the source's works into probable people, without regard to decisions or candidates.

use std::cmp::Reverse;

use super::{
    agglomerator::{Agglomerator, MAX_CLUSTERS},
    edge::Edge,
};
use crate::{
    error::Result,
    progress::Progress,
    suggest::{
        evidence::Evidence,
        model::{Cluster, ClusterClue, EVEN_ODDS, Weights},
    },
};

/// When there are too many clusters to compare all with all, they are compared in batches of this size.
const BATCH_SIZE: usize = 64;

/// The score that a merge needs in each round of batches. The most certain merges are made first.
const ROUND_THRESHOLDS: [f32; 10] = [
    4.0, 4.0, 3.0, 2.0, 2.0, 1.0, 1.0, EVEN_ODDS, EVEN_ODDS, EVEN_ODDS,
];

/// An order that brings similar clusters into the same batch. The rounds use these in rotation.
#[derive(Clone, Copy)]
enum BatchOrder {
    StrongestClue,
    SecondStrongestClue,
    Year,
}

pub struct Grouping {
    /// The largest first.
    pub groups: Vec<Cluster>,
    /// The merges that made the groups, in order.
    pub edges: Vec<Edge>,
}

/// A cluster for each of the source's works.
pub fn singletons(evidence: &Evidence) -> Vec<Cluster> {
    let singleton = |work| Cluster::of_works(evidence, vec![work]);
    evidence.works().map(singleton).collect()
}

pub fn largest_first(mut clusters: Vec<Cluster>) -> Vec<Cluster> {
    clusters.sort_by_key(|cluster| Reverse(cluster.len()));
    clusters
}

pub fn group_works(
    evidence: &Evidence,
    weights: &Weights,
    progress: &Progress,
) -> Result<Grouping> {
    let mut edges = Vec::new();
    let clusters = merge_within_batches(evidence, weights, &mut edges, progress)?;

    // Usually one pass takes all the clusters. If there are still too many, each pass keeps the largest groups so
    // far, sets the others aside as finished, and fills up with clusters that have not been compared yet.
    let mut remaining = largest_first(clusters).into_iter();
    let mut groups: Vec<Cluster> = Vec::new();
    let mut finished = Vec::new();
    while remaining.len() > 0 {
        progress.check()?;
        let kept_count = groups.len().min(BATCH_SIZE);
        finished.extend(groups.drain(kept_count..));
        groups.extend(remaining.by_ref().take(MAX_CLUSTERS - groups.len()));
        let agglomerator = Agglomerator::new(evidence, weights, groups);
        groups = largest_first(agglomerator.merge_above(EVEN_ODDS, &mut edges));
    }
    groups.extend(finished);
    Ok(Grouping {
        groups: largest_first(groups),
        edges,
    })
}

/// Tries to reduce the works to [`MAX_CLUSTERS`] clusters, in time that grows only linearly with their number.
fn merge_within_batches(
    evidence: &Evidence,
    weights: &Weights,
    edges: &mut Vec<Edge>,
    progress: &Progress,
) -> Result<Vec<Cluster>> {
    let orders = [
        BatchOrder::StrongestClue,
        BatchOrder::SecondStrongestClue,
        BatchOrder::Year,
    ];
    // A cluster takes over a kilobyte, so the works wait as lists, and are clusters only while their batch is merged.
    let mut sets: Vec<Vec<usize>> = evidence.works().map(|work| vec![work]).collect();
    let to_cluster = |works: Vec<usize>| Cluster::of_works(evidence, works);
    for (threshold, order) in ROUND_THRESHOLDS.into_iter().zip(orders.into_iter().cycle()) {
        if sets.len() <= MAX_CLUSTERS {
            break;
        }
        sets.sort_by_cached_key(|works| {
            let cluster = to_cluster(works.clone());
            let clue = match order {
                BatchOrder::StrongestClue => nth_strongest_clue(evidence, &cluster, 0),
                BatchOrder::SecondStrongestClue => nth_strongest_clue(evidence, &cluster, 1),
                BatchOrder::Year => None,
            };
            (clue, cluster.median_year())
        });
        let mut remaining = std::mem::take(&mut sets).into_iter();
        while remaining.len() > 0 {
            progress.check()?;
            let batch = remaining
                .by_ref()
                .take(BATCH_SIZE)
                .map(to_cluster)
                .collect();
            let merged = Agglomerator::new(evidence, weights, batch).merge_above(threshold, edges);
            sets.extend(merged.into_iter().map(|cluster| cluster.members));
        }
    }
    Ok(sets.into_iter().map(to_cluster).collect())
}

/// `nth` counts from 0. The result is an index into [`Evidence::clues`].
fn nth_strongest_clue(evidence: &Evidence, cluster: &Cluster, nth: usize) -> Option<usize> {
    let strength = |own: &ClusterClue| own.weight * evidence.clues[own.clue()].kind.importance();
    let mut clues: Vec<(f32, usize)> = cluster
        .clues
        .iter()
        .map(|own| (strength(own), own.clue()))
        .collect();
    clues.sort_by(|(one, _), (other, _)| other.total_cmp(one));
    clues.get(nth).map(|&(_, clue)| clue)
}
