//! Logistic regression by Newton's method, with an L2 penalty that pulls the weights towards their priors.

use crate::{error::Result, progress::Progress, suggest::model::probability};

const NEWTON_STEPS: usize = 6;
/// Each step is solved by coordinate descent, in this many passes over the features.
const DESCENT_PASSES: usize = 400;
/// A lower limit on each observation's curvature keeps the steps short. The first step starts furthest from the optimum.
const MIN_CURVATURE_AT_FIRST: f32 = 0.05;
const MIN_CURVATURE: f32 = 0.002;

/// The features of a pair or of a suggestion, with the right answer.
pub struct Observation {
    /// Those that are not zero, each with its index.
    features: Vec<(u16, f32)>,
    /// The probability that the answer is yes.
    label: f32,
    weight: f32,
}

impl Observation {
    pub fn new(features: &[f32], label: f32, weight: f32) -> Self {
        let values = (0..).zip(features.iter().copied());
        let mut features: Vec<(u16, f32)> = values.filter(|&(_, value)| value != 0.0).collect();
        features.shrink_to_fit();
        Self {
            features,
            label,
            weight,
        }
    }

    pub fn scaled(&self, factor: f32) -> Self {
        Self {
            features: self.features.clone(),
            weight: self.weight * factor,
            ..*self
        }
    }

    fn predicted_probability(&self, weights: &[f32]) -> f32 {
        let terms = self.features.iter();
        probability(
            terms
                .map(|&(index, value)| weights[usize::from(index)] * value)
                .sum(),
        )
    }
}

pub struct Regression<'a> {
    pub priors: &'a [f32],
    /// The features that may not get a negative weight. With one, a shared clue would count against a person.
    pub is_evidence: Vec<bool>,
    /// How strongly each weight is pulled towards its prior, if the observations' weights add up to 1.
    pub penalty: f64,
}

impl Regression<'_> {
    /// Improves `weights`. They stay as they are if there is nothing to learn from.
    pub fn fit(
        &self,
        observations: &[Observation],
        weights: &mut [f32],
        progress: &Progress,
    ) -> Result<()> {
        let total: f64 = observations.iter().map(|one| f64::from(one.weight)).sum();
        if total <= 0.0 {
            return Ok(());
        }
        for iteration in 0..NEWTON_STEPS {
            progress.check()?;
            let min_curvature = match iteration {
                0 => MIN_CURVATURE_AT_FIRST,
                _ => MIN_CURVATURE,
            };
            let derivatives = LossDerivatives::at(weights, observations, min_curvature);
            let step = self.newton_step(&derivatives, weights, self.penalty * total);
            for (weight, change) in weights.iter_mut().zip(step) {
                *weight += change as f32;
            }
        }
        Ok(())
    }

    /// The change of each weight that minimises the quadratic approximation of the penalised loss.
    fn newton_step(&self, loss: &LossDerivatives, weights: &[f32], penalty: f64) -> Vec<f64> {
        let mut step: Vec<f64> = vec![0.0; weights.len()];
        for _ in 0..DESCENT_PASSES {
            for row in 0..weights.len() {
                let weight = f64::from(weights[row]);
                let hessian_times_step: f64 = (0..weights.len())
                    .map(|column| loss.hessian[row.max(column)][row.min(column)] * step[column])
                    .sum();
                let pull = penalty * (weight + step[row] - f64::from(self.priors[row]));
                let slope = loss.gradient[row] + hessian_times_step + pull;
                step[row] -= slope / (loss.hessian[row][row] + penalty);
                if self.is_evidence[row] {
                    step[row] = step[row].max(-weight);
                }
            }
        }
        step
    }
}

/// The derivatives of the log loss, without the penalty.
struct LossDerivatives {
    gradient: Vec<f64>,
    /// It is symmetric, so only the diagonal and the part below it are filled in.
    hessian: Vec<Vec<f64>>,
}

impl LossDerivatives {
    fn at(weights: &[f32], observations: &[Observation], min_curvature: f32) -> Self {
        let mut gradient: Vec<f64> = vec![0.0; weights.len()];
        let mut hessian: Vec<Vec<f64>> = vec![vec![0.0; weights.len()]; weights.len()];
        for one in observations {
            let probability = one.predicted_probability(weights);
            let residual = one.weight * (probability - one.label);
            let curvature = one.weight * (probability * (1.0 - probability)).max(min_curvature);
            for (position, &(index, value)) in one.features.iter().enumerate() {
                gradient[usize::from(index)] += f64::from(residual * value);
                let row = &mut hessian[usize::from(index)];
                for &(other, other_value) in &one.features[..=position] {
                    row[usize::from(other)] += f64::from(curvature * value * other_value);
                }
            }
        }
        Self { gradient, hessian }
    }
}
