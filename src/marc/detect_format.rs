//! Detects an input's format from its first bytes.

use std::io::Read;

use memchr::memmem;

use super::{
    aleph,
    buffer::InputBuffer,
    format::Format,
    iso2709, json, limits, lines,
    read_error::{OtherContent, ReadError},
};

pub const SQLITE_SIGNATURE: &[u8] = b"SQLite format 3\0";

/// The bytes that other kinds of file begin with.
const SIGNATURES: [(&[u8], OtherContent); 13] = [
    (b"%PDF-", OtherContent::Pdf),
    (b"PK\x03\x04", OtherContent::Office), // .zip, .docx, .xlsx
    (b"\xd0\xcf\x11\xe0", OtherContent::Office), // .doc, .xls
    (b"{\\rtf", OtherContent::Office),
    (b"7z\xbc\xaf", OtherContent::Archive),
    (b"Rar!", OtherContent::Archive),
    (b"\xfd7zXZ", OtherContent::Archive),
    (b"\x28\xb5\x2f\xfd", OtherContent::Archive), // .zst
    (b"\x1f\x8b\x08", OtherContent::Archive),     // .gz
    (b"BZh9", OtherContent::Archive),
    (SQLITE_SIGNATURE, OtherContent::Database),
    (b"\xff\xfe\0\0", OtherContent::Utf32),
    (b"\0\0\xfe\xff", OtherContent::Utf32),
];

pub fn detect_format(start: &[u8]) -> Result<Format, ReadError> {
    refuse_other_content(start)?;
    if iso2709::looks_like_iso2709(start) {
        return Ok(Format::Iso2709);
    }
    if aleph::looks_like_aleph(start) || json::looks_like_json(start) {
        return Ok(Format::Text);
    }
    // Blank lines do not count, so this stays true until after the first line that has text.
    let mut is_first_line = true;
    for line in start.split(|byte| matches!(byte, b'\n' | b'\r')) {
        let line = line.trim_ascii_start();
        if let Some(format) = lines::format_of_line(line) {
            return Ok(format);
        }
        // `<<` is not XML: it marks words that do not sort, as in `<<The >>title`.
        let opens_with_tag = is_first_line && line.starts_with(b"<") && !line.starts_with(b"<<");
        if opens_with_tag || is_marcxml_line(line) {
            return Ok(Format::Xml);
        }
        if !line.is_empty() {
            is_first_line = false;
        }
    }
    Err(ReadError::NotMarc)
}

fn is_marcxml_line(line: &[u8]) -> bool {
    let has = |word: &[u8]| memmem::find(line, word).is_some();
    line.starts_with(b"<") && (has(b"<?xml") || has(b"record") || has(b"collection"))
}

/// Fails if the input is empty, or is a well-known kind of file that holds no records that can be read.
pub fn refuse_other_content(start: &[u8]) -> Result<(), ReadError> {
    if start.trim_ascii().is_empty() {
        return Err(ReadError::Empty);
    }
    match other_content(start).or_else(|| unread_library_format(start)) {
        Some(content) => Err(ReadError::OtherContent(content)),
        None => Ok(()),
    }
}

pub fn other_content(start: &[u8]) -> Option<OtherContent> {
    let by_signature = SIGNATURES
        .into_iter()
        .find(|(signature, _)| start.starts_with(signature));
    match by_signature {
        Some((_, content)) => Some(content),
        None if is_tar(start) => Some(OtherContent::Archive),
        None => None,
    }
}

/// The forms in which some library systems export by default, and which are not read.
fn unread_library_format(start: &[u8]) -> Option<OtherContent> {
    let has = |text: &[u8]| memmem::find(start, text).is_some();
    let first_line = lines::first_line(start.trim_ascii_start()).0;
    if first_line.starts_with(b"<") {
        if has(b"<notice") && has(b"<f c=") {
            return Some(OtherContent::PmbXml);
        }
        // It has an element for each position of coded data.
        return (has(b"<Pos Code=") || has(b":Pos Code=") || has(b"<pos code="))
            .then_some(OtherContent::BnfXml);
    }
    // Such as `#200: ^AХимия`.
    if let Some(line) = first_line.strip_prefix(b"#") {
        let digits = line.iter().take_while(|byte| byte.is_ascii_digit()).count();
        return (digits > 0 && line.get(digits) == Some(&b':')).then_some(OtherContent::IrbisText);
    }
    iso2709::has_isis_separators(start).then_some(OtherContent::Isis)
}

/// A tar file begins with a name that is padded with zeros to 100 bytes, and has its signature further on.
fn is_tar(start: &[u8]) -> bool {
    let name_is_padded = start.get(99) == Some(&0);
    name_is_padded && matches!(start.get(257..263), Some(b"ustar\0" | b"ustar "))
}

/// Whether the start of the source has records. XML counts only if it has a data field.
pub fn has_records(source: impl Read) -> Result<bool, ReadError> {
    let (buffer, _) = InputBuffer::open(source, None)?;
    let start = buffer.peek(limits::FORMAT_DETECTION_BYTES);
    Ok(match detect_format(start) {
        Ok(Format::Xml) => memmem::find(start, b"datafield").is_some(),
        Ok(_) => true,
        // In a folder these are named, and not passed over.
        Err(_) => unread_library_format(start).is_some(),
    })
}
