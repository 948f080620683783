//! Scores clusters of works against each person.

use crate::suggest::{
    evidence::Evidence,
    model::{Cluster, Comparer, IMPOSSIBLE, Weights},
};

/// The score of a person of whom nothing is known. They get the works that fit everybody else worse than this.
pub const NO_EVIDENCE_SCORE: f32 = -1.0;

/// An undifferentiated name of which nothing is known gets only the works that nobody else can have.
const LOWEST_POSSIBLE_SCORE: f32 = f32::MIN;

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
    pub fn new(
        evidence: &Evidence,
        weights: &Weights,
        people: &[Cluster],
        works: &[Cluster],
    ) -> Self {
        let mut comparer = Comparer::new(evidence);
        let mut rows = Vec::new();
        for (person_cluster, person) in people.iter().zip(&evidence.people) {
            let loaded = comparer.load(person_cluster);
            let score = |cluster: &Cluster| {
                if !person.takes_works || !loaded.can_merge(cluster) {
                    IMPOSSIBLE
                } else if !person_cluster.is_empty() {
                    weights.score(&loaded.features(cluster))
                } else if person.is_undifferentiated {
                    LOWEST_POSSIBLE_SCORE
                } else {
                    NO_EVIDENCE_SCORE
                }
            };
            rows.push(works.iter().map(score).collect());
        }
        Self { rows }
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
