//! Chooses the work that the cataloguer should decide next.
//!
//! An answer teaches most if the suggestion may well be wrong, and if it is tied to many other works that are in doubt.
//! `spot_check` chooses among the sure works.

use super::confidence::{Doubt, Support};
use crate::suggest::{evidence::Evidence, model::probability};

/// The gain is worked out exactly for this many works, which an estimate picks.
const MAX_COMPARED: usize = 64;
/// An answer is taken to settle a work that is tied to it this strongly with even odds.
const SETTLING_TIE: f32 = 1.0;
/// A sure work counts by its chance of being wrong, times this. A wrong link costs more than a question.
const WRONG_LINK_COST: f32 = 2.0;
/// A work that waits for some person's first work counts this much in every question, since any answer may find that.
const WAITING_SHARE: f32 = 0.5;

/// Of the `undecided` works that are not sure, the one whose answer removes the most doubt, from the sure works too.
pub fn most_useful_question(
    evidence: &Evidence,
    supports: &[Support],
    undecided: &[usize],
) -> Option<usize> {
    let doubts = Doubts::new(evidence, supports, undecided);
    let askable = undecided.iter().filter(|&&work| !supports[work].is_sure());
    let mut gains: Vec<(usize, f32)> = askable
        .map(|&work| (work, doubts.estimated_gain(work)))
        .collect();
    let highest_first = |(_, one): &(usize, f32), (_, other): &(usize, f32)| other.total_cmp(one);
    gains.sort_by(highest_first);
    gains.truncate(MAX_COMPARED);
    let exact = gains.into_iter().map(|(work, _)| (work, doubts.gain(work)));
    exact.min_by(highest_first).map(|(work, _)| work)
}

struct Doubts<'a> {
    evidence: &'a Evidence,
    supports: &'a [Support],
    /// For each clue, the undecided works that it ties.
    works_with_clue: Vec<Vec<u32>>,
    /// For each clue, the sum of their doubts.
    doubt_of_clue: Vec<f32>,
    /// For each work, how much it counts to settle it. That is at most 1.
    doubt_of_work: Vec<f32>,
    /// What an unexpected answer settles whatever the work is tied to: that work, and those that wait for a person.
    base_gain: f32,
}

impl<'a> Doubts<'a> {
    fn new(evidence: &'a Evidence, supports: &'a [Support], undecided: &[usize]) -> Self {
        let mut doubts = Self {
            evidence,
            supports,
            works_with_clue: vec![Vec::new(); evidence.clues.len()],
            doubt_of_clue: vec![0.0; evidence.clues.len()],
            doubt_of_work: vec![0.0; evidence.work_count()],
            base_gain: 1.0,
        };
        for &work in undecided {
            if matches!(supports[work].doubt, Some(Doubt::UnknownPerson(_))) {
                doubts.base_gain += WAITING_SHARE;
            }
            let doubt = if supports[work].is_sure() {
                WRONG_LINK_COST * doubts.chance_of_error(work)
            } else {
                1.0
            };
            doubts.doubt_of_work[work] = doubt;
            for (clue, _) in evidence.ties_of(work) {
                doubts.works_with_clue[clue].push(work as u32);
                doubts.doubt_of_clue[clue] += doubt;
            }
        }
        doubts
    }

    fn chance_of_error(&self, work: usize) -> f32 {
        probability(-self.supports[work].certainty)
    }

    /// The chance that the question is not wasted. A work that no chain reaches needs an answer, right as it may be.
    fn chance_of_use(&self, work: usize) -> f32 {
        if self.supports[work].has_chain() {
            self.chance_of_error(work)
        } else {
            1.0
        }
    }

    /// It takes each clue by itself, which needs no look at the other works.
    fn estimated_gain(&self, work: usize) -> f32 {
        let settled = |(clue, tie): (usize, f32)| {
            share_settled(tie) * (self.doubt_of_clue[clue] - self.doubt_of_work[work])
        };
        let others: f32 = self.evidence.ties_of(work).map(settled).sum();
        self.chance_of_use(work) * (self.base_gain + others)
    }

    fn gain(&self, work: usize) -> f32 {
        let mut ties: Vec<f32> = vec![0.0; self.doubt_of_work.len()];
        for (clue, tie) in self.evidence.ties_of(work) {
            for &other in &self.works_with_clue[clue] {
                ties[other as usize] += tie;
            }
        }
        ties[work] = 0.0;
        let others = ties.into_iter().zip(&self.doubt_of_work);
        let others: f32 = others.map(|(tie, doubt)| share_settled(tie) * doubt).sum();
        self.chance_of_use(work) * (self.base_gain + others)
    }
}

/// How much of a work's doubt is removed by an answer on another that is tied to it this strongly.
fn share_settled(tie: f32) -> f32 {
    let odds = (tie / SETTLING_TIE).powi(2);
    odds / (1.0 + odds)
}
