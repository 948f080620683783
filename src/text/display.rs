//! Prepares record text for display: safe for a terminal, without non-sorting marks, and cut to a width.
//! It also tells whether two texts would look the same.

use std::borrow::Cow;

use unicode_normalization::{UnicodeNormalization, is_nfc};
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

/// The pairs of marks that enclose words which are left out of sorting.
pub(super) const NON_SORTING_MARKS: [(&str, &str); 4] = [
    ("\u{88}", "\u{89}"),
    ("\u{98}", "\u{9c}"),
    ("ǂ", "ǂ"),
    ("<<", ">>"),
];

/// Those of the non-sorting marks that are control characters.
pub fn is_non_sorting_control(letter: char) -> bool {
    matches!(letter, '\u{88}' | '\u{89}' | '\u{98}' | '\u{9c}')
}

/// Control characters, line separators and the marks that change the direction of text.
pub fn is_terminal_control(letter: char) -> bool {
    letter.is_control() || matches!(letter, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

/// The text without any character that a terminal would take as a command.
pub fn printable(text: &str) -> Cow<'_, str> {
    if !text.contains(is_terminal_control) {
        return text.into();
    }
    text.chars()
        .filter_map(|letter| match letter {
            _ if is_non_sorting_control(letter) => None,
            '\t' | '\n' | '\r' => Some(' '),
            _ if is_terminal_control(letter) => Some(char::REPLACEMENT_CHARACTER),
            _ => Some(letter),
        })
        .collect()
}

/// The offset of the `@` that Sudoc puts before the first word that sorts, as in `Les @fleurs`.
///
/// The `@` of an e-mail address is not such a mark.
pub(super) fn sorting_mark_offset(text: &str) -> Option<usize> {
    let (before, after) = text.split_once('@')?;
    let starts_word =
        before.is_empty() || before.ends_with([' ', '\'', '’', '"', '«', '(', '[', '-']);
    (starts_word && !after.is_empty() && !after.starts_with(' ')).then_some(before.len())
}

/// A name or a title for display: printable, composed, and without non-sorting marks.
pub fn for_display(text: &str) -> String {
    let mut text = printable(text.trim()).into_owned();
    // `printable` has removed the marks that are control characters, and most texts have none of the others.
    if text.contains(['ǂ', '<']) {
        for (open, close) in NON_SORTING_MARKS {
            while let Some((before, rest)) = text.split_once(open)
                && let Some((enclosed, after)) = rest.split_once(close)
            {
                text = [before, enclosed, after].concat();
            }
        }
    }
    if let Some(mark) = sorting_mark_offset(&text) {
        text.remove(mark);
    }
    if text.is_ascii() || is_nfc(&text) {
        text
    } else {
        text.nfc().collect()
    }
}

/// A quick test that a text cannot have a combining mark. It spares most texts the slow normalisation.
fn is_surely_composed(text: &str) -> bool {
    /// In UTF-8, this byte starts U+0300, the first combining mark. All the characters before it have lower bytes.
    const COMBINING_START: u8 = 0xcc;
    /// In UTF-8, these bytes start the Cyrillic letters from U+0400 to U+047F.
    const CYRILLIC_STARTS: [u8; 2] = [0xd0, 0xd1];
    text.bytes()
        .all(|byte| byte < COMBINING_START || CYRILLIC_STARTS.contains(&byte))
}

/// The text with each letter and its marks as one character, where Unicode has one.
pub fn composed(text: &str) -> Cow<'_, str> {
    if is_surely_composed(text) {
        Cow::Borrowed(text)
    } else {
        Cow::Owned(text.nfc().collect())
    }
}

/// Whether two texts differ at most in composed and decomposed letters.
pub fn is_equivalent(one: &str, other: &str) -> bool {
    one == other || composed(one) == composed(other)
}

/// The number of terminal columns.
pub fn width(text: &str) -> usize {
    // Most texts are plain ASCII, and every frame measures thousands.
    if text.bytes().all(|byte| matches!(byte, b' '..=b'~')) {
        return text.len();
    }
    text.width()
}

/// The text within `columns`, ending in `…` if it was cut.
pub fn truncate(text: &str, columns: usize) -> Cow<'_, str> {
    if width(text) <= columns {
        return text.into();
    }
    // `used` stays below `columns`, which leaves one column for the ellipsis.
    let mut used = 0;
    let kept = text.chars().take_while(|letter| {
        used += letter.width().unwrap_or(0);
        used < columns
    });
    let mut cut: String = kept.collect();
    if columns > 0 {
        cut.push('…');
    }
    cut.into()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn non_sorting_marks_are_not_shown() {
        for title in [
            "\u{88}Les \u{89}fleurs",
            "\u{98}Les \u{9c}fleurs",
            "ǂLes ǂfleurs",
            "<<Les >>fleurs",
            "Les @fleurs",
        ] {
            assert_eq!(for_display(title), "Les fleurs");
        }
        assert_eq!(for_display("ana@example.org"), "ana@example.org");
    }

    #[test]
    fn escape_sequences_are_made_harmless() {
        assert_eq!(printable("a\x1b[2Jb\nc\u{9b}"), "a\u{fffd}[2Jb c\u{fffd}");
    }

    #[test]
    fn decomposed_letters_are_the_same_letters() {
        assert!(is_equivalent("Milčinski", "Milc\u{30c}inski"));
        assert!(!is_equivalent("Milčinski", "Milcinski"));
    }

    #[test]
    fn truncated_text_fits_its_columns() {
        assert_eq!(truncate("Pravljice", 5), "Prav…");
        assert_eq!(truncate("日本語", 4), "日…");
        assert_eq!(truncate("a", 0), "");
    }
}
