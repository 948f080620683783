//! Decodes a file that is not records, such as a list or a plan.

use super::{
    error::{FileError, read_error},
    notices::notice_message,
};
use crate::{
    error::Result,
    marc::{Encoding, PlainTextError, decode_plain_text},
    message::Message,
};

/// Returns the text, and a notice if its encoding was a guess. `name` is the file's, for messages.
pub fn decode_text(
    name: &str,
    bytes: &[u8],
    encoding: Option<Encoding>,
) -> Result<(String, Option<Message>)> {
    let file = name.to_owned();
    match decode_plain_text(bytes, encoding) {
        Ok((text, notice)) => Ok((text, notice.map(|notice| notice_message(name, notice)))),
        Err(PlainTextError::NotText) => Err(FileError::NotText { file }.into()),
        Err(PlainTextError::WrongEncoding(encoding)) => {
            Err(FileError::TextNotInEncoding { file, encoding }.into())
        }
        Err(PlainTextError::Read(error)) => Err(read_error(name, error)),
    }
}
