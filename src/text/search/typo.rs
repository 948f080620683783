//! Measures typos. Words are given as folded bytes.

/// In a shorter word, a typo is as likely to be another word.
pub const MIN_LENGTH_FOR_TYPO: usize = 4;
const MIN_LENGTH_FOR_TWO_TYPOS: usize = 8;

pub fn typos_allowed(typed: &[u8]) -> u32 {
    match typed.len() {
        _ if is_number(typed) => 0,
        ..MIN_LENGTH_FOR_TYPO => 0,
        MIN_LENGTH_FOR_TYPO..MIN_LENGTH_FOR_TWO_TYPOS => 1,
        _ => 2,
    }
}

pub fn is_number(word: &[u8]) -> bool {
    word.first().is_some_and(u8::is_ascii_digit)
}

pub fn common_prefix_length(one: &[u8], other: &[u8]) -> usize {
    let pairs = one.iter().zip(other);
    pairs.take_while(|(one, other)| one == other).count()
}

/// Matches `typed` with the start of `word`, allowing `typos` letters that are wrong, extra, missing or swapped.
///
/// Returns how many letters of `word` are left over, at the least. `None` if there is no such match.
/// With one typo, `nowak` leaves 0 letters of *novak*, and 4 of *novakovic*.
pub fn leftover_after_typos(typed: &[u8], word: &[u8], typos: u8) -> Option<usize> {
    let common = common_prefix_length(typed, word);
    let (typed, word) = (&typed[common..], &word[common..]);
    if typed.is_empty() {
        return Some(word.len());
    }
    let typos_left = typos.checked_sub(1)?;
    let skipping = |in_typed: usize, in_word: usize| {
        leftover_after_typos(typed.get(in_typed..)?, word.get(in_word..)?, typos_left)
    };
    // The first letters differ. Each kind of typo is tried, by skipping the letters that it would account for.
    let wrong = skipping(1, 1);
    let extra = skipping(1, 0);
    let missing = skipping(0, 1);
    let swapped = match (typed, word) {
        ([a, b, ..], [c, d, ..]) if a == d && b == c => skipping(2, 2),
        _ => None,
    };
    [wrong, extra, missing, swapped].into_iter().flatten().min()
}

/// The letters that occur in a text, as one bit each. It rules out most words without comparing them.
///
/// Bytes other than Latin letters share the same bits. That can only let a word through to the full comparison.
#[derive(Clone, Copy)]
pub struct LetterSet(u32);

impl LetterSet {
    pub fn of(text: &[u8]) -> Self {
        let mut bits = 0;
        for &byte in text {
            bits |= 1 << (u32::from(byte) % u32::BITS);
        }
        Self(bits)
    }

    pub fn count_missing_from(self, other: Self) -> u32 {
        (self.0 & !other.0).count_ones()
    }
}
