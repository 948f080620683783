//! The part of an input that is in memory: the record being read, and the bytes read ahead.

use std::io::{Cursor, Read};

use super::{
    charset::{Encoding, InvalidUtf16, UTF8_BOM, Utf16Reader, detect_utf16},
    limits,
    read_error::ReadError,
};

/// The least that is read at a time.
const CHUNK_BYTES: usize = 512 * 1024;

/// Holds the bytes that have been read from a source and not yet consumed.
///
/// UTF-16 becomes UTF-8 on the way in. So ASCII characters are always single bytes here, and records can be found
/// before the encoding is known.
pub struct InputBuffer<R> {
    source: ByteSource<R>,
    bytes: Vec<u8>,
    /// Where the unread bytes begin.
    start: usize,
    at_end: bool,
    offset: u64,
    drops_line_ends: bool,
}

enum ByteSource<R> {
    Direct(R),
    Utf16(Box<Utf16Reader<R>>, Encoding),
}

impl<R: Read> InputBuffer<R> {
    /// Reads the start of the source, skips byte-order marks, and turns UTF-16 into UTF-8.
    ///
    /// Also returns the encoding of the buffer's bytes, if it need not be detected: UTF-8 for a source in UTF-16,
    /// and otherwise the one that the user has `given`.
    pub fn open(
        mut source: R,
        given: Option<Encoding>,
    ) -> Result<(Self, Option<Encoding>), ReadError> {
        let mut bytes = Vec::new();
        let at_end = read_more(&mut source, limits::FORMAT_DETECTION_BYTES, &mut bytes)?;
        let Some(utf16) = detect_utf16(&bytes, given) else {
            let mut buffer = Self::new(ByteSource::Direct(source), bytes, at_end);
            while buffer.unread().starts_with(UTF8_BOM) {
                buffer.consume(UTF8_BOM.len());
            }
            return Ok((buffer, given));
        };
        // A source that has ended is not read again, since a terminal would then wait for more typing.
        let rest = source.take(if at_end { 0 } else { u64::MAX });
        let reader = Utf16Reader::new(Cursor::new(bytes).chain(rest), utf16);
        let encoding = if utf16 == encoding_rs::UTF_16BE {
            Encoding::Utf16Be
        } else {
            Encoding::Utf16Le
        };
        // The bytes read so far now belong to `reader`, so the buffer starts empty, with all its input still to come.
        let mut buffer = Self::new(
            ByteSource::Utf16(Box::new(reader), encoding),
            Vec::new(),
            false,
        );
        buffer.read_ahead(limits::FORMAT_DETECTION_BYTES)?;
        if buffer.unread().starts_with(UTF8_BOM) {
            buffer.consume(UTF8_BOM.len());
        }
        Ok((buffer, Some(Encoding::Utf8)))
    }

    fn new(source: ByteSource<R>, bytes: Vec<u8>, at_end: bool) -> Self {
        Self {
            source,
            bytes,
            start: 0,
            at_end,
            offset: 0,
            drops_line_ends: false,
        }
    }

    /// Which UTF-16 the source is in, if any.
    pub fn utf16(&self) -> Option<Encoding> {
        match self.source {
            ByteSource::Direct(_) => None,
            ByteSource::Utf16(_, encoding) => Some(encoding),
        }
    }

    /// From now on the source is read as if it had no line ends. They no longer count in the offset.
    pub fn drop_line_ends(&mut self) {
        self.drops_line_ends = true;
        self.bytes.drain(..self.start);
        self.start = 0;
        self.bytes.retain(|byte| !matches!(byte, b'\n' | b'\r'));
    }

    pub fn unread(&self) -> &[u8] {
        self.bytes.get(self.start..).unwrap_or_default()
    }

    /// The first `length` unread bytes, or all of them if there are fewer.
    pub fn peek(&self, length: usize) -> &[u8] {
        self.unread().get(..length).unwrap_or(self.unread())
    }

    /// Whether the unread bytes are all that is left of the source.
    pub fn at_end(&self) -> bool {
        self.at_end
    }

    /// The position of the first unread byte in the source.
    pub fn offset(&self) -> u64 {
        self.offset
    }

    pub fn consume(&mut self, length: usize) {
        let bytes = self.peek(length);
        let length = bytes.len();
        self.offset += match self.source {
            ByteSource::Direct(_) => length as u64,
            ByteSource::Utf16(..) => length_in_utf16(bytes),
        };
        self.start += length;
    }

    /// Reads as many bytes again as are unread, or a chunk if that is more.
    ///
    /// Callers search the unread bytes from their start after each call, and doubling keeps that linear overall.
    pub fn grow(&mut self) -> Result<(), ReadError> {
        self.read_ahead(self.unread().len().max(CHUNK_BYTES))
    }

    fn read_ahead(&mut self, length: usize) -> Result<(), ReadError> {
        if self.at_end {
            return Ok(());
        }
        self.bytes.drain(..self.start);
        self.start = 0;
        self.at_end = match &mut self.source {
            ByteSource::Direct(source) => read_more(source, length, &mut self.bytes)?,
            ByteSource::Utf16(source, _) => read_more(source, length, &mut self.bytes)?,
        };
        if self.drops_line_ends {
            self.drop_line_ends();
        }
        Ok(())
    }
}

/// Appends up to `length` bytes, and returns whether the source has ended.
fn read_more(source: impl Read, length: usize, bytes: &mut Vec<u8>) -> Result<bool, ReadError> {
    bytes.reserve(length);
    match source.take(length as u64).read_to_end(bytes) {
        Ok(read) => Ok(read < length),
        Err(cause) => Err(match cause.downcast() {
            Ok(InvalidUtf16) => ReadError::InvalidUtf16,
            Err(cause) => ReadError::Io(cause),
        }),
    }
}

/// How many bytes this UTF-8 took as UTF-16.
fn length_in_utf16(utf8: &[u8]) -> u64 {
    let lengths = utf8.iter().map(|byte| match byte {
        // The later bytes of a character.
        0x80..=0xbf => 0,
        // The first byte of a character that needs a surrogate pair.
        0xf0.. => 4,
        _ => 2,
    });
    lengths.sum()
}
