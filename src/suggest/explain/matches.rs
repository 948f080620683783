//! Finds the clues that best show why a work is a person's.

use foldhash::HashMap;

use super::{
    labels::MIN_RARITY_SHOWN,
    reason::{Reason, SharedClues},
};
use crate::suggest::{
    attribution::Support,
    clues::ClueKind,
    evidence::{Evidence, SharedClue},
    model::{Cluster, age_fit_of_item},
};

/// More could not be read on a small screen.
pub const MAX_REASONS: usize = 3;
const MAX_WORDS_LISTED: usize = 3;

/// The clues of one person that are worth showing.
pub struct PersonClues<'a> {
    evidence: &'a Evidence,
    supports: &'a [Support],
    /// For each clue, the two items that have it and have the least [`Support::distance`].
    /// A work cannot be its own reason, which is why there are two. If only one item has the clue, it is there twice.
    closest_items: HashMap<usize, [usize; 2]>,
    person: Option<usize>,
    /// A known item for each year that has one.
    known_by_year: HashMap<i32, usize>,
}

/// A clue of the work, and another item of the person that has it.
struct ClueMatch<'a> {
    clue: &'a SharedClue,
    /// Its index in [`Evidence::clues`].
    index: usize,
    item: usize,
    item_is_undecided: bool,
}

impl ClueMatch<'_> {
    fn has_no_tie(&self) -> bool {
        self.clue.tie == 0.0
    }
}

impl<'a> PersonClues<'a> {
    pub fn new(evidence: &'a Evidence, supports: &'a [Support], person: &Cluster) -> Self {
        let mut members = person.members.clone();
        members.sort_by_key(|&item| supports[item].distance);
        let mut closest_items: HashMap<usize, [usize; 2]> = HashMap::default();
        let mut known_by_year: HashMap<i32, usize> = HashMap::default();
        for item in members {
            if let Some(year) = evidence.items[item]
                .year
                .filter(|_| supports[item].is_known())
            {
                known_by_year.entry(year).or_insert(item);
            }
            for own in &evidence.items[item].clues {
                if is_worth_showing(&evidence.clues[own.clue()]) {
                    let [first, second] = closest_items.entry(own.clue()).or_insert([item; 2]);
                    // They are equal until a second item is found.
                    if first == second {
                        *second = item;
                    }
                }
            }
        }
        Self {
            evidence,
            supports,
            closest_items,
            person: person.person,
            known_by_year,
        }
    }

    /// What the year of a thin record says for this person.
    pub fn reason_by_year(&self, work: usize) -> Option<Reason> {
        const MAX_YEARS_APART: i32 = 12;
        let item = &self.evidence.items[work];
        let (year, person) = (item.year.filter(|_| item.is_thin)?, self.person?);
        if let Some(born) = self.evidence.people[person].life.born {
            let is_of_age = age_fit_of_item(self.evidence, person, work) > 0.0;
            return is_of_age.then_some(Reason::OfAge(year - born));
        }
        let mut nearest_first = (0..=MAX_YEARS_APART).flat_map(|gap| [year - gap, year + gap]);
        let known = nearest_first.find_map(|year| self.known_by_year.get(&year))?;
        Some(Reason::SameYears(*known))
    }

    /// The best reasons to give the work to this person, each of another kind. The distinctive ones come first, and of
    /// those the ones that rest on known items.
    pub fn reasons_for(&self, work: usize) -> Vec<Reason> {
        let mut matches = self.matches(work);
        matches.sort_by(|one, other| {
            let by_kind = one.clue.kind.cmp(&other.clue.kind);
            by_kind
                .then(one.has_no_tie().cmp(&other.has_no_tie()))
                .then(one.item_is_undecided.cmp(&other.item_is_undecided))
                .then(other.clue.rarity.total_cmp(&one.clue.rarity))
        });
        let mut by_kind: Vec<_> = matches
            .chunk_by(|one, other| one.clue.kind == other.clue.kind)
            .filter_map(|of_one_kind| of_one_kind.split_first())
            .collect();
        by_kind.sort_by_key(|(best, _)| (best.has_no_tie(), best.item_is_undecided));
        let chosen = by_kind.into_iter().take(MAX_REASONS);
        chosen.map(|(best, rest)| self.reason(best, rest)).collect()
    }

    fn matches(&self, work: usize) -> Vec<ClueMatch<'a>> {
        // Only an item that is nearer to something known can explain the work. Otherwise two works could each be
        // given as the reason for the other.
        let can_explain = |&item: &usize| {
            let support = &self.supports[item];
            item != work && (support.is_known() || support.distance < self.supports[work].distance)
        };
        let clues = self.evidence.items[work].clues.iter();
        let matches = clues.filter_map(|own| {
            let closest = *self.closest_items.get(&own.clue())?;
            let item = closest.into_iter().find(can_explain)?;
            Some(ClueMatch {
                clue: &self.evidence.clues[own.clue()],
                index: own.clue(),
                item,
                item_is_undecided: !self.supports[item].is_known(),
            })
        });
        matches.collect()
    }

    /// `rest` are the other matches of the same kind, the best first.
    fn reason(&self, best: &ClueMatch<'a>, rest: &[ClueMatch<'a>]) -> Reason {
        let mut more = Vec::new();
        if best.clue.kind.is_shown_as_words() {
            let in_same_item = rest.iter().filter(|other| other.item == best.item);
            more.extend(
                in_same_item
                    .take(MAX_WORDS_LISTED - 1)
                    .map(|other| other.index),
            );
        }
        Reason::SharedClues(SharedClues {
            rarest: best.index,
            more,
            item: best.item,
            item_is_undecided: best.item_is_undecided,
        })
    }
}

fn is_worth_showing(clue: &SharedClue) -> bool {
    let is_too_vague = matches!(
        clue.kind,
        ClueKind::Responsibility | ClueKind::Role | ClueKind::Place | ClueKind::Language
    );
    clue.rarity > MIN_RARITY_SHOWN && !clue.text.value.is_empty() && !is_too_vague
}
