//! Gathers an input's words that are not plain ASCII, to guess its encoding by.

use std::{collections::BTreeSet, io::Read};

use super::encoding::Encoding;
use crate::marc::{buffer::InputBuffer, field::DELIMITER_BYTE, limits, read_error::ReadError};

const ENOUGH_DISTINCT_WORDS: usize = 600;
/// An input that keeps repeating a few words is not searched for ever.
const ENOUGH_WORDS: usize = 20 * ENOUGH_DISTINCT_WORDS;
/// Of a longer word, only the part around its first byte beyond ASCII is kept.
const LONGEST_WORD: usize = 40;
/// A longer word makes no better example.
const EXAMPLE_BYTES: usize = 12;

#[derive(Default)]
pub struct WordSample {
    /// The distinct words that have a byte beyond ASCII.
    words: BTreeSet<Vec<u8>>,
    /// How many of the words met, repeats included, were valid UTF-8, and how many were not.
    utf8_count: usize,
    other_count: usize,
    /// How many of the buffer's unread bytes were searched.
    pub bytes_searched: usize,
}

impl WordSample {
    /// Reads ahead until there are enough words. Nothing is consumed.
    pub fn gather(buffer: &mut InputBuffer<impl Read>) -> Result<Self, ReadError> {
        let mut sample = Self::default();
        loop {
            let bytes = buffer.unread();
            // The search stops between words, so that no letter of UTF-8 is cut in two.
            let end = match bytes.iter().rposition(|byte| *byte <= b' ') {
                Some(last_gap) if !buffer.at_end() => last_gap.max(sample.bytes_searched),
                _ => bytes.len(),
            };
            sample.search(&bytes[sample.bytes_searched..end]);
            if sample.is_enough()
                || buffer.at_end()
                || bytes.len() >= limits::ENCODING_DETECTION_BYTES
            {
                return Ok(sample);
            }
            buffer.grow()?;
        }
    }

    /// Adds the words in these bytes, until there are enough. They are the bytes that follow those already searched.
    fn search(&mut self, bytes: &[u8]) {
        let in_word = |byte: &&u8| byte.is_ascii_alphabetic() || !byte.is_ascii();
        let mut end = 0;
        while !self.is_enough()
            && let Some(distance) = bytes[end..].iter().position(|byte| !byte.is_ascii())
        {
            // The word is the run of letters on both sides of the byte that was found.
            let found = end + distance;
            let mut start = found - bytes[end..found].iter().rev().take_while(in_word).count();
            end = found + bytes[found..].iter().take_while(in_word).count();
            // A subfield's code is not part of its first word.
            if matches!(bytes[..start].last(), Some(&(b'$' | DELIMITER_BYTE))) && start < found {
                start += 1;
            }
            if std::str::from_utf8(&bytes[start..end]).is_ok() {
                self.utf8_count += 1;
            } else {
                self.other_count += 1;
            }
            let start = start.max(found.saturating_sub(LONGEST_WORD / 2));
            self.words
                .insert(bytes[start..end.min(start + LONGEST_WORD)].to_vec());
        }
        self.bytes_searched += if self.is_enough() { end } else { bytes.len() };
    }

    fn is_enough(&self) -> bool {
        self.words.len() >= ENOUGH_DISTINCT_WORDS
            || self.utf8_count + self.other_count >= ENOUGH_WORDS
    }

    /// Other encodings seldom give valid UTF-8 by chance, so a minority of invalid words means damaged UTF-8.
    pub fn is_utf8(&self) -> bool {
        self.utf8_count > self.other_count || self.other_count == 0
    }

    /// The words that are in some encoding other than UTF-8.
    pub fn legacy_words(&self) -> impl Iterator<Item = &[u8]> {
        let words = self.words.iter().map(Vec::as_slice);
        words.filter(|word| !is_plausible_utf8(word))
    }

    /// A word by which the user can check the guess. A long one is preferred.
    pub fn example(&self, encoding: Encoding) -> String {
        let word = self
            .legacy_words()
            .max_by_key(|word| word.len().min(EXAMPLE_BYTES));
        let word = word.and_then(|word| encoding.decode(word).ok());
        word.unwrap_or_default().into_owned()
    }
}

/// Whether the bytes are valid UTF-8 with only the letters and signs that records commonly have.
pub fn is_plausible_utf8(bytes: &[u8]) -> bool {
    let is_common = |letter| match letter {
        // Latin, with Romanian's letters.
        '\0'..='\u{17f}' | '\u{218}'..='\u{21b}' => true,
        // Accents, Greek and Cyrillic.
        '\u{300}'..='\u{45f}' => true,
        // Punctuation, currencies and other signs.
        '\u{2010}'..='\u{2122}' | 'ǂ' | '\u{feff}' => true,
        _ => false,
    };
    std::str::from_utf8(bytes).is_ok_and(|text| text.chars().all(is_common))
}
