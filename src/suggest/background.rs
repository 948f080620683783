//! How common each clue is in the catalogue, from a sample of its works.

use foldhash::{HashMap, HashSet};

use super::reading::{Reading, SharedName};
use crate::{
    dialect::{Fact, Work},
    text,
};

#[derive(Debug, Default)]
pub struct ClueFrequencies {
    works: HashSet<String>,
    clues: HashMap<u64, u32>,
    /// The different forenames that each surname comes with.
    surnames: HashMap<String, HashSet<String>>,
}

impl ClueFrequencies {
    /// More works than this would tell apart clues that all count as fully rare.
    pub const SAMPLE: usize = 4000;

    pub fn add(&mut self, work: &Work) {
        if !self.works.insert(work.id.clone()) {
            return;
        }
        for clue in Reading::of_work(work, None, &SharedName::default()).clues {
            *self.clues.entry(clue.key).or_default() += 1;
        }
        work.facts(None, |fact| {
            if let Fact::Person {
                surname, forename, ..
            } = fact
            {
                let bearers = self.surnames.entry(text::fold(surname)).or_default();
                bearers.insert(text::fold(forename));
            }
        });
    }

    pub(super) fn holds(&self, work: &str) -> bool {
        self.works.contains(work)
    }

    /// From 1 for a clue that nobody else has, to nearly 0 for one that all have. A name's own
    /// works in the sample (`own`, of which `own_with` have the clue) do not make it common.
    pub(super) fn rarity(&self, key: u64, usual_share: f32, own_with: u32, own: usize) -> f32 {
        /// The usual share weighs as much as this many works.
        const TRUST: f32 = 50.0;
        const RAREST: f32 = 0.001;
        let with = self
            .clues
            .get(&key)
            .map_or(0, |all| all.saturating_sub(own_with));
        let others = self.works.len().saturating_sub(own);
        let share = (with as f32 + TRUST * usual_share) / (others as f32 + TRUST);
        ((share + RAREST).ln() / RAREST.ln()).max(0.05)
    }

    /// 0 for a surname that nobody else bears, and about 1 for one in a hundred works.
    pub(super) fn commonness(&self, surname: &str) -> f32 {
        let others = self
            .surnames
            .get(surname)
            .map_or(0, |bearers| bearers.len().saturating_sub(1));
        (others as f32 * 2000.0 / self.works.len().max(1000) as f32).ln_1p() / 3.0
    }
}
