//! Chains of distinctive clues. Each leads from something known of a person, through works that are suggested for
//! them, to a work. It is as strong as its weakest step.

use foldhash::HashMap;

use crate::suggest::evidence::Evidence;

/// A longer chain would rest more on suggestions than on anything known.
pub const MAX_STEPS: usize = 4;

/// The tie that can carry a step to "sure". A rare word has more, unless it is short or stands among very many.
const MIN_TIE: f32 = 0.06;

/// The strongest chain to a work.
#[derive(Clone, Copy)]
pub struct Chain {
    pub strength: f32,
    /// The number of steps in the shortest chain.
    pub steps: usize,
}

/// A distinctive clue of a work that some chain has reached.
#[derive(Clone, Copy)]
pub struct ReachedClue {
    /// That of the strongest chain to an item with the clue. It is infinite for a known item.
    strength: f32,
    tie: f32,
}

/// The chain to each of `works`, starting from the `known` items.
///
/// `step` is given a position in `works`, and that work's reached clues, the strongest first. It says how strong a chain
/// they carry to the work.
pub fn strongest_chains(
    evidence: &Evidence,
    known: &[usize],
    works: &[usize],
    step: impl Fn(usize, &[ReachedClue]) -> Option<f32>,
) -> Vec<Option<Chain>> {
    let mut strengths: HashMap<usize, f32> = HashMap::default();
    for &item in known {
        strengths.extend(
            evidence
                .ties_of(item)
                .map(|(clue, _)| (clue, f32::INFINITY)),
        );
    }
    let mut chains: Vec<Option<Chain>> = vec![None; works.len()];
    let mut reached: Vec<ReachedClue> = Vec::new();
    for steps in 1..=MAX_STEPS {
        let mut improved: Vec<(usize, f32)> = Vec::new();
        for (position, (&work, chain)) in works.iter().zip(&mut chains).enumerate() {
            reached.clear();
            reached.extend(evidence.ties_of(work).filter_map(|(clue, tie)| {
                let strength = *strengths.get(&clue)?;
                Some(ReachedClue { strength, tie })
            }));
            reached.sort_by(|one, other| other.strength.total_cmp(&one.strength));
            if let Some(strength) = step(position, &reached)
                && chain.is_none_or(|chain| strength > chain.strength)
            {
                let steps = chain.map_or(steps, |shorter| shorter.steps);
                *chain = Some(Chain { strength, steps });
                improved.push((work, strength));
            }
        }
        if improved.is_empty() {
            break;
        }
        for (work, strength) in improved {
            for (clue, _) in evidence.ties_of(work) {
                let best = strengths.entry(clue).or_insert(strength);
                *best = best.max(strength);
            }
        }
    }
    chains
}

/// A step that is as strong as the sum of its ties, and no stronger than the chains that those come from.
pub fn sum_of_ties(reached: &[ReachedClue]) -> Option<f32> {
    let (mut sum, mut best): (f32, Option<f32>) = (0.0, None);
    for clue in reached {
        sum += clue.tie;
        best = Some(sum.min(clue.strength).max(best.unwrap_or(0.0)));
    }
    best
}

/// A step that needs one tie of [`MIN_TIE`], since weaker ones meet by chance however many they are. It is as strong as
/// the chain that this tie comes from.
pub fn strength_relied_on(reached: &[ReachedClue]) -> Option<f32> {
    let strongest = reached.iter().find(|clue| clue.tie >= MIN_TIE);
    strongest.map(|clue| clue.strength)
}

/// A step that is as strong as the one best of its ties.
pub fn best_single_tie(reached: &[ReachedClue]) -> Option<f32> {
    reached
        .iter()
        .map(|clue| clue.tie.min(clue.strength))
        .reduce(f32::max)
}
