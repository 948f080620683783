//! Chooses the work that the cataloguer should decide next.

use std::cmp::Reverse;

use super::rating::SURE_SCORE;
use crate::suggest::{
    clustering::{Edge, EdgeGraph},
    evidence::Evidence,
};

/// The uncertain work whose decision would make the most others sure.
///
/// A decision spreads along strong edges. So this finds the largest set of uncertain works that strong edges
/// connect, and in it the work with the most edges.
pub fn most_useful_question(
    evidence: &Evidence,
    edges: &[Edge],
    is_uncertain: impl Fn(usize) -> bool,
) -> Option<usize> {
    let strong_edges = edges
        .iter()
        .filter(|edge| edge.score > SURE_SCORE && edge.items.into_iter().all(&is_uncertain));
    let graph = EdgeGraph::new(evidence, strong_edges);
    let mut visited = vec![false; evidence.work_count()];
    // `min_by_key` takes the first of several equal ones, where `max_by_key` would take the last.
    let largest = evidence
        .works()
        .filter(|&work| is_uncertain(work))
        .map(|work| connected_component(&graph, work, &mut visited))
        .min_by_key(|component| Reverse(component.len()))?;
    largest
        .into_iter()
        .min_by_key(|&work| Reverse(graph.neighbours(work).len()))
}

/// Empty if `start` was visited before.
fn connected_component(graph: &EdgeGraph<'_>, start: usize, visited: &mut [bool]) -> Vec<usize> {
    let mut component = Vec::new();
    let mut stack = vec![start];
    while let Some(work) = stack.pop() {
        if !visited[work] {
            visited[work] = true;
            component.push(work);
            stack.extend(graph.neighbours(work).iter().map(|&(next, _)| next));
        }
    }
    component
}
