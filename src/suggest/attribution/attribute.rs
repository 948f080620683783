//! Finds the likeliest person for each work.

use super::{
    initial::InitialClusters,
    person_scores::{PersonScore, PersonScores},
};
use crate::suggest::{
    clustering::{Agglomerator, Edge, MAX_CLUSTERS, ScoreCache},
    evidence::Evidence,
    model::{Cluster, Comparer, EVEN_ODDS, IMPOSSIBLE, Weights},
};

pub struct Attribution {
    /// For each person, everything that is theirs with better than even odds.
    pub people: Vec<Cluster>,
    /// For each work, its likeliest person. `None` if the work is too early for everybody.
    pub person_of_work: Vec<Option<usize>>,
    pub edges: Vec<Edge>,
}

impl Attribution {
    /// `group_edges` are the merges that made the groups.
    pub fn new(
        evidence: &Evidence,
        weights: &Weights,
        decided: &[Option<usize>],
        group_edges: &[Edge],
        cache: &mut ScoreCache,
    ) -> Self {
        let InitialClusters {
            mut people,
            mut undecided,
            mut edges,
        } = InitialClusters::new(evidence, decided, group_edges);

        // Clusters beyond the limit take no part in the merging. Their person is only guessed.
        let mut leftovers = undecided.split_off(undecided.len().min(MAX_CLUSTERS));
        let known_people = people.iter().filter(|person| !person.is_empty());
        let clusters = known_people.cloned().chain(undecided).collect();
        let agglomerator = Agglomerator::for_attribution(evidence, weights, clusters, cache);
        for cluster in agglomerator.merge_above(EVEN_ODDS, &mut edges) {
            match cluster.person {
                Some(person) => people[person] = cluster,
                None => leftovers.push(cluster),
            }
        }

        let mut person_of_work = vec![None; evidence.work_count()];
        for cluster in &people {
            set_person(&mut person_of_work, cluster, cluster.person);
        }
        let mut attribution = Self {
            people,
            person_of_work,
            edges,
        };
        attribution.guess_leftovers(evidence, weights, &leftovers);
        attribution
    }

    /// How many people have any evidence at all.
    pub fn known_people_count(&self) -> usize {
        let people = self.people.iter();
        people.filter(|person| !person.is_empty()).count()
    }

    /// Gives each cluster that merged with nobody to its likeliest person, however unlikely.
    fn guess_leftovers(&mut self, evidence: &Evidence, weights: &Weights, leftovers: &[Cluster]) {
        let mut comparer = Comparer::new(evidence);
        let scores = PersonScores::new(&mut comparer, weights, &self.people, leftovers);
        for (index, cluster) in leftovers.iter().enumerate() {
            let Some(best) = self.likeliest_person(cluster, scores.for_cluster(index)) else {
                continue;
            };
            set_person(&mut self.person_of_work, cluster, Some(best.person));
            let person = &self.people[best.person];
            if let Some(mut edge) = Edge::between(evidence, person, cluster, best.score) {
                edge.rival_score = scores
                    .for_cluster(index)
                    .filter(|rival| rival.person != best.person)
                    .map(|rival| rival.score)
                    .fold(IMPOSSIBLE, f32::max);
                self.edges.push(edge);
            }
        }
    }

    fn likeliest_person(
        &self,
        cluster: &Cluster,
        scores: impl Iterator<Item = PersonScore>,
    ) -> Option<PersonScore> {
        /// The years are all that a thin record has, and a long list of works must not outweigh them.
        const MAX_PRIOR_IF_THIN: f32 = 1.5;
        let max_prior = if cluster.is_thin() {
            MAX_PRIOR_IF_THIN
        } else {
            f32::INFINITY
        };
        // Where the evidence is weak, the person with the most works is the likeliest to have more.
        let with_prior = |PersonScore { person, score }| {
            let size_ratio = self.people[person].work_count as f32 / cluster.work_count as f32;
            score + size_ratio.max(1.0).ln().min(max_prior)
        };
        let best = scores.reduce(|best, next| {
            if with_prior(next) > with_prior(best) {
                next
            } else {
                best
            }
        });
        best.filter(|best| best.score > IMPOSSIBLE)
    }
}

fn set_person(person_of_work: &mut [Option<usize>], cluster: &Cluster, person: Option<usize>) {
    for &member in &cluster.members {
        // Members that are not works of the source lie beyond the end.
        if let Some(entry) = person_of_work.get_mut(member) {
            *entry = person;
        }
    }
}
