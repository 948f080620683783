//! What lies where on the screen, for the mouse.

use ratatui::layout::{Position, Rect};

use crate::tui::keys::Action;

/// A list on the screen.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Pane {
    SearchResults,
    Works,
    People,
    /// The groups and filters of a split.
    Groups,
    /// The body of a page.
    Page,
    /// A menu's items, or the file names that a file form offers.
    DialogList,
    FormFields,
}

/// What a click lands on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Hit {
    /// A pane, but none of its items.
    Pane(Pane),
    /// The item with this index.
    Item(Pane, usize),
    /// The first columns of that item, where it may have a box to tick.
    ItemStart(Pane, usize),
    /// The place on the scrollbar that stands for that item.
    Scrollbar(Pane, usize),
    /// A label that stands for an action, such as a key in the footer.
    Action(Action),
}

impl Hit {
    pub fn pane(self) -> Option<Pane> {
        match self {
            Self::Pane(pane)
            | Self::Item(pane, _)
            | Self::ItemStart(pane, _)
            | Self::Scrollbar(pane, _) => Some(pane),
            Self::Action(_) => None,
        }
    }
}

#[derive(Default)]
pub struct HitMap {
    /// Later ones lie on top.
    areas: Vec<(Rect, Hit)>,
}

impl HitMap {
    pub fn add(&mut self, area: Rect, hit: Hit) {
        self.areas.push((area, hit));
    }

    /// Removes whatever reaches into the area.
    pub fn clear_area(&mut self, area: Rect) {
        self.areas
            .retain(|(hit_area, _)| !hit_area.intersects(area));
    }

    pub fn hit_at(&self, position: Position) -> Option<Hit> {
        let (_, hit) = self
            .areas
            .iter()
            .rfind(|(area, _)| area.contains(position))?;
        Some(*hit)
    }
}
