//! Finds the sure work that is most worth checking before they are all accepted.
//!
//! A group is right or wrong as a whole. So a small doubt about a large one may mean many wrong links, which one answer
//! would prevent.

use super::confidence::Support;
use crate::suggest::model::probability;

/// A check must prevent this many wrong links on average.
const MIN_WRONG_LINKS: f32 = 0.25;

/// A work that stands for its group.
#[derive(Clone, Copy)]
pub struct SpotCheck {
    pub work: usize,
    /// How many sure works the group has.
    pub group_size: usize,
}

/// `sure` has the least certain work first. `None` if no group of them is doubtful enough.
pub fn spot_check(supports: &[Support], mut sure: Vec<usize>) -> Option<SpotCheck> {
    // The sort is stable, so each group stays in the order of certainty.
    sure.sort_by_key(|&work| supports[work].group);
    let groups = sure.chunk_by(|&one, &other| supports[one].group == supports[other].group);
    // The least certain work may be a stray, and the most certain the only one that is the person's.
    let checks = groups.map(|works| SpotCheck {
        work: works[works.len() / 2],
        group_size: works.len(),
    });
    let wrong_links =
        |check: &SpotCheck| check.group_size as f32 * probability(-supports[check.work].certainty);
    checks
        .filter(|check| wrong_links(check) >= MIN_WRONG_LINKS)
        .max_by(|one, other| wrong_links(one).total_cmp(&wrong_links(other)))
}
