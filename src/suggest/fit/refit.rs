//! The fit itself, which runs as an ignored test.

use std::{env, fs, path::Path};

use super::{
    dataset::Dataset,
    metrics::evaluate,
    random::SeededRandom,
    regression::{TrainingPair, fit_weights},
    training_pairs::training_pairs,
};
use crate::suggest::model::{Feature, Weights};

/// For cross-validation, the names are dealt into this many parts, and each is left out in turn.
const FOLDS: usize = 4;
const SEED: u64 = 1;
/// The training pairs depend on the weights, so pairs and weights are computed alternately this many times.
const ROUNDS: usize = 3;

#[test]
#[ignore = "needs the labelled names in the folder $NAMES, and rewrites the weights"]
fn refit() {
    let datasets = Dataset::read_all(Path::new(&env::var("NAMES").expect("NAMES is not set")));
    assert!(!datasets.is_empty(), "no set has a truth.json");
    let models = train(&datasets);

    let text = to_text(&models.on_all_names);
    let file = Path::new(env!("CARGO_MANIFEST_DIR")).join("assets/suggest/weights.txt");
    fs::write(file, &text).unwrap();

    let rounded = Weights::parse(&text).unwrap();
    for dataset in &datasets {
        let fitted = evaluate(dataset, |_| &rounded);
        println!("{} fitted:{fitted}", dataset.title);
        let held_out = evaluate(dataset, |name| &models.without_fold[name % FOLDS]);
        println!("{} held out:{held_out}", dataset.title);
    }
}

#[test]
fn the_priors_can_be_read() {
    priors();
}

#[test]
fn the_fit_writes_weights_as_the_file_has_them() {
    let file = include_str!("../../../assets/suggest/weights.txt");
    let written = to_text(&Weights::fitted().unwrap());
    assert!(written.lines().eq(file.lines()), "{written}");
}

fn priors() -> Weights {
    let text = include_str!("../../../assets/suggest/priors.txt");
    Weights::parse(text).unwrap_or_else(|error| panic!("priors.txt: {error}"))
}

struct TrainedModels {
    on_all_names: Weights,
    /// For each fold, a model that has not seen its names.
    without_fold: Vec<Weights>,
}

fn train(datasets: &[Dataset]) -> TrainedModels {
    let priors = priors();
    let mut models = TrainedModels {
        on_all_names: priors.clone(),
        without_fold: vec![priors.clone(); FOLDS],
    };
    let mut random = SeededRandom::new(SEED);
    // Each pair is kept with the fold of its name.
    let mut pairs: Vec<(usize, TrainingPair)> = Vec::new();
    for round in 0..ROUNDS {
        // The first round's pairs came from clustering with unfitted weights, so they are not typical.
        if round == 1 {
            pairs.clear();
        }
        for dataset in datasets {
            for (index, name) in dataset.names().enumerate() {
                let fold = index % FOLDS;
                let new_pairs = training_pairs(&name, &models.without_fold[fold], &mut random);
                pairs.extend(new_pairs.into_iter().map(|pair| (fold, pair)));
            }
        }
        let pairs_without = |left_out: usize| -> Vec<&TrainingPair> {
            let kept = pairs.iter().filter(|(fold, _)| *fold != left_out);
            kept.map(|(_, pair)| pair).collect()
        };
        for (fold, model) in models.without_fold.iter_mut().enumerate() {
            *model = fit_weights(&pairs_without(fold), &priors, model);
        }
        let all_pairs: Vec<&TrainingPair> = pairs.iter().map(|(_, pair)| pair).collect();
        models.on_all_names = fit_weights(&all_pairs, &priors, &models.on_all_names);
    }
    models
}

fn to_text(weights: &Weights) -> String {
    let mut text = String::from("# Written by src/suggest/fit: see docs/suggestions.md.\n");
    for feature in Feature::all() {
        let weight = format!("{:.2}", weights.0[feature]).replace("-0.00", "0.00");
        text.push_str(&format!("{feature} {weight}\n"));
    }
    text
}
