//! Cells that a spreadsheet leaves as they are, and the way back from them.

use crate::text;

/// Spreadsheets write longer numbers with an exponent.
const SAFE_DIGITS: usize = 11;

/// Whether a spreadsheet would take it for a number or a date, and save something else.
fn would_change(value: &str) -> bool {
    let is_plain = value.len() <= SAFE_DIGITS
        && !value.starts_with('0')
        && value.bytes().all(|byte| byte.is_ascii_digit());
    let has_words =
        value.contains(|letter: char| letter.is_alphabetic() && !matches!(letter, 'e' | 'E'));
    !is_plain && !has_words && value.contains(|letter: char| letter.is_ascii_digit())
}

fn needs_guard(piece: &str, whole_cell: bool) -> bool {
    let bare = piece.trim_start_matches(['\'', '"']);
    bare.starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠'])
        || (whole_cell && would_change(bare))
}

/// A spreadsheet that expects the other separator starts a cell after each comma or semicolon.
fn pieces(value: &str) -> impl Iterator<Item = (&str, bool)> {
    value
        .split_inclusive([',', ';'])
        .enumerate()
        .map(move |(nth, piece)| {
            (
                piece,
                if nth == 0 {
                    needs_guard(value, true)
                } else {
                    needs_guard(piece, false)
                },
            )
        })
}

/// Puts an apostrophe before whatever could become a formula or a date.
pub fn guarded(value: &str) -> String {
    pieces(text::printable(value).trim())
        .flat_map(|(piece, guard)| [if guard { "'" } else { "" }, piece])
        .collect()
}

pub fn unguarded(cell: &str) -> String {
    pieces(text::printable(cell).trim())
        .map(|(piece, guard)| piece.strip_prefix('\'').filter(|_| guard).unwrap_or(piece))
        .collect()
}

/// `="007"` is the one form that spreadsheets show as the bare text.
pub fn id_cell(id: &str) -> String {
    if would_change(id) && id.bytes().all(|byte| byte.is_ascii_alphanumeric()) {
        format!("=\"{id}\"")
    } else {
        guarded(id)
    }
}

/// An ID without the marks that keep it text.
pub fn bare_id(cell: &str) -> &str {
    let cell = cell.trim();
    let cell = cell.strip_prefix("=\"").unwrap_or(cell);
    cell.trim_matches(|letter: char| {
        letter.is_whitespace() || "'\"“”„‘’«»[]()<>\u{200b}\u{200e}\u{feff}".contains(letter)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_never_opens_a_formula_and_comes_back() {
        for (value, cell) in [
            ("=1+1", "'=1+1"),
            ("'=1+1", "''=1+1"),
            ("a;=A1,\"@b", "a;'=A1,'\"@b"),
            ("1/2", "'1/2"),
            ("1984", "1984"),
            ("'Tis, a - b", "'Tis, a - b"),
        ] {
            assert_eq!(guarded(value), cell);
            assert_eq!(unguarded(cell), value);
        }
    }

    #[test]
    fn ids_that_would_be_damaged_are_text() {
        for (id, cell) in [
            ("501", "501"),
            ("0123", "=\"0123\""),
            ("12E3", "=\"12E3\""),
            ("123456789012", "=\"123456789012\""),
            ("02712345X", "02712345X"),
        ] {
            assert_eq!(id_cell(id), cell);
            assert_eq!(bare_id(cell), id);
        }
    }
}
