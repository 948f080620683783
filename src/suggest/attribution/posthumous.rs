//! Finds the works that came out after their person's death, and that nothing identifies as theirs.

use foldhash::HashSet;

use super::{confidence::Support, guess::PersonGuesses};
use crate::suggest::evidence::Evidence;

/// Only works that are sure by `supports` are looked at.
pub fn unconfirmed_posthumous(
    evidence: &Evidence,
    of_person: &PersonGuesses,
    supports: &[Support],
) -> HashSet<usize> {
    let Some(died) = evidence.people[of_person.person].life.died else {
        return HashSet::default();
    };
    let works = of_person.works().into_iter();
    let (posthumous, in_lifetime): (Vec<usize>, Vec<usize>) = works
        .filter(|&work| supports[work].is_sure())
        .partition(|&work| evidence.items[work].year.is_some_and(|year| year > died));
    // A reprint is confirmed by sharing a title, say, with a known item or a sure work of the person's lifetime.
    let trusted = of_person.known.iter().chain(&in_lifetime);
    let confirmed: HashSet<usize> = trusted
        .flat_map(|&item| identifying_clues(evidence, item))
        .collect();
    let is_confirmed =
        |work: usize| identifying_clues(evidence, work).any(|clue| confirmed.contains(&clue));
    posthumous
        .into_iter()
        .filter(|&work| !is_confirmed(work))
        .collect()
}

/// The item's rare clues of the kinds that identify an author even after their death.
fn identifying_clues(evidence: &Evidence, item: usize) -> impl Iterator<Item = usize> {
    const MIN_RARITY: f32 = 0.7;
    let clues = evidence.items[item].clues.iter().map(|own| own.clue());
    clues.filter(|&clue| {
        let clue = &evidence.clues[clue];
        clue.kind.identifies_after_death() && clue.rarity > MIN_RARITY
    })
}
