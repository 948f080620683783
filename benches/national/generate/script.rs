//! The two scripts: Slovenians write in Latin letters, and Serbians in Cyrillic.

use std::sync::LazyLock;

#[derive(Clone, Copy, PartialEq)]
pub enum Script {
    Latin,
    Cyrillic,
}

impl Script {
    /// COMARC's code for the script.
    pub fn code(self) -> &'static str {
        match self {
            Self::Latin => "ba",
            Self::Cyrillic => "cb",
        }
    }

    pub fn language_code(self) -> &'static str {
        match self {
            Self::Latin => "slv",
            Self::Cyrillic => "srp",
        }
    }

    pub fn country_code(self) -> &'static str {
        match self {
            Self::Latin => "svn",
            Self::Cyrillic => "srb",
        }
    }

    /// Turns text in Latin letters into this script.
    pub fn transliterate(self, text: String) -> String {
        match self {
            Self::Latin => text,
            Self::Cyrillic => to_cyrillic(&text),
        }
    }
}

/// The Cyrillic letter for each Latin one, indexed by the Latin letter's code point.
static CYRILLIC_LETTERS: LazyLock<Vec<char>> = LazyLock::new(|| {
    let latin = "abvgdđežzijklmnoprstćufhcčšABVGDĐEŽZIJKLMNOPRSTĆUFHCČŠ";
    let cyrillic = "абвгдђежзијклмнопрстћуфхцчшАБВГДЂЕЖЗИЈКЛМНОПРСТЋУФХЦЧШ";
    let mut letters: Vec<char> = ('\0'..='ž').collect();
    for (from, to) in latin.chars().zip(cyrillic.chars()) {
        letters[from as usize] = to;
    }
    letters
});

fn to_cyrillic(text: &str) -> String {
    let mut result = String::with_capacity(2 * text.len());
    let mut letters = text.chars().peekable();
    while let Some(letter) = letters.next() {
        // The pairs lj and nj are one letter each in Cyrillic.
        let is_pair = matches!(letter, 'l' | 'n' | 'L' | 'N') && letters.next_if_eq(&'j').is_some();
        result.push(match letter {
            'l' if is_pair => 'љ',
            'n' if is_pair => 'њ',
            'L' if is_pair => 'Љ',
            'N' if is_pair => 'Њ',
            _ => *CYRILLIC_LETTERS.get(letter as usize).unwrap_or(&letter),
        });
    }
    result
}
