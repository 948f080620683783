//! Follows the merges from what is known to each work.

use std::collections::VecDeque;

use super::confidence::is_known;
use crate::suggest::{
    clustering::{Edge, EdgeGraph},
    evidence::Evidence,
};

/// The merges on the way from a known item to a work.
#[derive(Clone, Copy)]
pub struct MergePath {
    pub length: usize,
    pub weakest_score: f32,
    /// The score of the merge that took the work itself in.
    pub last_score: f32,
    /// The least by which a merge on the way was ahead of another person.
    pub margin: f32,
    /// The score of the merge that gave the work's group to the person.
    pub group_score: f32,
    /// How many works are in that group.
    pub group_size: usize,
    /// The work at which that merge reached the group.
    pub first_of_group: usize,
}

impl MergePath {
    fn to_known(item: usize) -> Self {
        Self {
            length: 0,
            weakest_score: f32::INFINITY,
            last_score: f32::INFINITY,
            margin: f32::INFINITY,
            group_score: f32::INFINITY,
            group_size: 1,
            first_of_group: item,
        }
    }

    fn extended(self, edge: &Edge, work: usize) -> Self {
        let mut longer = Self {
            length: self.length + 1,
            weakest_score: self.weakest_score.min(edge.score),
            last_score: edge.score,
            margin: self.margin.min(edge.score - edge.rival_score),
            ..self
        };
        // A large split takes merges over from its groups, and those name no person even if they reach a known item.
        if edge.attributed_works > 0 || self.length == 0 {
            (longer.group_score, longer.first_of_group) = (edge.score, work);
        }
        longer
    }
}

/// The path to each item, or `None` if no merge leads to it. The edges are searched breadth first.
pub fn merge_paths(
    evidence: &Evidence,
    decided: &[Option<usize>],
    edges: &[Edge],
) -> Vec<Option<MergePath>> {
    let mut paths: Vec<Option<MergePath>> = vec![None; evidence.items.len()];
    let mut queue: VecDeque<(usize, MergePath)> = VecDeque::new();
    for item in (0..paths.len()).filter(|&item| is_known(decided, item)) {
        paths[item] = Some(MergePath::to_known(item));
        queue.push_back((item, MergePath::to_known(item)));
    }
    let graph = EdgeGraph::new(evidence, edges);
    let mut group_sizes: Vec<usize> = vec![0; paths.len()];
    while let Some((item, path)) = queue.pop_front() {
        group_sizes[path.first_of_group] += 1;
        for &(work, edge) in graph.neighbours(item) {
            if paths[work].is_none() {
                let longer = path.extended(edge, work);
                paths[work] = Some(longer);
                queue.push_back((work, longer));
            }
        }
    }
    for path in paths.iter_mut().flatten() {
        path.group_size = group_sizes[path.first_of_group];
    }
    paths
}
