//! Finds signs that text went through a wrong conversion before it was exported.

use super::encoding::Encoding::{self, Iso8859_1, Iso8859_2, Windows1250, Windows1252};
use crate::marc::repair::{Repair, Repairs};

/// The first bytes of Latin and Cyrillic letters in UTF-8.
const LEAD_BYTES: [u8; 6] = [0xc2, 0xc3, 0xc4, 0xc5, 0xd0, 0xd1];

/// Notes double-encoded text and U+FFFD. The text itself is left as it is.
pub fn note_garbled_text(text: &str, repairs: &mut Repairs) {
    // The search below looks at four bytes at a time, so it misses a last character of three.
    if text.ends_with(char::REPLACEMENT_CHARACTER) {
        repairs.add(Repair::LostLetters);
    }
    let bytes = text.as_bytes();
    let from = |at: usize| bytes.get(at..).unwrap_or_default();
    // For each position, whether the four bytes from there on are suspect.
    let suspects = (bytes.iter().zip(from(1)).zip(from(2)).zip(from(3)))
        .map(|(((first, second), third), fourth)| is_suspect(*first, *second, *third, *fourth));
    // Unlike `any`, this has no branch, so the compiler can test many bytes at once.
    if !suspects.clone().fold(false, |any, suspect| any | suspect) {
        return;
    }
    for (at, _) in suspects.enumerate().filter(|(_, suspect)| *suspect) {
        let mut letters = text.get(at..).unwrap_or_default().chars();
        match (letters.next(), letters.next()) {
            (Some(char::REPLACEMENT_CHARACTER), _) => repairs.add(Repair::LostLetters),
            (Some(first), Some(second)) if is_double_encoded(first, second, letters.next()) => {
                repairs.add(Repair::DoubleEncoded)
            }
            _ => {}
        }
    }
}

/// A quick test of whether these bytes of UTF-8 can begin a garbled letter. It runs on every byte, so it has no branch.
fn is_suspect(first: u8, second: u8, third: u8, fourth: u8) -> bool {
    // In UTF-8, letters such as Â, Ã, Ä, Å, Ă, Đ, Ĺ and â are C3, C4 or C5, and then 82 to 85, 90, 91, B9 or A2.
    let first_fits = first.wrapping_sub(0xc3) < 3;
    let second_fits = (second.wrapping_sub(0x82) < 4)
        | ((second & 0xfe) == 0x90)
        | (second == 0xb9)
        | (second == 0xa2);
    // Such a letter is suspect if another character beyond ASCII follows it.
    let latin = first_fits & (third >= 0x80) & second_fits;
    // Cyrillic Р (D0 A0), followed by a sign such as ° (C2 B0) or by ѕ (D1 95).
    let cyrillic = (first == 0xd0)
        & (second == 0xa0)
        & ((third == 0xc2) | ((third == 0xd1) & (fourth == 0x95)));
    // U+FFFD is EF BF BD.
    let replacement_character = (first == 0xef) & (second == 0xbf);
    latin | cyrillic | replacement_character
}

/// Whether the first two characters are one letter's UTF-8, read in another encoding: `Ä‡` for `ć`.
fn is_double_encoded(first: char, second: char, third: Option<char>) -> bool {
    match first {
        // The commonest Cyrillic vowels, а, е and о, read as Windows-1251.
        'Р' => matches!(second, '°' | 'µ' | 'ѕ'),
        // Initials such as ĐŽ are real. In a garbled Cyrillic word, the next letter begins with Đ or Ń too.
        'Đ' if !matches!(third, Some('Đ' | 'Ń')) => false,
        // A dash or a curly quotation mark, as in `â€™` for `’`.
        'â' => matches!(second, '€' | '\u{80}'),
        _ => [Windows1252, Iso8859_1, Windows1250, Iso8859_2]
            .into_iter()
            .any(|encoding| is_misread_utf8(first, second, encoding)),
    }
}

/// Whether the two characters are how this encoding reads the first and the second byte of a letter in UTF-8.
fn is_misread_utf8(first: char, second: char, encoding: Encoding) -> bool {
    let reads_as = |byte: u8, letter: char| encoding.char_of(byte) == Some(letter);
    LEAD_BYTES.into_iter().any(|byte| reads_as(byte, first))
        && (0x80..0xc0).any(|byte| reads_as(byte, second))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn is_flagged(text: &str) -> bool {
        let mut repairs = Repairs::default();
        note_garbled_text(text, &mut repairs);
        repairs.has(Repair::DoubleEncoded)
    }

    #[test]
    fn utf8_read_as_something_else_is_noticed() {
        for encoding in [
            Encoding::Windows1252,
            Encoding::Windows1250,
            Encoding::Iso8859_1,
        ] {
            for name in ["Milčinski", "Andrić", "Prešeren", "Besëlidhja", "Вазов"] {
                assert!(
                    is_flagged(&encoding.decode(name.as_bytes()).unwrap()),
                    "{name}"
                );
            }
        }
        assert!(is_flagged(
            &Encoding::Windows1251.decode("Вазов".as_bytes()).unwrap()
        ));
    }

    #[test]
    fn real_names_are_not_flagged() {
        for name in [
            "ĐORĐEVIĆ",
            "Đurđić",
            "ĐŽ, Beograd",
            "Рёрих",
            "СРЂАН",
            "SÃO",
            "ÄÄNI",
            "Åström",
            "pâté",
        ] {
            assert!(!is_flagged(name), "{name}");
        }
    }
}
