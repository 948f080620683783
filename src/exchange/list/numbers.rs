//! Reads whole numbers in the forms that spreadsheets give them: `501.0`, `290.980.864`, `2.90980864E+08`.

use std::ops::Range;

use super::{error::LineError, excerpt::excerpt};
use crate::exchange::spreadsheet::bare_id;

pub const THOUSANDS_SEPARATORS: [char; 8] =
    ['.', ',', ' ', '\u{a0}', '\u{202f}', '\u{2009}', '\'', '’'];
/// The number of digits between two thousands separators.
pub const GROUP_LENGTH: usize = 3;

const DECIMAL_SEPARATORS: [char; 2] = ['.', ','];
/// Excel keeps this many digits of a number, and replaces the rest with zeros.
const EXCEL_PRECISION: usize = 15;

const YEAR_LENGTH: usize = 4;
const PUBLICATION_YEARS: Range<u16> = 1450..2100;

pub fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

pub fn has_digit(text: &str) -> bool {
    text.contains(|letter: char| letter.is_ascii_digit())
}

/// Whether the cell is a number that could be a year of publication.
pub fn is_year(cell: &str) -> bool {
    let Ok(Some(digits)) = whole_number(bare_id(cell)) else {
        return false;
    };
    digits.len() == YEAR_LENGTH
        && digits
            .parse()
            .is_ok_and(|year| PUBLICATION_YEARS.contains(&year))
}

/// The digits of a number such as `1.234.567`, which has the same separator between all its thousands.
pub fn join_thousands(text: &str) -> Option<String> {
    let separator = text
        .chars()
        .find(|letter| THOUSANDS_SEPARATORS.contains(letter))?;
    let (first, rest) = text.split_once(separator)?;
    let is_grouped = is_digits(first)
        && first.len() <= GROUP_LENGTH
        && !first.starts_with('0')
        && rest
            .split(separator)
            .all(|group| group.len() == GROUP_LENGTH && is_digits(group));
    is_grouped.then(|| text.replace(separator, ""))
}

/// The digits of a whole number, or `None` for other text. Fails if the digits are lost or ambiguous.
pub fn whole_number(text: &str) -> Result<Option<String>, LineError> {
    if is_digits(text) {
        return Ok(Some(text.to_owned()));
    }
    if let Some((digits, exponent)) = scientific_notation(text) {
        // `5.01E+02` has all three digits of 501, but `2.9E+08` has only two of nine.
        let has_every_digit = digits.len() == exponent + 1 && digits.len() <= EXCEL_PRECISION;
        if !has_every_digit {
            return Err(LineError::Rounded(excerpt(text)));
        }
        return Ok(Some(digits));
    }
    match (without_zero_decimals(text), join_thousands(text)) {
        // `501.000` may be 501 or 501000.
        (Some(whole), Some(_)) if is_digits(whole) => {
            Err(LineError::AmbiguousNumber(excerpt(text)))
        }
        // `290.980.864`
        (_, Some(digits)) => Ok(Some(digits)),
        // `501.0`
        (Some(whole), None) if is_digits(whole) => Ok(Some(whole.to_owned())),
        // `290.980.864,00`
        (Some(whole), None) => Ok(join_thousands(whole)),
        (None, None) => Ok(None),
    }
}

/// Splits `2.9E+08` into the digits `29` and the exponent 8.
fn scientific_notation(text: &str) -> Option<(String, usize)> {
    let (mantissa, exponent) = text.split_once(['E', 'e'])?;
    let exponent: u8 = exponent.parse().ok()?;
    let (units, decimals) = mantissa
        .split_once(DECIMAL_SEPARATORS)
        .unwrap_or((mantissa, ""));
    let digits = [units, decimals].concat();
    (units.len() == 1 && is_digits(&digits)).then_some((digits, exponent.into()))
}

/// The `501` of `501.00`.
fn without_zero_decimals(text: &str) -> Option<&str> {
    let (whole, decimals) = text.rsplit_once(DECIMAL_SEPARATORS)?;
    let are_zeros = !decimals.is_empty() && decimals.bytes().all(|byte| byte == b'0');
    are_zeros.then_some(whole)
}
