//! Lowers "sure" to "likely" in the cases where a high score is known to mislead.

use foldhash::HashSet;

use super::{
    attribute::Attribution,
    confidence::{Confidence, Doubt, Support},
    rating::SURE_MARGIN,
};
use crate::suggest::{
    evidence::Evidence,
    model::{Cluster, Comparer, Weights},
};

/// Doubts each work that fits an unattributed cluster nearly as well as its own person. A missing candidate may have
/// written both.
pub fn doubt_if_like_unattributed(
    evidence: &Evidence,
    weights: &Weights,
    singletons: &[Cluster],
    attribution: &Attribution,
    supports: &mut [Support],
) {
    let mut comparer = Comparer::new(evidence);
    for cluster in &attribution.unattributed {
        let loaded = comparer.load(cluster);
        for (support, work) in supports.iter_mut().zip(singletons) {
            if support.is_sure_inference()
                && support.edge_score - weights.score(&loaded.features(work)) <= SURE_MARGIN
            {
                support.lower_to_likely(Doubt::MissingPerson);
            }
        }
    }
}

/// Doubts each work that names the person twice, and each posthumous work that nothing identifies as theirs.
pub fn doubt_joint_and_posthumous(
    evidence: &Evidence,
    attribution: &Attribution,
    supports: &mut [Support],
) {
    for (cluster, person) in attribution.people.iter().zip(&evidence.people) {
        let is_posthumous = |item: usize| {
            let years = evidence.items[item].year.zip(person.life.died);
            years.is_some_and(|(year, died)| year > died)
        };
        // A reprint is confirmed by sharing a title, say, with a known item or a sure work of the person's lifetime.
        let mut confirmed_clues = HashSet::default();
        for &item in &cluster.members {
            let support = supports[item];
            if support.is_known()
                || (support.confidence == Confidence::Sure && !is_posthumous(item))
            {
                confirmed_clues.extend(identifying_clues(evidence, item));
            }
        }
        let is_confirmed = |work: usize| {
            identifying_clues(evidence, work).any(|clue| confirmed_clues.contains(&clue))
        };

        for &work in &cluster.members {
            if !supports[work].is_sure_inference() {
                continue;
            }
            if evidence.items[work].names_person_twice {
                supports[work].lower_to_likely(Doubt::NamedTwice);
            } else if is_posthumous(work) && !is_confirmed(work) {
                supports[work].lower_to_likely(Doubt::Posthumous);
            }
        }
    }
}

/// The item's rare clues of the kinds that identify an author even after their death.
fn identifying_clues(evidence: &Evidence, item: usize) -> impl Iterator<Item = usize> {
    const MIN_RARITY: f32 = 0.7;
    let clues = evidence.items[item].clues.iter().map(|own| own.clue);
    clues.filter(|&clue| {
        let clue = &evidence.clues[clue];
        clue.kind.identifies_after_death() && clue.rarity > MIN_RARITY
    })
}
