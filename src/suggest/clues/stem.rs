//! Reduces a word to a stem, so that its inflected forms give the same clue.

use std::sync::LazyLock;

use foldhash::HashSet;

static STOP_WORDS: LazyLock<HashSet<&str>> = LazyLock::new(|| {
    let lines = include_str!("../../../assets/suggest/stop-words.txt").lines();
    let lines = lines.filter(|line| !line.starts_with('#'));
    lines.flat_map(str::split_whitespace).collect()
});

/// Slavic case endings, Bulgarian and Albanian articles, and plurals. The first that fits is removed.
const ENDINGS: [&str; 27] = [
    "ovega", "ovih", "ovim", "ovog", "ovom", "ovi", "ova", "ovo", "ega", "emu", "ami", "ima",
    "ama", "ata", "ite", "eve", "ove", "ah", "ih", "om", "em", "ov", "ev", "og", "it", "ut", "s",
];

const MIN_STEM_BYTES: usize = 3;
const MAX_STEM_LETTERS: usize = 6;
/// The Chinese, Japanese and Korean blocks of Unicode start here.
const FIRST_CJK_CHARACTER: char = '\u{2e80}';

/// Calls `visit` with the stem of a folded word: *voda*, *vode* and *vodah* all give *vod*.
///
/// Stop words and numbers have no stem. Chinese and Japanese have no spaces, so they give each pair of characters.
pub fn each_stem(word: &str, mut visit: impl FnMut(&str)) {
    if is_cjk(word) {
        character_pairs(word).for_each(visit);
    } else if is_meaningful(word) {
        visit(stem(word));
    }
}

pub fn is_cjk(word: &str) -> bool {
    word.starts_with(|letter| letter >= FIRST_CJK_CHARACTER)
}

/// *日本語* gives *日本* and *本語*.
fn character_pairs(word: &str) -> impl Iterator<Item = &str> {
    let starts = word.char_indices().map(|(offset, _)| offset);
    let ends = starts.clone().skip(2).chain([word.len()]);
    starts
        .zip(ends)
        .filter_map(|(start, end)| word.get(start..end))
}

fn is_meaningful(word: &str) -> bool {
    word.len() >= MIN_STEM_BYTES
        && !word.bytes().all(|byte| byte.is_ascii_digit())
        && !STOP_WORDS.contains(word)
}

/// Removes an ending, cuts the rest short, and removes its last vowels: *pravljicami*, *pravljic*, *pravlj*, *pravl*.
fn stem(word: &str) -> &str {
    let mut stem = without_ending(word);
    if let Some((end, _)) = stem.char_indices().nth(MAX_STEM_LETTERS) {
        stem = &stem[..end];
    }
    while let Some(shorter) = stem.strip_suffix(['a', 'e', 'i', 'o', 'u', 'y', 'j'])
        && shorter.len() >= MIN_STEM_BYTES
    {
        stem = shorter;
    }
    stem
}

fn without_ending(word: &str) -> &str {
    /// For each last byte, the endings that have it.
    static BY_LAST_BYTE: LazyLock<[Vec<&str>; 256]> = LazyLock::new(|| {
        std::array::from_fn(|byte| {
            ENDINGS
                .into_iter()
                .filter(|ending| ending.as_bytes().ends_with(&[byte as u8]))
                .collect()
        })
    });
    let last_byte = word.bytes().next_back().unwrap_or_default();
    BY_LAST_BYTE[usize::from(last_byte)]
        .iter()
        .filter_map(|ending| word.strip_suffix(ending))
        .find(|rest| rest.len() >= MIN_STEM_BYTES)
        .unwrap_or(word)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::suggest::clues::tokens::each_word;

    fn stems(text: &str) -> Vec<String> {
        let mut stems = Vec::new();
        each_word(text, &mut String::new(), |_, word| {
            each_stem(word, |stem| stems.push(stem.to_owned()));
        });
        stems
    }

    #[test]
    fn inflected_words_have_one_stem_in_either_script() {
        for (one, other) in [
            ("odpadne vode", "v odpadnih vodah"),
            ("Pravljice", "pravljicami"),
            ("Обнова букових шума", "obnovi bukove šume"),
            ("история на гората", "историята на гори"),
            ("historia e gjuhës", "historisë dhe gjuha"),
        ] {
            assert_eq!(stems(one), stems(other));
            assert!(!stems(one).is_empty());
        }
        assert_ne!(stems("kemija"), stems("kmetija"));
    }

    #[test]
    fn stop_words_have_no_stem_in_either_script() {
        assert!(stems("Über whom, između / између, между, zašto, ndër").is_empty());
        for word in STOP_WORDS.iter() {
            assert_eq!(crate::text::fold(word), *word);
        }
    }
}
