//! ISO 5426 and MARC-8, in which an accent is a byte of its own before its letter.

use unicode_normalization::char::{compose, is_combining_mark};

/// Bytes 0xA0 to 0xFF. A space marks a byte with no meaning.
const ISO_5426: &str = concat!(
    " ¡„£$¥†§′‘“«♭©℗®",
    "ʻʼ‚   ‡·″’”»♯ʹʺ¿",
    "\u{309}\u{300}\u{301}\u{302}\u{303}\u{304}\u{306}\u{307}",
    "\u{308}\u{308}\u{30a}\u{315}\u{313}\u{30b}\u{31b}\u{30c}",
    "\u{327}\u{31c}\u{326}\u{328}\u{325}\u{32e}\u{323}\u{324}",
    "\u{332}\u{333}\u{329}\u{32d} \u{360}  ",
    " ÆĐ   Ĳ ŁØŒ Þ   ",
    " æđð ıĳ łøœßþ   ",
);

/// The same bytes in the Latin part of MARC-8, which is enough to recognise that encoding.
const MARC_8: &str = concat!(
    " ŁØĐÞÆŒʹ·♭®±ƠƯʼ ",
    "ʻłøđþæœʺı£ð ơư  ",
    "°ℓ℗©♯¿¡ß€       ",
    "                ",
    "\u{309}\u{300}\u{301}\u{302}\u{303}\u{304}\u{306}\u{307}",
    "\u{308}\u{30c}\u{30a}\u{fe20}\u{fe21}\u{315}\u{30b}\u{310}",
    "\u{327}\u{328}\u{323}\u{324}\u{325}\u{333}\u{332}\u{326}",
    "\u{31c}\u{32e}\u{fe22}\u{fe23}  \u{313} ",
);

fn look_up(table: &str, byte: u8) -> Option<char> {
    match byte {
        ..0x80 => Some(char::from(byte)),
        // The marks around words that do not sort.
        0x88 | 0x98 => Some('\u{98}'),
        0x89 | 0x9c => Some('\u{9c}'),
        _ => table
            .chars()
            .nth(usize::from(byte.checked_sub(0xa0)?))
            .filter(|letter| *letter != ' '),
    }
}

pub fn iso5426_char(byte: u8) -> Option<char> {
    look_up(ISO_5426, byte)
}

pub fn marc8_char(byte: u8) -> Option<char> {
    look_up(MARC_8, byte)
}

/// Gives composed letters where Unicode has them. Returns `None` if `char_of` does not know a byte.
pub fn decode(bytes: &[u8], char_of: fn(u8) -> Option<char>) -> Option<String> {
    let mut text = String::with_capacity(bytes.len() + 8);
    let mut accents = String::new();
    for byte in bytes {
        let mut letter = char_of(*byte)?;
        if !byte.is_ascii() && is_combining_mark(letter) {
            accents.push(letter);
            continue;
        }
        // An accent with no letter must not cross into the next subfield, line or element.
        if letter.is_control() || matches!(letter, '$' | '<' | '&' | '{') {
            text.extend(accents.drain(..));
        }
        // The waiting accents are composed with the letter as far as Unicode can. The rest follow it as they are.
        let mut rest = accents.as_str();
        while let Some(accent) = rest.chars().next()
            && let Some(composed) = compose(letter, accent)
        {
            letter = composed;
            rest = &rest[accent.len_utf8()..];
        }
        text.push(letter);
        text.push_str(rest);
        accents.clear();
    }
    Some(text + &accents)
}
