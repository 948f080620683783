//! A field's tag.

use std::fmt;

use serde::{Deserialize, Serialize};

/// A field's tag: three printable ASCII characters, usually digits.
///
/// Functions that take a tag also take a byte string, such as `b"200"`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Tag(pub(crate) [u8; 3]);

/// Whether the byte is an ASCII character other than a control character.
pub fn is_printable_ascii(byte: u8) -> bool {
    (b' '..=b'~').contains(&byte)
}

/// Unlike `all`, this has no branch, so the compiler can test many bytes at once.
pub fn all_printable_ascii(bytes: &[u8]) -> bool {
    let is_fit = bytes.iter().copied().map(is_printable_ascii);
    is_fit.fold(true, |all, fits| all & fits)
}

impl Tag {
    /// Returns `None` unless the text is three printable ASCII characters.
    pub fn parse(text: &str) -> Option<Self> {
        Self::from_printable(text.as_bytes().try_into().ok()?)
    }

    pub(super) fn from_printable(bytes: [u8; 3]) -> Option<Self> {
        all_printable_ascii(&bytes).then_some(Self(bytes))
    }

    /// The three characters.
    pub fn as_str(&self) -> &str {
        // `Tag::parse` lets only ASCII through, so only a wrong literal in the code could fail here.
        std::str::from_utf8(&self.0).unwrap_or("???")
    }

    pub(super) fn is_numeric(self) -> bool {
        self.0.iter().all(u8::is_ascii_digit)
    }

    /// Whether the tag begins with `00`, which ISO 2709 reserves for control fields.
    pub(super) fn is_in_control_range(self) -> bool {
        self.0.starts_with(b"00")
    }
}

/// For literals. The bytes are not checked, so use [`Tag::parse`] for anything else.
impl From<&[u8; 3]> for Tag {
    fn from(bytes: &[u8; 3]) -> Self {
        Self(*bytes)
    }
}

impl TryFrom<String> for Tag {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        Self::parse(&text).ok_or(text)
    }
}

impl From<Tag> for String {
    fn from(tag: Tag) -> Self {
        tag.as_str().to_owned()
    }
}

impl PartialEq<&[u8; 3]> for Tag {
    fn eq(&self, other: &&[u8; 3]) -> bool {
        self.0 == **other
    }
}

impl fmt::Display for Tag {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.as_str())
    }
}

impl fmt::Debug for Tag {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}
