//! A set of items that are taken to be one person's, with the sums that comparing it needs.

use std::hash::BuildHasher;

use foldhash::quality::FixedState;
use strum::VariantArray;

use super::age_curve::lifetime_odds;
use crate::suggest::{
    clues::{ClueKind, PerKind},
    evidence::{Evidence, ItemOrigin},
};

#[derive(Clone, Default)]
pub struct Cluster {
    /// Indexes into [`Evidence::items`].
    pub members: Vec<usize>,
    /// The person that it is known to belong to.
    pub person: Option<usize>,
    /// Clusters that were made of the same members in the same way have the same one.
    pub fingerprint: u64,
    /// The sum of the members' clue vectors, sorted by clue.
    pub clues: Vec<ClusterClue>,
    pub kinds: PerKind<KindSummary>,
    /// The members' years, sorted.
    pub years: Vec<i32>,
    /// How many members are works of the source.
    pub work_count: usize,
    /// How many members are about the person.
    pub about_count: usize,
    /// How many members are thin records.
    pub thin_count: usize,
    /// The logarithm of `work_count`, or 0 if there are no works.
    pub log_size: f32,
    /// The squared length of the whole clue vector, with each kind scaled by its importance. It is never 0.
    pub squared_norm: f32,
    /// How similar the members are to each other, from 0 to 1.
    pub cohesion: f32,
    /// The [`lifetime_odds`] for the median year. It is empty if life dates say nothing of the cluster.
    pub(super) lifetime_odds: Box<[f32]>,
}

#[derive(Clone, Copy)]
pub struct ClusterClue {
    /// The indexes are kept small, since a large split has hundreds of thousands of these.
    clue: u32,
    /// The sum of its weights in the members.
    pub weight: f32,
    first_item: u32,
    /// It is the title of a work that the person's authority record cites.
    pub is_cited_title: bool,
}

impl ClusterClue {
    /// An index into [`Evidence::clues`].
    pub fn clue(&self) -> usize {
        self.clue as usize
    }

    /// The first member that has the clue.
    pub fn first_item(&self) -> usize {
        self.first_item as usize
    }
}

/// A summary of the members' clues of one kind.
#[derive(Clone, Copy, Default)]
pub struct KindSummary {
    /// The length of the sum of the members' vectors.
    pub norm: f32,
    /// The root mean square length of the members' vectors, from 0 to 1. It is higher if the clues are many and rare.
    pub strength: f32,
    /// The logarithm of `member_count`.
    pub log_members: f32,
    /// How many members have a clue of this kind. The others do not count in `strength`.
    member_count: f32,
    /// The sum of the squared lengths of the members' vectors.
    member_squares: f32,
    /// The part of `member_squares` that comes from clues which only one item has.
    unshared_squares: f32,
}

impl Cluster {
    /// Works whose person is not known.
    pub fn of_works(evidence: &Evidence, works: Vec<usize>) -> Self {
        Self::new(evidence, works, None)
    }

    /// Items that are known to belong to the person at this index of [`Evidence::people`].
    pub fn of_person(evidence: &Evidence, members: Vec<usize>, person: usize) -> Self {
        Self::new(evidence, members, Some(person))
    }

    fn new(evidence: &Evidence, members: Vec<usize>, person: Option<usize>) -> Self {
        let mut cluster = Self {
            person,
            fingerprint: FixedState::default().hash_one((&members, person)),
            ..Self::default()
        };
        let clue_counts = members
            .iter()
            .map(|&member| evidence.items[member].clues.len());
        cluster.clues.reserve_exact(clue_counts.sum());
        for &member in &members {
            cluster.add_to_sums(evidence, member);
        }
        cluster.members = members;
        cluster.recompute(evidence);
        cluster.clues.shrink_to_fit();
        cluster
    }

    pub fn merge(&mut self, evidence: &Evidence, other: Self) {
        self.fingerprint = FixedState::default().hash_one((self.fingerprint, other.fingerprint));
        self.members.extend(other.members);
        self.clues.extend(other.clues);
        self.years.extend(other.years);
        self.person = self.person.or(other.person);
        self.work_count += other.work_count;
        self.about_count += other.about_count;
        self.thin_count += other.thin_count;
        for (own, added) in self.kinds.0.iter_mut().zip(other.kinds.0) {
            own.member_count += added.member_count;
            own.member_squares += added.member_squares;
            own.unshared_squares += added.unshared_squares;
        }
        self.recompute(evidence);
    }

    /// Two known people are never merged, and nobody is given a work that they were too young to write.
    pub fn can_merge(&self, evidence: &Evidence, other: &Self) -> bool {
        let (person, works) = match (self.person, other.person) {
            (Some(_), Some(_)) => return false,
            (Some(person), None) => (person, other),
            (None, Some(person)) => (person, self),
            (None, None) => return true,
        };
        works.starts_too_early_for(evidence, person) != Some(true)
    }

