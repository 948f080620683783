//! Finds who else could have written a work.

use super::{
    attribute::Attribution,
    person_scores::{LOWEST_POSSIBLE_SCORE, PersonScore, PersonScores},
};
use crate::suggest::{
    evidence::Evidence,
    model::{Cluster, Comparer, IMPOSSIBLE, Weights},
};

/// The works are scored this many at a time, since a cluster for each work of a large split would fill the memory.
const WORKS_AT_A_TIME: usize = 2048;

/// The people other than the one who is suggested for a work.
#[derive(Clone, Copy, Default)]
pub struct Rivals {
    /// Of those of whom something is known, the one whom the work fits best.
    pub best: Option<PersonScore>,
    /// The first of those of whom nothing is known yet, and who were old enough.
    pub first_unknown: Option<usize>,
    pub unknown_count: usize,
    /// By how much the work by itself fits its own person better than any of them. It is infinite if none was old enough.
    pub lead: f32,
}

impl Rivals {
    /// False if the only other person is an undifferentiated name, of which nothing is known.
    pub fn is_any_scored(&self) -> bool {
        self.best.is_some() || self.unknown_count > 0
    }

    pub fn best_score(&self) -> f32 {
        self.best.map_or(IMPOSSIBLE, |rival| rival.score)
    }
}

/// The rivals for each of `works`.
pub fn rivals_of(
    evidence: &Evidence,
    weights: &Weights,
    attribution: &Attribution,
    works: &[usize],
) -> Vec<Rivals> {
    let mut comparer = Comparer::new(evidence);
    let mut all: Vec<Rivals> = Vec::with_capacity(works.len());
    for some_works in works.chunks(WORKS_AT_A_TIME) {
        let singleton = |&work: &usize| Cluster::of_works(evidence, vec![work]);
        let singletons: Vec<Cluster> = some_works.iter().map(singleton).collect();
        let scores = PersonScores::new(&mut comparer, weights, &attribution.people, &singletons);
        for (index, &work) in some_works.iter().enumerate() {
            let mut rivals = Rivals::default();
            let (mut own_score, mut best_other) = (IMPOSSIBLE, IMPOSSIBLE);
            for rival in scores.for_cluster(index) {
                if Some(rival.person) == attribution.person_of_work[work] {
                    own_score = rival.score;
                    continue;
                }
                best_other = best_other.max(rival.score);
                if !attribution.people[rival.person].is_empty() {
                    if rival.score > rivals.best_score() {
                        rivals.best = Some(rival);
                    }
                } else if rival.score > LOWEST_POSSIBLE_SCORE {
                    rivals.first_unknown.get_or_insert(rival.person);
                    rivals.unknown_count += 1;
                }
            }
            rivals.lead = own_score - best_other;
            all.push(rivals);
        }
    }
    all
}
