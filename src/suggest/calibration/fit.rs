//! The whole fit: the model of pairs, then the model of certainty, then the thresholds.

use super::{
    certainty_fit::fit_certainty, example::Case, pair_fit::fit_pairs, pooled_name::NameSample,
    threshold_fit::fit_thresholds,
};
use crate::{error::Result, progress::Progress, suggest::Weights};

/// How one fit is made.
#[derive(Clone, Copy)]
pub struct FitPlan {
    /// How often each model is fitted again to what its last weights gave.
    rounds: usize,
    /// How strongly the weights are pulled towards those that they start as. It is divided by the number of names, so
    /// that a few names move them little, and many move them far.
    penalty: f64,
}

impl FitPlan {
    pub const FROM_PRIORS: Self = Self {
        rounds: 3,
        penalty: 0.045,
    };
    /// The built-in weights are near enough for one round, and have more to show for them than the priors.
    pub const FROM_BUILT_IN: Self = Self {
        rounds: 1,
        penalty: 0.5,
    };

    /// By about how much the fit advances its progress.
    pub fn steps(self, names: usize) -> usize {
        const THRESHOLDS: usize = 2;
        names * (2 * self.rounds + THRESHOLDS)
    }
}

/// One set of weights for all the samples, rounded as they are saved.
pub fn fit(
    samples: &[NameSample<'_>],
    start: &Weights,
    plan: FitPlan,
    progress: &Progress,
) -> Result<Weights> {
    let cases = Case::all_of(samples);
    let splits: Vec<Case<'_>> = cases
        .iter()
        .copied()
        .filter(|case| case.is_split())
        .collect();
    let penalty = plan.penalty / cases.len().max(1) as f64;
    let mut weights = start.clone();
    fit_pairs(&cases, &mut weights, penalty, plan.rounds, progress)?;
    fit_certainty(&splits, &mut weights, penalty, plan.rounds, progress)?;
    fit_thresholds(&splits, &mut weights, progress)?;
    Ok(start.clone().with_named(&weights.to_named()))
}
