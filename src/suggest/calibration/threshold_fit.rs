//! Sets each threshold for "sure" as low as it can be while wrong links stay rare in every catalogue.

use rayon::prelude::*;

use super::{
    example::{Case, Example, Records},
    rehearsal::rehearse,
};
use crate::{error::Result, progress::Progress, suggest::Weights};

/// The thresholds that are tried, as log odds. The lowest are about 7 to 1 and 55 to 1.
const SURE_THRESHOLDS: [f32; 7] = [2.0, 2.25, 2.5, 2.75, 3.0, 3.5, 4.0];
const STRICT_THRESHOLDS: [f32; 9] = [4.0, 4.25, 4.5, 4.75, 5.0, 5.5, 6.0, 7.0, 8.0];

/// The greatest share of the works that may be sure and wrong, with one work of each person decided.
const MAX_WRONG_EARLY: f32 = 0.006;
/// The same at the end of a whole split. It is half of the 1% that is promised, since other names do worse than those
/// that the weights were fitted to.
const MAX_WRONG_AT_END: f32 = 0.005;

/// How many works of one name were tried, and how many of them were sure and wrong.
#[derive(Clone, Copy, Default)]
struct Errors {
    works: usize,
    wrong: usize,
}

/// It advances `progress` by two for each case.
pub fn fit_thresholds(
    cases: &[Case<'_>],
    weights: &mut Weights,
    progress: &Progress,
) -> Result<()> {
    // The early splits have everybody listed and known, so the strict threshold has no part in them.
    raise_until_rare(
        cases,
        &SURE_THRESHOLDS,
        MAX_WRONG_EARLY,
        progress,
        weights,
        |weights| &mut weights.sure_threshold,
        early_errors,
    )?;
    raise_until_rare(
        cases,
        &STRICT_THRESHOLDS,
        MAX_WRONG_AT_END,
        progress,
        weights,
        |weights| &mut weights.strict_threshold,
        errors_at_end,
    )
}

/// Leaves the threshold at the first of `values` that is high enough.
fn raise_until_rare(
    cases: &[Case<'_>],
    values: &[f32],
    max_share: f32,
    progress: &Progress,
    weights: &mut Weights,
    threshold: fn(&mut Weights) -> &mut f32,
    errors_of: fn(Case<'_>, &Weights, &Progress) -> Result<Errors>,
) -> Result<()> {
    let mut errors: Vec<Errors> = vec![Errors::default(); cases.len()];
    // For each value that was tried, the share of wrong works in each catalogue.
    let mut tried: Vec<Vec<f32>> = Vec::new();
    for &value in values {
        *threshold(weights) = value;
        errors
            .par_iter_mut()
            .zip(cases)
            .try_for_each(|(errors, &case)| {
                if tried.is_empty() {
                    progress.advance()?;
                } else if errors.wrong == 0 {
                    // A higher threshold seldom brings a new error, so the name is not tried again.
                    return Ok(());
                }
                errors_of(case, weights, progress).map(|found| *errors = found)
            })?;
        let shares = shares_by_sample(cases, &errors);
        if shares.iter().all(|&share| share <= max_share) {
            return Ok(());
        }
        tried.push(shares);
    }
    // No threshold removes the errors that are wrong links in the catalogue itself, so those are allowed for.
    let at_highest = tried.last().cloned().unwrap_or_default();
    let is_nearly_as_good = |shares: &[f32]| {
        let mut pairs = shares.iter().zip(&at_highest);
        pairs.all(|(&share, &lowest)| share <= max_share.max(lowest + max_share / 2.0))
    };
    if let Some((&value, _)) = values
        .iter()
        .zip(&tried)
        .find(|(_, shares)| is_nearly_as_good(shares))
    {
        *threshold(weights) = value;
    }
    Ok(())
}

fn shares_by_sample(cases: &[Case<'_>], errors: &[Errors]) -> Vec<f32> {
    let samples = cases.last().map_or(0, |case| case.sample + 1);
    let mut totals: Vec<Errors> = vec![Errors::default(); samples];
    for (case, errors) in cases.iter().zip(errors) {
        totals[case.sample].works += errors.works;
        totals[case.sample].wrong += errors.wrong;
    }
    let share = |total: &Errors| total.wrong as f32 / total.works.max(1) as f32;
    totals.iter().map(share).collect()
}

fn early_errors(case: Case<'_>, weights: &Weights, progress: &Progress) -> Result<Errors> {
    const DRAWS: usize = 8;
    let random = &mut case.random(0);
    let mut errors = Errors::default();
    for _ in 0..DRAWS {
        progress.check()?;
        let mut example = Example::new(case, Records::Whole, random).with_one_work_each(random);
        let assessment = example.assess(weights, &[]);
        for work in example.undecided() {
            errors.works += 1;
            errors.wrong += usize::from(
                assessment.supports[work].is_sure() && !example.is_right(&assessment, work),
            );
        }
    }
    Ok(errors)
}

fn errors_at_end(case: Case<'_>, weights: &Weights, progress: &Progress) -> Result<Errors> {
    let example = Example::new(case, Records::Whole, &mut case.random(0));
    let tally = rehearse(example, weights, progress, |_, _| {})?;
    Ok(Errors {
        works: tally.works,
        wrong: tally.sure_wrong,
    })
}
