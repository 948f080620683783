//! A set of row numbers with one bit for each row, so that it stays small for millions.

const WORD_BITS: usize = u64::BITS as usize;

#[derive(Debug, Default)]
pub struct RowSet {
    /// Row 0 is the lowest bit of the first word, row 64 the lowest of the second, and so on.
    words: Vec<u64>,
}

impl RowSet {
    /// Returns false if the row was there already.
    pub fn insert(&mut self, row: i64) -> bool {
        // Only a damaged file has a row outside this range, and it must not make us allocate gigabytes.
        let Ok(row) = u32::try_from(row) else {
            return false;
        };
        let index = row as usize / WORD_BITS;
        let bit = 1 << (row as usize % WORD_BITS);
        if index >= self.words.len() {
            self.words.resize(index + 1, 0);
        }
        let is_new = self.words[index] & bit == 0;
        self.words[index] |= bit;
        is_new
    }

    pub fn contains(&self, row: i64) -> bool {
        usize::try_from(row).is_ok_and(|row| {
            let word = self.words.get(row / WORD_BITS);
            word.is_some_and(|word| word & (1 << (row % WORD_BITS)) != 0)
        })
    }

    pub fn count(&self) -> u64 {
        self.words
            .iter()
            .map(|word| u64::from(word.count_ones()))
            .sum()
    }

    /// In rising order.
    pub fn iter(&self) -> impl Iterator<Item = i64> {
        let used_words = self
            .words
            .iter()
            .enumerate()
            .filter(|(_, word)| **word != 0);
        used_words.flat_map(|(index, word)| {
            let set_bits = (0..WORD_BITS).filter(move |bit| word & (1 << bit) != 0);
            set_bits.map(move |bit| (index * WORD_BITS + bit) as i64)
        })
    }
}
