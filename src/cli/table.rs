//! Lines up rows of text in columns.

use crate::text;

/// The number of spaces between two columns.
const GAP: usize = 2;
/// Keeps one huge cell from filling every other row with spaces.
const MAX_PADDING: usize = 200;

/// Returns a line for each row.
pub fn align_columns<const N: usize>(rows: &[[String; N]]) -> Vec<String> {
    let mut widths = [0; N];
    for row in rows {
        for (width, cell) in widths.iter_mut().zip(row) {
            *width = text::width(cell).max(*width);
        }
    }
    rows.iter().map(|row| pad_cells(row, &widths)).collect()
}

fn pad_cells(row: &[String], widths: &[usize]) -> String {
    let mut line = String::new();
    for (cell, width) in row.iter().zip(widths) {
        let padding = (width - text::width(cell)).min(MAX_PADDING);
        line += cell;
        line += &" ".repeat(padding + GAP);
    }
    line
}
