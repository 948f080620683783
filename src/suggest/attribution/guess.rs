//! Gathers what speaks for and against the person who is suggested for each undecided work.

use foldhash::HashMap;
use strum::{EnumCount, VariantArray};

use super::{
    attribute::Attribution,
    chains::{Chain, best_single_tie, strongest_chains, sum_of_ties},
    confidence::is_known,
    merge_paths::{MergePath, merge_paths},
    rivals::{Rivals, rivals_of},
};
use crate::suggest::{
    evidence::Evidence,
    model::{CertaintyFeature, CertaintyVector, Weights, age_fit_of_item, weakness_of},
};

/// An undecided work, with the person whom it was attributed to.
pub struct Guess {
    pub work: usize,
    /// `None` if nothing is known of the person.
    pub path: Option<MergePath>,
    pub rivals: Rivals,
    /// The strength of the best chain to it, or 0 if there is none.
    pub tie: f32,
    /// The same for any work of its group.
    pub group_tie: f32,
    pub features: CertaintyVector,
}

/// The works that are suggested for one person.
pub struct PersonGuesses {
    pub person: usize,
    /// Their decided works, and the items of their own records.
    pub known: Vec<usize>,
    pub guesses: Vec<Guess>,
}

impl PersonGuesses {
    pub fn works(&self) -> Vec<usize> {
        self.guesses.iter().map(|guess| guess.work).collect()
    }
}

/// One for each person.
pub fn guesses_by_person(
    evidence: &Evidence,
    weights: &Weights,
    decided: &[Option<usize>],
    attribution: &Attribution,
) -> Vec<PersonGuesses> {
    let mut all: Vec<PersonGuesses> = Vec::new();
    for (person, cluster) in attribution.people.iter().enumerate() {
        let mut known = cluster.members.clone();
        known.retain(|&item| is_known(decided, item));
        all.push(PersonGuesses {
            person,
            known,
            guesses: Vec::new(),
        });
    }

    let undecided: Vec<usize> = evidence
        .works()
        .filter(|&work| decided[work].is_none())
        .collect();
    let paths = merge_paths(evidence, decided, &attribution.edges);
    for (&work, rivals) in
        undecided
            .iter()
            .zip(rivals_of(evidence, weights, attribution, &undecided))
    {
        if let Some(person) = attribution.person_of_work[work] {
            let (path, features) = (paths[work], [0.0; CertaintyFeature::COUNT]);
            all[person].guesses.push(Guess {
                work,
                path,
                rivals,
                tie: 0.0,
                group_tie: 0.0,
                features,
            });
        }
    }

    let split = SplitSummary {
        evidence,
        attribution,
        known_people: attribution.known_people_count(),
        undecided_count: undecided.len(),
        owners: owners_of_clues(evidence, &all),
    };
    for of_person in &mut all {
        split.set_features(of_person);
    }
    all
}

/// For each distinctive clue of a known item, its person, or `None` if several people have it.
fn owners_of_clues(evidence: &Evidence, people: &[PersonGuesses]) -> HashMap<usize, Option<usize>> {
    let mut owners: HashMap<usize, Option<usize>> = HashMap::default();
    for PersonGuesses { person, known, .. } in people {
        for (clue, _) in known.iter().flat_map(|&item| evidence.ties_of(item)) {
            let owner = owners.entry(clue).or_insert(Some(*person));
            if *owner != Some(*person) {
                *owner = None;
            }
        }
    }
    owners
}

/// What the features of all the guesses share.
struct SplitSummary<'a> {
    evidence: &'a Evidence,
    attribution: &'a Attribution,
    known_people: usize,
    undecided_count: usize,
    owners: HashMap<usize, Option<usize>>,
}

/// How a work is tied to the person who is suggested for it.
#[derive(Clone, Copy)]
struct Ties {
    person: usize,
    known_items: usize,
    single_clue_chain: f32,
}

