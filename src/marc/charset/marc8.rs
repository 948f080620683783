//! MARC-8, in which an accent comes before its letter, and an escape sequence changes the character set.
//!
//! Accents are not composed with their letters, since the Library of Congress does not compose them in Unicode either.

use unicode_normalization::char::is_combining_mark;

use super::marc8_sets::{CharacterSet, SECOND_HALVES};
use crate::marc::field::DELIMITER_BYTE;

pub const ESCAPE: u8 = 0x1b;

pub enum Marc8Fault {
    /// The name of a set that is not read.
    UnsupportedSet(String),
    /// The position of a byte that means nothing.
    BadByte(usize),
}

/// The sets that are in use for the bytes below 128, and for those above.
#[derive(Clone, Copy)]
struct Sets {
    lower: CharacterSet,
    upper: CharacterSet,
}

/// Each subfield begins with these.
const DEFAULT_SETS: Sets = Sets {
    lower: CharacterSet::Ascii,
    upper: CharacterSet::ExtendedLatin,
};

/// Whether the bytes have one of MARC-8's escape sequences, as in `ESC ( N` for Cyrillic.
pub fn has_escape(bytes: &[u8]) -> bool {
    memchr::memchr_iter(ESCAPE, bytes).any(|at| {
        bytes
            .get(at + 1)
            .is_some_and(|next| b"()$,-bgps".contains(next))
    })
}

pub fn decode(bytes: &[u8]) -> Result<String, Marc8Fault> {
    let mut text = String::with_capacity(bytes.len() + 8);
    let mut accents = String::new();
    let mut sets = DEFAULT_SETS;
    let mut at = 0;
    while let Some(&byte) = bytes.get(at) {
        if byte == ESCAPE {
            at += sets
                .change(&bytes[at..])
                .map_err(|name| name.map_or(Marc8Fault::BadByte(at), Marc8Fault::UnsupportedSet))?;
            continue;
        }
        if sets.lower == CharacterSet::Ascii
            && let Some((letter, length)) = character_reference(&bytes[at..])
        {
            text.push(letter);
            text.extend(accents.drain(..));
            at += length;
            continue;
        }
        let letter = if is_damaged_capital_e(&bytes[..=at]) {
            'Э'
        } else {
            sets.char_of(byte).ok_or(Marc8Fault::BadByte(at))?
        };
        if letter.is_ascii_control() {
            sets = DEFAULT_SETS;
            // An accent with no letter must not cross into the next subfield.
            text.extend(accents.drain(..));
        }
        if !is_combining_mark(letter) {
            text.push(letter);
            text.extend(accents.drain(..));
        } else if !SECOND_HALVES.contains(&letter) {
            accents.push(letter);
        }
        at += 1;
    }
    Ok(text + &accents)
}

impl Sets {
    /// Follows the escape sequence that the bytes begin with, and returns its length. The error has the name of the
    /// set, unless the sequence is cut off.
    fn change(&mut self, bytes: &[u8]) -> Result<usize, Option<String>> {
        let is_marker = |byte: &&u8| b"()$,-!".contains(byte);
        let markers = &bytes[1..=bytes[1..].iter().take_while(is_marker).count()];
        let code = *bytes.get(markers.len() + 1).ok_or(None)?;
        let set = CharacterSet::from_code(code).map_err(Some)?;
        if markers.contains(&b')') || markers.contains(&b'-') {
            self.upper = set;
        } else {
            self.lower = set;
        }
        Ok(markers.len() + 2)
    }

    fn char_of(self, byte: u8) -> Option<char> {
        match byte {
            ..=b' ' => Some(char::from(byte)),
            0x21..=0x7f => self.lower.char_of(byte),
            // The marks around words that do not sort, and those that join and part letters.
            0x88 => Some('\u{98}'),
            0x89 => Some('\u{9c}'),
            0x8d => Some('\u{200d}'),
            0x8e => Some('\u{200c}'),
            _ => self.upper.char_of(byte),
        }
    }
}

/// Э has the byte of `|`, which some systems turn into a subfield delimiter. No subfield ends with a change to Cyrillic.
fn is_damaged_capital_e(up_to_byte: &[u8]) -> bool {
    up_to_byte.ends_with(&[ESCAPE, b'(', b'N', DELIMITER_BYTE])
}

/// A character that MARC-8 lacks is written as `&#x021B;`. This gives it, and its length in bytes.
fn character_reference(bytes: &[u8]) -> Option<(char, usize)> {
    const START: &[u8] = b"&#x";
    const MAX_DIGITS: usize = 6;
    let rest = bytes.strip_prefix(START)?;
    let mut first_bytes = rest.iter().take(MAX_DIGITS + 1);
    let length = first_bytes.position(|byte| *byte == b';')?;
    let number = u32::from_str_radix(std::str::from_utf8(&rest[..length]).ok()?, 16).ok()?;
    // ASCII needs no reference, and could pass for a delimiter or for markup.
    let letter = char::from_u32(number).filter(|letter| !letter.is_ascii())?;
    Some((letter, START.len() + length + 1))
}
