//! Items in sections, with a cursor: the body of every page and menu.

use ratatui::layout::Rect;

use super::{
    content::{Text, TextBlock, Tone},
    keys::Motion,
    requests::{ListItem, Request, TickBox, Tickable},
    widgets::{
        Canvas, Cursor, ItemLines, Pane, ScreenLine, ScrollList, Viewport, draw_list, lay_out,
        lay_out_block,
    },
};
use crate::dialect::RecordKind;

#[derive(Default)]
pub struct ItemList {
    items: Vec<ListItem>,
    cursor: Cursor,
}

impl ItemList {
    pub fn push(&mut self, item: ListItem) {
        self.items.push(item);
    }

    /// An empty section is left out, with its title.
    pub fn push_section(
        &mut self,
        title: impl Into<Text>,
        items: impl IntoIterator<Item = ListItem>,
    ) {
        let start = self.items.len();
        self.items.extend(items);
        if let Some(first) = self.items.get_mut(start) {
            first.section = Some(title.into());
        }
    }

    pub fn remove_current(&mut self) {
        if self.cursor.index < self.items.len() {
            self.items.remove(self.cursor.index);
            self.cursor.keep_within(self.items.len());
        }
    }

    pub fn items(&self) -> &[ListItem] {
        &self.items
    }

    pub fn into_items(self) -> Vec<ListItem> {
        self.items
    }

    pub fn is_empty(&self) -> bool {
        self.items.is_empty()
    }

    pub fn has_sections(&self) -> bool {
        self.items.iter().any(|item| item.section.is_some())
    }

    /// What Enter does on the item under the cursor.
    pub fn current_request(&self) -> Option<&Request> {
        self.items.get(self.cursor.index)?.request.as_ref()
    }

    pub fn current_tick_box(&self) -> Option<&TickBox> {
        self.items.get(self.cursor.index)?.tick_box.as_deref()
    }

    /// Ticks the boxes of these values, and no others.
    pub fn show_ticks(&mut self, ticked: &[Tickable]) {
        for tick_box in self.items.iter_mut().flat_map(|item| &mut item.tick_box) {
            tick_box.is_ticked = ticked.contains(&tick_box.value);
        }
    }

    pub fn is_on_button(&self) -> bool {
        self.items
            .get(self.cursor.index)
            .is_some_and(ListItem::is_button)
    }

    /// The kind and ID of the record that the item under the cursor is about.
    pub fn current_record(&self) -> Option<&(RecordKind, String)> {
        self.items.get(self.cursor.index)?.record.as_ref()
    }

    /// The request to show the record that the item under the cursor is about.
    pub fn view_request(&self) -> Option<Request> {
        Some(match self.current_record()?.clone() {
            (RecordKind::Work, id) => Request::ViewWork(id),
            (RecordKind::Authority, id) => Request::ViewAuthorityById(id),
        })
    }

    pub fn cursor_index(&self) -> usize {
        self.cursor.index
    }

    /// Goes to the item, or to the last if there are not so many.
    pub fn go_to(&mut self, index: usize) {
        self.cursor = Cursor::at(index);
        self.cursor.keep_within(self.items.len());
    }

    /// Goes to the first item on which Enter does something.
    pub fn go_to_first_choice(&mut self) {
        let first = self.items.iter().position(|item| item.request.is_some());
        self.go_to(first.unwrap_or(0));
    }

    /// Goes to a clicked item. Tells whether the cursor was there already.
    pub fn select(&mut self, index: usize) -> bool {
        self.cursor.select(index)
    }

    pub fn move_cursor(&mut self, motion: Motion, viewport: Viewport) {
        self.cursor.move_by(motion, self.items.len(), viewport);
    }

    /// From the last section, it goes to the top.
    pub fn go_to_next_section(&mut self) {
        let next = self
            .section_starts()
            .find(|start| *start > self.cursor.index);
        self.go_to(next.unwrap_or(0));
    }

    /// From the top, it goes to the last section.
    pub fn go_to_previous_section(&mut self) {
        let is_at_top = self.cursor.index == 0;
        let previous = self
            .section_starts()
            .rfind(|start| is_at_top || *start < self.cursor.index);
        self.go_to(previous.unwrap_or(0));
    }

    fn section_starts(&self) -> impl DoubleEndedIterator<Item = usize> {
        self.items
            .iter()
            .enumerate()
            .filter(|(_, item)| item.section.is_some())
            .map(|(index, _)| index)
    }

    pub fn draw(&self, canvas: &mut Canvas<'_>, area: Rect, pane: Pane) {
        let list = ScrollList {
            pane,
            length: self.items.len(),
            cursor: self.cursor,
            // A single item that is only text needs no cursor.
            has_focus: self.items.len() > 1 || self.current_request().is_some(),
        };
        draw_list(canvas, area, list, |canvas, index, width| {
            self.lay_out_item(canvas, index, width)
        });
    }

    /// The number of lines that the first `count` items take at this width.
    pub fn height_of_first(&self, count: usize, canvas: &Canvas<'_>, width: usize) -> usize {
        (0..count.min(self.items.len()))
            .map(|index| self.lay_out_item(canvas, index, width).height())
            .sum()
    }

    fn lay_out_item(&self, canvas: &Canvas<'_>, index: usize, width: usize) -> ItemLines {
        let mut lines = ItemLines::default();
        let Some(item) = self.items.get(index) else {
            return lines;
        };
        if let Some(title) = &item.section {
            // An empty line sets the section apart from the one before.
            if index > 0 {
                lines.section.push(ScreenLine::default());
            }
            let title = canvas.styled_line(title.clone(), Tone::Accent);
            lines
                .section
                .extend(title.wrap_after(ScreenLine::spaces(1), width));
        }
        if let Some((label, details)) = item.blocks.split_first() {
            lines.label = match (&item.tick_box, label) {
                (Some(tick_box), TextBlock::Paragraph { text, .. }) => {
                    let tick = if tick_box.is_ticked { "[x] " } else { "[ ] " };
                    canvas
                        .line(text)
                        .wrap_after(ScreenLine::new(tick, Tone::Accent), width)
                }
                _ => lay_out_block(canvas, label, width),
            };
            lines.details = lay_out(canvas, details, width);
        }
        lines
    }
}

impl FromIterator<ListItem> for ItemList {
    fn from_iter<T: IntoIterator<Item = ListItem>>(items: T) -> Self {
        Self {
            items: items.into_iter().collect(),
            cursor: Cursor::default(),
        }
    }
}
