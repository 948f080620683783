//! Numbers the clues that items share, and weights each by its rarity, much as TF-IDF does.
//!
//! An item has a vector for each kind of clue, which holds the weights of its clues of that kind.

use foldhash::HashMap;
use strum::VariantArray;

use super::data::{EvidenceItem, ItemOrigin, SharedClue, WeightedClue};
use crate::{
    dialect::Work,
    suggest::clues::{Clue, ClueFrequencies, ClueKind, PerKind, RecordClues},
};

/// Added to the squared length of each vector before it is normalised. Without it, an item's only clue of a kind
/// would get the weight 1, however common it is.
const DAMPING: f32 = 1.2;

/// A country or a century may be rare in a small catalogue, and still says little about who wrote a work.
const MAX_GENERIC_RARITY: f32 = 0.3;

/// Collects the items. It holds each distinct clue once, since a large split has hundreds of thousands of repeats.
pub struct ClueTable<'a> {
    frequencies: &'a ClueFrequencies,
    /// Each item, still without its clues, and the positions of those in `clues`.
    items: Vec<(EvidenceItem, Vec<u32>)>,
    clues: Vec<CountedClue<'a>>,
    position_by_key: HashMap<u64, u32>,
    /// By position, each word as an authority record has it.
    words_in_authority: HashMap<u32, &'a str>,
    /// How many of the items are in the sample that `frequencies` was counted on.
    sampled_items: usize,
    /// Whether a forename on a title page can tell the people apart.
    do_forenames_differ: bool,
}

struct CountedClue<'a> {
    clue: Clue<'a>,
    /// How many items have the clue.
    item_count: u32,
    /// How many of those are works of the source.
    work_count: u32,
    /// How many of the items that have it are in the sample.
    sampled_count: u32,
    /// Computed when it is first needed.
    rarity: Option<f32>,
    /// The index among the shared clues, given when it is first needed.
    index: Option<u32>,
}

impl CountedClue<'_> {
    /// Whether it is an identifier or a birth year that the sync must have copied into the works, whoever wrote them.
    /// So it is if all of them have it, or if most do and no other item has.
    fn is_copied(&self, all_works: usize) -> bool {
        let works = self.work_count as usize;
        let is_only_in_works = self.item_count == self.work_count;
        matches!(self.clue.kind, ClueKind::Identifier | ClueKind::BirthYear)
            && ((works == all_works && works > 1) || (works * 2 > all_works && is_only_in_works))
    }
}

impl<'a> ClueTable<'a> {
    pub fn new(frequencies: &'a ClueFrequencies, do_forenames_differ: bool) -> Self {
        Self {
            frequencies,
            items: Vec::new(),
            clues: Vec::new(),
            position_by_key: HashMap::default(),
            words_in_authority: HashMap::default(),
            sampled_items: 0,
            do_forenames_differ,
        }
    }

    pub fn item_count(&self) -> usize {
        self.items.len()
    }

