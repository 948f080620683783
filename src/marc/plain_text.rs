//! Decodes small texts that are not records, such as lists, with the same detection of the encoding.

use super::{
    buffer::InputBuffer,
    charset::{Encoding, EncodingDetector},
    detect_format::other_content,
    notice::ReadNotice,
    read_error::ReadError,
};

#[derive(Debug)]
pub enum PlainTextError {
    /// The bytes are a document, an archive or the like.
    NotText,
    /// Some bytes are not in this encoding, which was given or detected.
    WrongEncoding(Encoding),
    Read(ReadError),
}

impl From<ReadError> for PlainTextError {
    fn from(error: ReadError) -> Self {
        Self::Read(error)
    }
}

/// Returns the text, and a notice if its encoding was a guess.
pub fn decode_plain_text(
    bytes: &[u8],
    given: Option<Encoding>,
) -> Result<(String, Option<ReadNotice>), PlainTextError> {
    if other_content(bytes).is_some() {
        return Err(PlainTextError::NotText);
    }
    let (mut buffer, known) = InputBuffer::open(bytes, given)?;
    while !buffer.at_end() {
        buffer.grow()?;
    }
    // Plain text has neither an XML declaration nor a record that could hint at its encoding.
    let (declared, parse_record) = (None, |_: &[u8]| None);
    let mut detector = EncodingDetector::new(known, declared);
    let length = buffer.unread().len();
    let encoding = detector.encoding_of_next(&mut buffer, length, parse_record)?;
    match encoding.decode(buffer.unread()) {
        Ok(text) => Ok((text.into_owned(), detector.notice())),
        Err(_) => Err(PlainTextError::WrongEncoding(encoding)),
    }
}
