//! Compares the years of two clusters.

use super::cluster::Cluster;
use crate::suggest::evidence::{Evidence, SOURCE};

const DECADE: f32 = 10.0;
const GENERATION: f32 = 30.0;
const WORKING_LIFE: i32 = 50;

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
        let years = &larger.years;
        let (Some(median), Some(&first)) = (smaller.median_year(), years.first()) else {
            return Self::default();
        };
        let nearest = years_to_nearest(larger, median);
        // The more years there are, the surer it is that the first one marks the start of a career.
        let reliability = 1.0 - 1.0 / years.len() as f32;
        Self {
            to_nearest: log_gap(nearest.unwrap_or(0), DECADE),
            before_first: log_gap(first - median, DECADE) * reliability,
            beyond_working_life: log_gap(median - first - WORKING_LIFE, GENERATION),
        }
    }
}

/// `None` if the cluster has no years.
pub fn years_to_nearest(cluster: &Cluster, year: i32) -> Option<i32> {
    // The years are sorted, so the nearest is the last one before `year` or the one after that.
    let next = cluster.years.partition_point(|&own| own < year);
    let neighbours = cluster.years.iter().skip(next.saturating_sub(1)).take(2);
    neighbours.map(|own| (own - year).abs()).min()
}

/// By how much joining the two would stretch their years beyond a working life, on a logarithmic scale.
pub fn excess_span(one: &Cluster, other: &Cluster) -> f32 {
    let span = |cluster: &Cluster| Some((*cluster.years.first()?, *cluster.years.last()?));
    let (Some((first, last)), Some((other_first, other_last))) = (span(one), span(other)) else {
        return 0.0;
    };
    let allowed = WORKING_LIFE.max(last - first).max(other_last - other_first);
    log_gap(
        last.max(other_last) - first.min(other_first) - allowed,
        DECADE,
    )
}

/// 0 if `years` is negative.
fn log_gap(years: i32, unit: f32) -> f32 {
    if years > 0 {
        (1.0 + years as f32 / unit).ln()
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
