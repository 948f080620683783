//! Builds ISO 2709 records one at a time, reusing its buffers.

use std::io::{self, Write};

const SUBFIELD_START: u8 = 0x1f;
const FIELD_END: u8 = 0x1e;
const RECORD_END: u8 = 0x1d;
const LEADER_LENGTH: usize = 24;
// The widths of the numbers in the leader and the directory.
const RECORD_LENGTH_DIGITS: usize = 5;
const TAG_DIGITS: usize = 3;
const FIELD_LENGTH_DIGITS: usize = 4;
const OFFSET_DIGITS: usize = 5;
const DIRECTORY_ENTRY_LENGTH: usize = TAG_DIGITS + FIELD_LENGTH_DIGITS + OFFSET_DIGITS;
/// Leader positions 10 and 11: a field has two indicators, and a subfield's mark and code take two bytes.
const INDICATOR_AND_CODE_LENGTHS: &[u8] = b"22";
/// Leader positions 17 to 23. The 4 and the 5 are the widths of a directory entry's length and offset.
const LEADER_END: &[u8] = b"   450 ";

#[derive(Default)]
pub struct RecordBuilder {
    /// Positions 5 to 9 of the leader.
    leader_codes: String,
    /// Each field's tag, and where it starts in `data`.
    fields: Vec<(usize, usize)>,
    data: Vec<u8>,
    leader_and_directory: Vec<u8>,
}

impl RecordBuilder {
    /// Sets positions 5 to 9 of the leader.
    pub fn leader(&mut self, codes: &str) {
        codes.clone_into(&mut self.leader_codes);
    }

    /// Starts a field.
    pub fn field(&mut self, tag: usize, indicators: &str) -> &mut Self {
        if !self.fields.is_empty() {
            self.data.push(FIELD_END);
        }
        self.fields.push((tag, self.data.len()));
        self.append(indicators)
    }

    /// Adds a subfield to the last field, unless the text is empty.
    pub fn subfield(&mut self, code: char, text: &str) -> &mut Self {
        if !text.is_empty() {
            self.data.extend([SUBFIELD_START, code as u8]);
        }
        self.append(text)
    }

    /// Adds a subfield that holds a number.
    pub fn number(&mut self, code: char, number: u64) -> &mut Self {
        self.data.extend([SUBFIELD_START, code as u8]);
        let width = number.max(1).ilog10() as usize + 1;
        push_digits(&mut self.data, number as usize, width);
        self
    }

    /// Adds text to the last subfield.
    pub fn append(&mut self, text: &str) -> &mut Self {
        self.data.extend_from_slice(text.as_bytes());
        self
    }

    /// Writes the record, and empties the builder for the next one.
    pub fn finish(&mut self, output: &mut impl Write) -> io::Result<()> {
        self.data.push(FIELD_END);
        self.push_leader();
        self.push_directory();
        output.write_all(&self.leader_and_directory)?;
        output.write_all(&self.data)?;
        output.write_all(&[RECORD_END])?;
        self.leader_and_directory.clear();
        self.fields.clear();
        self.data.clear();
        Ok(())
    }

    fn push_leader(&mut self) {
        // The directory and the record each end with a mark of one byte.
        let data_start = LEADER_LENGTH + DIRECTORY_ENTRY_LENGTH * self.fields.len() + 1;
        let record_length = data_start + self.data.len() + 1;
        let leader = &mut self.leader_and_directory;
        push_digits(leader, record_length, RECORD_LENGTH_DIGITS);
        leader.extend(self.leader_codes.as_bytes());
        leader.extend(INDICATOR_AND_CODE_LENGTHS);
        push_digits(leader, data_start, OFFSET_DIGITS);
        leader.extend(LEADER_END);
    }

    fn push_directory(&mut self) {
        let directory = &mut self.leader_and_directory;
        for (index, &(tag, start)) in self.fields.iter().enumerate() {
            let end = match self.fields.get(index + 1) {
                Some(&(_, next_start)) => next_start,
                None => self.data.len(),
            };
            push_digits(directory, tag, TAG_DIGITS);
            push_digits(directory, end - start, FIELD_LENGTH_DIGITS);
            push_digits(directory, start, OFFSET_DIGITS);
        }
        directory.push(FIELD_END);
    }
}

/// Adds the number with leading zeros. This is quicker than `write!`.
fn push_digits(bytes: &mut Vec<u8>, mut number: usize, width: usize) {
    let start = bytes.len();
    bytes.resize(start + width, b'0');
    for digit in bytes[start..].iter_mut().rev() {
        *digit += (number % 10) as u8;
        number /= 10;
    }
}
