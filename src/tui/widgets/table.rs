//! Draws a scrolling table with a header.

use ratatui::{
    layout::Rect,
    widgets::{Cell, Row, StatefulWidget, Table, TableState},
};

use super::{
    area::{take_right, take_top, to_u16},
    canvas::Canvas,
    line::ScreenLine,
    scrolling::{POINTER_WIDTH, SCROLLBAR_WIDTH, ScrollList, pointer, visible_lines},
    theme::HIGHLIGHT,
};

const HEADER_HEIGHT: usize = 1;

/// One item of a table, laid out.
#[derive(Default)]
pub struct TableItem {
    /// The title of a section that starts here. It gets a row of its own, across all columns.
    pub section: Option<ScreenLine>,
    pub cells: Vec<ScreenLine>,
}

enum TableLine {
    Section(ScreenLine),
    Cells {
        cells: Vec<ScreenLine>,
        has_cursor: bool,
    },
}

/// `widths` include the gaps between columns. `lay_out_item` is given an item's index.
pub fn draw_table(
    canvas: &mut Canvas<'_>,
    mut area: Rect,
    list: ScrollList,
    widths: &[usize],
    header: Vec<ScreenLine>,
    lay_out_item: impl Fn(&mut Canvas<'_>, usize) -> TableItem,
) {
    let mut body = area;
    take_top(&mut body, HEADER_HEIGHT);
    let lines = visible_lines(canvas, body, list, |canvas, index| {
        let TableItem { section, cells } = lay_out_item(canvas, index);
        let cells = TableLine::Cells {
            cells,
            has_cursor: list.shows_cursor_on(index),
        };
        match section {
            Some(title) => vec![TableLine::Section(title), cells],
            None => vec![cells],
        }
    });
    // `visible_lines` has drawn the scrollbar in the last column.
    take_right(&mut area, SCROLLBAR_WIDTH);

    let columns = TableColumns {
        widths: [&[POINTER_WIDTH], widths].concat(),
        table_width: area.width.into(),
    };
    let header = columns.row(canvas, pointer(false), header);
    let mut rows = Vec::new();
    let mut state = TableState::default();
    for line in lines {
        match line {
            TableLine::Section(title) => rows.push(columns.spanning_row(canvas, title)),
            TableLine::Cells { cells, has_cursor } => {
                if has_cursor {
                    state.select(Some(rows.len()));
                }
                rows.push(columns.row(canvas, pointer(has_cursor), cells));
            }
        }
    }
    Table::new(rows, columns.widths.into_iter().map(to_u16))
        .header(header)
        .column_spacing(0)
        .row_highlight_style(HIGHLIGHT)
        .render(area, canvas.buffer, &mut state);
}

struct TableColumns {
    /// The first column holds the cursor's `▸`.
    widths: Vec<usize>,
    table_width: usize,
}

impl TableColumns {
    fn row(
        &self,
        canvas: &mut Canvas<'_>,
        pointer: ScreenLine,
        cells: Vec<ScreenLine>,
    ) -> Row<'static> {
        let cells = std::iter::once(pointer).chain(cells).zip(&self.widths);
        if self.widths.iter().sum::<usize>() <= self.table_width {
            return cells
                .map(|(cell, width)| canvas.widget_line(cell, *width))
                .collect();
        }
        // The columns are wider than the table. ratatui would squeeze them all, so they are joined into one cell, which
        // is cut off at the right.
        let mut line = ScreenLine::default();
        for (cell, width) in cells {
            line = line.append(canvas.fit(cell, *width));
        }
        self.spanning_row(canvas, line)
    }

    fn spanning_row(&self, canvas: &mut Canvas<'_>, line: ScreenLine) -> Row<'static> {
        let cell = Cell::new(canvas.widget_line(line, self.table_width));
        Row::new([cell.column_span(to_u16(self.widths.len()))])
    }
}
