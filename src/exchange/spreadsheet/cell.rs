//! Escapes cells so that a spreadsheet does not take them for formulas, numbers or dates, and reads them back.

use crate::text;

/// Spreadsheets write longer numbers with an exponent.
const MAX_SAFE_DIGITS: usize = 11;

const FORMULA_STARTS: [char; 8] = ['=', '+', '-', '@', '＝', '＋', '－', '＠'];

/// A CSV file uses one of these. A spreadsheet may expect the other, and so start a new cell in the middle of ours.
pub const CSV_SEPARATORS: [char; 2] = [',', ';'];

/// Quotation marks, brackets and invisible characters that are often copied along with an ID.
const AROUND_IDS: &str = "'\"“”„‘’«»[]()<>\u{200b}\u{200e}\u{feff}";

/// Puts an apostrophe before whatever could become a formula, a number or a date.
pub fn escape_cell(value: &str) -> String {
    let value = text::printable(value);
    let mut cell = String::new();
    for part in parts(value.trim()) {
        if part.needs_apostrophe {
            cell.push('\'');
        }
        cell.push_str(part.text);
    }
    cell
}

/// Reverses [`escape_cell`].
pub fn unescape_cell(cell: &str) -> String {
    let cell = text::printable(cell);
    parts(cell.trim())
        .map(|part| match part.text.strip_prefix('\'') {
            Some(rest) if part.needs_apostrophe => rest,
            _ => part.text,
        })
        .collect()
}

/// Writes `007` as `="007"`, so that a spreadsheet keeps the zeros. An apostrophe would keep them too, but is shown.
pub fn escape_id(id: &str) -> String {
    if would_be_reformatted(id) && id.bytes().all(|byte| byte.is_ascii_alphanumeric()) {
        format!("=\"{id}\"")
    } else {
        escape_cell(id)
    }
}

/// The ID without the marks that [`escape_id`] or a person put around it.
pub fn bare_id(cell: &str) -> &str {
    let cell = cell.trim();
    let cell = cell.strip_prefix("=\"").unwrap_or(cell);
    cell.trim_matches(|letter: char| letter.is_whitespace() || AROUND_IDS.contains(letter))
}

/// A stretch of a cell that a spreadsheet may take for a cell of its own.
struct CellPart<'a> {
    text: &'a str,
    needs_apostrophe: bool,
}

/// Splits the cell after each separator. Any part may start a formula, but only the whole cell is tested as a number.
fn parts(cell: &str) -> impl Iterator<Item = CellPart<'_>> {
    let is_reformatted = would_be_reformatted(without_leading_quotes(cell));
    cell.split_inclusive(CSV_SEPARATORS)
        .enumerate()
        .map(move |(index, text)| CellPart {
            text,
            needs_apostrophe: without_leading_quotes(text).starts_with(FORMULA_STARTS)
                || (index == 0 && is_reformatted),
        })
}

/// Leading quotation marks are ignored, so that `=1` and its escaped form `'=1` are both seen to need an apostrophe.
/// That is how [`unescape_cell`] knows which apostrophes were added.
fn without_leading_quotes(text: &str) -> &str {
    text.trim_start_matches(['\'', '"'])
}

/// Whether a spreadsheet would take the value for a number or a date, and save it differently.
fn would_be_reformatted(value: &str) -> bool {
    let is_safe_number = value.len() <= MAX_SAFE_DIGITS
        && !value.starts_with('0')
        && value.bytes().all(|byte| byte.is_ascii_digit());
    // An E may be part of a number, as in 12E3.
    let has_letters =
        value.contains(|letter: char| letter.is_alphabetic() && !matches!(letter, 'e' | 'E'));
    let has_digits = value.contains(|letter: char| letter.is_ascii_digit());
    has_digits && !has_letters && !is_safe_number
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn escaped_text_is_no_formula_and_reads_back() {
        for (value, cell) in [
            ("=1+1", "'=1+1"),
            ("'=1+1", "''=1+1"),
            ("a;=A1,\"@b", "a;'=A1,'\"@b"),
            ("1/2", "'1/2"),
            ("1984", "1984"),
            ("'Tis, a - b", "'Tis, a - b"),
        ] {
            assert_eq!(escape_cell(value), cell);
            assert_eq!(unescape_cell(cell), value);
        }
    }

    #[test]
    fn ids_that_would_be_reformatted_are_written_as_text() {
        for (id, cell) in [
            ("501", "501"),
            ("0123", "=\"0123\""),
            ("12E3", "=\"12E3\""),
            ("123456789012", "=\"123456789012\""),
            ("02712345X", "02712345X"),
        ] {
            assert_eq!(escape_id(id), cell);
            assert_eq!(bare_id(cell), id);
        }
    }
}
