//! Divides areas of the screen. A part that does not fit is made smaller, down to nothing.

use ratatui::layout::{Margin, Rect};

/// The columns that [`inset`] leaves free on either side.
pub const INSET: usize = 1;

/// Takes the first `rows` off the area, and returns them.
pub fn take_top(area: &mut Rect, rows: usize) -> Rect {
    let height = to_u16(rows).min(area.height);
    let top = Rect { height, ..*area };
    area.y += height;
    area.height -= height;
    top
}

/// Takes the last `rows` off the area, and returns them.
pub fn take_bottom(area: &mut Rect, rows: usize) -> Rect {
    let height = to_u16(rows).min(area.height);
    area.height -= height;
    Rect {
        y: area.bottom(),
        height,
        ..*area
    }
}

/// Takes the first `columns` off the area, and returns them.
pub fn take_left(area: &mut Rect, columns: usize) -> Rect {
    let width = to_u16(columns).min(area.width);
    let left = Rect { width, ..*area };
    area.x += width;
    area.width -= width;
    left
}

/// Takes the last `columns` off the area, and returns them.
pub fn take_right(area: &mut Rect, columns: usize) -> Rect {
    let width = to_u16(columns).min(area.width);
    area.width -= width;
    Rect {
        x: area.right(),
        width,
        ..*area
    }
}

/// The area without its first and last column.
pub fn inset(area: Rect) -> Rect {
    area.inner(Margin::new(to_u16(INSET), 0))
}

/// A number of rows or columns as ratatui takes it.
pub fn to_u16(count: usize) -> u16 {
    count.try_into().unwrap_or(u16::MAX)
}
