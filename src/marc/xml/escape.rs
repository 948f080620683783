//! XML's references, such as `&amp;`: resolving them in text that is read, and using them in text that is written.

use std::borrow::Cow;

use super::syntax::{CHARACTER_INSTRUCTION, is_forbidden, write_instruction};
use crate::{
    marc::{
        read_error::RecordFault,
        repair::{Repair, Repairs},
    },
    text::truncate,
};

/// The first byte of U+FFFE and U+FFFF, which XML forbids.
const NONCHARACTER_LEAD: u8 = 0xef;
const QUOTED_ENTITY_COLUMNS: usize = 30;

/// For each byte, whether it may begin a character that has to be escaped.
const MAY_NEED_ESCAPE: [bool; 256] = {
    let mut table = [false; 256];
    let mut byte = 0;
    while byte < 256 {
        table[byte] = matches!(
            byte as u8,
            0..b' ' | b'&' | b'<' | b'>' | b'"' | 0x7f | NONCHARACTER_LEAD
        );
        byte += 1;
    }
    table
};

/// Resolves references, and turns every line end into LF. Only XML's own five entities are known.
pub fn unescape<'a>(text: &'a str, repairs: &mut Repairs) -> Result<Cow<'a, str>, RecordFault> {
    let needs_care = |byte| matches!(byte, 0..b' ' | b'&' | NONCHARACTER_LEAD);
    if !text.bytes().any(needs_care) {
        return Ok(text.into());
    }
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    let mut pieces = text.split('&');
    let mut plain = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        match piece.split_once(';') {
            Some((name, rest)) if is_reference_name(name) => {
                let unknown =
                    || RecordFault::UnknownEntity(truncate(name, QUOTED_ENTITY_COLUMNS).into());
                plain.push(resolve_reference(name).ok_or_else(unknown)?);
                plain.push_str(rest);
            }
            _ => {
                repairs.add(Repair::Ampersand);
                plain.push('&');
                plain.push_str(piece);
            }
        }
    }
    if plain.contains(is_forbidden) {
        repairs.add(Repair::ControlCharacters);
    }
    Ok(plain.into())
}

fn is_reference_name(name: &str) -> bool {
    let name = name.strip_prefix('#').unwrap_or(name);
    !name.is_empty()
        && name
            .bytes()
            .all(|byte| byte.is_ascii_alphanumeric() || byte == b'_')
}

/// `name` is what stands between `&` and `;`, such as `amp`, `#269` or `#x10D`.
fn resolve_reference(name: &str) -> Option<char> {
    Some(match name {
        "amp" => '&',
        "lt" => '<',
        "gt" => '>',
        "quot" => '"',
        "apos" => '\'',
        _ => {
            let number = name.strip_prefix('#')?;
            char::from_u32(match number.strip_prefix(['x', 'X']) {
                Some(hex) => u32::from_str_radix(hex, 16).ok()?,
                None => number.parse().ok()?,
            })?
        }
    })
}

/// Whether the byte is a whole character that can stand as it is, even in an attribute.
pub fn is_plain_ascii(byte: u8) -> bool {
    byte.is_ascii() && !MAY_NEED_ESCAPE[usize::from(byte)]
}

/// How many bytes at the start can be written as they are.
pub fn plain_length(bytes: &[u8]) -> usize {
    let special = bytes
        .iter()
        .position(|byte| MAY_NEED_ESCAPE[usize::from(*byte)]);
    special.unwrap_or(bytes.len())
}

/// Writes an element's text. A character that XML forbids becomes one of our processing instructions.
pub fn write_text(mut text: &str, out: &mut Vec<u8>) {
    loop {
        let (plain, rest) = text.split_at(plain_length(text.as_bytes()));
        out.extend_from_slice(plain.as_bytes());
        let mut letters = rest.chars();
        let Some(letter) = letters.next() else { return };
        write_character(letter, out);
        text = letters.as_str();
    }
}

/// Writes the value in quotes. Returns `None` if XML forbids one of its characters.
pub fn write_attribute_value(
    value: impl IntoIterator<Item = char>,
    out: &mut Vec<u8>,
) -> Option<()> {
    out.push(b'"');
    for letter in value {
        match letter {
            '"' => out.extend_from_slice(b"&quot;"),
            _ if is_forbidden(letter) => return None,
            _ => write_character(letter, out),
        }
    }
    out.push(b'"');
    Some(())
}

fn write_character(letter: char, out: &mut Vec<u8>) {
    match letter {
        '&' => out.extend_from_slice(b"&amp;"),
        '<' => out.extend_from_slice(b"&lt;"),
        '>' => out.extend_from_slice(b"&gt;"),
        '\t' | '\n' | '\r' | '\x7f' => {
            out.extend_from_slice(format!("&#{};", letter as u32).as_bytes())
        }
        _ if is_forbidden(letter) => write_instruction(CHARACTER_INSTRUCTION, letter, out),
        _ => out.extend_from_slice(letter.encode_utf8(&mut [0; 4]).as_bytes()),
    }
}
