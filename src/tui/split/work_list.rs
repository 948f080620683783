//! Which of the split's works are shown, in what order, and which of them is under the cursor.
//!
//! A `work` is an index in `Split::works`, and a `row` is a position among the works that are shown.

use tui_input::Input;

use super::assignments::AssignedSplit;
use crate::{
    text,
    tui::{
        content::Text,
        keys::{Motion, TextEdit},
        widgets::{Cursor, Viewport},
        works::{WorkOrder, WorkSet},
    },
};

/// A work is shown if it passes all the filters.
#[derive(Default)]
pub struct WorkFilters {
    /// Words that must all be in the work's description.
    pub text: Input,
    /// The works to keep to: a row of the pane of groups and filters, or one person's works.
    pub set: Option<WorkSet>,
    pub undecided_only: bool,
    /// The works of `set`, if they have an order of their own. It holds in place of the table's.
    set_order: Option<Vec<usize>>,
}

impl WorkFilters {
    pub fn is_any_on(&self) -> bool {
        self.undecided_only || self.set.is_some() || !self.text.value().is_empty()
    }

    /// A function that tells whether a work is to be shown.
    fn matcher(&self, assigned: &AssignedSplit) -> impl Fn(usize) -> bool {
        let folded = text::fold(self.text.value());
        let words: Vec<String> = folded.split_whitespace().map(str::to_owned).collect();
        move |work| {
            if self.undecided_only && !assigned.is_undecided(work) {
                return false;
            }
            if self.set.as_ref().is_some_and(|set| !set.contains(work)) {
                return false;
            }
            words.iter().all(|word| has_word(assigned, work, word))
        }
    }
}

/// Whether the folded word is in the work's description.
fn has_word(assigned: &AssignedSplit, work: usize, word: &str) -> bool {
    let texts = assigned.index().search_texts();
    texts.get(work).is_some_and(|text| text.contains(word))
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
    pub fn new(assigned: &AssignedSplit) -> Self {
        let sorted = assigned.index().by_year();
        let first_undecided = sorted.iter().position(|work| assigned.is_undecided(*work));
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

    /// Whether the rows are in that order, and not in one of their own.
    pub fn is_sorted(&self) -> bool {
        self.filters.set_order.is_none()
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
    pub fn go_to_work(&mut self, work: usize, assigned: &AssignedSplit) {
        if !self.shown.contains(&work) {
            self.clear_filters(assigned);
        }
        let row = self.shown.iter().position(|shown| *shown == work);
        self.go_to_row(row.unwrap_or(0));
    }

    /// After the last row, the search goes on from the top. Tells whether it has found an undecided work.
    pub fn go_to_next_undecided(&mut self, assigned: &AssignedSplit) -> bool {
        let rows = self.shown.iter().enumerate();
        let after_cursor = self.cursor.index + 1;
        let mut from_cursor = rows
            .clone()
            .skip(after_cursor)
            .chain(rows.take(after_cursor));
        let Some((row, _)) = from_cursor.find(|(_, work)| assigned.is_undecided(**work)) else {
            return false;
        };
        self.go_to_row(row);
        true
    }

    /// `sorted` has all the works, in the new order.
    pub fn set_order(&mut self, order: WorkOrder, sorted: Vec<usize>, assigned: &AssignedSplit) {
        self.order = order;
        self.sorted = sorted;
        self.filters.set_order = None;
        self.apply_filters(assigned);
    }

    pub fn edit_text_filter(&mut self, edit: TextEdit<'_>, assigned: &AssignedSplit) {
        if edit.apply_to(&mut self.filters.text) {
            self.apply_filters(assigned);
        }
    }

    pub fn clear_text_filter(&mut self, assigned: &AssignedSplit) {
        self.filters.text.reset();
        self.apply_filters(assigned);
    }

    pub fn toggle_undecided_only(&mut self, assigned: &AssignedSplit) {
        self.filters.undecided_only = !self.filters.undecided_only;
        self.apply_filters(assigned);
    }

    pub fn show_only(&mut self, set: WorkSet, assigned: &AssignedSplit) {
        self.filters.set = Some(set);
        self.filters.set_order = None;
        self.apply_filters(assigned);
        self.go_to_row(0);
    }

    /// Shows these works and no others, in this order, until the filters are cleared or the table is sorted.
    pub fn show_in_order(&mut self, label: Text, in_order: Vec<usize>, assigned: &AssignedSplit) {
        let mut works = in_order.clone();
        works.sort_unstable();
        self.filters = WorkFilters {
            set: Some(WorkSet {
                label,
                works: works.into(),
            }),
            set_order: Some(in_order),
            ..WorkFilters::default()
        };
        self.apply_filters(assigned);
        self.go_to_row(0);
    }

    pub fn clear_filters(&mut self, assigned: &AssignedSplit) {
        self.filters = WorkFilters::default();
        self.apply_filters(assigned);
    }

    /// The cursor stays on its work, or else goes to the next one that is still shown.
    pub fn apply_filters(&mut self, assigned: &AssignedSplit) {
        let current = self.current();
        let mut current_row = 0;
        let mut shown = Vec::new();
        let passes = self.filters.matcher(assigned);
        for &work in self.filters.set_order.as_ref().unwrap_or(&self.sorted) {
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
