//! MarcEdit's names for characters, such as `{bsol}`, `{eacute}` and `{caron}c`.

use unicode_normalization::char::compose;

use super::escape::{split_braces, split_escape};

/// An accent comes before its letter, as in `{caron}c`, or after it inside the braces, as in `{ccaron}`.
const ACCENTS: [(&str, char); 19] = [
    ("grave", '\u{300}'),
    ("acute", '\u{301}'),
    ("circ", '\u{302}'),
    ("tilde", '\u{303}'),
    ("macr", '\u{304}'),
    ("breve", '\u{306}'),
    ("dot", '\u{307}'),
    ("uml", '\u{308}'),
    ("ring", '\u{30a}'),
    ("dblac", '\u{30b}'),
    ("caron", '\u{30c}'),
    ("dotb", '\u{323}'),
    ("commab", '\u{326}'),
    ("cedil", '\u{327}'),
    ("ogon", '\u{328}'),
    ("under", '\u{332}'),
    ("llig", '\u{fe20}'),
    ("rlig", '\u{fe21}'),
    ("hooka", '\u{309}'),
];

const CHARACTERS: [(&str, char); 28] = [
    ("bsol", '\\'),
    ("rcub", '}'),
    ("esc", '\x1b'),
    ("copy", '©'),
    ("reg", '®'),
    ("phono", '℗'),
    ("deg", '°'),
    ("pound", '£'),
    ("euro", '€'),
    ("middot", '·'),
    ("flat", '♭'),
    ("sharp", '♯'),
    ("Dstrok", 'Đ'),
    ("dstrok", 'đ'),
    ("Lstrok", 'Ł'),
    ("lstrok", 'ł'),
    ("Ostrok", 'Ø'),
    ("ostrok", 'ø'),
    ("AElig", 'Æ'),
    ("aelig", 'æ'),
    ("OElig", 'Œ'),
    ("oelig", 'œ'),
    ("szlig", 'ß'),
    ("inodot", 'ı'),
    ("softsign", 'ʹ'),
    ("hardsign", 'ʺ'),
    ("mlrhring", 'ʼ'),
    ("mllhring", 'ʻ'),
];

fn look_up(table: &[(&str, char)], name: &str) -> Option<char> {
    table
        .iter()
        .find(|(known, _)| *known == name)
        .map(|(_, letter)| *letter)
}

/// The character for a name such as `szlig`, or for a letter with an accent's name after it, such as `ccaron`.
fn named_letter(name: &str) -> Option<char> {
    look_up(&CHARACTERS, name).or_else(|| {
        let mut letters = name.chars();
        compose(letters.next()?, look_up(&ACCENTS, letters.as_str())?)
    })
}

/// Appends a subfield's text with its names resolved. Names that are not known stay as they are.
pub fn unescape(text: &str, out: &mut String) {
    unescape_with_backslash_as('\\', text, out);
}

/// The same for a leader or a control field, where a backslash stands for a blank.
pub fn unescape_control_field(text: &str, out: &mut String) {
    unescape_with_backslash_as(' ', text, out);
}

/// `backslash` is the character that a bare `\` in the text stands for.
fn unescape_with_backslash_as(backslash: char, mut text: &str, out: &mut String) {
    // The accents that wait for their letter.
    let mut accents = String::new();
    while let Some(first) = text.chars().next() {
        let braces = split_braces(text);
        if let Some((name, rest)) = braces
            && let Some(accent) = look_up(&ACCENTS, name)
        {
            accents.push(accent);
            text = rest;
            continue;
        }
        let (letter, rest) = if let Some(escaped) = split_escape(text) {
            escaped
        } else if let Some((name, rest)) = braces
            && let Some(letter) = named_letter(name)
        {
            (letter, rest)
        } else {
            let letter = if first == '\\' { backslash } else { first };
            (letter, &text[first.len_utf8()..])
        };
        out.push(letter);
        // In Unicode, accents follow their letter.
        out.extend(accents.drain(..));
        text = rest;
    }
    out.push_str(&accents);
}
