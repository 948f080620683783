//! Works out whose each work is, and how far that can be trusted.

use foldhash::HashSet;

use super::{
    attribute::Attribution,
    confidence::{Support, is_known},
    guess::{PersonGuesses, guesses_by_person},
    posthumous::unconfirmed_posthumous,
    rating::Rater,
};
use crate::suggest::{
    clustering::{Edge, ScoreCache},
    evidence::Evidence,
    model::Weights,
};

pub struct Assessment {
    pub attribution: Attribution,
    pub guesses: Vec<PersonGuesses>,
    /// One for each item.
    pub supports: Vec<Support>,
}

impl Assessment {
    /// `group_edges` are the merges that made the groups.
    pub fn new(
        evidence: &Evidence,
        weights: &Weights,
        decided: &[Option<usize>],
        group_edges: &[Edge],
        cache: &mut ScoreCache,
    ) -> Self {
        let attribution = Attribution::new(evidence, weights, decided, group_edges, cache);
        let guesses = guesses_by_person(evidence, weights, decided, &attribution);
        let mut supports: Vec<Support> = vec![Support::UNCONNECTED; evidence.items.len()];
        for item in (0..supports.len()).filter(|&item| is_known(decided, item)) {
            supports[item] = Support::KNOWN;
        }
        let rater = Rater::new(evidence, weights, &attribution);
        for of_person in &guesses {
            rater.rate(of_person, &HashSet::default(), &mut supports);
            // Only now is it known which reprints are confirmed. No chain may lead through the others.
            let posthumous = unconfirmed_posthumous(evidence, of_person, &supports);
            if !posthumous.is_empty() {
                rater.rate(of_person, &posthumous, &mut supports);
            }
        }
        Self {
            attribution,
            guesses,
            supports,
        }
    }
}
