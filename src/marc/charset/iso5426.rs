//! ISO 5426, in which an accent is a byte of its own before its letter.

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

pub fn iso5426_char(byte: u8) -> Option<char> {
    match byte {
        ..0x80 => Some(char::from(byte)),
        // The marks around words that do not sort.
        0x88 | 0x98 => Some('\u{98}'),
        0x89 | 0x9c => Some('\u{9c}'),
        _ => ISO_5426
            .chars()
            .nth(usize::from(byte.checked_sub(0xa0)?))
            .filter(|letter| *letter != ' '),
    }
}

/// Gives composed letters where Unicode has them. Returns `None` if a byte has no meaning.
pub fn decode(bytes: &[u8]) -> Option<String> {
    let mut text = String::with_capacity(bytes.len() + 8);
    let mut accents = String::new();
    for byte in bytes {
        let mut letter = iso5426_char(*byte)?;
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