impl SplitSummary<'_> {
    fn set_features(&self, of_person: &mut PersonGuesses) {
        let (known, works) = (&of_person.known, of_person.works());
        let summed = strongest_chains(self.evidence, known, &works, |_, reached| {
            sum_of_ties(reached)
        });
        let single = strongest_chains(self.evidence, known, &works, |_, reached| {
            best_single_tie(reached)
        });
        let strength = |chain: Option<Chain>| chain.map_or(0.0, |chain| chain.strength);
        let group_of = |guess: &Guess| guess.path.map_or(guess.work, |path| path.first_of_group);
        let mut group_ties: HashMap<usize, f32> = HashMap::default();
        for (guess, &chain) in of_person.guesses.iter().zip(&summed) {
            let best = group_ties.entry(group_of(guess)).or_default();
            *best = best.max(strength(chain));
        }
        for (position, guess) in of_person.guesses.iter_mut().enumerate() {
            guess.tie = strength(summed[position]);
            guess.group_tie = group_ties
                .get(&group_of(guess))
                .copied()
                .unwrap_or_default();
            let ties = Ties {
                person: of_person.person,
                known_items: known.len(),
                single_clue_chain: strength(single[position]),
            };
            for &feature in CertaintyFeature::VARIANTS {
                guess.features[feature as usize] = self.value(feature, guess, ties);
            }
        }
    }

    /// The limits keep a large split within the range of the names that the weights were fitted to. The other numbers
    /// only bring the features to similar ranges.
    fn value(&self, feature: CertaintyFeature, guess: &Guess, ties: Ties) -> f32 {
        use CertaintyFeature as F;
        const MAX_GROUP_SIZE: usize = 100;
        const MAX_KNOWN_ITEMS: usize = 20;
        const LOWEST_SCORE: f32 = -6.0;
        const SCORE_WITHOUT_MERGE: f32 = -3.0;

        let Guess {
            work, path, rivals, ..
        } = *guess;
        let Ties {
            person,
            known_items,
            ..
        } = ties;
        let group_size =
            || (path.map_or(1, |path| path.group_size).min(MAX_GROUP_SIZE) as f32).ln();
        let work_count = self.evidence.work_count();
        match feature {
            F::GroupScore => {
                let score = path.map_or(SCORE_WITHOUT_MERGE, |path| path.group_score);
                // A very high score is little better than a high one.
                3.0 * (score.max(LOWEST_SCORE) / 3.0).asinh()
            }
            F::NarrowMargin => -soft_positive(3.0 - path.map_or(0.0, |path| path.margin)),
            F::RivalScore => -soft_positive(rivals.best_score() + 2.0),
            F::ChainTie => guess.tie.ln_1p(),
            F::SingleClueChainTie => ties.single_clue_chain.min(1.5).sqrt(),
            F::RivalTie => -self.tie_to_others(work, person).ln_1p(),
            F::WeaklyTiedGroup => -group_size() * weakness_of(guess.tie),
            F::UnknownPeople => {
                let per_work = rivals.unknown_count as f32 / self.undecided_count as f32;
                -3.0 * per_work.min(1.0).sqrt()
            }
            F::Age => age_fit_of_item(self.evidence, person, work),
            F::GroupSize => group_size(),
            F::KnownItems => (known_items.min(MAX_KNOWN_ITEMS) as f32).ln_1p(),
            F::KnownPeople => (self.known_people as f32).ln_1p(),
            F::OneKnownPerson => f32::from(self.known_people < 2),
            F::ShareOfWorks => {
                self.attribution.people[person].work_count as f32 / work_count as f32
            }
            F::NewPeopleRate => {
                let decided_count = work_count - self.undecided_count;
                (self.known_people as f32 / (decided_count + 1) as f32).min(1.0)
            }
            F::Intercept => 1.0,
        }
    }

    fn tie_to_others(&self, work: usize, person: usize) -> f32 {
        let is_anothers = |clue: usize| {
            self.owners
                .get(&clue)
                .is_some_and(|&owner| owner != Some(person))
        };
        let ties = self.evidence.ties_of(work);
        ties.filter(|&(clue, _)| is_anothers(clue))
            .map(|(_, tie)| tie)
            .sum()
    }
}

/// A smooth form of max(x, 0), which stops growing at 8.
fn soft_positive(x: f32) -> f32 {
    x.min(8.0).exp().ln_1p()
}
