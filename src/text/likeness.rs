//! Whether two spellings may be of one name, or of one title.

use super::fold;

/// The folded words of a text.
pub fn words(text: &str) -> Vec<String> {
    fold(text).split_whitespace().map(str::to_owned).collect()
}

/// Whether two folded words differ by no more than a slip of spelling: `novak` and `nowak`.
pub fn is_same_word(one: &str, other: &str) -> bool {
    const MAX_LETTERS: usize = 60;
    let lengths = [one, other].map(|word| word.chars().count());
    let allowed_slips = match lengths[0].max(lengths[1]) {
        0..4 => 0,
        4..8 => 1,
        8..MAX_LETTERS => 2,
        // The comparison would be slow, and no name has such a word.
        _ => 0,
    };
    let is_number = one.starts_with(|letter: char| letter.is_ascii_digit());
    one == other
        || (allowed_slips > 0 && !is_number && strsim::osa_distance(one, other) <= allowed_slips)
}

/// As [`is_same_word`], and one may also be the other cut short: `j` or `jan` for `janez`.
pub fn is_same_or_shortened(one: &str, other: &str) -> bool {
    one.starts_with(other) || other.starts_with(one) || is_same_word(one, other)
}

/// Whether more than half of the shorter text's words are in the other. That holds if either has no words.
pub fn share_most_words(one: &str, other: &str) -> bool {
    /// More words would add time, and nothing to the answer.
    const MAX_WORDS: usize = 50;
    let mut texts = [words(one), words(other)];
    for words in &mut texts {
        words.truncate(MAX_WORDS);
    }
    texts.sort_by_key(Vec::len);
    let [shorter, longer] = texts;
    let is_shared = |word: &&String| longer.iter().any(|other| is_same_word(word, other));
    shorter.is_empty() || shorter.iter().filter(is_shared).count() * 2 > shorter.len()
}
