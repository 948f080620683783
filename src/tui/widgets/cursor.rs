//! The cursor of a list, and how it moves.

use std::collections::HashMap;

use super::hit_map::Pane;
use crate::tui::keys::Motion;

/// The part of a list that was in view when it was last drawn.
#[derive(Clone, Copy, Debug, Default)]
pub struct Viewport {
    /// The index of the item at the top.
    pub first_item: usize,
    /// The number of items that were wholly in view.
    pub whole_items: usize,
    /// The number of lines that the list had room for.
    pub height: usize,
    /// By how many lines the item under the cursor was taller than `height`. Usually 0.
    pub overflow: usize,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Cursor {
    pub index: usize,
    /// The lines scrolled past, in an item that is taller than its list.
    pub lines_scrolled: usize,
}

impl Cursor {
    pub fn at(index: usize) -> Self {
        Self {
            index,
            lines_scrolled: 0,
        }
    }

    /// Goes to a clicked item. Tells whether the cursor was there already.
    pub fn select(&mut self, index: usize) -> bool {
        let was_there = self.index == index;
        if !was_there {
            *self = Self::at(index);
        }
        was_there
    }

    /// Moves in a list of `length` items. An item that is taller than the list is scrolled through before it is left.
    pub fn move_by(&mut self, motion: Motion, length: usize, viewport: Viewport) {
        let last = length.saturating_sub(1);
        let (line_step, item_step) = match motion {
            Motion::Up | Motion::Down => (1, 1),
            // Paging through a tall item keeps one line of the previous page in view.
            _ => (
                viewport.height.saturating_sub(1).max(1),
                viewport.whole_items.max(1),
            ),
        };
        let scrolled = self.lines_scrolled.min(viewport.overflow);
        let has_lines_below = scrolled < viewport.overflow;
        match motion {
            Motion::First => *self = Self::at(0),
            Motion::Up | Motion::PageUp => {
                if scrolled > 0 {
                    self.lines_scrolled = scrolled.saturating_sub(line_step);
                } else {
                    *self = Self::at(self.index.saturating_sub(item_step));
                }
            }
            Motion::Down | Motion::PageDown => {
                if has_lines_below {
                    self.lines_scrolled = (scrolled + line_step).min(viewport.overflow);
                } else if self.index < last {
                    *self = Self::at((self.index + item_step).min(last));
                }
            }
            Motion::Last => {
                if self.index < last {
                    *self = Self::at(last);
                } else if self.index == last && has_lines_below {
                    self.lines_scrolled = viewport.overflow;
                }
            }
        }
    }

    /// Keeps the cursor inside a list that may have become shorter.
    pub fn keep_within(&mut self, length: usize) {
        self.index = self.index.min(length.saturating_sub(1));
    }
}

/// The viewport of each list. A list scrolls on from where it was last drawn.
#[derive(Clone, Default)]
pub struct Viewports(HashMap<Pane, Viewport>);

impl Viewports {
    pub fn get(&self, pane: Pane) -> Viewport {
        self.0.get(&pane).copied().unwrap_or_default()
    }

    pub fn set(&mut self, pane: Pane, viewport: Viewport) {
        self.0.insert(pane, viewport);
    }

    /// For a pane that gets a new list, which starts at the top.
    pub fn reset(&mut self, pane: Pane) {
        self.0.remove(&pane);
    }
}
