//! Splits text into words, personal names and class numbers.

use crate::text;

fn is_word_separator(character: char) -> bool {
    let is_dash_or_quote = matches!(character, '\u{2010}'..='\u{2027}' | '«' | '»');
    let is_cjk_punctuation = matches!(character, '\u{3000}'..='\u{3011}' | '\u{ff01}'..='\u{ff1f}');
    character.is_whitespace()
        || character.is_ascii_punctuation()
        || is_dash_or_quote
        || is_cjk_punctuation
}

/// Calls `visit` with each word, as written and as folded. The folding is done in `buffer`.
pub fn each_word<'a>(text: &'a str, buffer: &mut String, mut visit: impl FnMut(&'a str, &str)) {
    for word in text
        .split(is_word_separator)
        .filter(|word| !word.is_empty())
    {
        buffer.clear();
        text::fold_into(word, buffer);
        let folded = buffer.trim();
        if !folded.is_empty() {
            visit(word, folded);
        }
    }
}

/// Calls `visit` with the forenames and the surname of each name in a statement of responsibility.
///
/// A name is a run of two or more capitalised words, and its last word is the surname.
pub fn each_name<'a>(statement: &'a str, mut visit: impl FnMut(&'a str, &'a str)) {
    for part in statement.split([',', ';', ':', '/', '(', ')', '&']) {
        // Both are byte offsets into `part`. A run ends at the space before `offset`.
        let mut run_start = None;
        let mut offset = 0;
        // The empty word at the end closes the last run.
        for word in part.split(' ').chain([""]) {
            if word.trim_start_matches('[').starts_with(char::is_uppercase) {
                run_start.get_or_insert(offset);
            } else if let Some(start) = run_start.take()
                && let Some(run) = part.get(start..offset - 1)
                && let Some((forenames, surname)) = run.rsplit_once(' ')
            {
                visit(forenames.trim(), surname.trim_end_matches(['.', ']']));
            }
            offset += word.len() + 1;
        }
    }
}

/// Calls `visit` with each prefix of each number in a UDC or Dewey notation, and with its count of digits.
///
/// `62.3:39(497.4)` gives `6`, `62`, `62.3`, `3` and `39`. The auxiliaries of place, time and form are left out.
pub fn each_class_prefix<'a>(notation: &'a str, mut visit: impl FnMut(&'a str, usize)) {
    const MAX_DIGITS: usize = 10;
    for number in notation.split([':', '+']) {
        let number = number.trim_start_matches(['[', ' ']);
        let mut digits = 0;
        for (offset, character) in number.char_indices() {
            match character {
                '0'..='9' if digits < MAX_DIGITS => {
                    digits += 1;
                    visit(&number[..=offset], digits);
                }
                '.' | '-' | '*' => {}
                _ => break,
            }
        }
    }
}

pub fn folded_words(text: &str) -> Vec<String> {
    let folded = text::fold(text);
    folded.split_whitespace().map(str::to_owned).collect()
}

/// Whether `word` is `name` or an inflected form of it, as *Milčinskega* is of *Milčinski*.
pub fn is_form_of(name: &str, word: &str) -> bool {
    /// A shorter stem begins too many unrelated words.
    const MIN_STEM: usize = 5;
    const MAX_ENDING: usize = 3;
    let stem = name.trim_end_matches(['a', 'e', 'i', 'o']);
    let has_short_ending = || {
        word.strip_prefix(stem)
            .is_some_and(|ending| ending.len() <= MAX_ENDING)
    };
    word == name || (stem.len() >= MIN_STEM && has_short_ending())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_statement_gives_its_names() {
        let mut names = Vec::new();
        each_name(
            "[napisal] Иво Андрић ; ilustrirala Ana M. Kos.",
            |forenames, surname| names.push((forenames, surname)),
        );
        assert_eq!(names, [("Иво", "Андрић"), ("Ana M.", "Kos")]);
    }

    #[test]
    fn a_class_gives_its_prefixes_without_auxiliaries() {
        let mut classes = Vec::new();
        each_class_prefix("62.3:39(497.4)", |class, _| classes.push(class));
        assert_eq!(classes, ["6", "62", "62.3", "3", "39"]);
    }
}
