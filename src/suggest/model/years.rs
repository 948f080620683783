//! Compares the years of two clusters.

use super::cluster::Cluster;
use crate::suggest::evidence::{Evidence, SOURCE};

/// How far the smaller cluster's median year lies from the larger cluster's years, on a logarithmic scale.
#[derive(Default)]
pub struct YearGaps {
    pub to_nearest: f32,
    pub before_first: f32,
    /// How far it lies beyond a working life that began in the larger cluster's first year.
    pub beyond_working_life: f32,
}

impl YearGaps {
    /// All gaps are 0 if either cluster has no year.
    pub fn between(larger: &Cluster, smaller: &Cluster) -> Self {
        const DECADE: f32 = 10.0;
        const GENERATION: f32 = 30.0;
        const WORKING_LIFE: i32 = 50;
        let years = &larger.years;
        let (Some(median), Some(&first)) = (smaller.median_year(), years.first()) else {
            return Self::default();
        };
        // The years are sorted, so the nearest is the last one before the median or the one after that.
        let next = years.partition_point(|&year| year < median);
        let neighbours = years.iter().skip(next.saturating_sub(1)).take(2);
        let nearest = neighbours.map(|year| (year - median).abs()).min();
        // The more years there are, the surer it is that the first one marks the start of a career.
        let reliability = 1.0 - 1.0 / years.len() as f32;
        Self {
            to_nearest: log_gap(nearest.unwrap_or(0), DECADE),
            before_first: log_gap(first - median, DECADE) * reliability,
            beyond_working_life: log_gap(median - first - WORKING_LIFE, GENERATION),
        }
    }
}

/// ln(1 + years / unit), or 0 if `years` is negative.
fn log_gap(years: i32, unit: f32) -> f32 {
    if years > 0 {
        (years as f32 / unit).ln_1p()
    } else {
        0.0
    }
}

/// Whether each begins before the other ends. False if either has no years, since `None` is less than any year.
pub fn years_overlap(one: &Cluster, other: &Cluster) -> bool {
    one.years.first() < other.years.last() && other.years.first() < one.years.last()
}

/// Whether one starts too early to be the source's and the other does not.
pub fn only_one_is_too_early(evidence: &Evidence, one: &Cluster, other: &Cluster) -> bool {
    let one = one.starts_too_early_for(evidence, SOURCE);
    let other = other.starts_too_early_for(evidence, SOURCE);
    one.is_some() && other.is_some() && one != other
}

/// Whether `known` is a person's cluster, and all of `works` came out after that person's death.
pub fn is_posthumous(evidence: &Evidence, known: &Cluster, works: &Cluster) -> bool {
    let (Some(person), Some(&first_year)) = (known.person, works.years.first()) else {
        return false;
    };
    let died = evidence.people[person].life.died;
    died.is_some_and(|died| first_year > died)
}
