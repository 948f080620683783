//! How well the years of some works fit a person's life dates.

use super::{
    cluster::Cluster,
    years::{excess_span, years_to_nearest},
};
use crate::{dialect::LifeDates, suggest::evidence::Evidence};

/// At each of these ages, the log odds that a work of that year is by the person, against a namesake whose dates are
/// not known. Between them the odds follow a straight line. They were chosen by reasoning.
const FIT_BY_AGE: [(i32, f32); 8] = [
    (15, -2.5),
    (20, -1.0),
    (26, 0.3),
    (35, 0.6),
    (50, 0.7),
    (65, 0.3),
    (80, -0.9),
    (100, -2.0),
];
/// The same for a work from before the first of those ages.
const FIT_IF_TOO_YOUNG: f32 = -6.0;
/// The same for a work from after the person's death. Reprints are ordinary, but most works are not reprints.
const FIT_AFTER_DEATH: f32 = -1.2;

/// 0 if the dates say nothing.
fn fit_in_year(life: LifeDates, year: i32) -> f32 {
    /// Somebody whose year of birth is not known is taken to have lived this long.
    const USUAL_LIFE: i32 = 72;
    /// Dates such as `19..` leave more than this many years of birth open, and so say little of an age.
    const MAX_UNCERTAINTY: i32 = 20;
    if life.too_young_in(year).is_some() {
        return FIT_IF_TOO_YOUNG;
    }
    let born = match life.years_of_birth() {
        Some((first, last)) if last - first <= MAX_UNCERTAINTY => Some(first.midpoint(last)),
        _ => life.died.map(|died| died - USUAL_LIFE),
    };
    let fit = born.map_or(0.0, |born| fit_at_age(year - born));
    if life.died.is_some_and(|died| year > died) {
        fit.min(FIT_AFTER_DEATH)
    } else {
        fit
    }
}

fn fit_at_age(age: i32) -> f32 {
    let [mut below, ..] = FIT_BY_AGE;
    for (next_age, next_fit) in FIT_BY_AGE {
        let (last_age, last_fit) = below;
        if age <= last_age {
            return last_fit;
        }
        if age <= next_age {
            let share = (age - last_age) as f32 / (next_age - last_age) as f32;
            return last_fit + share * (next_fit - last_fit);
        }
        below = (next_age, next_fit);
    }
    below.1
}

/// The log odds that the years of `works` give for this person. A work about somebody may be of any later year.
pub fn age_fit(evidence: &Evidence, person: usize, works: &Cluster) -> f32 {
    let life = evidence.people[person].life;
    let (Some(&first), Some(median)) = (works.years.first(), works.median_year()) else {
        return 0.0;
    };
    let share_by = 1.0 - works.about_count as f32 / works.len().max(1) as f32;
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
pub fn lifetime_difference(evidence: &Evidence, one: &Cluster, other: &Cluster) -> f32 {
    let (Some(year), Some(other_year)) = (one.median_year(), other.median_year()) else {
        return 0.0;
    };
    if !evidence.has_life_dates || one.about_count + other.about_count > 0 {
        return 0.0;
    }
    // This is one minus the cosine of the two lists of odds. Somebody who is not listed counts a little for both.
    const UNLISTED_ODDS: f32 = 0.2;
    let [mut product, mut squares, mut other_squares] = [UNLISTED_ODDS * UNLISTED_ODDS; 3];
    for person in evidence.people.iter().filter(|person| person.takes_works) {
        let odds = fit_in_year(person.life, year).exp();
        let other_odds = fit_in_year(person.life, other_year).exp();
        product += odds * other_odds;
        squares += odds * odds;
        other_squares += other_odds * other_odds;
    }
    1.0 - product / (squares * other_squares).sqrt()
}
