//! One field, borrowed from a record or owned.

use std::{borrow::Cow, fmt};

use serde::{Deserialize, Serialize};

use super::tag::Tag;
use crate::text;

/// Opens each subfield in a field's content, as in ISO 2709.
pub const DELIMITER: char = '\x1f';
pub const DELIMITER_BYTE: u8 = DELIMITER as u8;

/// Most fields fit in this many bytes.
const USUAL_LENGTH: usize = 64;

pub(crate) type FieldKey<'a> = (Tag, bool, Cow<'a, str>);

/// One subfield of a data field.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Subfield<'a> {
    /// The `a` of `$a`.
    pub code: char,
    /// The text after the code.
    pub value: &'a str,
}

/// A control field or a data field, borrowed from a [`Record`](super::Record) or a [`FieldBuf`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Field<'a> {
    /// The field's tag.
    pub tag: Tag,
    /// Whether this is a control field.
    pub(crate) control: bool,
    /// A control field's value, or the indicators and then each subfield as a [`DELIMITER`], a code and a value.
    pub(crate) content: &'a str,
}

impl<'a> Field<'a> {
    /// Whether the field has a plain value, and no indicators or subfields.
    pub fn is_control(self) -> bool {
        self.control
    }

    /// A control field's value. For a data field, the indicators and then each subfield after a U+001F.
    pub fn content(self) -> &'a str {
        self.content
    }

    /// The first two indicators. A missing one reads as a blank.
    pub fn indicators(self) -> [char; 2] {
        if self.control {
            return [' '; 2];
        }
        let mut letters = self.content.chars();
        match (letters.next(), letters.next()) {
            (None | Some(DELIMITER), _) => [' '; 2],
            (Some(first), None | Some(DELIMITER)) => [first, ' '],
            (Some(first), Some(second)) => [first, second],
        }
    }

    /// What a data field has before its first subfield.
    fn head(self) -> &'a str {
        self.content.split(DELIMITER).next().unwrap_or_default()
    }

    pub(crate) fn has_indicators(self) -> bool {
        self.head().chars().nth(1).is_some()
    }

    /// A data field without its subfields, and with these indicators as far as it has any.
    pub(crate) fn emptied(self, indicators: [char; 2]) -> FieldBuf {
        let mut content = String::with_capacity(self.content.len() + USUAL_LENGTH);
        let old = self.head().chars().enumerate();
        content.extend(old.map(|(at, old)| indicators.get(at).copied().unwrap_or(old)));
        FieldBuf {
            tag: self.tag,
            control: false,
            content,
        }
    }

    /// The subfields, in order. A control field has none.
    pub fn subfields(self) -> impl Iterator<Item = Subfield<'a>> + Clone {
        // Subfields are so short that a plain loop finds the delimiter sooner than `str::split`.
        let find_delimiter = |text: &'a str| text.bytes().position(|byte| byte == DELIMITER_BYTE);
        // The text from the next subfield's code on, or `None` if no subfield is left.
        let mut rest = find_delimiter(self.content)
            .filter(|_| !self.control)
            .map(|at| &self.content[at + 1..]);
        std::iter::from_fn(move || {
            loop {
                let text = rest?;
                let end = find_delimiter(text);
                rest = end.map(|end| &text[end + 1..]);
                let mut letters = text[..end.unwrap_or(text.len())].chars();
                // A delimiter with no code after it is passed over.
                if let Some(code) = letters.next() {
                    return Some(Subfield {
                        code,
                        value: letters.as_str(),
                    });
                }
            }
        })
    }

    /// The values of all subfields with this code.
    pub fn values(self, code: char) -> impl Iterator<Item = &'a str> {
        self.subfields()
            .filter(move |subfield| subfield.code == code)
            .map(|subfield| subfield.value)
    }

    /// The value of the first subfield with this code.
    pub fn value(self, code: char) -> Option<&'a str> {
        self.values(code).next()
    }

    /// Whether the fields differ at most in composed and decomposed letters.
    pub(crate) fn is_equivalent(self, other: Field<'_>) -> bool {
        self.tag == other.tag
            && self.control == other.control
            && text::is_equivalent(self.content, other.content)
    }

    /// Equal for fields that are [equivalent](Self::is_equivalent), so that they can be kept in a set.
    pub(crate) fn key(self) -> FieldKey<'a> {
        (self.tag, self.control, text::composed(self.content))
    }

    /// An owned copy.
    pub fn to_buf(self) -> FieldBuf {
        FieldBuf {
            tag: self.tag,
            control: self.control,
            content: self.content.to_owned(),
        }
    }
}

/// The field as a cataloguer reads it: `200 #1 $aMilčinski $bFran`. Control characters are not escaped.
impl fmt::Display for Field<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let escaped = |value: &str| value.replace('$', "{dollar}");
        if self.control {
            return write!(formatter, "{} {}", self.tag, escaped(self.content));
        }
        let [first, second] = self
            .indicators()
            .map(|indicator| if indicator == ' ' { '#' } else { indicator });
        write!(formatter, "{} {first}{second}", self.tag)?;
        for Subfield { code, value } in self.subfields() {
            write!(formatter, " ${code}{}", escaped(value))?;
        }
        Ok(())
    }
}

/// An owned field, for building new ones.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct FieldBuf {
    tag: Tag,
    control: bool,
    content: String,
}

impl FieldBuf {
    /// A control field with this value.
    pub fn control(tag: impl Into<Tag>, value: &str) -> Self {
        Self {
            tag: tag.into(),
            control: true,
            content: value.to_owned(),
        }
    }

    /// A data field that has no subfields yet.
    pub fn data(tag: impl Into<Tag>, indicators: [char; 2]) -> Self {
        let mut content = String::with_capacity(USUAL_LENGTH);
        content.extend(indicators);
        Self {
            tag: tag.into(),
            control: false,
            content,
        }
    }

    /// Adds a subfield at the end of a data field. A U+001F in the value would begin another subfield.
    pub fn push(&mut self, code: char, value: &str) {
        self.content.extend([DELIMITER, code]);
        self.content.push_str(value);
    }

    /// Like [`push`](Self::push), for chaining.
    #[must_use]
    pub fn with(mut self, code: char, value: &str) -> Self {
        self.push(code, value);
        self
    }

    pub(crate) fn with_all<'a>(
        mut self,
        subfields: impl IntoIterator<Item = Subfield<'a>>,
    ) -> Self {
        for subfield in subfields {
            self.push(subfield.code, subfield.value);
        }
        self
    }

    /// Borrows the field, to read it or to put it into a record.
    pub fn as_field(&self) -> Field<'_> {
        Field {
            tag: self.tag,
            control: self.control,
            content: &self.content,
        }
    }
}
