//! Samples labelled pairs of clusters while clustering, so that the model is trained on pairs like those it will score.

use super::{
    dataset::LabelledName,
    example::LabelledExample,
    random::{Chance, SeededRandom},
    regression::TrainingPair,
};
use crate::suggest::{
    ClueFrequencies,
    attribution::InitialClusters,
    clustering::Agglomerator,
    model::{Cluster, Comparer, Weights},
};

/// The clustering goes on well below even odds, so that there are enough pairs of different people.
const MIN_SCORE: f32 = -3.0;
/// A sampled cluster is paired with this many of its best-scoring partners, and with a random one.
const BEST_PARTNERS: usize = 3;
const WORK_LEFT_OUT: Chance = Chance {
    times: 1,
    out_of: 3,
};
const PERSON_LEFT_OUT: Chance = Chance {
    times: 15,
    out_of: 100,
};

// Sample weights are scaled by these powers of the counts. Otherwise a set with many names, or a name with many
// works, would outweigh the rest.
const NAME_COUNT_EXPONENT: f32 = -0.5;
const WORK_COUNT_EXPONENT: f32 = -0.9;
const MIN_WORK_COUNT: usize = 10;

pub fn training_pairs(
    name: &LabelledName<'_>,
    weights: &Weights,
    random: &mut SeededRandom,
) -> Vec<TrainingPair> {
    let name_weight = (name.dataset.name_count() as f32).powf(NAME_COUNT_EXPONENT)
        * (name.works.len().max(MIN_WORK_COUNT) as f32).powf(WORK_COUNT_EXPONENT);
    let mut pairs = Vec::new();
    for (example, weight) in weighted_examples(name, random) {
        pairs.extend(sample_pairs(
            &example,
            weights,
            name_weight * weight,
            random,
        ));
    }
    pairs
}

/// The name in each of the situations that the model has to handle, and how much each counts.
fn weighted_examples(
    name: &LabelledName<'_>,
    random: &mut SeededRandom,
) -> Vec<(LabelledExample, f32)> {
    const FULL_WEIGHT: f32 = 1.0;
    const NO_FREQUENCIES_WEIGHT: f32 = 0.3;
    const SOME_WORKS_WEIGHT: f32 = 0.4;
    const SOME_WORKS_REPEATS: usize = 2;
    const SOME_CANDIDATES_WEIGHT: f32 = 0.5;
    const SOME_CANDIDATES_REPEATS: usize = 3;
    let no_candidates = |_: usize| false;
    let mut examples = vec![(LabelledExample::without_candidates(name), FULL_WEIGHT)];

    // A file of one name has no other works from which to count frequencies.
    let no_frequencies = ClueFrequencies::default();
    let example = LabelledExample::new(name, &name.works, &no_frequencies, no_candidates);
    examples.push((example, NO_FREQUENCIES_WEIGHT));

    if let Some(example) = LabelledExample::with_records_only(name) {
        examples.push((example, FULL_WEIGHT));
    }

    // Only some of the works are in the catalogue.
    for _ in 0..SOME_WORKS_REPEATS {
        let mut works = name.works.clone();
        works.retain(|_| !random.happens(WORK_LEFT_OUT));
        let example = LabelledExample::new(name, &works, name.dataset.frequencies(), no_candidates);
        examples.push((example, SOME_WORKS_WEIGHT));
    }

    // One work of each candidate is decided, and a few people are not candidates.
    for _ in 0..SOME_CANDIDATES_REPEATS {
        let mut example = LabelledExample::with_some_candidates(name, PERSON_LEFT_OUT, random);
        example.decide_random_works(random);
        examples.push((example, SOME_CANDIDATES_WEIGHT));
    }
    examples
}

/// Clusters the example. Before each merge, pairs its smaller side and one random cluster with a few partners each.
fn sample_pairs(
    example: &LabelledExample,
    weights: &Weights,
    example_weight: f32,
    random: &mut SeededRandom,
) -> Vec<TrainingPair> {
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
        let random_cluster = &remaining[random.below(remaining.len())];

        for &(index, cluster) in smaller_side.into_iter().chain([random_cluster]) {
            let loaded = comparer.load(cluster);
            let score = |partner: usize| agglomerator.score(index, partner);
            let mut partners = remaining.clone();
            partners.retain(|&(partner, other)| partner != index && loaded.can_merge(other));
            partners.sort_by(|&(one, _), &(other, _)| score(other).total_cmp(&score(one)));
            let random_partner = partners.get(random.below(remaining.len()));

            let chosen = partners.iter().take(BEST_PARTNERS).chain(random_partner);
            for (rank, (_, partner)) in chosen.enumerate() {
                if let Some(label) = same_person_probability(example, cluster, partner) {
                    let weight = sample_weight(example_weight, cluster.len() * partner.len(), rank);
                    pairs.push(TrainingPair::new(&loaded.features(partner), label, weight));
                }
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

/// The probability that a random member of each is the same person's. `None` if either has no labelled member.
fn same_person_probability(
    example: &LabelledExample,
    one: &Cluster,
    other: &Cluster,
) -> Option<f32> {
    let true_people = |cluster: &Cluster| -> Vec<usize> {
        let members = cluster.members.iter();
        members
            .filter_map(|&item| example.true_person[item])
            .collect()
    };
    let (ones, others) = (true_people(one), true_people(other));
    if ones.is_empty() || others.is_empty() {
        return None;
    }
    let matches = |person: &usize| others.iter().filter(|other| *other == person).count();
    let same_pairs: usize = ones.iter().map(matches).sum();
    Some(same_pairs as f32 / (ones.len() * others.len()) as f32)
}