    /// `None` if no member has a year.
    pub fn starts_too_early_for(&self, evidence: &Evidence, person: usize) -> Option<bool> {
        let life = evidence.people[person].life;
        Some(life.too_young_in(*self.years.first()?).is_some())
    }

    /// Whether it is works of nobody known, and all of them are thin records.
    pub fn is_thin(&self) -> bool {
        self.person.is_none() && self.thin_count == self.len()
    }

    /// The share of the members that are about the person.
    pub fn share_about(&self) -> f32 {
        self.about_count as f32 / self.len().max(1) as f32
    }

    pub fn share_thin(&self) -> f32 {
        self.thin_count as f32 / self.len().max(1) as f32
    }

    pub fn len(&self) -> usize {
        self.members.len()
    }

    pub fn is_empty(&self) -> bool {
        self.members.is_empty()
    }

    pub fn find_clue(&self, clue: usize) -> Option<&ClusterClue> {
        let position = self.clues.binary_search_by_key(&clue, ClusterClue::clue);
        self.clues.get(position.ok()?)
    }

    pub fn median_year(&self) -> Option<i32> {
        self.years.get(self.years.len() / 2).copied()
    }

    fn add_to_sums(&mut self, evidence: &Evidence, member: usize) {
        let item = &evidence.items[member];
        let mut squares = item.unshared_squares;
        for weighted in &item.clues {
            let kind = evidence.clues[weighted.clue()].kind;
            squares[kind] += weighted.weight * weighted.weight;
            self.clues.push(ClusterClue {
                clue: weighted.clue() as u32,
                weight: weighted.weight,
                first_item: member as u32,
                is_cited_title: item.origin == ItemOrigin::CitedWork && kind == ClueKind::Title,
            });
        }
        for &kind in ClueKind::VARIANTS {
            let summary = &mut self.kinds[kind];
            summary.member_count += f32::from(squares[kind] > 0.0);
            summary.member_squares += squares[kind];
            summary.unshared_squares += item.unshared_squares[kind];
        }
        self.years.extend(item.year);
        self.work_count += usize::from(item.origin == ItemOrigin::SourceWork);
        self.about_count += usize::from(item.is_about_person);
        self.thin_count += usize::from(item.is_thin);
    }

    /// Brings the derived fields up to date after members were added.
    fn recompute(&mut self, evidence: &Evidence) {
        /// Prevents a division by zero for a cluster that has no clues.
        const MIN_SQUARED_NORM: f32 = 1e-6;
        // After a merge there are two sorted runs, which the stable sort joins in one pass.
        self.years.sort();
        self.clues.sort_by_key(|own| own.clue);
        self.combine_repeated_clues();

        let mut squares = PerKind(self.kinds.0.map(|summary| summary.unshared_squares));
        for own in &self.clues {
            squares[evidence.clues[own.clue()].kind] += own.weight * own.weight;
        }
        self.squared_norm = MIN_SQUARED_NORM;
        // The sum of the dot products of all ordered pairs of members. It needs no loop over the pairs, since for
        // two members |a + b|² - |a|² - |b|² = a·b + b·a, and likewise for more.
        let mut pair_products = 0.0;
        for &kind in ClueKind::VARIANTS {
            let summary = &mut self.kinds[kind];
            if summary.member_count > 0.0 {
                summary.norm = squares[kind].sqrt();
                summary.strength = (summary.member_squares / summary.member_count).sqrt();
                summary.log_members = summary.member_count.ln();
                self.squared_norm += summary.norm * summary.norm * kind.importance();
                pair_products +=
                    (squares[kind] - summary.member_squares).max(0.0) * kind.importance();
            }
        }
        let size = self.len() as f32;
        let pair_count = size * (size - 1.0);
        // Adding 1 prevents a division by zero for a single member.
        self.cohesion = (pair_products / (pair_count + 1.0)).sqrt();
        self.log_size = (self.work_count.max(1) as f32).ln();
        let do_dates_count =
            evidence.has_life_dates && self.person.is_none() && self.about_count == 0;
        self.lifetime_odds = match self.median_year() {
            Some(year) if do_dates_count => lifetime_odds(evidence, year),
            _ => Box::default(),
        };
    }

    fn combine_repeated_clues(&mut self) {
        self.clues.dedup_by(|later, first| {
            let is_repeat = later.clue == first.clue;
            if is_repeat {
                first.weight += later.weight;
                first.is_cited_title |= later.is_cited_title;
            }
            is_repeat
        });
    }
}
