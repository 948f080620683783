//! The clusters that the attribution starts from.

use crate::suggest::{
    clustering::{Edge, MAX_CLUSTERS, largest_first},
    evidence::Evidence,
    model::Cluster,
};

pub struct InitialClusters {
    /// For each person, their decided works and the items of their own records. A cluster may be empty.
    pub people: Vec<Cluster>,
    /// The other works, the largest cluster first.
    pub undecided: Vec<Cluster>,
    /// The merges that were taken over from the groups.
    pub edges: Vec<Edge>,
}

impl InitialClusters {
    /// Each undecided work starts as a cluster of its own. If that gives more than [`MAX_CLUSTERS`], the first of
    /// `group_edges` are merged again without scoring them, except where a decision or a date forbids it.
    pub fn new(evidence: &Evidence, decided: &[Option<usize>], group_edges: &[Edge]) -> Self {
        let mut partition = WorkPartition::new(evidence, decided);
        let mut undecided_sets = partition.sets.len() - evidence.people.len();
        let mut edges = Vec::new();
        for edge in group_edges {
            if undecided_sets <= MAX_CLUSTERS {
                break;
            }
            if partition.try_merge(edge) {
                edges.push(*edge);
                undecided_sets -= 1;
            }
        }

        let mut sets = partition.sets.into_iter();
        let mut people = Vec::new();
        for (index, person) in evidence.people.iter().enumerate() {
            let mut members = sets.next().unwrap_or_default();
            if person.takes_works {
                members.extend(&person.items);
            }
            people.push(Cluster::of_person(evidence, members, index));
        }
        let undecided = sets
            .filter(|works| !works.is_empty())
            .map(|works| Cluster::of_works(evidence, works));
        Self {
            people,
            undecided: largest_first(undecided.collect()),
            edges,
        }
    }
}

/// The works in disjoint sets. The first sets are the people's, at the people's own indexes.
struct WorkPartition<'a> {
    evidence: &'a Evidence,
    sets: Vec<Vec<usize>>,
    set_of_work: Vec<usize>,
}

impl<'a> WorkPartition<'a> {
    fn new(evidence: &'a Evidence, decided: &[Option<usize>]) -> Self {
        let mut sets = vec![Vec::new(); evidence.people.len()];
        let mut set_of_work = Vec::new();
        for (work, &person) in decided.iter().enumerate() {
            if let Some(person) = person {
                set_of_work.push(person);
                sets[person].push(work);
            } else {
                set_of_work.push(sets.len());
                sets.push(vec![work]);
            }
        }
        Self {
            evidence,
            sets,
            set_of_work,
        }
    }

    fn is_person(&self, set: usize) -> bool {
        set < self.evidence.people.len()
    }

    /// Merges the sets at the two ends of the edge, if that is allowed. Returns whether it did.
    fn try_merge(&mut self, edge: &Edge) -> bool {
        if self.evidence.are_thin_and_untied(edge.items) {
            return false;
        }
        let [one, other] = edge.items.map(|work| self.set_of_work[work]);
        // A person's set must keep its index. Otherwise it is quicker to move the smaller set.
        let priority = |set: usize| (self.is_person(set), self.sets[set].len());
        let (into, from) = if priority(one) >= priority(other) {
            (one, other)
        } else {
            (other, one)
        };
        if into == from || self.is_person(from) {
            return false;
        }
        let is_too_early = |&work: &usize| self.evidence.is_too_early(into, work);
        if self.is_person(into) && self.sets[from].iter().any(is_too_early) {
            return false;
        }
        for work in std::mem::take(&mut self.sets[from]) {
            self.set_of_work[work] = into;
            self.sets[into].push(work);
        }
        true
    }
}
