//! A quick and rough form of the conflation score, which needs only the sketches of an authority's works.

use super::check::{CONTRADICTION_WEIGHT, SIZE_EXPONENT};
use crate::{
    dialect::Authority,
    suggest::clues::{PersonMark, WorkSketch},
};

/// It ranks authorities, and means nothing by itself.
///
/// As in the full check, the works are merged into one cluster, the most alike first. A merge costs more the less ties
/// its two sides, and the larger the smaller one is.
pub fn screening_score(authority: &Authority, works: &[&WorkSketch]) -> f64 {
    let (person, life) = (PersonMark::of(authority), authority.life_dates());
    let mut pairs: Vec<(f32, usize, usize)> = Vec::with_capacity(works.len() * works.len() / 2);
    for (one, sketch) in works.iter().enumerate() {
        for (other, earlier) in works[..one].iter().enumerate() {
            pairs.push((
                sketch.tie_to(earlier, person) - years_apart(sketch, earlier),
                one,
                other,
            ));
        }
    }
    pairs.sort_unstable_by(|one, other| other.0.total_cmp(&one.0));

    let mut cluster_of: Vec<usize> = (0..works.len()).collect();
    let mut sizes: Vec<usize> = vec![1; works.len()];
    let mut cost = 0.0;
    for (tie, one, other) in pairs {
        let (into, from) = (cluster_of[one], cluster_of[other]);
        if into == from {
            continue;
        }
        cost += (sizes[into].min(sizes[from]) as f64).powf(SIZE_EXPONENT) * weakness(tie);
        sizes[into] += sizes[from];
        for cluster in cluster_of.iter_mut().filter(|cluster| **cluster == from) {
            *cluster = into;
        }
    }

    let years = works.iter().filter_map(|work| work.year());
    let too_early = years
        .filter(|&year| life.too_young_in(year).is_some())
        .count();
    let naming_twice = works.iter().filter(|work| work.names_twice(person)).count();
    cost + CONTRADICTION_WEIGHT * ((too_early as f64).ln_1p() + (naming_twice as f64).ln_1p())
}

/// About as much as a weak clue for works that are a generation apart.
fn years_apart(one: &WorkSketch, other: &WorkSketch) -> f32 {
    const PER_YEAR: f32 = 0.005;
    const MAX_YEARS: i32 = 100;
    let years = one.year().zip(other.year());
    years.map_or(0.0, |(one, other)| {
        (one - other).abs().min(MAX_YEARS) as f32 * PER_YEAR
    })
}

/// 1 for no tie at all, and nearly 0 for a strong one.
fn weakness(tie: f32) -> f64 {
    f64::from(-2.0 * tie).exp()
}
