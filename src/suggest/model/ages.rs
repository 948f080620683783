//! How well the years of some works fit a person's life dates.

use super::{
    age_curve::fit_in_year,
    cluster::Cluster,
    years::{excess_span, years_to_nearest},
};
use crate::suggest::evidence::Evidence;

/// The log odds that the years of `works` give for this person. A work about somebody may be of any later year.
pub fn age_fit(evidence: &Evidence, person: usize, works: &Cluster) -> f32 {
    let life = evidence.people[person].life;
    let (Some(&first), Some(median)) = (works.years.first(), works.median_year()) else {
        return 0.0;
    };
    let share_by = 1.0 - works.share_about();
    fit_in_year(life, first).midpoint(fit_in_year(life, median)) * share_by
}

/// The log odds that `works` get for a person from years alone: from the person's age, and from the years of what is
/// `known` to be theirs.
pub fn years_fit(evidence: &Evidence, person: usize, known: &Cluster, works: &Cluster) -> f32 {
    /// For a work of the same year as a known one. It falls by 1 for each [`YEARS_PER_UNIT`] away from the nearest.
    const FIT_IN_SAME_YEAR: f32 = 0.7;
    const YEARS_PER_UNIT: f32 = 20.0;
    const LOWEST_FIT: f32 = -2.5;
    /// A year of birth says most of what the known years would say.
    const SHARE_BESIDE_DATES: f32 = 0.3;

    let gap = works
        .median_year()
        .and_then(|year| years_to_nearest(known, year));
    let mut of_known = gap.map_or(0.0, |gap| {
        let near = FIT_IN_SAME_YEAR - gap as f32 / YEARS_PER_UNIT;
        (near - excess_span(known, works)).max(LOWEST_FIT)
    });
    if evidence.people[person].life.born.is_some() {
        of_known *= SHARE_BESIDE_DATES;
    }
    age_fit(evidence, person, works) + of_known
}

/// [`age_fit`] for one item.
pub fn age_fit_of_item(evidence: &Evidence, person: usize, item: usize) -> f32 {
    let item = &evidence.items[item];
    match item.year {
        Some(year) if !item.is_about_person => fit_in_year(evidence.people[person].life, year),
        _ => 0.0,
    }
}

/// From 0, if the life dates favour the same people for both clusters, to 1, if nobody could have written both.
pub fn lifetime_difference(one: &Cluster, other: &Cluster) -> f32 {
    if one.lifetime_odds.is_empty() || other.lifetime_odds.is_empty() {
        return 0.0;
    }
    let pairs = one.lifetime_odds.iter().zip(&other.lifetime_odds);
    let cosine: f32 = pairs.map(|(one, other)| one * other).sum();
    1.0 - cosine
}
