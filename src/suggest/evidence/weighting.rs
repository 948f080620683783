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

pub struct UnweightedItem<'a> {
    pub origin: ItemOrigin,
    /// `None` for a part of an authority record.
    pub work: Option<&'a Work>,
    pub record: RecordClues<'a>,
}

/// The items in their order, and the clues that they refer to.
pub fn weight_clues(
    items: &[UnweightedItem<'_>],
    frequencies: &ClueFrequencies,
) -> (Vec<EvidenceItem>, Vec<SharedClue>) {
    let mut table = ClueTable::count(items, frequencies);
    let items = items.iter().map(|item| table.weight_item(item)).collect();
    (items, table.shared)
}

struct ClueTable<'a> {
    frequencies: &'a ClueFrequencies,
    by_key: HashMap<u64, ClueStatistics>,
    /// How many of the items are in the sample that `frequencies` was counted on.
    sampled_items: usize,
    shared: Vec<SharedClue>,
}

#[derive(Default)]
struct ClueStatistics {
    /// How many items have the clue.
    item_count: u32,
    /// How many of those are in the sample.
    sampled_count: u32,
    /// Computed when it is first needed.
    rarity: Option<f32>,
    /// The index in [`ClueTable::shared`], given when it is first needed.
    index: Option<usize>,
}

impl<'a> ClueTable<'a> {
    fn count(items: &[UnweightedItem<'_>], frequencies: &'a ClueFrequencies) -> Self {
        let mut by_key: HashMap<u64, ClueStatistics> = HashMap::default();
        let mut sampled_items = 0;
        for item in items {
            let is_sampled = item.work.is_some_and(|work| frequencies.contains(work));
            sampled_items += usize::from(is_sampled);
            for clue in &item.record.clues {
                let statistics = by_key.entry(clue.key).or_default();
                statistics.item_count += 1;
                statistics.sampled_count += u32::from(is_sampled);
            }
        }
        Self {
            frequencies,
            by_key,
            sampled_items,
            shared: Vec::new(),
        }
    }

    fn weight_item(&mut self, item: &UnweightedItem<'_>) -> EvidenceItem {
        let mut clues = Vec::new();
        let mut squared_lengths = PerKind::filled_with(DAMPING);
        let mut unshared_squares = PerKind::filled_with(0.0);
        for clue in &item.record.clues {
            let (rarity, index) = self.rarity_and_index(clue);
            squared_lengths[clue.kind] += rarity * rarity;
            if let Some(index) = index {
                update_text(&mut self.shared[index], clue, item.origin);
                clues.push(WeightedClue {
                    clue: index,
                    weight: rarity,
                });
            } else {
                unshared_squares[clue.kind] += rarity * rarity;
            }
        }

        for WeightedClue { clue, weight } in &mut clues {
            *weight /= squared_lengths[self.shared[*clue].kind].sqrt();
        }
        for &kind in ClueKind::VARIANTS {
            unshared_squares[kind] /= squared_lengths[kind];
        }
        clues.sort_unstable_by_key(|weighted| weighted.clue);

        let record = &item.record;
        let title = item.work.map(Work::filing_title).or(record.cited_title);
        EvidenceItem {
            origin: item.origin,
            title: title.unwrap_or_default().into(),
            year: record.year,
            is_about_person: record.is_about_person,
            names_person_twice: record.names_person_twice,
            clues,
            unshared_squares,
        }
    }

    /// A clue that only one item has gets no index.
    fn rarity_and_index(&mut self, clue: &Clue<'_>) -> (f32, Option<usize>) {
        let statistics = self.by_key.entry(clue.key).or_default();
        let rarity = *statistics.rarity.get_or_insert_with(|| {
            self.frequencies
                .rarity(clue, self.sampled_items, statistics.sampled_count)
        });
        if statistics.item_count > 1 && statistics.index.is_none() {
            statistics.index = Some(self.shared.len());
            self.shared.push(SharedClue {
                kind: clue.kind,
                rarity,
                text: clue.text.into_owned(),
            });
        }
        (rarity, statistics.index)
    }
}

/// Reasons prefer an authority record's spelling, and name a role only if it is the same in every item.
fn update_text(shared: &mut SharedClue, clue: &Clue<'_>, origin: ItemOrigin) {
    if origin == ItemOrigin::AuthorityRecord {
        shared.text = clue.text.into_owned();
    }
    if *shared.text.role != *clue.text.role {
        shared.text.role = Box::default();
    }
}
