//! Traces each work back to something known. Its confidence is that of the weakest edge on the way.

use std::collections::VecDeque;

use super::{
    attribute::Attribution,
    confidence::{Confidence, Support},
    doubts::{doubt_if_like_unattributed, doubt_joint_and_posthumous},
    person_scores::PersonScores,
    rating::EdgeRater,
};
use crate::suggest::{
    clustering::EdgeGraph,
    evidence::Evidence,
    model::{Cluster, IMPOSSIBLE, Weights},
};

/// The support of each item. `singletons` has a cluster for each work.
pub fn trace_support(
    evidence: &Evidence,
    weights: &Weights,
    singletons: &[Cluster],
    decided: &[Option<usize>],
    attribution: &Attribution,
) -> Vec<Support> {
    let scores = PersonScores::new(evidence, weights, &attribution.people, singletons);
    let mut supports = follow_edges(evidence, decided, attribution, &scores);
    doubt_if_like_unattributed(evidence, weights, singletons, attribution, &mut supports);
    doubt_joint_and_posthumous(evidence, attribution, &mut supports);

    let people_with_works = evidence
        .people
        .iter()
        .filter(|person| person.takes_works)
        .count();
    // Even without evidence, a person is likely if the dates rule out everybody else.
    for work in evidence.works() {
        let possible = scores
            .for_cluster(work)
            .filter(|person| person.score > IMPOSSIBLE);
        if supports[work].confidence == Confidence::Unknown
            && attribution.person_of_work[work].is_some()
            && people_with_works > 1
            && possible.count() == 1
        {
            supports[work].confidence = Confidence::Likely;
        }
    }
    supports
}

/// Searches the edges breadth first, starting from all the known items.
fn follow_edges(
    evidence: &Evidence,
    decided: &[Option<usize>],
    attribution: &Attribution,
    scores: &PersonScores,
) -> Vec<Support> {
    let mut supports = vec![Support::UNCONNECTED; evidence.items.len()];
    let mut queue = VecDeque::new();
    for (item, support) in supports.iter_mut().enumerate() {
        // The items beyond the end of `decided` come from the people's own records and works.
        let is_undecided_work = decided.get(item) == Some(&None);
        if !is_undecided_work {
            *support = Support::KNOWN;
            queue.push_back(item);
        }
    }

    let graph = EdgeGraph::new(evidence, &attribution.edges);
    let rater = EdgeRater {
        evidence,
        attribution,
        scores,
    };
    while let Some(item) = queue.pop_front() {
        for &(work, edge) in graph.neighbours(item) {
            if !supports[work].is_connected() {
                supports[work] = rater.support(work, edge, &supports[item]);
                queue.push_back(work);
            }
        }
    }
    supports
}
