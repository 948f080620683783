//! A record as the catalogue file keeps it. The layout is part of that file's format.
//!
//! In order, it has:
//!
//! 1. the number of fields, and the leader's length;
//! 2. for each field, its tag and then one number: twice its length, plus one if it is a control field;
//! 3. the leader and the fields' contents, as UTF-8.
//!
//! Numbers are LEB128: seven bits in each byte, the lowest first.

use super::{
    record::{FieldSpan, Record},
    tag::Tag,
};

/// The usual size of the number of fields and the leader's length together, with some to spare.
const RECORD_HEADER_BYTES: usize = 4;
/// The usual size of a field's tag and length.
const FIELD_HEADER_BYTES: usize = 5;
/// Set in each byte of a LEB128 number except the last.
const CONTINUES: u8 = 0x80;

impl Record {
    /// Appends the packed record.
    pub(crate) fn pack(&self, bytes: &mut Vec<u8>) {
        bytes
            .reserve(self.text.len() + FIELD_HEADER_BYTES * self.spans.len() + RECORD_HEADER_BYTES);
        write_leb128(bytes, self.spans.len());
        write_leb128(bytes, self.leader_end);
        for span in &self.spans {
            bytes.extend_from_slice(&span.tag.0);
            write_leb128(
                bytes,
                (span.end - span.start) * 2 + usize::from(span.control),
            );
        }
        bytes.extend_from_slice(self.text.as_bytes());
    }

    /// Returns `None` if the bytes are damaged.
    pub(crate) fn unpack(mut bytes: &[u8]) -> Option<Self> {
        let count = read_leb128(&mut bytes)?;
        let leader_end = read_leb128(&mut bytes)?;
        let mut spans = Vec::with_capacity(count.min(bytes.len()));
        let mut end = leader_end;
        for _ in 0..count {
            let (tag, rest) = bytes.split_first_chunk::<3>()?;
            bytes = rest;
            let length_and_kind = read_leb128(&mut bytes)?;
            let start = end;
            end = start.checked_add(length_and_kind / 2)?;
            spans.push(FieldSpan {
                tag: Tag(*tag),
                control: length_and_kind % 2 == 1,
                start,
                end,
            });
        }
        let text = simdutf8::basic::from_utf8(bytes).ok()?;
        if text.len() != end || !spans.iter().all(|span| text.is_char_boundary(span.start)) {
            return None;
        }
        Some(Self {
            text: text.to_owned(),
            leader_end,
            spans,
        })
    }
}

fn write_leb128(bytes: &mut Vec<u8>, mut number: usize) {
    while number >= usize::from(CONTINUES) {
        bytes.push(number as u8 | CONTINUES);
        number >>= 7;
    }
    bytes.push(number as u8);
}

fn read_leb128(bytes: &mut &[u8]) -> Option<usize> {
    let mut number = 0;
    for shift in (0..32).step_by(7) {
        let byte = *bytes.split_off_first()?;
        number |= usize::from(byte & !CONTINUES) << shift;
        if byte < CONTINUES {
            return Some(number);
        }
    }
    None
}

#[cfg(test)]
mod tests {
    use crate::marc::{FieldBuf, Record};

    #[test]
    fn a_record_comes_back_whole_and_a_cut_one_not_at_all() {
        let mut record = Record::new("00000nam  2200000   450 ");
        record.push(FieldBuf::control(b"001", "7").as_field());
        record.push(
            FieldBuf::data(b"200", ['0', ' '])
                .with('a', &"č".repeat(200))
                .as_field(),
        );
        let mut bytes = Vec::new();
        record.pack(&mut bytes);
        assert_eq!(Record::unpack(&bytes), Some(record));
        assert!((0..bytes.len()).all(|end| Record::unpack(&bytes[..end]).is_none()));
    }
}
