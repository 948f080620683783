//! Fits the model of certainty to the suggestions that come up while splits are rehearsed.

use fastrand::Rng;
use rayon::prelude::*;
use strum::VariantArray;

use super::{
    example::{Case, Example, Records},
    regression::{Observation, Regression},
    rehearsal::rehearse,
};
use crate::{
    error::Result,
    progress::Progress,
    suggest::{Weights, attribution::Assessment, model::CertaintyFeature},
};

/// The questions depend on the weights, so rehearsals and weights are computed alternately, `rounds` times. The weights
/// are pulled towards those that they start as.
pub fn fit_certainty(
    cases: &[Case<'_>],
    weights: &mut Weights,
    penalty: f64,
    rounds: usize,
    progress: &Progress,
) -> Result<()> {
    let priors = weights.certainty;
    let regression = Regression {
        priors: &priors,
        is_evidence: CertaintyFeature::VARIANTS
            .iter()
            .map(|feature| feature.is_evidence())
            .collect(),
        penalty,
    };
    let mut all: Vec<Observation> = Vec::new();
    for round in 0..rounds {
        let of_case = |&case: &Case<'_>| {
            progress.advance()?;
            let random = &mut case.random(round);
            let mut observations = from_whole_splits(case, weights, random, progress)?;
            observations.extend(from_early_splits(case, weights, random));
            Ok(observations)
        };
        let new: Vec<Vec<Observation>> = cases.par_iter().map(of_case).collect::<Result<_>>()?;
        all.extend(new.into_iter().flatten());
        regression.fit(&all, &mut weights.certainty, progress)?;
    }
    Ok(())
}

/// One split has everybody listed. In the other, a person is listed only when their first work is decided.
fn from_whole_splits(
    case: Case<'_>,
    weights: &Weights,
    random: &mut Rng,
    progress: &Progress,
) -> Result<Vec<Observation>> {
    // The records, the share of the people who are not listed at first, and how much the split counts.
    const SPLITS: [(Records, f32, f32); 2] =
        [(Records::Whole, 0.0, 1.0), (Records::Fewer, 1.0, 0.5)];
    /// How much the suggestions count at evenly spaced points of a split. Those at its end are the ones that get accepted.
    const STAGES: [f32; 6] = [0.17, 0.17, 0.17, 0.17, 0.17, 0.67];

    let mut kept: Vec<Observation> = Vec::new();
    for (records, unlisted, weight) in SPLITS {
        let example = Example::new(case, records, random).with_people_unlisted(unlisted, random);
        let mut steps: Vec<Vec<Observation>> = Vec::new();
        rehearse(example, weights, progress, |example, assessment| {
            steps.push(observations(example, assessment, case.weight * weight));
        })?;
        for (stage, stage_weight) in (1..).zip(STAGES) {
            let step = (stage * steps.len()).div_ceil(STAGES.len()) - 1;
            kept.extend(steps[step].iter().map(|one| one.scaled(stage_weight)));
        }
    }
    Ok(kept)
}

/// A cataloguer need not follow the questions: they may decide any work of each person, or none.
fn from_early_splits(case: Case<'_>, weights: &Weights, random: &mut Rng) -> Vec<Observation> {
    const ONE_WORK_EACH: [Records; 8] = [
        Records::Whole,
        Records::Whole,
        Records::Whole,
        Records::Fewer,
        Records::Fewer,
        Records::Fewer,
        Records::Alone,
        Records::Thin,
    ];
    const ONE_WORK_EACH_WEIGHT: f32 = 0.15;
    const NOTHING_DECIDED: [(Records, f32); 2] = [(Records::Whole, 0.4), (Records::Thin, 0.2)];

    let mut all: Vec<Observation> = Vec::new();
    let mut observe = |mut example: Example, weight: f32| {
        let assessment = example.assess(weights, &[]);
        all.extend(observations(&example, &assessment, case.weight * weight));
    };
    for records in ONE_WORK_EACH {
        observe(
            Example::new(case, records, random).with_one_work_each(random),
            ONE_WORK_EACH_WEIGHT,
        );
    }
    for (records, weight) in NOTHING_DECIDED {
        let example = Example::new(case, records, random);
        if example.has_descriptions() {
            observe(example, weight);
        }
    }
    all
}

fn observations(example: &Example, assessment: &Assessment, weight: f32) -> Vec<Observation> {
    /// A work without a chain is never sure, so its certainty matters less.
    const WITHOUT_CHAIN: f32 = 0.1;
    let mut all: Vec<Observation> = Vec::new();
    for guess in assessment.guesses.iter().flat_map(|person| &person.guesses) {
        let label = f32::from(example.is_right(assessment, guess.work));
        let weight = if assessment.supports[guess.work].has_chain() {
            weight
        } else {
            weight * WITHOUT_CHAIN
        };
        all.push(Observation::new(&guess.features, label, weight));
    }
    all
}
