//! The bytes that a record came in, kept for the few records that our writer would write differently.
//!
//! With them, a record that has not changed can be exported byte for byte as it came.

use super::{
    charset::Encoding,
    codec::{self, Syntax},
    format::Format,
    limits,
    parsed::ParsedRecord,
    record::Record,
};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Original {
    pub(super) format: Format,
    bytes: Vec<u8>,
}

/// A format's index in this list is stored in catalogue files, so the order must not change.
const STORED_FORMATS: [Format; 3] = [Format::Iso2709, Format::Xml, Format::Mrk];

impl Original {
    /// Keeps a record's bytes, which must be UTF-8, unless our writer gives the same ones.
    pub(super) fn if_needed(format: Format, bytes: &[u8], parsed: &ParsedRecord) -> Option<Self> {
        if !parsed.worth_keeping_bytes || format == Format::Text {
            return None;
        }
        let mut ours = Vec::with_capacity(bytes.len());
        if codec::write(format, &parsed.record, &mut ours).is_ok() && ours == bytes {
            return None;
        }
        Some(Self {
            format,
            bytes: bytes.to_vec(),
        })
    }

    /// The stored form: the format's index, the length, and the bytes compressed with LZ4.
    pub fn to_bytes(&self) -> Vec<u8> {
        let index = STORED_FORMATS
            .iter()
            .position(|format| *format == self.format);
        // Text is never kept. If it were, it would get an index that `from_bytes` refuses.
        let mut stored = vec![index.unwrap_or(STORED_FORMATS.len()) as u8];
        stored.extend(lz4_flex::compress_prepend_size(&self.bytes));
        stored
    }

    /// Returns `None` if the stored form is damaged.
    pub fn from_bytes(stored: &[u8]) -> Option<Self> {
        let (index, rest) = stored.split_first()?;
        let (length, compressed) = rest.split_first_chunk()?;
        let length = u32::from_le_bytes(*length) as usize;
        // A damaged length must not make us reserve gigabytes.
        if length > 2 * limits::RECORD_BYTES {
            return None;
        }
        Some(Self {
            format: *STORED_FORMATS.get(usize::from(*index))?,
            bytes: lz4_flex::decompress(compressed, length).ok()?,
        })
    }

    /// The bytes, if they are in this format and the record has not changed since it was read from them.
    pub(super) fn bytes_for(&self, record: &Record, format: Format) -> Option<&[u8]> {
        if format != self.format {
            return None;
        }
        let parsed =
            codec::parse(Syntax::of(format, &self.bytes), &self.bytes, Encoding::Utf8).ok()?;
        (parsed.record == *record).then_some(&self.bytes)
    }
}