    /// `work` is `None` for a part of an authority record.
    pub fn add(&mut self, origin: ItemOrigin, work: Option<&Work>, record: RecordClues<'a>) {
        let is_sampled = work.is_some_and(|work| self.frequencies.contains(work));
        self.sampled_items += usize::from(is_sampled);
        let clues = record.clues.iter();
        let positions = clues
            .map(|clue| self.count(*clue, origin, is_sampled))
            .collect();
        let title = work.map(Work::filing_title).or(record.cited_title);
        let says_little = |clue: &Clue<'_>| {
            clue.kind.is_in_thin_records()
                || (clue.kind == ClueKind::Forename && !self.do_forenames_differ)
        };
        let item = EvidenceItem {
            origin,
            title: title.unwrap_or_default().into(),
            year: record.year,
            is_about_person: record.is_about_person,
            names_person_twice: record.names_person_twice,
            is_thin: record.clues.iter().all(says_little),
            clues: Vec::new(),
            unshared_squares: PerKind::filled_with(0.0),
        };
        self.items.push((item, positions));
    }

    /// Returns the clue's position.
    fn count(&mut self, clue: Clue<'a>, origin: ItemOrigin, is_sampled: bool) -> u32 {
        let position = *self.position_by_key.entry(clue.key).or_insert_with(|| {
            self.clues.push(CountedClue {
                clue,
                item_count: 0,
                work_count: 0,
                sampled_count: 0,
                rarity: None,
                index: None,
            });
            self.clues.len() as u32 - 1
        });
        let counted = &mut self.clues[position as usize];
        counted.item_count += 1;
        counted.work_count += u32::from(origin == ItemOrigin::SourceWork);
        counted.sampled_count += u32::from(is_sampled);
        // Reasons prefer an authority record's spelling, and name a role only if it is the same in every item.
        if origin == ItemOrigin::AuthorityRecord {
            if clue.kind == ClueKind::Word {
                self.words_in_authority.insert(position, clue.text.value);
            } else {
                counted.clue.text = clue.text;
            }
        }
        let role = counted.clue.text.role;
        if !role.is_empty() && role != clue.text.role {
            counted.clue.text.role = "";
        }
        position
    }

    /// The items in their order, and the clues that they refer to. `work_count` is the number of the source's works.
    pub fn into_weighted(mut self, work_count: usize) -> (Vec<EvidenceItem>, Vec<SharedClue>) {
        let mut shared: Vec<SharedClue> = Vec::new();
        let mut items: Vec<EvidenceItem> = Vec::with_capacity(self.items.len());
        for (mut item, mut positions) in std::mem::take(&mut self.items) {
            positions.retain(|&position| !self.clues[position as usize].is_copied(work_count));
            self.weight_item(&mut item, &positions, &mut shared);
            items.push(item);
        }
        (items, shared)
    }

    fn weight_item(
        &mut self,
        item: &mut EvidenceItem,
        positions: &[u32],
        shared: &mut Vec<SharedClue>,
    ) {
        let mut squared_lengths = PerKind::filled_with(DAMPING);
        let mut clues: Vec<WeightedClue> = Vec::with_capacity(positions.len());
        for &position in positions {
            let (kind, rarity, index) = self.look_up(position, shared);
            squared_lengths[kind] += rarity * rarity;
            match index {
                Some(clue) => clues.push(WeightedClue {
                    clue,
                    weight: rarity,
                }),
                None => item.unshared_squares[kind] += rarity * rarity,
            }
        }
        for WeightedClue { clue, weight } in &mut clues {
            *weight /= squared_lengths[shared[*clue as usize].kind].sqrt();
        }
        for &kind in ClueKind::VARIANTS {
            item.unshared_squares[kind] /= squared_lengths[kind];
        }
        clues.sort_unstable_by_key(|weighted| weighted.clue);
        clues.shrink_to_fit();
        item.clues = clues;
    }

    /// The clue's kind, its rarity and its index in `shared`. A clue that only one item has gets no index.
    fn look_up(
        &mut self,
        position: u32,
        shared: &mut Vec<SharedClue>,
    ) -> (ClueKind, f32, Option<u32>) {
        let counted = &mut self.clues[position as usize];
        let clue = &counted.clue;
        let rarity = *counted.rarity.get_or_insert_with(|| {
            let rarity = self
                .frequencies
                .rarity(clue, self.sampled_items, counted.sampled_count);
            if counted.item_count > 1 && rarity > MAX_GENERIC_RARITY && clue.is_generic() {
                MAX_GENERIC_RARITY
            } else {
                rarity
            }
        });
        if counted.item_count > 1 && counted.index.is_none() {
            counted.index = Some(shared.len() as u32);
            shared.push(SharedClue {
                kind: clue.kind,
                rarity,
                tie: clue.tie(rarity),
                text: clue.text.into_owned(),
                word_in_authority: self
                    .words_in_authority
                    .get(&position)
                    .map(|&word| word.into()),
            });
        }
        (clue.kind, rarity, counted.index)
    }
}
