//! Logistic regression by Newton's method, with an L2 penalty that pulls the weights towards their priors.

use crate::suggest::model::{Feature, FeatureVector, Weights};

const NEWTON_STEPS: usize = 5;
/// Each step is solved by coordinate descent, in this many passes over the features.
const DESCENT_PASSES: usize = 400;
/// The sample weights are scaled to this sum, so that the penalty does not depend on the amount of data.
const TOTAL_SAMPLE_WEIGHT: f32 = 4000.0;
/// How strongly each weight is pulled towards its prior.
const PENALTY: f64 = 0.6;
/// A lower limit on each pair's curvature keeps the steps short. The first step starts furthest from the optimum.
const MIN_CURVATURE_AT_FIRST: f32 = 0.05;
const MIN_CURVATURE: f32 = 0.002;

/// Two clusters, and whether they are one person's.
pub struct TrainingPair {
    /// The features that are not zero, in order.
    features: Vec<(Feature, f32)>,
    /// The probability that a random work from each cluster is by the same person.
    label: f32,
    sample_weight: f32,
}

impl TrainingPair {
    pub fn new(features: &FeatureVector, label: f32, sample_weight: f32) -> Self {
        let values = Feature::all().map(|feature| (feature, features[feature]));
        Self {
            features: values.filter(|&(_, value)| value != 0.0).collect(),
            label,
            sample_weight,
        }
    }

    fn predicted_probability(&self, weights: &Weights) -> f32 {
        let terms = self.features.iter();
        let score: f32 = terms
            .map(|&(feature, value)| weights.0[feature] * value)
            .sum();
        1.0 / (1.0 + (-score).exp())
    }
}

pub fn fit_weights(pairs: &[&TrainingPair], priors: &Weights, start: &Weights) -> Weights {
    let mut weights = start.clone();
    for iteration in 0..NEWTON_STEPS {
        let min_curvature = match iteration {
            0 => MIN_CURVATURE_AT_FIRST,
            _ => MIN_CURVATURE,
        };
        let step =
            LossDerivatives::at(&weights, pairs, min_curvature).newton_step(&weights, priors);
        for feature in Feature::all() {
            weights.0[feature] += step[feature.index()] as f32;
        }
    }
    weights
}

/// The derivatives of the log loss, without the penalty.
struct LossDerivatives {
    gradient: [f64; Feature::COUNT],
    /// It is symmetric, so only the diagonal and the part below it are filled in.
    hessian: Vec<[f64; Feature::COUNT]>,
}

impl LossDerivatives {
    fn at(weights: &Weights, pairs: &[&TrainingPair], min_curvature: f32) -> Self {
        let scale = TOTAL_SAMPLE_WEIGHT / pairs.iter().map(|pair| pair.sample_weight).sum::<f32>();
        let mut gradient = [0.0; Feature::COUNT];
        let mut hessian = vec![[0.0; Feature::COUNT]; Feature::COUNT];
        for pair in pairs {
            let probability = pair.predicted_probability(weights);
            let sample_weight = pair.sample_weight * scale;
            let residual = sample_weight * (probability - pair.label);
            let curvature = sample_weight * (probability * (1.0 - probability)).max(min_curvature);
            for (position, &(feature, value)) in pair.features.iter().enumerate() {
                let row = feature.index();
                gradient[row] += f64::from(residual * value);
                for &(other, other_value) in &pair.features[..=position] {
                    hessian[row][other.index()] += f64::from(curvature * value * other_value);
                }
            }
        }
        Self { gradient, hessian }
    }

    /// The change of each weight that minimises the quadratic approximation of the penalised loss.
    fn newton_step(&self, weights: &Weights, priors: &Weights) -> [f64; Feature::COUNT] {
        let mut step = [0.0; Feature::COUNT];
        for _ in 0..DESCENT_PASSES {
            for feature in Feature::all() {
                let row = feature.index();
                let weight = f64::from(weights.0[feature]);
                let hessian_times_step: f64 = (0..Feature::COUNT)
                    .map(|column| self.hessian[row.max(column)][row.min(column)] * step[column])
                    .sum();
                let penalty = PENALTY * (weight + step[row] - f64::from(priors.0[feature]));
                let slope = self.gradient[row] + hessian_times_step + penalty;
                step[row] -= slope / (self.hessian[row][row] + PENALTY);
                // With a negative weight, a shared clue would count against two works being one person's.
                if feature.is_evidence() {
                    step[row] = step[row].max(-weight);
                }
            }
        }
        step
    }
}
