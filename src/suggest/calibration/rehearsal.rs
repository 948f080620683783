//! Plays a whole split: each question is answered truly until every other work is sure, and then those are accepted.

use std::{iter::Sum, ops::Add};

use rayon::prelude::*;

use super::{
    example::{Case, Example},
    pooled_name::NameSample,
};
use crate::{
    error::Result,
    progress::Progress,
    suggest::{
        Weights,
        attribution::{Assessment, most_useful_question},
        clustering::group_works,
    },
};

/// How some rehearsed splits went. Each work was decided by hand, or accepted and right, or accepted and wrong.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Tally {
    pub names: usize,
    pub works: usize,
    pub decided: usize,
    pub sure_right: usize,
    pub sure_wrong: usize,
    /// The works whose suggestion was right when they were decided or accepted.
    pub right: usize,
}

impl Add for Tally {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self {
            names: self.names + other.names,
            works: self.works + other.works,
            decided: self.decided + other.decided,
            sure_right: self.sure_right + other.sure_right,
            sure_wrong: self.sure_wrong + other.sure_wrong,
            right: self.right + other.right,
        }
    }
}

impl Sum for Tally {
    fn sum<I: Iterator<Item = Self>>(tallies: I) -> Self {
        tallies.fold(Self::default(), Add::add)
    }
}

impl Tally {
    /// Whether these splits went better than the `other` ones, which are of the same names.
    pub fn is_better_than(self, other: Self) -> bool {
        const QUESTIONS_PER_WRONG_LINK: usize = 10;
        let cost = |tally: Self| tally.decided + QUESTIONS_PER_WRONG_LINK * tally.sure_wrong;
        cost(self) < cost(other) && self.is_as_safe_as(other)
    }

    /// More wrong links are tolerated only while they stay very rare.
    pub fn is_as_safe_as(self, other: Self) -> bool {
        const WORKS_PER_TOLERATED_LINK: usize = 200;
        self.sure_wrong <= other.sure_wrong.max(self.works / WORKS_PER_TOLERATED_LINK)
    }
}

/// Who is on the list of people when a rehearsal starts. The others are added with their first decided work.
#[derive(Clone, Copy)]
pub enum Listed {
    Everybody,
    Nobody,
}

/// Rehearses each name once. It advances `progress` by one for each.
pub fn rehearse_all(
    sample: NameSample<'_>,
    listed: Listed,
    weights: &Weights,
    progress: &Progress,
) -> Result<Tally> {
    let rehearse_case = |case: Case<'_>| {
        progress.advance()?;
        let example = match listed {
            Listed::Everybody => Example::whole(case),
            Listed::Nobody => Example::whole(case).with_people_unlisted(1.0, &mut case.random(0)),
        };
        rehearse(example, weights, progress, |_, _| {})
    };
    Case::all_of(&[sample])
        .into_par_iter()
        .map(rehearse_case)
        .sum()
}

/// `observe` sees the suggestions before each answer, and at the end.
pub fn rehearse(
    mut example: Example,
    weights: &Weights,
    progress: &Progress,
    mut observe: impl FnMut(&Example, &Assessment),
) -> Result<Tally> {
    let edges = group_works(&example.evidence, weights, progress)?.edges;
    let mut tally = Tally {
        names: 1,
        works: example.evidence.work_count(),
        ..Tally::default()
    };
    loop {
        progress.check()?;
        let assessment = example.assess(weights, &edges);
        observe(&example, &assessment);
        let undecided: Vec<usize> = example.undecided().collect();
        let question = most_useful_question(&example.evidence, &assessment.supports, &undecided);
        let Some(work) = question else {
            tally.sure_right = example
                .undecided()
                .filter(|&work| example.is_right(&assessment, work))
                .count();
            tally.sure_wrong = tally.works - tally.decided - tally.sure_right;
            tally.right += tally.sure_right;
            return Ok(tally);
        };
        tally.decided += 1;
        tally.right += usize::from(example.is_right(&assessment, work));
        example.decide(work);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn fewer_questions_do_not_make_up_for_many_wrong_links() {
        let tally = |decided, sure_wrong| Tally {
            works: 1000,
            decided,
            sure_wrong,
            ..Tally::default()
        };
        assert!(tally(290, 2).is_better_than(tally(300, 2)));
        assert!(tally(320, 2).is_better_than(tally(300, 9)));
        assert!(tally(200, 5).is_better_than(tally(300, 2)));
        assert!(!tally(100, 6).is_better_than(tally(300, 2)));
        assert!(!tally(300, 2).is_better_than(tally(300, 2)));
    }
}
