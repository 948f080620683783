//! Scores clusters of works against each person.

use crate::suggest::model::{Cluster, Comparer, IMPOSSIBLE, Weights, years_fit};

/// The score of a person of whom nothing is known, before their life dates. They get the works that fit everybody else worse than this.
const NO_EVIDENCE_SCORE: f32 = -1.0;

/// An undifferentiated name of which nothing is known gets only the works that nobody else can have.
pub const LOWEST_POSSIBLE_SCORE: f32 = f32::MIN;

#[derive(Clone, Copy)]
pub struct PersonScore {
    pub person: usize,
    pub score: f32,
}

pub struct PersonScores {
    /// A row for each person, and a column for each cluster of works.
    rows: Vec<Vec<f32>>,
}

impl PersonScores {
    /// `people` has a cluster for each person.
    pub fn new(
        comparer: &mut Comparer<'_>,
        weights: &Weights,
        people: &[Cluster],
        works: &[Cluster],
    ) -> Self {
        let rows = people
            .iter()
            .enumerate()
            .map(|(index, person)| scores_against(comparer, weights, index, person, works));
        Self {
            rows: rows.collect(),
        }
    }

    /// Each person's score for the cluster at `index`.
    pub fn for_cluster(&self, index: usize) -> impl Iterator<Item = PersonScore> {
        let rows = self.rows.iter().enumerate();
        rows.map(move |(person, row)| PersonScore {
            person,
            score: row[index],
        })
    }
}

/// The score of each of `works` with a person's cluster, which may be empty.
fn scores_against(
    comparer: &mut Comparer<'_>,
    weights: &Weights,
    index: usize,
    cluster: &Cluster,
    works: &[Cluster],
) -> Vec<f32> {
    let evidence = comparer.evidence();
    let person = &evidence.people[index];
    let loaded = comparer.load(cluster);
    let score = |works: &Cluster| {
        let by_years = || NO_EVIDENCE_SCORE + years_fit(evidence, index, cluster, works);
        if !person.takes_works || !loaded.can_merge(works) {
            IMPOSSIBLE
        } else if cluster.is_empty() && person.is_undifferentiated {
            LOWEST_POSSIBLE_SCORE
        } else if cluster.is_empty() || loaded.is_thin_and_untied(works) {
            by_years()
        } else if works.is_thin() {
            // A shared word must not put a person behind those who have only their years to show.
            weights.score(&loaded.features(works)).max(by_years())
        } else {
            weights.score(&loaded.features(works))
        }
    };
    works.iter().map(score).collect()
}
