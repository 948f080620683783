//! The open split, with what each of its works is assigned to.
//!
//! A work is named by its index in `Split::works`, and a person by their number, which is their index in
//! `Split::people`.

use std::{mem, sync::Arc};

use super::year_counts::{Owner, YearCounts};
use crate::{
    catalogue::{Catalogue, Split},
    dialect::{Authority, Work},
    error::Result,
    split::WorkState,
    tui::{requests::WorkDecisions, works::WorkIndex},
};

/// The source is always the first of the split's people.
pub const SOURCE_NUMBER: usize = 0;

/// A [`WorkState`] that names people by their numbers. The variants are in the order in which they are sorted.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Assignment {
    Undecided,
    SetAside,
    /// It is this person's. A work that stays is assigned to the source.
    To(usize),
    /// It names both the source and this person.
    Both(usize),
    /// It is in a 990 already, and waits for the sync.
    Pending(usize),
    /// Its target is not in the catalogue.
    UnknownTarget,
}

impl Assignment {
    fn of(split: &Split, work: &Work) -> Self {
        let number = |target: &str| number_of(split, target);
        match split.state_of(&work.id) {
            WorkState::Undecided => Self::Undecided,
            WorkState::Aside(_) => Self::SetAside,
            WorkState::Stays => Self::To(SOURCE_NUMBER),
            WorkState::Moves(target) => number(target).map_or(Self::UnknownTarget, Self::To),
            WorkState::Both(target) => number(target).map_or(Self::UnknownTarget, Self::Both),
            WorkState::Pending(target) => number(target).map_or(Self::UnknownTarget, Self::Pending),
        }
    }

    fn of_all(split: &Split) -> Vec<Self> {
        split
            .works
            .iter()
            .map(|work| Self::of(split, work))
            .collect()
    }

    pub fn person(self) -> Option<usize> {
        match self {
            Self::To(person) | Self::Both(person) | Self::Pending(person) => Some(person),
            Self::Undecided | Self::SetAside | Self::UnknownTarget => None,
        }
    }

    pub fn counts_for(self, person: usize) -> bool {
        self.owners().any(|owner| owner == Some(person))
    }

    /// Those whom the work counts for. One that names both people counts for the source too.
    fn owners(self) -> impl Iterator<Item = Owner> {
        let source = matches!(self, Self::Both(_)).then_some(Some(SOURCE_NUMBER));
        [self.person()].into_iter().chain(source)
    }
}

fn count_years(assignments: &[Assignment], index: &WorkIndex) -> YearCounts {
    let mut counts = YearCounts::default();
    for (assignment, year) in assignments.iter().zip(&index.years) {
        counts.add(assignment.owners(), *year);
    }
    counts
}

fn number_of(split: &Split, id: &str) -> Option<usize> {
    split.people.iter().position(|person| person.id == id)
}

pub struct AssignedSplit {
    split: Split,
    index: Arc<WorkIndex>,
    /// One for each work. When `split` changes, they are out of date until `update_work` or `update_all` is called.
    assignments: Vec<Assignment>,
    year_counts: YearCounts,
    /// The split's people as they were at the last `update_all`. The assignments use their numbers.
    numbered_people: Vec<Arc<Authority>>,
    /// Whether the source could get works at that time.
    could_works_stay: bool,
}

impl AssignedSplit {
    pub fn new(split: Split, index: WorkIndex) -> Self {
        let assignments = Assignment::of_all(&split);
        Self {
            year_counts: count_years(&assignments, &index),
            index: Arc::new(index),
            assignments,
            numbered_people: split.people.clone(),
            could_works_stay: split.can_works_stay(),
            split,
        }
    }

    pub fn year_counts(&self) -> &YearCounts {
        &self.year_counts
    }

    pub fn split(&self) -> &Split {
        &self.split
    }

    pub fn index(&self) -> &Arc<WorkIndex> {
        &self.index
    }

    pub fn assignments(&self) -> &[Assignment] {
        &self.assignments
    }

    pub fn work(&self, work: usize) -> Option<&Work> {
        self.index.works.get(work)
    }

    pub fn work_ids(&self, works: &[usize]) -> Vec<String> {
        works
            .iter()
            .filter_map(|work| Some(self.work(*work)?.id.clone()))
            .collect()
    }

    pub fn assignment(&self, work: usize) -> Assignment {
        self.assignments
            .get(work)
            .copied()
            .unwrap_or(Assignment::Undecided)
    }

    pub fn is_undecided(&self, work: usize) -> bool {
        self.assignment(work) == Assignment::Undecided
    }

    pub fn count(&self, is_counted: impl Fn(Assignment) -> bool) -> usize {
        self.assignments
            .iter()
            .filter(|assignment| is_counted(**assignment))
            .count()
    }

    /// How many works each person gets, by their numbers.
    pub fn count_by_person(&self) -> Vec<usize> {
        let mut counts = vec![0; self.split.people.len()];
        let merged_into = self.merged_into();
        for assignment in &self.assignments {
            let assignment = match (*assignment, merged_into) {
                (Assignment::Undecided, Some(kept)) => Assignment::To(kept),
                (assignment, _) => assignment,
            };
            for person in assignment.owners().flatten() {
                if let Some(count) = counts.get_mut(person) {
                    *count += 1;
                }
            }
        }
        counts
    }

    pub fn number_of(&self, person_id: &str) -> Option<usize> {
        number_of(&self.split, person_id)
    }

    /// The number of the person who gets every undecided work, because the source is merged into them.
    pub fn merged_into(&self) -> Option<usize> {
        self.number_of(&self.split.merge_target()?)
    }

    pub fn save_decisions(
        &mut self,
        catalogue: &Catalogue,
        decisions: &WorkDecisions,
    ) -> Result<()> {
        catalogue.decide(&mut self.split, decisions)
    }

    pub fn replace_split(&mut self, split: Split) {
        self.split = split;
    }

    /// Whether the split's works have been read again. If so, an index that is kept anywhere may now mean another work.
    pub fn has_new_works(&self) -> bool {
        !Arc::ptr_eq(&self.split.works, &self.index.works)
    }

    /// Whether people have been added, removed or edited, or the source ruled out, since the last `update_all`.
    pub fn has_new_people(&self) -> bool {
        let (old, new) = (&self.numbered_people, &self.split.people);
        self.could_works_stay != self.split.can_works_stay()
            || old.len() != new.len()
            || old
                .iter()
                .zip(new)
                .any(|(old, new)| old.id != new.id || old.record() != new.record())
    }

    /// Brings one work's assignment up to date with the split.
    pub fn update_work(&mut self, work: usize) {
        if let Some(assignment) = self.assignments.get_mut(work)
            && let Some(&year) = self.index.years.get(work)
            && let Some(work) = self.index.works.get(work)
        {
            self.year_counts.remove(assignment.owners(), year);
            *assignment = Assignment::of(&self.split, work);
            self.year_counts.add(assignment.owners(), year);
        }
    }

    /// Brings all the assignments up to date with the split, and returns them as they were before.
    pub fn update_all(&mut self) -> Vec<Assignment> {
        self.numbered_people.clone_from(&self.split.people);
        self.could_works_stay = self.split.can_works_stay();
        let assignments = Assignment::of_all(&self.split);
        self.year_counts = count_years(&assignments, &self.index);
        mem::replace(&mut self.assignments, assignments)
    }
}
