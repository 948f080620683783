//! Fits the model of pairs. It samples pairs while clustering, so that it is trained on pairs like those it will score.

use fastrand::Rng;
use rayon::prelude::*;

use super::{
    example::{Case, Example, Records},
    regression::{Observation, Regression},
};
use crate::{
    error::Result,
    progress::Progress,
    suggest::{
        attribution::InitialClusters,
        clustering::Agglomerator,
        model::{Cluster, Comparer, Feature, Weights},
    },
};

/// The clustering goes on well below even odds, so that there are enough pairs of different people.
const MIN_SCORE: f32 = -3.0;
/// A sampled cluster is paired with this many of its best-scoring partners, and with a random one.
const BEST_PARTNERS: usize = 3;

/// The pairs depend on the weights, so pairs and weights are computed alternately, `rounds` times. The weights are
/// pulled towards those that they start as.
pub fn fit_pairs(
    cases: &[Case<'_>],
    weights: &mut Weights,
    penalty: f64,
    rounds: usize,
    progress: &Progress,
) -> Result<()> {
    let priors = weights.pair.clone();
    let regression = Regression {
        priors: &priors.0,
        is_evidence: Feature::all().map(Feature::is_evidence).collect(),
        penalty,
    };
    let mut pairs: Vec<Observation> = Vec::new();
    for round in 0..rounds {
        // The first round's pairs came from clustering with unfitted weights, so they are not typical.
        if round == 1 {
            pairs.clear();
        }
        let of_case = |&case: &Case<'_>| {
            progress.advance()?;
            Ok(training_pairs(case, weights, &mut case.random(round)))
        };
        let new_pairs: Vec<Vec<Observation>> =
            cases.par_iter().map(of_case).collect::<Result<_>>()?;
        pairs.extend(new_pairs.into_iter().flatten());
        regression.fit(&pairs, &mut weights.pair.0, progress)?;
    }
    Ok(())
}

/// Samples the name in each of the situations that the model has to handle.
fn training_pairs(case: Case<'_>, weights: &Weights, random: &mut Rng) -> Vec<Observation> {
    // Each situation comes with how much it counts.
    const NOBODY_LISTED: [(Records, f32); 5] = [
        (Records::Whole, 1.0),
        (Records::Alone, 0.3),
        (Records::Fewer, 0.4),
        (Records::Fewer, 0.4),
        (Records::Thin, 0.3),
    ];
    const NOTHING_DECIDED: [(Records, f32); 2] = [(Records::Whole, 1.0), (Records::Thin, 0.5)];
    const ONE_WORK_EACH: [(Records, f32); 4] = [
        (Records::Whole, 0.5),
        (Records::Whole, 0.5),
        (Records::Whole, 0.5),
        (Records::Thin, 0.3),
    ];
    const SHARE_UNLISTED: f32 = 0.15;

    let mut pairs: Vec<Observation> = Vec::new();
    for (records, weight) in NOBODY_LISTED {
        let example = Example::new(case, records, random).with_people_unlisted(1.0, random);
        pairs.extend(sample_pairs(
            &example,
            weights,
            case.weight * weight,
            random,
        ));
    }
    for (records, weight) in NOTHING_DECIDED {
        let example = Example::new(case, records, random);
        if example.has_descriptions() {
            pairs.extend(sample_pairs(
                &example,
                weights,
                case.weight * weight,
                random,
            ));
        }
    }
    for (records, weight) in ONE_WORK_EACH {
        let example = Example::new(case, records, random)
            .with_people_unlisted(SHARE_UNLISTED, random)
            .with_one_work_each(random);
        pairs.extend(sample_pairs(
            &example,
            weights,
            case.weight * weight,
            random,
        ));
    }
    pairs
}

/// Clusters the example. Before each merge, pairs its smaller side and one random cluster with a few partners each.
fn sample_pairs(
    example: &Example,
    weights: &Weights,
    example_weight: f32,
    random: &mut Rng,
) -> Vec<Observation> {
    let evidence = &example.evidence;
    let no_group_edges = [];
    let initial = InitialClusters::new(evidence, &example.decided, &no_group_edges);
    let mut clusters = initial.people;
    clusters.retain(|person| !person.is_empty());
    clusters.extend(initial.undecided);

    let mut agglomerator = Agglomerator::new(evidence, weights, clusters);
    let mut comparer = Comparer::new(evidence);
    let mut pairs = Vec::new();
    while let Some((one, other)) = agglomerator.best_pair(MIN_SCORE) {
        let remaining: Vec<(usize, &Cluster)> = agglomerator.clusters().collect();
        let smaller_side = remaining
            .iter()
            .filter(|(index, _)| [one, other].contains(index))
            .min_by_key(|(_, cluster)| cluster.len());
        let random_cluster = &remaining[random.usize(..remaining.len())];

        for &(index, cluster) in smaller_side.into_iter().chain([random_cluster]) {
            let loaded = comparer.load(cluster);
            let score = |partner: usize| agglomerator.score(index, partner);
            let mut partners = remaining.clone();
            partners.retain(|&(partner, other)| partner != index && loaded.can_merge(other));
            partners.sort_by(|&(one, _), &(other, _)| score(other).total_cmp(&score(one)));
            let random_partner = partners.get(random.usize(..remaining.len()));

            let chosen = partners.iter().take(BEST_PARTNERS).chain(random_partner);
            for (rank, (_, partner)) in chosen.enumerate() {
                let label = same_person_probability(example, cluster, partner);
                let weight = sample_weight(example_weight, cluster.len() * partner.len(), rank);
                pairs.push(Observation::new(&loaded.features(partner).0, label, weight));
            }
        }
        agglomerator.merge(one, other);
    }
    pairs
}

/// A mistake matters more between large clusters, and with the best partner, which is the one that gets merged.
fn sample_weight(example_weight: f32, size_product: usize, rank: usize) -> f32 {
    const SIZE_EXPONENT: f32 = 0.4;
    const OTHER_PARTNER_WEIGHT: f32 = 0.5;
    let rank_weight = if rank == 0 { 1.0 } else { OTHER_PARTNER_WEIGHT };
    example_weight * (size_product as f32).powf(SIZE_EXPONENT) * rank_weight
}

/// The probability that a random member of each is the same person's.
fn same_person_probability(example: &Example, one: &Cluster, other: &Cluster) -> f32 {
    let matches = |&item: &usize| {
        let is_same = |&&other: &&usize| example.true_person[other] == example.true_person[item];
        other.members.iter().filter(is_same).count()
    };
    let same_pairs: usize = one.members.iter().map(matches).sum();
    same_pairs as f32 / (one.len() * other.len()) as f32
}
