//! Turns a labelled name into the evidence that the model would see, together with the right answer.

use super::{
    dataset::LabelledName,
    random::{Chance, SeededRandom},
};
use crate::{
    dialect::Work,
    suggest::{Candidate, ClueFrequencies, evidence::Evidence},
};

pub struct LabelledExample {
    pub evidence: Evidence,
    /// For each item, its true person, if that is labelled.
    /// A person who is not a candidate has an index beyond the end of [`Evidence::people`].
    pub true_person: Vec<Option<usize>>,
    /// For each work, its person if the work counts as already decided.
    pub decided: Vec<Option<usize>>,
}

impl LabelledExample {
    /// `is_candidate` takes an index into the name's labelled people.
    /// Each candidate starts with the one decided work that the labels give.
    pub fn new(
        name: &LabelledName<'_>,
        works: &[&Work],
        frequencies: &ClueFrequencies,
        is_candidate: impl Fn(usize) -> bool,
    ) -> Self {
        let labels = name.labels;
        let (offered, left_out): (Vec<usize>, Vec<usize>) =
            (0..labels.people.len()).partition(|&person| is_candidate(person));
        let candidates: Vec<Candidate<'_>> = offered
            .iter()
            .map(|&person| Candidate {
                authority: name.dataset.person(&labels.people[person]),
                works: &[],
            })
            .collect();
        let evidence = Evidence::new(name.source, name.source, works, &candidates, frequencies);

        let person_of = |work: &Work| {
            let id = labels.person_of_work.get(&work.id)?;
            let mut order = offered.iter().chain(&left_out);
            let position = order.position(|&person| labels.people[person] == *id)?;
            // The source comes before the candidates.
            Some(position + 1)
        };
        let mut true_person = vec![None; evidence.items.len()];
        let mut decided = vec![None; works.len()];
        for (index, work) in works.iter().enumerate() {
            true_person[index] = person_of(work);
            if labels.decided_works.contains(&work.id) {
                decided[index] =
                    true_person[index].filter(|&person| person < evidence.people.len());
            }
        }
        for (index, person) in evidence.people.iter().enumerate() {
            for &item in &person.items {
                true_person[item] = Some(index);
            }
        }
        Self {
            evidence,
            true_person,
            decided,
        }
    }

    pub fn with_all_candidates(name: &LabelledName<'_>) -> Self {
        Self::new(name, &name.works, name.dataset.frequencies(), |_| true)
    }

    pub fn without_candidates(name: &LabelledName<'_>) -> Self {
        Self::new(name, &name.works, name.dataset.frequencies(), |_| false)
    }

    /// Each person has the chance `left_out` of not being a candidate.
    pub fn with_some_candidates(
        name: &LabelledName<'_>,
        left_out: Chance,
        random: &mut SeededRandom,
    ) -> Self {
        // There is one draw for each work, which is enough since every person who matters has a work.
        let works = name.works.iter();
        let is_left_out: Vec<bool> = works.map(|_| random.happens(left_out)).collect();
        let is_candidate = |person: usize| is_left_out.get(person) != Some(&true);
        Self::new(name, &name.works, name.dataset.frequencies(), is_candidate)
    }

    /// Nothing is decided, so the candidates are known only by their authority records.
    /// `None` if those records say nothing about them.
    pub fn with_records_only(name: &LabelledName<'_>) -> Option<Self> {
        let mut example = Self::with_all_candidates(name);
        example.decided.fill(None);
        let mut people = example.evidence.people.iter();
        let has_records = people.any(|person| !person.items.is_empty());
        has_records.then_some(example)
    }

    /// Replaces the decided works by one random work of each candidate.
    pub fn decide_random_works(&mut self, random: &mut SeededRandom) {
        self.decided.fill(None);
        for person in 0..self.evidence.people.len() {
            let works = self.evidence.works();
            let own: Vec<usize> = works
                .filter(|&work| self.true_person[work] == Some(person))
                .collect();
            if !own.is_empty() {
                self.decided[own[random.below(own.len())]] = Some(person);
            }
        }
    }

    pub fn decided_count(&self) -> usize {
        self.decided.iter().flatten().count()
    }
}
