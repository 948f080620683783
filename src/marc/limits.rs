//! Bounds that keep memory small whatever an input holds. docs/formats.md states them.

pub const MEGABYTE: usize = 1 << 20;

/// The longest record, and so also the longest line, XML tag or comment. ISO 2709 itself ends at 99,999 bytes.
pub const RECORD_BYTES: usize = 8 * MEGABYTE;

pub const XML_DEPTH: usize = 100;

/// How much of an input's start is searched for its first record.
pub const FORMAT_DETECTION_BYTES: usize = 256 * 1024;

/// How far ahead words are gathered to detect the encoding.
pub const ENCODING_DETECTION_BYTES: usize = 16 * MEGABYTE;
