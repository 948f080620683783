//! Turns a pooled name into the evidence that a split would have, together with the right answer.

use fastrand::Rng;

use super::pooled_name::{NameSample, PooledName};
use crate::{
    dialect::Work,
    suggest::{
        Candidate, ClueFrequencies, Weights,
        attribution::Assessment,
        clustering::{Edge, ScoreCache},
        evidence::{Evidence, SOURCE},
    },
};

/// A name, as the fit takes it.
#[derive(Clone, Copy)]
pub struct Case<'a> {
    pub name: &'a PooledName,
    pub frequencies: &'a ClueFrequencies,
    /// The index of the catalogue that it is from.
    pub sample: usize,
    /// How much it counts. A catalogue with many names, or a name with many works, must not outweigh the rest.
    pub weight: f32,
    /// For its random choices, so that every fit gives the same weights.
    seed: u64,
}

impl<'a> Case<'a> {
    pub fn all_of(samples: &[NameSample<'a>]) -> Vec<Self> {
        const NAME_COUNT_EXPONENT: f32 = -0.5;
        const WORK_COUNT_EXPONENT: f32 = -0.9;
        const MIN_WORK_COUNT: usize = 10;
        let mut random = Rng::with_seed(0);
        let mut cases: Vec<Self> = Vec::new();
        for (sample, &NameSample { names, frequencies }) in samples.iter().enumerate() {
            for name in names {
                let weight = (names.len() as f32).powf(NAME_COUNT_EXPONENT)
                    * (name.work_count().max(MIN_WORK_COUNT) as f32).powf(WORK_COUNT_EXPONENT);
                cases.push(Self {
                    name,
                    frequencies,
                    sample,
                    weight,
                    seed: random.u64(..),
                });
            }
        }
        cases
    }

    /// Each `round` of the fit makes other choices.
    pub fn random(self, round: usize) -> Rng {
        Rng::with_seed(self.seed.wrapping_add(round as u64))
    }

    /// With one person there is no split to rehearse.
    pub fn is_split(self) -> bool {
        self.name.people_count() > 1
    }
}

/// What the records of an example are like.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Records {
    Whole,
    /// Only a title, a year and a language.
    Thin,
    /// Whole, but in a file of one name, which has no other works from which to count frequencies.
    Alone,
    /// About a third of the works are missing.
    Fewer,
}

pub struct Example {
    pub evidence: Evidence,
    /// For each item, the index of its person in [`Evidence::people`].
    pub true_person: Vec<usize>,
    /// For each work, its person if the work is decided.
    pub decided: Vec<Option<usize>>,
    scores: ScoreCache,
}

impl Example {
    /// The name as it is. Everybody is listed, and nothing is decided.
    pub fn whole(case: Case<'_>) -> Self {
        let all_works: Vec<usize> = (0..case.name.work_count()).collect();
        Self::of_works(case, Records::Whole, &all_works)
    }

    /// The same for the fit, which goes through each name many times and so takes only some works of a large one.
    pub fn new(case: Case<'_>, records: Records, random: &mut Rng) -> Self {
        const MAX_WORKS: usize = 100;
        let count = case.name.work_count();
        let wanted = match records {
            Records::Fewer => (count * 2).div_ceil(3),
            _ => count,
        };
        Self::of_works(
            case,
            records,
            &random.choose_multiple(0..count, wanted.min(MAX_WORKS)),
        )
    }

    /// A person who has none of the `chosen` works is not listed.
    fn of_works(case: Case<'_>, records: Records, chosen: &[usize]) -> Self {
        let PooledName { source, people, .. } = case.name;
        let mut works: Vec<&Work> = chosen.iter().map(|&work| &case.name.works[work]).collect();
        let thin_works: Vec<Work>;
        if records == Records::Thin {
            thin_works = works.iter().map(|work| work.to_thin(&source.id)).collect();
            works = thin_works.iter().collect();
        }
        let no_frequencies = ClueFrequencies::default();
        let frequencies = match records {
            Records::Alone => &no_frequencies,
            _ => case.frequencies,
        };
        let candidates: Vec<Candidate<'_>> = people
            .iter()
            .map(|authority| Candidate {
                authority,
                works: &[],
            })
            .collect();
        let mut evidence = Evidence::new(source, source, &works, &candidates, frequencies);
        evidence.people[SOURCE].is_undifferentiated = true;

        let mut true_person: Vec<usize> = vec![SOURCE; evidence.items.len()];
        for (item, &work) in chosen.iter().enumerate() {
            // The source comes before the candidates.
            true_person[item] = case.name.person_of_work[work] + 1;
        }
        for (index, person) in evidence.people.iter_mut().enumerate() {
            person.takes_works = index == SOURCE || true_person.contains(&index);
            for &item in &person.items {
                true_person[item] = index;
            }
        }
        Self {
            evidence,
            true_person,
            decided: vec![None; works.len()],
            scores: ScoreCache::default(),
        }
    }

    /// Takes each candidate off the list with this probability.
    pub fn with_people_unlisted(mut self, chance: f32, random: &mut Rng) -> Self {
        for person in self.evidence.people.iter_mut().skip(SOURCE + 1) {
            person.takes_works &= random.f32() >= chance;
        }
        self
    }

    /// Decides one random work of each listed person.
    pub fn with_one_work_each(mut self, random: &mut Rng) -> Self {
        for person in 0..self.evidence.people.len() {
            let works = self.evidence.works();
            let own: Vec<usize> = works
                .filter(|&work| self.true_person[work] == person)
                .collect();
            if self.evidence.people[person].takes_works
                && let Some(work) = random.choice(own)
            {
                self.decide(work);
            }
        }
        self
    }

    /// Gives the work to its true person, and lists that person if they were not.
    pub fn decide(&mut self, work: usize) {
        let person = self.true_person[work];
        self.decided[work] = Some(person);
        if !self.evidence.people[person].takes_works {
            self.evidence.people[person].takes_works = true;
            // The scores depend on who is listed.
            self.scores = ScoreCache::default();
        }
    }

    /// `weights` must be the same each time.
    pub fn assess(&mut self, weights: &Weights, group_edges: &[Edge]) -> Assessment {
        Assessment::new(
            &self.evidence,
            weights,
            &self.decided,
            group_edges,
            &mut self.scores,
        )
    }

    pub fn is_right(&self, assessment: &Assessment, work: usize) -> bool {
        assessment.attribution.person_of_work[work] == Some(self.true_person[work])
    }

    pub fn undecided(&self) -> impl Iterator<Item = usize> {
        self.evidence
            .works()
            .filter(|&work| self.decided[work].is_none())
    }

    /// Whether the people's own records say anything about them.
    pub fn has_descriptions(&self) -> bool {
        let mut people = self.evidence.people.iter();
        self.evidence.has_life_dates || people.any(|person| !person.items.is_empty())
    }
}
