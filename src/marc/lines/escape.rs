//! `{dollar}`, `{lcub}` and `{U+001B}`: the escapes for characters that a line cannot hold as they are.

use std::fmt;

use crate::text::{is_non_sorting_control, is_terminal_control};

/// What people and programs type for a blank indicator, or for a blank in the leader.
pub const BLANK_SIGNS: [char; 6] = ['#', '□', '⊔', '_', '\\', '\u{a0}'];

/// How many bytes after a `{` are searched for its `}`. Every name of ours or of MarcEdit's fits in this.
const LONGEST_NAME: usize = 12;

/// Displays any character as its escape.
pub struct Escaped(pub char);

impl fmt::Display for Escaped {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            '$' => formatter.write_str("{dollar}"),
            '{' => formatter.write_str("{lcub}"),
            letter => write!(formatter, "{{U+{:04X}}}", letter as u32),
        }
    }
}

/// The name between the braces that the text begins with, and the text after them.
pub fn split_braces(text: &str) -> Option<(&str, &str)> {
    let inside = text.strip_prefix('{')?;
    let end = inside
        .bytes()
        .take(LONGEST_NAME)
        .position(|byte| byte == b'}')?;
    Some((&inside[..end], &inside[end + 1..]))
}

/// If the text begins with an escape, the character that it stands for and the text after it.
pub fn split_escape(text: &str) -> Option<(char, &str)> {
    let (name, rest) = split_braces(text)?;
    let letter = match name {
        "dollar" => '$',
        "lcub" => '{',
        _ => {
            let hex = name.strip_prefix("U+").filter(|hex| {
                hex.len() >= 4 && hex.bytes().all(|digit| digit.is_ascii_hexdigit())
            })?;
            char::from_u32(u32::from_str_radix(hex, 16).ok()?)?
        }
    };
    Some((letter, rest))
}

/// Appends the text with its escapes resolved. Any other braces stay as they are.
pub fn unescape(mut text: &str, out: &mut String) {
    while let Some(at) = text.bytes().position(|byte| byte == b'{') {
        out.push_str(&text[..at]);
        let (letter, rest) = split_escape(&text[at..]).unwrap_or(('{', &text[at + 1..]));
        out.push(letter);
        text = rest;
    }
    out.push_str(text);
}

/// Whether this is a control character, or one that breaks or reorders a line.
pub fn is_unprintable(letter: char) -> bool {
    // The marks around words that do not sort, such as an opening "The", are ordinary data.
    is_terminal_control(letter) && !is_non_sorting_control(letter)
}
