//! Reads a line's subfields, in each of the ways in which they are written.
//!
//! `body` is the line from its first subfield on. Each subfield is appended to `out` as a delimiter, a code and a value.

use super::{escape, mnemonic};
use crate::marc::field::DELIMITER;

const BRACKET_CODE_LENGTH: usize = "[a]".len();

/// Appends text with a form's escapes resolved.
type Unescape = fn(&str, &mut String);

/// Whether the character is one that people and programs put between the parts of a line.
pub fn is_gap(letter: char) -> bool {
    matches!(letter, ' ' | '\t' | '\u{a0}')
}

/// Whether the bytes begin like `[a]`.
pub fn starts_with_bracket_code(bytes: &[u8]) -> bool {
    matches!(bytes, [b'[', b'a'..=b'z' | b'0'..=b'9', b']', ..])
}

/// The text without the one blank that sets off the subfield after it.
pub fn without_last_gap(text: &str) -> &str {
    text.strip_suffix(is_gap).unwrap_or(text)
}

/// Splits `$aTitle $bother` into `aTitle ` and `bother`. A dollar sign with no code after it is data.
fn split_at_dollars(mut body: &str) -> impl Iterator<Item = &str> {
    let opens = |bytes: &[u8]| matches!(bytes, [b'$', code, ..] if !b" $".contains(code));
    std::iter::from_fn(move || {
        let text = body.strip_prefix('$')?;
        let end = (1..text.len()).find(|at| opens(&text.as_bytes()[*at..]));
        let (subfield, rest) = text.split_at(end.unwrap_or(text.len()));
        body = rest;
        Some(subfield)
    })
}

/// Reads our own `$aTitle $bother`.
pub fn read_plain(body: &str, out: &mut String) {
    let mut subfields = split_at_dollars(body).peekable();
    while let Some(subfield) = subfields.next() {
        out.push(DELIMITER);
        match subfields.peek() {
            Some(_) => escape::unescape(without_last_gap(subfield), out),
            None => escape::unescape(subfield, out),
        }
    }
}

/// Reads MarcEdit's `$aTitle$bother`, where every blank is data.
pub fn read_mrk(body: &str, out: &mut String) {
    for subfield in split_at_dollars(body) {
        out.push(DELIMITER);
        mnemonic::unescape(subfield, out);
    }
}

/// Reads `$a Title $b other`, as people type it.
pub fn read_spaced(body: &str, out: &mut String) {
    let required_before_dollar = "";
    read_spaced_with(body, required_before_dollar, escape::unescape, out);
}

/// Reads `$a Title $b other`, as yaz prints it. yaz escapes nothing, and always puts a blank before a subfield.
pub fn read_yaz(body: &str, out: &mut String) {
    let required_before_dollar = " ";
    let copy_unchanged: Unescape = |value, out| out.push_str(value);
    read_spaced_with(body, required_before_dollar, copy_unchanged, out);
}

/// A `$` opens a subfield only if a blank or the line's end follows its code. So a price such as `$14` is data.
fn read_spaced_with(
    mut body: &str,
    required_before_dollar: &str,
    unescape: Unescape,
    out: &mut String,
) {
    let starts_with_code = |text: &str| {
        let mut letters = text.chars();
        letters.next().is_some_and(|code| code != ' ') && matches!(letters.next(), None | Some(' '))
    };
    while let Some(text) = body.strip_prefix('$') {
        let mut letters = text.chars();
        out.push(DELIMITER);
        out.extend(letters.next());
        let text = letters.as_str();
        let mut dollars = text.match_indices('$').map(|(at, _)| at);
        let end = dollars.find(|at| {
            starts_with_code(&text[at + 1..]) && text[..*at].ends_with(required_before_dollar)
        });
        let (mut value, rest) = text.split_at(end.unwrap_or(text.len()));
        value = value.strip_prefix(' ').unwrap_or(value);
        if !rest.is_empty() {
            value = value.strip_suffix(' ').unwrap_or(value);
        }
        unescape(value, out);
        body = rest;
    }
}

/// Reads `[a]Title  [b]other`, or `[a] Title [b] other`.
pub fn read_bracketed(mut body: &str, out: &mut String) {
    let has_blank_after_codes = body.as_bytes().get(BRACKET_CODE_LENGTH) == Some(&b' ');
    while let [b'[', code, b']', bytes @ ..] = body.as_bytes() {
        let end = (0..bytes.len())
            .find(|at| opens_bracketed_subfield(bytes, *at, has_blank_after_codes))
            .unwrap_or(bytes.len());
        let (value, rest) = body[BRACKET_CODE_LENGTH..].split_at(end);
        out.extend([DELIMITER, char::from(*code)]);
        out.push_str(value.trim_matches(is_gap));
        body = rest;
    }
}

/// Tells a subfield's code at `at` from a cataloguer's own brackets, as in `120 pages, [8] leaves`.
///
/// `has_blank_after_codes` says that the line's first subfield is written like `[a] Title`.
fn opens_bracketed_subfield(bytes: &[u8], at: usize, has_blank_after_codes: bool) -> bool {
    if !starts_with_bracket_code(&bytes[at..]) {
        return false;
    }
    let follows_two_blanks = bytes[..at].ends_with(b"  ");
    let code_is_letter = !bytes[at + 1].is_ascii_digit();
    let touches_value = bytes
        .get(at + BRACKET_CODE_LENGTH)
        .is_some_and(|next| !b" ,.;".contains(next));
    follows_two_blanks || touches_value || (has_blank_after_codes && code_is_letter)
}
