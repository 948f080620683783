//! Recognises UTF-16, and turns it into UTF-8 as it is read.

use std::{
    error::Error,
    fmt,
    io::{self, Chain, Cursor, Read, Take},
};

use encoding_rs::{DecoderResult, UTF_16BE, UTF_16LE};

use super::encoding::Encoding;

/// How many characters are looked at where there is no byte-order mark.
const SAMPLED_CHARACTERS: usize = 2048;
/// The high byte of a Cyrillic character. Those of Latin characters are lower.
const CYRILLIC_HIGH_BYTE: u8 = 4;
const CHUNK_BYTES: usize = 16 * 1024;

/// The byte order, if the input is UTF-16. What the bytes show overrules the encoding that was `given`.
pub fn detect_utf16(
    start: &[u8],
    given: Option<Encoding>,
) -> Option<&'static encoding_rs::Encoding> {
    match start {
        // The byte-order marks of UTF-32.
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => None,
        // Those of UTF-16.
        [0xff, 0xfe, ..] => Some(UTF_16LE),
        [0xfe, 0xff, ..] => Some(UTF_16BE),
        _ if has_high_bytes_at(1, start) => Some(UTF_16LE),
        _ if has_high_bytes_at(0, start) => Some(UTF_16BE),
        _ if given == Some(Encoding::Utf16Le) => Some(UTF_16LE),
        _ if given == Some(Encoding::Utf16Be) => Some(UTF_16BE),
        _ => None,
    }
}

/// Whether the bytes look like UTF-16 in which each pair of bytes has its high byte at `index`, which is 0 or 1.
///
/// The high byte of an ASCII character is zero. So records have many zeros at `index`, and hardly any in the other
/// place.
fn has_high_bytes_at(index: usize, bytes: &[u8]) -> bool {
    let (pairs, _) = bytes.as_chunks::<2>();
    let pairs = pairs.get(..SAMPLED_CHARACTERS).unwrap_or(pairs);
    let zeros_at = |index: usize| {
        pairs
            .iter()
            .filter(|pair| pair[index] == 0 && pair[1 - index] != 0)
            .count()
    };
    let begins_in_latin_or_cyrillic =
        matches!(pairs, [first, _, ..] if first[index] <= CYRILLIC_HIGH_BYTE);
    begins_in_latin_or_cyrillic
        && zeros_at(index) > pairs.len() / 8
        && zeros_at(1 - index) <= zeros_at(index) / 20
}

/// The bytes that were read to detect UTF-16, followed by the rest of the source.
type Rewound<R> = Chain<Cursor<Vec<u8>>, Take<R>>;

/// Reads UTF-16 and gives UTF-8.
pub struct Utf16Reader<R> {
    source: Rewound<R>,
    decoder: encoding_rs::Decoder,
    decoded: Cursor<Vec<u8>>,
    at_end: bool,
}

impl<R> Utf16Reader<R> {
    pub fn new(source: Rewound<R>, byte_order: &'static encoding_rs::Encoding) -> Self {
        Self {
            source,
            decoder: byte_order.new_decoder_without_bom_handling(),
            decoded: Cursor::default(),
            at_end: false,
        }
    }
}

impl<R: Read> Read for Utf16Reader<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        loop {
            let length = self.decoded.read(buffer)?;
            if length > 0 || self.at_end || buffer.is_empty() {
                return Ok(length);
            }
            let mut chunk = [0; CHUNK_BYTES];
            let length = self.source.read(&mut chunk)?;
            self.at_end = length == 0;
            // This is room enough for all of the chunk, so the decoder stops early only at invalid input.
            let mut text = String::with_capacity(2 * length + 16);
            let (result, _) = self.decoder.decode_to_string_without_replacement(
                &chunk[..length],
                &mut text,
                self.at_end,
            );
            if result != DecoderResult::InputEmpty {
                return Err(io::Error::other(InvalidUtf16));
            }
            self.decoded = Cursor::new(text.into_bytes());
        }
    }
}

/// What a [`Utf16Reader`] puts inside its `io::Error` when the input is not UTF-16.
#[derive(Debug)]
pub struct InvalidUtf16;

impl fmt::Display for InvalidUtf16 {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("invalid UTF-16")
    }
}

impl Error for InvalidUtf16 {}
