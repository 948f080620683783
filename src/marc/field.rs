//! One field, borrowed from a record or owned.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::text;

/// Opens each subfield in a field's content, as in ISO 2709.
pub const DELIMITER: char = '\x1f';

/// Three ASCII characters.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Tag(pub [u8; 3]);

impl Tag {
    pub fn parse(text: &str) -> Option<Self> {
        let bytes: [u8; 3] = text.as_bytes().try_into().ok()?;
        bytes
            .iter()
            .all(|byte| (b' '..=b'~').contains(byte))
            .then_some(Self(bytes))
    }

    pub fn as_str(&self) -> &str {
        std::str::from_utf8(&self.0).unwrap_or("???")
    }
}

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

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Subfield<'a> {
    pub code: char,
    pub value: &'a str,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Field<'a> {
    pub tag: Tag,
    pub control: bool,
    /// A control field's value, or a data field's indicators and then its delimited subfields.
    pub content: &'a str,
}

impl<'a> Field<'a> {
    /// A missing indicator reads as a blank.
    pub fn indicators(self) -> [char; 2] {
        let mut given = self
            .content
            .chars()
            .take_while(|letter| !self.control && *letter != DELIMITER);
        let first = given.next();
        [
            first.unwrap_or(' '),
            first.and_then(|_| given.next()).unwrap_or(' '),
        ]
    }

    pub fn subfields(self) -> impl Iterator<Item = Subfield<'a>> + Clone {
        let after_delimiter = |text: &'a str| text.bytes().position(|byte| byte == DELIMITER as u8);
        let mut rest = after_delimiter(self.content)
            .filter(|_| !self.control)
            .map(|at| &self.content[at + 1..]);
        std::iter::from_fn(move || {
            loop {
                let text = rest?;
                let end = after_delimiter(text);
                rest = end.map(|end| &text[end + 1..]);
                let mut letters = text[..end.unwrap_or(text.len())].chars();
                if let Some(code) = letters.next() {
                    return Some(Subfield {
                        code,
                        value: letters.as_str(),
                    });
                }
            }
        })
    }

    pub fn values(self, code: char) -> impl Iterator<Item = &'a str> {
        self.subfields()
            .filter(move |subfield| subfield.code == code)
            .map(|subfield| subfield.value)
    }

    pub fn value(self, code: char) -> Option<&'a str> {
        self.values(code).next()
    }

    /// Equal, but for composed and decomposed letters.
    pub fn is_equivalent(self, other: Field<'_>) -> bool {
        self.tag == other.tag
            && self.control == other.control
            && text::is_equivalent(self.content, other.content)
    }

    pub fn to_buf(self) -> FieldBuf {
        FieldBuf {
            tag: self.tag,
            control: self.control,
            content: self.content.to_owned(),
        }
    }
}

/// The field as a cataloguer reads it: `200 #1 $aMilčinski $bFran`. Not made safe for a terminal.
impl fmt::Display for Field<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.control {
            return write!(
                formatter,
                "{} {}",
                self.tag,
                self.content.replace('$', "{dollar}")
            );
        }
        let [first, second] = self
            .indicators()
            .map(|indicator| if indicator == ' ' { '#' } else { indicator });
        write!(formatter, "{} {first}{second}", self.tag)?;
        self.subfields().try_for_each(|Subfield { code, value }| {
            write!(formatter, " ${code}{}", value.replace('$', "{dollar}"))
        })
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct FieldBuf {
    tag: Tag,
    control: bool,
    content: String,
}

impl FieldBuf {
    pub fn control(tag: impl Into<Tag>, value: &str) -> Self {
        Self {
            tag: tag.into(),
            control: true,
            content: value.to_owned(),
        }
    }

    /// A data field that has no subfields yet.
    pub fn data(tag: impl Into<Tag>, indicators: [char; 2]) -> Self {
        let mut content = String::with_capacity(64);
        content.extend(indicators);
        Self {
            tag: tag.into(),
            control: false,
            content,
        }
    }

    pub fn push(&mut self, code: char, value: &str) {
        self.content.extend([DELIMITER, code]);
        self.content.push_str(value);
    }

    pub fn with(mut self, code: char, value: &str) -> Self {
        self.push(code, value);
        self
    }

    pub fn with_all<'a>(self, subfields: impl IntoIterator<Item = Subfield<'a>>) -> Self {
        subfields.into_iter().fold(self, |field, subfield| {
            field.with(subfield.code, subfield.value)
        })
    }

    pub fn as_field(&self) -> Field<'_> {
        Field {
            tag: self.tag,
            control: self.control,
            content: &self.content,
        }
    }
}
