//! Draws a scrolling list whose items may differ in height.

use ratatui::{
    layout::Rect,
    widgets::{List, ListItem, ListState, StatefulWidget},
};

use super::{
    area::take_right,
    canvas::Canvas,
    line::ScreenLine,
    scrolling::{LIST_MARGINS, SCROLLBAR_WIDTH, ScrollList, pointer, visible_lines},
    theme::HIGHLIGHT,
};

/// One item of a list, laid out.
#[derive(Default)]
pub struct ItemLines {
    /// The title of a section that starts here. Unlike the other lines, it leaves no room for the cursor's `▸`.
    pub section: Vec<ScreenLine>,
    /// These are highlighted when the cursor is on the item.
    pub label: Vec<ScreenLine>,
    pub details: Vec<ScreenLine>,
}

impl ItemLines {
    pub fn from_label(label: ScreenLine) -> Self {
        Self {
            label: vec![label],
            ..Self::default()
        }
    }

    pub fn height(&self) -> usize {
        self.section.len() + self.label.len() + self.details.len()
    }

    fn into_list_lines(self, has_cursor: bool) -> Vec<ListLine> {
        let mut lines = Vec::with_capacity(self.height());
        for line in self.section {
            lines.push(ListLine {
                line,
                is_highlighted: false,
            });
        }
        for (index, line) in self.label.into_iter().enumerate() {
            lines.push(ListLine {
                line: pointer(has_cursor && index == 0).append(line),
                is_highlighted: has_cursor,
            });
        }
        for line in self.details {
            lines.push(ListLine {
                line: pointer(false).append(line),
                is_highlighted: false,
            });
        }
        lines
    }
}

struct ListLine {
    line: ScreenLine,
    is_highlighted: bool,
}

/// `lay_out_item` is given an item's index and the width that its lines may take.
pub fn draw_list(
    canvas: &mut Canvas<'_>,
    mut area: Rect,
    list: ScrollList,
    lay_out_item: impl Fn(&Canvas<'_>, usize, usize) -> ItemLines,
) {
    let item_width = usize::from(area.width).saturating_sub(LIST_MARGINS);
    let lines = visible_lines(canvas, area, list, |canvas, index| {
        lay_out_item(canvas, index, item_width).into_list_lines(list.shows_cursor_on(index))
    });
    // `visible_lines` has drawn the scrollbar in the last column.
    take_right(&mut area, SCROLLBAR_WIDTH);

    // ratatui's `List` can highlight only one whole item. So the highlighted lines, which are next to each other, are
    // gathered into one of its items, and every other line becomes an item of its own.
    let mut items = Vec::new();
    let mut state = ListState::default();
    let mut highlighted = Vec::new();
    for list_line in lines {
        let line = canvas.widget_line(list_line.line, area.width.into());
        if list_line.is_highlighted {
            state.select(Some(items.len()));
            highlighted.push(line);
        } else {
            items.push(ListItem::new(line));
        }
    }
    if let Some(index) = state.selected() {
        items.insert(index, ListItem::new(highlighted));
    }
    List::new(items)
        .highlight_style(HIGHLIGHT)
        .render(area, canvas.buffer, &mut state);
}
