//! Records each merge as an edge between two items, so that a work can be traced back to something known.

use foldhash::HashSet;

use crate::suggest::{
    evidence::Evidence,
    model::{Cluster, IMPOSSIBLE},
};

/// Only this many members of each cluster are tried as the ends of an edge.
const MAX_MEMBERS_TRIED: usize = 32;

#[derive(Clone, Copy, Debug)]
pub struct Edge {
    /// The smaller cluster's member that is most like the larger cluster, then the larger's member most like that one.
    pub items: [usize; 2],
    pub score: f32,
    /// How many members the smaller cluster had.
    pub smaller_size: usize,
    /// How many works the merge gave to a known person. It is 0 if neither cluster was a person's.
    pub attributed_works: usize,
    /// The best score that those works had with any other person.
    pub rival_score: f32,
}

impl Edge {
    /// An edge that has no rival yet. `None` if either cluster is empty.
    pub fn between(
        evidence: &Evidence,
        one: &Cluster,
        other: &Cluster,
        score: f32,
    ) -> Option<Self> {
        let (larger, smaller) = if one.len() >= other.len() {
            (one, other)
        } else {
            (other, one)
        };
        // A cluster's weights are sums. The limit keeps a clue that many members have from outweighing the rest.
        let in_smaller = most_similar(evidence, first_members(smaller), |clue| {
            Some(larger.find_clue(clue)?.weight.min(1.0))
        })?;

        let item = &evidence.items[in_smaller];
        let with_shared_clue = item
            .clues
            .iter()
            .filter_map(|own| Some(larger.find_clue(own.clue())?.first_item()));
        // One member may be the first to have thousands of the clues, and is compared only once.
        let mut seen: HashSet<usize> = HashSet::default();
        let tried = first_members(larger)
            .chain(with_shared_clue)
            .filter(|&member| seen.insert(member));
        let in_larger = most_similar(evidence, tried, |clue| item.weight_of(clue))?;

        let attributed_works = match (one.person, other.person) {
            (None, None) => 0,
            (Some(_), _) => other.work_count,
            (None, Some(_)) => one.work_count,
        };
        Some(Self {
            items: [in_smaller, in_larger],
            score,
            smaller_size: smaller.len(),
            attributed_works,
            rival_score: IMPOSSIBLE,
        })
    }
}

fn first_members(cluster: &Cluster) -> impl Iterator<Item = usize> {
    cluster.members.iter().copied().take(MAX_MEMBERS_TRIED)
}

/// The first of `items` that is most similar to the clue vector which `weight_of` gives.
fn most_similar(
    evidence: &Evidence,
    items: impl Iterator<Item = usize>,
    weight_of: impl Fn(usize) -> Option<f32>,
) -> Option<usize> {
    let similarity = |item: usize| -> f32 {
        let products = evidence.items[item].clues.iter().filter_map(|own| {
            Some(own.weight * weight_of(own.clue())? * evidence.clues[own.clue()].kind.importance())
        });
        products.sum()
    };
    let mut best = None;
    for item in items {
        let item_similarity = similarity(item);
        if best.is_none_or(|(_, best_similarity)| item_similarity > best_similarity) {
            best = Some((item, item_similarity));
        }
    }
    best.map(|(item, _)| item)
}

/// Finds the edges at each item.
pub struct EdgeGraph<'a> {
    neighbours: Vec<Vec<(usize, &'a Edge)>>,
}

impl<'a> EdgeGraph<'a> {
    pub fn new(evidence: &Evidence, edges: impl IntoIterator<Item = &'a Edge>) -> Self {
        let mut neighbours = vec![Vec::new(); evidence.items.len()];
        for edge in edges {
            let [one, other] = edge.items;
            neighbours[one].push((other, edge));
            neighbours[other].push((one, edge));
        }
        Self { neighbours }
    }

    /// Each edge at the item, with the item at its other end.
    pub fn neighbours(&self, item: usize) -> &[(usize, &'a Edge)] {
        &self.neighbours[item]
    }
}
