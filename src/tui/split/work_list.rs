//! Which of the split's works are shown, in what order, and which of them is under the cursor.

use tui_input::Input;

use super::assignments::AssignedSplit;
use crate::{
    text,
    tui::{
        keys::{Motion, TextEdit},
        widgets::{Cursor, Viewport},
        works::{WorkOrder, WorkSet},
    },
};

/// A work is shown if it passes all three.
#[derive(Default)]
pub struct WorkFilters {
    /// Words that must all be in the work's description.
    pub text: Input,
    /// A group, a counted filter or a person's works.
    pub set: Option<WorkSet>,
    pub undecided_only: bool,
}

impl WorkFilters {
    pub fn is_any_on(&self) -> bool {
        self.undecided_only || self.set.is_some() || !self.text.value().is_empty()
    }

    /// A function that tells whether a work is to be shown.
    fn matcher(&self, split: &AssignedSplit) -> impl Fn(usize) -> bool {
        let folded = text::fold(self.text.value());
        let words: Vec<String> = folded.split_whitespace().map(str::to_owned).collect();
        move |work| {
            let has_word = |word: &String| {
                split
                    .index()
                    .search_texts()
                    .get(work)
                    .is_some_and(|text| text.contains(word))
            };
            (!self.undecided_only || split.is_undecided(work))
                && self.set.as_ref().is_none_or(|set| set.contains(work))
                && words.iter().all(has_word)
        }
    }
}

pub struct WorkList {
    order: WorkOrder,
    /// All the works, in that order.
    sorted: Vec<usize>,
    filters: WorkFilters,
    /// The works that pass the filters, one for each row.
    shown: Vec<usize>,
    cursor: Cursor,
}

impl WorkList {
    /// It starts on the first undecided work, which is where the user left off.
    pub fn new(split: &AssignedSplit) -> Self {
        let sorted = split.index().by_year();
        let first_undecided = sorted.iter().position(|work| split.is_undecided(*work));
        Self {
            order: WorkOrder::default(),
            filters: WorkFilters::default(),
            shown: sorted.clone(),
            sorted,
            cursor: Cursor::at(first_undecided.unwrap_or(0)),
        }
    }

    pub fn order(&self) -> WorkOrder {
        self.order
    }

    pub fn sorted(&self) -> &[usize] {
        &self.sorted
    }

    pub fn filters(&self) -> &WorkFilters {
        &self.filters
    }

    pub fn shown(&self) -> &[usize] {
        &self.shown
    }

    pub fn cursor(&self) -> Cursor {
        self.cursor
    }

    /// The work under the cursor.
    pub fn current(&self) -> Option<usize> {
        self.shown.get(self.cursor.index).copied()
    }

    pub fn move_cursor(&mut self, motion: Motion, viewport: Viewport) {
        self.cursor.move_by(motion, self.shown.len(), viewport);
    }

    /// Goes to a clicked row. Tells whether the cursor was there already.
    pub fn select(&mut self, row: usize) -> bool {
        self.cursor.select(row)
    }

    /// Goes to the row, or to the last if there are not so many.
    pub fn go_to_row(&mut self, row: usize) {
        self.cursor = Cursor::at(row);
        self.cursor.keep_within(self.shown.len());
    }

    /// Clears the filters if they hide the work.
    pub fn go_to_work(&mut self, work: usize, split: &AssignedSplit) {
        if !self.shown.contains(&work) {
            self.clear_filters(split);
        }
        let row = self.shown.iter().position(|shown| *shown == work);
        self.go_to_row(row.unwrap_or(0));
    }

    /// Goes on from the top after the last row. Tells whether any undecided work is shown.
    pub fn go_to_next_undecided(&mut self, split: &AssignedSplit) -> bool {
        let rows = self.shown.iter().enumerate();
        let after_cursor = self.cursor.index + 1;
        let mut from_cursor = rows
            .clone()
            .skip(after_cursor)
            .chain(rows.take(after_cursor));
        let Some((row, _)) = from_cursor.find(|(_, work)| split.is_undecided(**work)) else {
            return false;
        };
        self.go_to_row(row);
        true
    }

    /// `sorted` has all the works, in the new order.
    pub fn set_order(&mut self, order: WorkOrder, sorted: Vec<usize>, split: &AssignedSplit) {
        self.order = order;
        self.sorted = sorted;
        self.apply_filters(split);
    }

    pub fn edit_text_filter(&mut self, edit: TextEdit<'_>, split: &AssignedSplit) {
        if edit.apply_to(&mut self.filters.text) {
            self.apply_filters(split);
        }
    }

    pub fn clear_text_filter(&mut self, split: &AssignedSplit) {
        self.filters.text.reset();
        self.apply_filters(split);
    }

    pub fn toggle_undecided_only(&mut self, split: &AssignedSplit) {
        self.filters.undecided_only = !self.filters.undecided_only;
        self.apply_filters(split);
    }

    pub fn show_only(&mut self, set: WorkSet, split: &AssignedSplit) {
        self.filters.set = Some(set);
        self.apply_filters(split);
        self.go_to_row(0);
    }

    pub fn clear_filters(&mut self, split: &AssignedSplit) {
        self.filters = WorkFilters::default();
        self.apply_filters(split);
    }

    /// The cursor stays on its work, or else goes to the next one that is still shown.
    pub fn apply_filters(&mut self, split: &AssignedSplit) {
        let current = self.current();
        let mut current_row = 0;
        let mut shown = Vec::new();
        let passes = self.filters.matcher(split);
        for &work in &self.sorted {
            if Some(work) == current {
                current_row = shown.len();
            }
            if passes(work) {
                shown.push(work);
            }
        }
        self.cursor = Cursor::at(current_row);
        self.cursor.keep_within(shown.len());
        self.shown = shown;
    }
}
