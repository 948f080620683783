//! The rehearsal and the fit, and what they report.

use super::{
    error::TooFewNames,
    report::{Calibration, MIN_NAMES, Refit},
    sample::SampleLimits,
    weights::{SavedWeights, built_in_weights},
};
use crate::{
    catalogue::Catalogue,
    error::Result,
    progress::Progress,
    suggest::{
        ClueFrequencies, FitPlan, Listed, NameSample, PooledName, Weights, fit, rehearse_all,
    },
};

/// It keeps a fit within a minute on two cores.
const LIMITS: SampleLimits = SampleLimits {
    min_people: 2,
    max_effort: 600_000,
};
/// One name in this many is left out of a fit, to judge it by.
const LEFT_OUT_ONE_IN: usize = 3;

impl Catalogue {
    /// Rehearses splits on a sample of the people who share a name. It changes nothing.
    pub fn calibrate(&self, progress: &Progress) -> Result<Calibration> {
        let fitted = self.saved_weights()?.map(|saved| saved.names);
        let (mut names, frequencies) = self.names_to_rehearse(LIMITS, progress)?;
        if let Some(fitted) = &fitted {
            names.retain(|name| !fitted.contains(&name.folded_name()));
        }
        progress.start(2 * names.len() as u64);
        let sample = NameSample {
            names: &names,
            frequencies: &frequencies,
        };
        let weights = self.weights()?;
        Ok(Calibration {
            tally: rehearse_all(sample, Listed::Everybody, &weights, progress)?,
            unlisted: rehearse_all(sample, Listed::Nobody, &weights, progress)?,
            fitted_names: fitted.map(|names| names.len()),
        })
    }

    /// Fits the weights to most of that sample, and keeps them if they do better than those in use on the rest.
    pub fn fit_weights(&self, progress: &Progress) -> Result<Refit> {
        let (names, frequencies) = self.names_to_rehearse(LIMITS, progress)?;
        if names.len() < MIN_NAMES {
            let (file, found, needed) = (self.path().to_owned(), names.len(), MIN_NAMES);
            return Err(TooFewNames {
                file,
                found,
                needed,
            }
            .into());
        }
        let fitted_before = self.saved_weights()?.unwrap_or_default().names;
        let (fitted, left_out) = leave_some_out(names, &fitted_before);
        let sample = |names| NameSample {
            names,
            frequencies: &frequencies,
        };

        let plan = FitPlan::FROM_BUILT_IN;
        progress.start((plan.steps(fitted.len()) + 4 * left_out.len()) as u64);
        let weights = fit(&[sample(&fitted)], &built_in_weights()?, plan, progress)?;
        let in_use = self.weights()?;
        let rehearse = |listed: Listed, weights: &Weights| {
            rehearse_all(sample(&left_out), listed, weights, progress)
        };
        let refit = Refit {
            fitted_names: fitted.len(),
            old: rehearse(Listed::Everybody, &in_use)?,
            new: rehearse(Listed::Everybody, &weights)?,
            old_unlisted: rehearse(Listed::Nobody, &in_use)?,
            new_unlisted: rehearse(Listed::Nobody, &weights)?,
        };
        if refit.is_kept() {
            self.save_weights(&SavedWeights {
                weights: weights.to_named(),
                names: fitted.iter().map(PooledName::folded_name).collect(),
            })?;
        }
        Ok(refit)
    }

    fn names_to_rehearse(
        &self,
        limits: SampleLimits,
        progress: &Progress,
    ) -> Result<(Vec<PooledName>, ClueFrequencies)> {
        let names = self.sample_names(limits, progress)?;
        Ok((names, self.store.read(|| self.clue_frequencies(progress))?))
    }
}

/// The names to fit to, and those to judge by. Every third is left out, so that both parts have large and small names.
///
/// A name that the weights in use were fitted to would flatter those, and is left out only if there are too few others.
fn leave_some_out(
    names: Vec<PooledName>,
    fitted_before: &[String],
) -> (Vec<PooledName>, Vec<PooledName>) {
    let mut numbered: Vec<(usize, PooledName)> = (1..).zip(names).collect();
    numbered.sort_by_cached_key(|(number, name)| {
        let is_new = !fitted_before.contains(&name.folded_name());
        (is_new, number % LEFT_OUT_ONE_IN == 0)
    });
    let mut fitted: Vec<PooledName> = numbered.into_iter().map(|(_, name)| name).collect();
    let left_out = fitted.split_off(fitted.len() - fitted.len() / LEFT_OUT_ONE_IN);
    (fitted, left_out)
}

/// Fits one set of weights to all the people of all these catalogues, from the priors. It gives the text of
/// `assets/suggest/weights.txt`.
pub fn refit_built_in(catalogues: &[Catalogue], progress: &Progress) -> Result<String> {
    // A person without a namesake shows how much one person's works can differ.
    let limits = SampleLimits {
        min_people: 1,
        max_effort: usize::MAX,
    };
    let drawn = catalogues
        .iter()
        .map(|catalogue| catalogue.names_to_rehearse(limits, progress));
    let drawn: Vec<(Vec<PooledName>, ClueFrequencies)> = drawn.collect::<Result<_>>()?;
    let samples: Vec<NameSample<'_>> = drawn
        .iter()
        .map(|(names, frequencies)| NameSample { names, frequencies })
        .collect();
    let plan = FitPlan::FROM_PRIORS;
    progress.start(plan.steps(samples.iter().map(|sample| sample.names.len()).sum()) as u64);
    Ok(fit(&samples, &Weights::priors()?, plan, progress)?.to_text())
}
