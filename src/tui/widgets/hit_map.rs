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
    /// A label that stands for an action, such as a key in the footer.
    Action(Action),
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
