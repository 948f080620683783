//! How common each clue and each surname is, estimated from a sample of the catalogue's works.

use foldhash::{HashMap, HashSet};

use super::{clue::Clue, record::RecordClues, source_name::SourceName};
use crate::{
    dialect::{Fact, Work},
    text,
};

#[derive(Debug, Default)]
pub struct ClueFrequencies {
    work_ids: HashSet<String>,
    /// For each clue's key, the number of works that have it.
    counts: HashMap<u64, u32>,
    /// For each folded surname, the folded forenames that occur with it.
    forenames: HashMap<String, HashSet<String>>,
}

impl ClueFrequencies {
    /// A larger sample would only distinguish between clues that all count as fully rare.
    pub const SAMPLE_SIZE: usize = 4000;

    pub fn add(&mut self, work: &Work) {
        if !self.work_ids.insert(work.id.clone()) {
            return;
        }
        // The sample serves every source, so no person is singled out and no name is left out.
        let (no_authority, no_name) = (None, SourceName::default());
        for clue in RecordClues::of_work(work, no_authority, &no_name).clues {
            *self.counts.entry(clue.key).or_default() += 1;
        }
        work.facts(no_authority, |fact| {
            if let Fact::Person {
                surname, forename, ..
            } = fact
            {
                let forenames = self.forenames.entry(text::fold(surname)).or_default();
                forenames.insert(text::fold(forename));
            }
        });
    }

    /// A copy in which a clue that at most one work in a thousand has counts as unseen. Its rarity is nearly the same,
    /// and the table is then small enough to stay in the processor's cache.
    pub fn without_rare_clues(&self) -> Self {
        let is_common = |count: u32| count as usize * 1000 > self.work_ids.len();
        let counts = self.counts.iter().map(|(&key, &count)| (key, count));
        Self {
            work_ids: self.work_ids.clone(),
            counts: counts.filter(|&(_, count)| is_common(count)).collect(),
            forenames: self.forenames.clone(),
        }
    }

    pub(in crate::suggest) fn contains(&self, work: &Work) -> bool {
        self.work_ids.contains(&work.id)
    }

    /// The inverse document frequency, scaled from nearly 0 for a clue that all works have to 1 for one that none has.
    ///
    /// The works under study are left out, or a prolific author's own clues would seem common. The sample holds
    /// `own_works` of them, of which `own_works_with_clue` have the clue.
    pub(in crate::suggest) fn rarity(
        &self,
        clue: &Clue<'_>,
        own_works: usize,
        own_works_with_clue: u32,
    ) -> f32 {
        /// The prior frequency counts as much as a sample of this many works.
        const PRIOR_WORKS: f32 = 50.0;
        /// Added to every frequency, so that the logarithm stays finite.
        const MIN_FREQUENCY: f32 = 0.001;
        const MIN_RARITY: f32 = 0.05;
        let count = self.counts.get(&clue.key).copied().unwrap_or(0);
        let with_clue = count.saturating_sub(own_works_with_clue) as f32;
        let works = self.work_ids.len().saturating_sub(own_works) as f32;
        let frequency = (with_clue + PRIOR_WORKS * clue.prior_frequency) / (works + PRIOR_WORKS);
        ((frequency + MIN_FREQUENCY).ln() / MIN_FREQUENCY.ln()).max(MIN_RARITY)
    }

    /// 0 for a folded surname that nobody else has, and about 1 if every hundred works name another person with it.
    pub(in crate::suggest) fn surname_commonness(&self, surname: &str) -> f32 {
        /// In a smaller sample, a few relatives would make a surname seem common.
        const MIN_WORKS: usize = 1000;
        /// The other people are counted per this many works.
        const PER_WORKS: f32 = 2000.0;
        /// One person in a hundred works is 20 in `PER_WORKS`, and ln(1 + 20) is about 3.
        const SCALE: f32 = 3.0;
        let people = self.forenames.get(surname).map_or(0, HashSet::len);
        let others = people.saturating_sub(1) as f32;
        let works = self.work_ids.len().max(MIN_WORKS) as f32;
        (others * PER_WORKS / works).ln_1p() / SCALE
    }
}
