//! A quick and rough form of the conflation score, which needs only the sketches of an authority's works.

use super::signs::Signs;
use crate::{
    dialect::{Authority, LifeDates},
    suggest::clues::{PersonMark, WorkSketch},
};

/// The most works of one authority that are compared with each other.
const MAX_COMPARED: usize = 20;

/// What the screening needs of an authority's record.
pub struct AuthoritySketch {
    person: PersonMark,
    life: LifeDates,
    listed_people: usize,
}

impl AuthoritySketch {
    pub fn of(authority: &Authority) -> Self {
        Self {
            person: PersonMark::of(authority),
            life: authority.life_dates(),
            listed_people: authority.listed_people().len(),
        }
    }
}

/// It ranks authorities, and means nothing by itself.
pub fn screening_score(authority: &AuthoritySketch, works: &[&WorkSketch]) -> f64 {
    let (person, life) = (authority.person, authority.life);
    let count = works.len().min(MAX_COMPARED);
    // The sketches lie far apart in memory, and copying them lets the processor fetch them all at once.
    let compared: Vec<WorkSketch> = (0..count)
        .map(|nth| *works[nth * works.len() / count])
        .collect();
    let times = works.len() as f64 / count.max(1) as f64;
    let mut signs = merge_all(&compared, person).with_merges_of_more(times);

    let years = works.iter().filter_map(|work| work.year());
    let too_early = years.filter(|&year| life.too_young_in(year).is_some());
    signs.too_early = too_early.count() as f64;
    signs.naming_twice = works.iter().filter(|work| work.names_twice(person)).count() as f64;
    signs.listed_people = authority.listed_people;
    signs.score()
}

/// As in the full check, the works are merged into one cluster, the most alike first. A merge costs more the less ties
/// its two sides.
fn merge_all(works: &[WorkSketch], person: PersonMark) -> Signs {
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
    let mut signs = Signs::default();
    for (tie, one, other) in pairs {
        let (into, from) = (cluster_of[one], cluster_of[other]);
        if into == from {
            continue;
        }
        signs.add_merge(weakness(tie), sizes[into].min(sizes[from]));
        sizes[into] += sizes[from];
        for cluster in cluster_of.iter_mut().filter(|cluster| **cluster == from) {
            *cluster = into;
        }
    }
    signs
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
