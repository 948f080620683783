//! The order of names in each language's alphabet.

use super::{
    display::{NON_SORTING, for_display, sorting_start},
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

const CYRILLIC: &str = "абвгдђѓеёжзѕиійјклљмнњопрстћќуфхцчџшщъыьэюя";

impl Alphabet {
    /// The Latin letters in order. Any other sorts as the letter that it folds to.
    fn letters(self) -> &'static [&'static str] {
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
        self.weigh(&text, &mut key);
        key
    }

    fn weigh(self, text: &str, key: &mut Vec<u32>) {
        const SPACE: u32 = 1;
        let (latin, cyrillic) = if self == Self::Bulgarian {
            (200, 100)
        } else {
            (100, 200)
        };
        let mut rest = text;
        while let Some(letter) = rest.chars().next() {
            let mut length = letter.len_utf8();
            // A digraph stands after its first letter, so the last match is the longest.
            if let Some(place) = self
                .letters()
                .iter()
                .rposition(|known| rest.starts_with(known))
            {
                length = self.letters()[place].len();
                key.push(latin + place as u32);
            } else if let Some(place) = CYRILLIC.chars().position(|known| known == letter) {
                key.push(cyrillic + place as u32);
            } else if letter.is_ascii_digit() {
                key.push(u32::from(letter));
            } else if letter.is_alphabetic() {
                match fold(&rest[..length]) {
                    plain if plain.is_ascii() => self.weigh(&plain, key),
                    plain => key.extend(plain.chars().map(|letter| 300 + u32::from(letter))),
                }
            } else if key.last().is_some_and(|last| *last != SPACE) {
                key.push(SPACE);
            }
            rest = &rest[length..];
        }
    }
}

fn sorting_part(text: &str) -> &str {
    let text = text.trim_start();
    NON_SORTING
        .iter()
        .find_map(|(open, close)| Some(text.strip_prefix(open)?.split_once(close)?.1))
        .or_else(|| sorting_start(text).map(|mark| &text[mark + 1..]))
        .unwrap_or(text)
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
