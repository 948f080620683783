//! The pane of groups and filters. Each row is a set of works to show, mark or assign together, with its count.
//!
//! A group has works that are probably one person's. A filter has those that share a role, a decade or the like.

use ratatui::layout::Rect;

use super::analysis::Analysis;
use crate::{
    message::{Message, msg},
    tui::{
        content::{Text, TextBlock, Tone},
        keys::Motion,
        requests::{ListItem, Menu, Request, SplitRequest},
        widgets::{Canvas, Cursor, ItemLines, Pane, ScreenLine, ScrollList, Viewport, draw_list},
        works::WorkSet,
    },
};

// The most sets that a section lists. A longer section ends in a row that opens all of its sets in a menu.
const MAX_GROUP_ROWS: usize = 12;
const MAX_FILTER_ROWS: usize = 4;

#[derive(Default)]
pub struct GroupList {
    rows: Vec<GroupRow>,
    cursor: Cursor,
}

enum GroupRow {
    /// The first row of a section has its title.
    Set {
        section: Option<Message>,
        set: WorkSet,
    },
    /// The row that opens all the sets of a section.
    More { title: Message, sets: Vec<WorkSet> },
}

impl GroupList {
    pub fn rebuild(&mut self, analysis: &Analysis) {
        self.rows.clear();
        self.push_section(&msg!("tui-facet-groups"), analysis.groups(), MAX_GROUP_ROWS);
        for facet in analysis.facets() {
            self.push_section(&facet.title, &facet.sets, MAX_FILTER_ROWS);
        }
        self.cursor.keep_within(self.rows.len());
    }

    fn push_section(&mut self, title: &Message, sets: &[WorkSet], max_rows: usize) {
        // If just one set is over the limit, it is shown, since the `More` row would take its place anyway.
        let shown = if sets.len() > max_rows + 1 {
            max_rows
        } else {
            sets.len()
        };
        let mut section = Some(title.clone());
        for set in &sets[..shown] {
            self.rows.push(GroupRow::Set {
                section: section.take(),
                set: set.clone(),
            });
        }
        if shown < sets.len() {
            self.rows.push(GroupRow::More {
                title: title.clone(),
                sets: sets.to_vec(),
            });
        }
    }

    pub fn current_set(&self) -> Option<&WorkSet> {
        match self.rows.get(self.cursor.index)? {
            GroupRow::Set { set, .. } => Some(set),
            GroupRow::More { .. } => None,
        }
    }

    /// What Enter does.
    pub fn current_request(&self) -> Option<Request> {
        Some(match self.rows.get(self.cursor.index)? {
            GroupRow::Set { set, .. } => SplitRequest::ShowOnly(set.clone()).into(),
            GroupRow::More { title, sets } => {
                Menu::searchable(title.clone(), sets.iter().map(set_item)).into()
            }
        })
    }

    pub fn move_cursor(&mut self, motion: Motion, viewport: Viewport) {
        self.cursor.move_by(motion, self.rows.len(), viewport);
    }

    /// Goes to a clicked row. Tells whether the cursor was there already.
    pub fn select(&mut self, row: usize) -> bool {
        self.cursor.select(row)
    }

    /// `focus` is the pane that has the focus.
    pub fn draw(&self, canvas: &mut Canvas<'_>, area: Rect, focus: Pane) {
        let list = ScrollList {
            pane: Pane::Groups,
            length: self.rows.len(),
            cursor: self.cursor,
            has_focus: focus == Pane::Groups,
        };
        draw_list(canvas, area, list, |canvas, index, width| {
            self.rows
                .get(index)
                .map(|row| row_lines(canvas, row, width))
                .unwrap_or_default()
        });
    }
}

fn set_item(set: &WorkSet) -> ListItem {
    let label = TextBlock::prefixed(format!("{:>5}  ", set.works.len()), set.label.clone());
    ListItem::choice(label, SplitRequest::ShowOnly(set.clone()))
}

fn row_lines(canvas: &Canvas<'_>, row: &GroupRow, width: usize) -> ItemLines {
    match row {
        GroupRow::Set { section, set } => {
            let mut lines =
                ItemLines::from_label(canvas.line(&set.label).with_count(set.works.len(), width));
            if let Some(title) = section {
                // The title starts one column to the left of the labels, so it has one more column of room.
                lines.section = canvas
                    .styled_line(title.clone(), Tone::Faint)
                    .wrap_after(ScreenLine::spaces(1), width + 1);
            }
            lines
        }
        GroupRow::More { sets, .. } => {
            let label = Text::from(msg!("tui-facet-all", count = sets.len()));
            ItemLines::from_label(canvas.styled_line(label, Tone::Faint))
        }
    }
}
