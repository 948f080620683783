//! Unpacks an input if it is gzip, and counts the bytes that are read from it.

use std::{
    cell::Cell,
    io::{self, Cursor, ErrorKind, Read},
    rc::Rc,
};

use flate2::read::MultiGzDecoder;
use strum::Display;

use crate::marc::limits;

const SIGNATURE: &[u8] = b"\x1f\x8b\x08";

/// How many times its size a file may unpack to. Real records shrink about tenfold.
pub const MAX_RATIO: u64 = 500;
/// This much may always be unpacked, whatever the ratio.
const ALWAYS_ALLOWED_BYTES: u64 = 16 * limits::MEGABYTE as u64;

/// What the unpacking reader puts inside its `io::Error`.
#[derive(Debug, Display)]
pub enum GzipError {
    Damaged,
    TooLarge,
}

impl std::error::Error for GzipError {}

/// How many bytes have been read from an input, before any unpacking. The reader and its owner share it.
pub type BytesRead = Rc<Cell<u64>>;

/// Gives the source's content, unpacked if it is gzip. `bytes_read` is kept up to date as that content is read.
pub fn unpack_if_gzip<'a>(
    source: impl Read + 'a,
    bytes_read: &BytesRead,
) -> io::Result<Box<dyn Read + 'a>> {
    let mut source = CountingReader {
        source,
        bytes_read: bytes_read.clone(),
    };
    // Much more than the signature is read, so that `MAX_RATIO` is never judged against only a few packed bytes.
    let wanted = limits::FORMAT_DETECTION_BYTES;
    let mut start = Vec::new();
    source
        .by_ref()
        .take(wanted as u64)
        .read_to_end(&mut start)?;
    let at_end = start.len() < wanted;
    let is_gzip = start.starts_with(SIGNATURE);
    // A source that has ended is not read again, since a terminal would then wait for more typing.
    let whole = Cursor::new(start).chain(source.take(if at_end { 0 } else { u64::MAX }));
    if !is_gzip {
        return Ok(Box::new(whole));
    }
    Ok(Box::new(GzipReader {
        decoder: MultiGzDecoder::new(whole),
        packed_bytes: bytes_read.clone(),
        unpacked_bytes: 0,
    }))
}

struct CountingReader<R> {
    source: R,
    bytes_read: BytesRead,
}

impl<R: Read> Read for CountingReader<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let length = self.source.read(buffer)?;
        self.bytes_read.update(|count| count + length as u64);
        Ok(length)
    }
}

struct GzipReader<R> {
    decoder: MultiGzDecoder<R>,
    packed_bytes: BytesRead,
    unpacked_bytes: u64,
}

impl<R: Read> Read for GzipReader<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let length = self
            .decoder
            .read(buffer)
            .map_err(|cause| match cause.kind() {
                ErrorKind::InvalidData | ErrorKind::InvalidInput | ErrorKind::UnexpectedEof => {
                    io::Error::other(GzipError::Damaged)
                }
                _ => cause,
            })?;
        self.unpacked_bytes += length as u64;
        if self.unpacked_bytes > ALWAYS_ALLOWED_BYTES
            && self.unpacked_bytes / MAX_RATIO > self.packed_bytes.get()
        {
            return Err(io::Error::other(GzipError::TooLarge));
        }
        Ok(length)
    }
}
