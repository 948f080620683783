//! Reads the whole of a list or a plan file as text.

use std::{
    fs::File,
    io::{self, Read},
    path::Path,
};

use strum::IntoStaticStr;

use crate::{
    catalogue::Catalogue,
    error::{Cause, Error, Result},
    files::{Input, decode_text},
    marc::Encoding,
    message::{Message, msg},
};

pub struct TextInput {
    pub text: String,
    /// Given if the encoding was a guess.
    pub encoding_notice: Option<Message>,
}

#[derive(Debug, IntoStaticStr)]
enum TextInputError {
    #[strum(serialize = "exchange-too-large")]
    TooLarge { file: String, max_bytes: usize },
}

impl Cause for TextInputError {
    fn code(&self) -> &'static str {
        self.into()
    }

    fn message(&self) -> Message {
        match self {
            Self::TooLarge { file, max_bytes } => msg!(
                "exchange-too-large",
                file,
                megabytes = megabytes(*max_bytes)
            ),
        }
    }
}

pub fn megabytes(bytes: usize) -> usize {
    bytes / (1024 * 1024)
}

/// The encoding is detected unless it is given.
pub fn read_text(
    catalogue: &Catalogue,
    input: &Input,
    max_bytes: usize,
    encoding: Option<Encoding>,
) -> Result<TextInput> {
    catalogue.refuse_own_file(std::slice::from_ref(input))?;
    let file = input.name();
    // One byte more than the limit shows whether the input exceeds it.
    let bytes = read_at_most(input, max_bytes + 1)
        .map_err(|cause| Error::reading(Path::new(&file), &cause))?;
    if bytes.len() > max_bytes {
        return Err(TextInputError::TooLarge { file, max_bytes }.into());
    }
    let (text, encoding_notice) = decode_text(&file, &bytes, encoding)?;
    Ok(TextInput {
        text,
        encoding_notice,
    })
}

fn read_at_most(input: &Input, max_bytes: usize) -> io::Result<Vec<u8>> {
    let reader: Box<dyn Read> = match input {
        Input::File(path) => Box::new(File::open(path)?),
        Input::Stdin => Box::new(io::stdin()),
        Input::Bytes { bytes, .. } => Box::new(bytes.as_slice()),
    };
    let mut bytes = Vec::new();
    reader.take(max_bytes as u64).read_to_end(&mut bytes)?;
    Ok(bytes)
}
