//! The split screen: the people on one side, the works on the other.

mod act;
mod advice;
mod deciding;
mod detail;
mod listing;
mod lists;
mod opening;
mod people;
mod routes;
mod sets;
mod sort;
mod viewing;

use std::collections::BTreeSet;
use std::sync::Arc;

use tui_input::Input;

pub use self::{
    advice::Study,
    detail::person_name,
    listing::{Listing, Seat},
    people::{Step, Wanted},
    routes::route_name,
    sets::{SetRow, WorkSet},
    sort::{Order, Sort},
};
use super::{chart::Pane, list::Cursor};
use crate::{
    catalogue::Split,
    dialect::{Authority, SerialIssue, Work},
    text,
};

/// A 992$y, and the serial that holds its number.
type Serial = (SerialIssue, Option<Work>);

/// Works are named by their place in `split.works`, and people by theirs in `split.people`.
pub struct SplitScreen {
    pub split: Split,
    pub listing: Arc<Listing>,
    /// For each work.
    pub seats: Vec<Seat>,
    /// The people that the seats and the study go by.
    people: Vec<Arc<Authority>>,
    pub study: Study,

    pub sort: Sort,
    order: Vec<usize>,
    pub filter: Input,
    pub typing: bool,
    pub chosen: Option<WorkSet>,
    pub undecided_only: bool,
    /// The works that pass the filters, in order.
    pub shown: Vec<usize>,
    pub marked: BTreeSet<usize>,
    /// The work that was marked last, where a range starts.
    anchor: Option<usize>,

    pub focus: Pane,
    pub cursor: Cursor,
    /// One past the last person is the row that adds one.
    pub person: Cursor,
    pub sets: Vec<SetRow>,
    pub set: Cursor,
    /// The current work, and its 992$y resolved.
    serials: Option<(usize, Vec<Serial>)>,
    /// For the 990, as last previewed.
    pub date: Option<String>,
}

impl SplitScreen {
    pub fn current(&self) -> Option<usize> {
        self.shown.get(self.cursor.at).copied()
    }

    pub fn current_work(&self) -> Option<&Work> {
        self.split.works.get(self.current()?)
    }

    /// What a decision applies to: the marked works, else the current one.
    pub fn selection(&self) -> Vec<usize> {
        if self.marked.is_empty() {
            self.current().into_iter().collect()
        } else {
            self.marked.iter().copied().collect()
        }
    }

    pub fn ids(&self, works: &[usize]) -> Vec<String> {
        works
            .iter()
            .filter_map(|work| Some(self.split.works.get(*work)?.id.clone()))
            .collect()
    }

    pub fn is_undecided(&self, work: usize) -> bool {
        self.seats.get(work) == Some(&Seat::Undecided)
    }

    pub fn count(&self, wanted: impl Fn(Seat) -> bool) -> usize {
        self.seats.iter().filter(|seat| wanted(**seat)).count()
    }

    pub fn number_of(&self, person: &str) -> Option<usize> {
        self.split
            .people
            .iter()
            .position(|known| known.id == person)
    }

    /// With the length of its list.
    pub fn focused_cursor(&mut self) -> (&mut Cursor, usize) {
        match self.focus {
            Pane::People => (&mut self.person, self.split.people.len() + 1),
            Pane::Sets => (&mut self.set, self.sets.len()),
            _ => (&mut self.cursor, self.shown.len()),
        }
    }

    pub fn is_filtered(&self) -> bool {
        self.undecided_only || self.chosen.is_some() || !self.filter.value().is_empty()
    }

    /// The cursor stays on its work, or else goes to the next that is still shown.
    pub fn refilter(&mut self) {
        let typed = text::fold(self.filter.value());
        let words: Vec<&str> = typed.split_whitespace().collect();
        let passes = |work: &usize| {
            (!self.undecided_only || self.is_undecided(*work))
                && self.chosen.as_ref().is_none_or(|set| set.contains(*work))
                && (words.is_empty()
                    || self
                        .listing
                        .words()
                        .get(*work)
                        .is_some_and(|own| words.iter().all(|word| own.contains(word))))
        };
        let shown: Vec<usize> = self.order.iter().copied().filter(passes).collect();
        let current = self.current();
        let before = self
            .order
            .iter()
            .take_while(|work| current.is_some_and(|current| current != **work));
        self.cursor = Cursor::on(before.copied().filter(passes).count());
        self.shown = shown;
        self.cursor.keep_within(self.shown.len());
    }

    pub fn clear_filters(&mut self) {
        self.filter.reset();
        (self.chosen, self.undecided_only) = (None, false);
        self.refilter();
    }

    /// Drops the filters if they hide it.
    pub fn go_to(&mut self, work: usize) {
        if !self.shown.contains(&work) {
            self.clear_filters();
        }
        self.focus = Pane::Works;
        self.cursor = Cursor::on(
            self.shown
                .iter()
                .position(|shown| *shown == work)
                .unwrap_or(0),
        );
    }

    /// The next row with an undecided work, going round at the end.
    fn next_undecided(&self) -> Option<usize> {
        let rows = self.shown.iter().copied().enumerate();
        let mut round = rows
            .clone()
            .skip(self.cursor.at + 1)
            .chain(rows.take(self.cursor.at + 1));
        round
            .find(|(_, work)| self.is_undecided(*work))
            .map(|(row, _)| row)
    }
}
