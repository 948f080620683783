//! The order of names in each language's alphabet.

use super::{
    display::{NON_SORTING_MARKS, for_display, sorting_mark_offset},
    fold::{fold, serbian_latin},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Alphabet {
    English,
    Slovenian,
    SerbianLatin,
    SerbianCyrillic,
    Bulgarian,
    Albanian,
}

/// The letters of all the Cyrillic alphabets that are sorted here, merged into one order.
const CYRILLIC: &str = "абвгдђѓеёжзѕиійјклљмнњопрстћќуфхцчџшщъыьэюя";

// A sort key has a rank for each letter: the first rank of its script, plus its position in the alphabet.
// Digits rank by their code points, between separators and letters.
const SEPARATOR_RANK: u32 = 1;
const FIRST_SCRIPT_START: u32 = 100;
const SECOND_SCRIPT_START: u32 = 200;
const OTHER_SCRIPTS_START: u32 = 300;

impl Alphabet {
    /// The Latin letters in order. Any other Latin letter sorts as the letter that it folds to.
    fn latin_letters(self) -> &'static [&'static str] {
        match self {
            Self::English | Self::Bulgarian => &[
                "a", "b", "c", "d", "e", "f", "g", "h", "i", "j", "k", "l", "m", "n", "o", "p",
                "q", "r", "s", "t", "u", "v", "w", "x", "y", "z",
            ],
            Self::Slovenian => &[
                "a", "b", "c", "č", "ć", "d", "đ", "e", "f", "g", "h", "i", "j", "k", "l", "m",
                "n", "o", "p", "q", "r", "s", "š", "t", "u", "v", "w", "x", "y", "z", "ž",
            ],
            Self::SerbianLatin => &[
                "a", "b", "c", "č", "ć", "d", "dž", "đ", "e", "f", "g", "h", "i", "j", "k", "l",
                "lj", "m", "n", "nj", "o", "p", "q", "r", "s", "š", "t", "u", "v", "w", "x", "y",
                "z", "ž",
            ],
            // `sort_key` transliterates Serbian first, so this is the Cyrillic order in Latin letters.
            Self::SerbianCyrillic => &[
                "a", "b", "v", "g", "d", "đ", "e", "ž", "z", "i", "j", "k", "l", "lj", "m", "n",
                "nj", "o", "p", "r", "s", "t", "ć", "u", "f", "h", "c", "č", "dž", "š", "q", "w",
                "x", "y",
            ],
            Self::Albanian => &[
                "a", "b", "c", "ç", "d", "dh", "e", "ë", "f", "g", "gj", "h", "i", "j", "k", "l",
                "ll", "m", "n", "nj", "o", "p", "q", "r", "rr", "s", "sh", "t", "th", "u", "v",
                "w", "x", "xh", "y", "z", "zh",
            ],
        }
    }

    /// A key that orders texts by this alphabet. Non-sorting words are left out.
    ///
    /// Serbian files both scripts together. Bulgarian puts Cyrillic first, and the others put it last.
    pub fn sort_key(self, text: &str) -> Vec<u32> {
        let mut text = for_display(sorting_part(text)).to_lowercase();
        if matches!(self, Self::SerbianLatin | Self::SerbianCyrillic) {
            text = serbian_latin(&text);
        }
        let mut key = Vec::with_capacity(text.len());
        self.append_ranks(&text, &mut key);
        key
    }

    fn append_ranks(self, text: &str, key: &mut Vec<u32>) {
        let (latin_start, cyrillic_start) = if self == Self::Bulgarian {
            (SECOND_SCRIPT_START, FIRST_SCRIPT_START)
        } else {
            (FIRST_SCRIPT_START, SECOND_SCRIPT_START)
        };
        let letters = self.latin_letters();
        let mut rest = text;
        while let Some(letter) = rest.chars().next() {
            let mut length = letter.len_utf8();
            // A digraph is listed after its first letter, so the last match is the longest.
            if let Some(position) = letters.iter().rposition(|known| rest.starts_with(known)) {
                length = letters[position].len();
                key.push(latin_start + position as u32);
            } else if let Some(position) = CYRILLIC.chars().position(|known| known == letter) {
                key.push(cyrillic_start + position as u32);
            } else if letter.is_ascii_digit() {
                key.push(u32::from(letter));
            } else if letter.is_alphabetic() {
                let folded = fold(&rest[..length]);
                if folded.is_ascii() {
                    self.append_ranks(&folded, key);
                } else {
                    key.extend(
                        folded
                            .chars()
                            .map(|other| OTHER_SCRIPTS_START + u32::from(other)),
                    );
                }
            } else if key.last().is_some_and(|last| *last != SEPARATOR_RANK) {
                key.push(SEPARATOR_RANK);
            }
            rest = &rest[length..];
        }
    }
}

/// The text after any non-sorting words at its start.
fn sorting_part(text: &str) -> &str {
    let text = text.trim_start();
    for (open, close) in NON_SORTING_MARKS {
        if let Some(after_open) = text.strip_prefix(open)
            && let Some((_, after_close)) = after_open.split_once(close)
        {
            return after_close;
        }
    }
    match sorting_mark_offset(text) {
        Some(mark) => &text[mark + 1..],
        None => text,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn in_order(alphabet: Alphabet, names: &[&str]) -> bool {
        names
            .windows(2)
            .all(|pair| alphabet.sort_key(pair[0]) < alphabet.sort_key(pair[1]))
    }

    #[test]
    fn each_language_has_its_own_order() {
        assert!(in_order(
            Alphabet::Slovenian,
            &[
                "Cvetko", "Čop", "Dolenc", "Svetina", "Šali", "Zupan", "Žagar"
            ]
        ));
        assert!(in_order(
            Alphabet::English,
            &["Čop", "Cvetko", "Zupan", "Андрић"]
        ));
        assert!(in_order(
            Alphabet::SerbianLatin,
            &["Ćosić", "Дучић", "Džaja", "Đurić", "Lukić", "Ljubić"]
        ));
        assert!(in_order(
            Alphabet::SerbianCyrillic,
            &["Андрић", "Vuković", "Дучић", "Ђурић", "Ћосић", "Црњански"]
        ));
        assert!(in_order(
            Alphabet::Bulgarian,
            &["Вазов", "Йовков", "Яворов", "Adams"]
        ));
        assert!(in_order(
            Alphabet::Albanian,
            &["Cuni", "Çajupi", "Duka", "Dhima", "Spasse", "Shuteriqi"]
        ));
    }

    #[test]
    fn non_sorting_words_do_not_count() {
        assert!(in_order(
            Alphabet::English,
            &[
                "<<The >>apple",
                "Les @fleurs",
                "\u{88}A \u{89}garden",
                "House"
            ]
        ));
    }
}
