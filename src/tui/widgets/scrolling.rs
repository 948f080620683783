//! Chooses the lines of a list or table that are in view, and draws its scrollbar.
//!
//! ratatui's `List` and `Table` can scroll, but they want every item laid out first, and cannot scroll within an
//! item that is taller than the list. So they are given only the lines that are chosen here.

use std::collections::VecDeque;

use ratatui::{
    layout::Rect,
    widgets::{Scrollbar, ScrollbarOrientation, ScrollbarState, StatefulWidget},
};

use super::{
    area::{take_left, take_right},
    canvas::Canvas,
    cursor::{Cursor, Viewport},
    hit_map::{Hit, Pane},
    line::ScreenLine,
};
use crate::tui::content::Tone;

pub const POINTER_WIDTH: usize = 2;
/// The width of `[x]`.
const TICK_BOX_WIDTH: usize = 3;
pub const SCROLLBAR_WIDTH: usize = 1;
/// The columns of a list that its items cannot use.
pub const LIST_MARGINS: usize = POINTER_WIDTH + SCROLLBAR_WIDTH;

/// All that is needed to draw a list or table, other than its items.
#[derive(Clone, Copy)]
pub struct ScrollList {
    pub pane: Pane,
    /// The number of items.
    pub length: usize,
    pub cursor: Cursor,
    /// Without the focus, the cursor is not shown.
    pub has_focus: bool,
}

impl ScrollList {
    fn cursor_index(&self) -> usize {
        self.cursor.index.min(self.length.saturating_sub(1))
    }

    pub(super) fn shows_cursor_on(&self, index: usize) -> bool {
        self.has_focus && index == self.cursor_index()
    }
}

/// The columns before a line: the pointer that shows the cursor, or spaces.
pub fn pointer(is_shown: bool) -> ScreenLine {
    ScreenLine::new(if is_shown { "▸ " } else { "  " }, Tone::Accent)
}

/// Returns the lines to draw in the area. Notes where each item lands, and draws the scrollbar in the last column.
///
/// `lay_out_item` is given an item's index, and returns its lines, of whatever type `L` the caller draws from.
/// It is called only for items in or next to the view.
pub fn visible_lines<L>(
    canvas: &mut Canvas<'_>,
    mut area: Rect,
    list: ScrollList,
    mut lay_out_item: impl FnMut(&mut Canvas<'_>, usize) -> Vec<L>,
) -> Vec<L> {
    canvas.add_hit(area, Hit::Pane(list.pane));
    if area.height == 0 && list.has_focus {
        // The list that the user is working in has no room at all, which the tests must notice.
        canvas.frame.clipped.push(format!("{:?}", list.pane));
    }
    if area.height == 0 || list.length == 0 {
        return Vec::new();
    }
    let previous_first = canvas.frame.viewports.get(list.pane).first_item;
    let (viewport, items) = fill_view(list, area.height.into(), previous_first, |index| {
        lay_out_item(canvas, index)
    });
    canvas.frame.viewports.set(list.pane, viewport);

    let scrolled = list.cursor.lines_scrolled.min(viewport.overflow);
    let bar = take_right(&mut area, SCROLLBAR_WIDTH);
    if list.length == 1 && viewport.overflow > 0 {
        // One long text, such as the help: the bar counts its lines.
        draw_scrollbar(
            canvas,
            bar,
            scrolled,
            viewport.height,
            viewport.height + viewport.overflow,
        );
    } else if viewport.whole_items < list.length || viewport.overflow > 0 {
        draw_scrollbar(
            canvas,
            bar,
            viewport.first_item,
            viewport.whole_items,
            list.length,
        );
        let last_row = usize::from(bar.height).saturating_sub(1).max(1);
        for (position, cell) in bar.rows().enumerate() {
            canvas.add_hit(
                cell,
                Hit::Scrollbar(list.pane, position * (list.length - 1) / last_row),
            );
        }
    }

    let mut rows = area.rows();
    let mut visible = Vec::new();
    // `scrolled` is above 0 only if the item under the cursor is taller than the list, and so is the only one in view.
    for (index, lines) in (viewport.first_item..).zip(items) {
        for (line, mut row) in lines.into_iter().skip(scrolled).zip(&mut rows) {
            canvas.add_hit(row, Hit::Item(list.pane, index));
            let start = take_left(&mut row, POINTER_WIDTH + TICK_BOX_WIDTH);
            canvas.add_hit(start, Hit::ItemStart(list.pane, index));
            visible.push(line);
        }
    }
    visible
}

/// Lays out the items around the cursor until they fill `height` lines, and returns the lines of each.
///
/// `previous_first` is the item that was at the top in the last frame. The list scrolls from it as little as possible.
fn fill_view<L>(
    list: ScrollList,
    height: usize,
    previous_first: usize,
    mut lay_out_item: impl FnMut(usize) -> Vec<L>,
) -> (Viewport, VecDeque<Vec<L>>) {
    let mut first = list.cursor_index();
    let current = lay_out_item(first);
    let mut used_lines = current.len();
    let overflow = used_lines.saturating_sub(height);
    let mut items = VecDeque::from([current]);
    // Each round adds items above the cursor, as far back as `earliest`, and then items below it. The first round goes
    // back only to the item that was at the top. If the list ends before the view is full, the second goes further.
    for earliest in [previous_first, 0] {
        while first > earliest && used_lines < height {
            let earlier = lay_out_item(first - 1);
            if used_lines + earlier.len() > height {
                break;
            }
            first -= 1;
            used_lines += earlier.len();
            items.push_front(earlier);
        }
        while used_lines < height && first + items.len() < list.length {
            let later = lay_out_item(first + items.len());
            used_lines += later.len();
            items.push_back(later);
        }
    }
    let last_is_cut = used_lines > height && items.len() > 1;
    let viewport = Viewport {
        first_item: first,
        whole_items: items.len() - usize::from(last_is_cut),
        height,
        overflow,
    };
    (viewport, items)
}

/// Shows that `shown` of `total` things are in view, starting with number `first`.
fn draw_scrollbar(canvas: &mut Canvas<'_>, area: Rect, first: usize, shown: usize, total: usize) {
    // ratatui's `Scrollbar` rounds to the nearest cell, so its thumb could reach the bottom before the list has.
    // The thumb's size and place are therefore worked out here, in whole cells, which leaves it nothing to round.
    let height = usize::from(area.height);
    let thumb_height = (height * shown / total).clamp(1, height);
    let free_cells = height - thumb_height;
    let thumb_top = free_cells * first / total.saturating_sub(shown).max(1);
    let mut state = ScrollbarState::new(free_cells + 1)
        .viewport_content_length(thumb_height)
        .position(thumb_top);
    Scrollbar::new(ScrollbarOrientation::VerticalRight)
        .begin_symbol(None)
        .end_symbol(None)
        .track_symbol(None)
        .thumb_symbol("▐")
        .thumb_style(canvas.style(Tone::Faint))
        .render(area, canvas.buffer, &mut state);
}
