//! Decides which suggestions are sure, and says why each of the others is not.

use foldhash::HashSet;

use super::{
    attribute::Attribution,
    chains::{MAX_STEPS, strength_relied_on, strongest_chains},
    confidence::{Confidence, Doubt, Support},
    guess::{Guess, PersonGuesses},
};
use crate::suggest::{
    evidence::Evidence,
    model::{EVEN_ODDS, Weights},
};

/// The certainty that "likely" needs. The odds are 2 to 1.
const LIKELY_THRESHOLD: f32 = 0.7;
/// The lead that years alone need for "likely". The odds are about 3 to 1.
const LIKELY_LEAD: f32 = 1.2;

/// A group of this many works is accepted or mistaken as a whole, so it needs more than a single work does.
const LARGE_GROUP: usize = 5;
/// Its lead over any rival, as log odds.
const LARGE_GROUP_MARGIN: f32 = 2.0;
/// Its tie to the person. One word that is only fairly rare gives less.
const LARGE_GROUP_TIE: f32 = 0.3;

/// A work that by itself fits a rival this much better than the works that it was merged with is not sure.
const RIVAL_LEAD: f32 = 2.0;

pub struct Rater<'a> {
    evidence: &'a Evidence,
    weights: &'a Weights,
    /// Some work is too early for everybody.
    is_somebody_missing: bool,
    /// The distinctive clues of such works.
    clues_of_missing: HashSet<usize>,
    is_one_person_known: bool,
}

impl<'a> Rater<'a> {
    pub fn new(evidence: &'a Evidence, weights: &'a Weights, attribution: &Attribution) -> Self {
        let works = evidence.works();
        let too_early = works.filter(|&work| attribution.person_of_work[work].is_none());
        let ties = too_early.flat_map(|work| evidence.ties_of(work));
        Self {
            evidence,
            weights,
            is_somebody_missing: attribution.person_of_work.contains(&None),
            clues_of_missing: ties.map(|(clue, _)| clue).collect(),
            is_one_person_known: attribution.known_people_count() < 2,
        }
    }

    /// Sets the support of each of the person's guesses. The `posthumous` works cannot be sure.
    pub fn rate(
        &self,
        of_person: &PersonGuesses,
        posthumous: &HashSet<usize>,
        supports: &mut [Support],
    ) {
        let PersonGuesses { known, guesses, .. } = of_person;
        let mut objections: Vec<Option<Doubt>> = Vec::with_capacity(guesses.len());
        let mut own: Vec<f32> = Vec::with_capacity(guesses.len());
        for guess in guesses {
            let objection = if posthumous.contains(&guess.work) {
                Some(Doubt::Posthumous)
            } else {
                self.objection(guess)
            };
            let certainty = self.weights.certainty(&guess.features);
            own.push(match objection {
                Some(_) => certainty.min(self.weights.sure_threshold),
                None => certainty,
            });
            objections.push(objection);
        }
        // No work is more certain than those that its chain leads through.
        let chains = strongest_chains(
            self.evidence,
            known,
            &of_person.works(),
            |position, reached| Some(strength_relied_on(reached)?.min(own[position])),
        );

        for (position, guess) in guesses.iter().enumerate() {
            let (own, chain) = (own[position], chains[position]);
            let doubt = match (objections[position], chain) {
                (None | Some(Doubt::WeakTies), None) => {
                    Some(rival_or(guess, Doubt::NothingDistinctive))
                }
                (Some(objection), _) => Some(objection),
                (None, Some(chain)) => self.doubt_at(chain.strength, guess),
            };
            let confidence = match doubt {
                None => Confidence::Sure,
                Some(_) if self.is_likely(guess, own) => Confidence::Likely,
                Some(_) => Confidence::Unknown,
            };
            // A mere guess needs no excuse, but a rival is worth naming.
            let is_worth_saying = |doubt: &Doubt| {
                confidence == Confidence::Likely
                    || matches!(doubt, Doubt::Rival(_) | Doubt::NamedTwice)
            };
            let by_merges = guess.path.map(|path| MAX_STEPS + path.length);
            let distance = chain.map(|chain| chain.steps).or(by_merges);
            supports[guess.work] = Support {
                confidence,
                doubt: doubt.filter(is_worth_saying),
                distance: distance.unwrap_or(Support::UNCONNECTED.distance),
                certainty: chain.map_or(own, |chain| chain.strength),
                group: guess.path.map(|path| path.first_of_group),
            };
        }
    }

    /// What keeps the guess from being sure, however certain the model is.
    fn objection(&self, guess: &Guess) -> Option<Doubt> {
        if self.evidence.items[guess.work].names_person_twice {
            return Some(Doubt::NamedTwice);
        }
        // The missing person has no score, so only their works can show them to be a rival.
        let ties = self.evidence.ties_of(guess.work);
        let to_missing = ties.filter(|(clue, _)| self.clues_of_missing.contains(clue));
        if to_missing.map(|(_, tie)| tie).sum::<f32>() > guess.tie {
            return Some(Doubt::MissingPerson);
        }
        let is_well_merged = guess.path.is_some_and(|path| {
            let is_group_firm =
                path.margin >= LARGE_GROUP_MARGIN && guess.group_tie >= LARGE_GROUP_TIE;
            path.weakest_score > EVEN_ODDS
                && guess.rivals.best_score() <= path.last_score + RIVAL_LEAD
                && (path.group_size < LARGE_GROUP || is_group_firm)
        });
        (!is_well_merged).then(|| rival_or(guess, Doubt::WeakTies))
    }

    /// `None` if a chain of this certainty makes the guess sure.
    fn doubt_at(&self, certainty: f32, guess: &Guess) -> Option<Doubt> {
        if certainty <= self.weights.sure_threshold {
            return Some(rival_or(guess, Doubt::WeakTies));
        }
        if certainty > self.weights.strict_threshold {
            return None;
        }
        // Somebody of whom nothing is known has no score, so the scores of the others prove less.
        if let Some(person) = guess.rivals.first_unknown {
            Some(Doubt::UnknownPerson(person))
        } else if self.is_somebody_missing {
            Some(Doubt::MissingPerson)
        } else if self.is_one_person_known {
            Some(Doubt::NobodyToCompare)
        } else {
            None
        }
    }

    fn is_likely(&self, guess: &Guess, certainty: f32) -> bool {
        let rivals = guess.rivals;
        let was_merged = guess
            .path
            .is_some_and(|path| path.weakest_score > EVEN_ODDS);
        let is_only_one_old_enough =
            rivals.lead == f32::INFINITY && self.evidence.listed_count() > 1;
        let has_only_its_year = self.evidence.items[guess.work].is_thin && !was_merged;
        is_only_one_old_enough
            || (was_merged && certainty > LIKELY_THRESHOLD)
            || (has_only_its_year && rivals.lead > LIKELY_LEAD && rivals.is_any_scored())
    }
}

/// A rival with better than even odds says more than a general doubt.
fn rival_or(guess: &Guess, doubt: Doubt) -> Doubt {
    let rival = guess.rivals.best.filter(|rival| rival.score > EVEN_ODDS);
    rival.map_or(doubt, |rival| Doubt::Rival(rival.person))
}
