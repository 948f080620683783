//! Reads the tokens, attributes and text of one record, and notes whether its bytes could be written out again.

use std::borrow::Cow;

use super::{
    escape::unescape,
    syntax::{
        CHARACTER_INSTRUCTION, INSTRUCTION_TARGET, NAMESPACE, is_forbidden, parse_instruction,
    },
    token::{CDATA_END, CDATA_START, StartTag, XmlToken, next_token, split_attributes},
};
use crate::marc::{
    field::DELIMITER,
    read_error::{RecordFault, quoted},
    repair::Repairs,
};

/// A longer tag is not searched for the declaration of each attribute's prefix, since that would take quadratic time.
const LONGEST_SEARCHED_TAG: usize = 2000;

pub fn unexpected(source: &str) -> RecordFault {
    RecordFault::UnexpectedXml(quoted(source.trim()))
}

/// The attributes that have a meaning in MARC, still escaped.
#[derive(Default)]
pub struct MarcAttributes<'a> {
    pub tag: Option<&'a str>,
    pub code: Option<&'a str>,
    /// `ind1` to `ind9`.
    pub indicators: [Option<&'a str>; 9],
}

pub struct XmlParser<'a> {
    /// The text that has not been read yet.
    pub rest: &'a str,
    pub repairs: Repairs,
    /// Everything read so far would be well-formed MARCXML if it were copied into our own `collection`.
    pub is_copyable: bool,
}

impl<'a> XmlParser<'a> {
    pub fn new(text: &'a str) -> Self {
        Self {
            rest: text,
            repairs: Repairs::default(),
            is_copyable: true,
        }
    }

    /// The next token, and its source text.
    pub fn next_token(&mut self) -> Result<(XmlToken<'a>, &'a str), RecordFault> {
        if let Some((token, length)) = next_token(self.rest.as_bytes())
            && let Some((source, rest)) = self.rest.split_at_checked(length)
        {
            self.rest = rest;
            return Ok((token, source));
        }
        Err(RecordFault::CutOff)
    }

    /// Reads a start tag's attributes, and fails if one of MARC's is given twice. `source` is the tag's text.
    pub fn attributes(
        &mut self,
        tag: StartTag<'_>,
        source: &'a str,
    ) -> Result<MarcAttributes<'a>, RecordFault> {
        // The prefix of a name such as `marc:record` is not declared in our `collection`.
        let has_prefix = source
            .bytes()
            .take(tag.attributes_start)
            .any(|byte| byte == b':');
        self.is_copyable &= !has_prefix;
        let mut found = MarcAttributes::default();
        let text = source.get(tag.attributes_start..tag.attributes_end);
        for attribute in split_attributes(text.unwrap_or_default()) {
            let (name, value) = attribute.ok_or_else(|| unexpected(source))?;
            let slot = match name.as_bytes() {
                b"tag" => &mut found.tag,
                b"code" => &mut found.code,
                [b'i', b'n', b'd', digit @ b'1'..=b'9'] => {
                    &mut found.indicators[usize::from(digit - b'1')]
                }
                _ => {
                    self.is_copyable &= is_copyable_attribute(name, value, source);
                    continue;
                }
            };
            if slot.replace(value).is_some() {
                return Err(unexpected(source));
            }
        }
        Ok(found)
    }

    /// A missing attribute gives empty text.
    pub fn unescape(&mut self, escaped: Option<&'a str>) -> Result<Cow<'a, str>, RecordFault> {
        unescape(escaped.unwrap_or_default(), &mut self.repairs)
    }

    /// Accepts a token that carries no data, such as white space or a comment, and fails on any other.
    pub fn skip(&mut self, token: XmlToken<'_>, source: &str) -> Result<(), RecordFault> {
        let is_invisible = |letter: char| letter.is_whitespace() || letter.is_control();
        match token {
            XmlToken::Comment | XmlToken::Instruction(_) => {
                self.is_copyable &= !source.contains(is_forbidden)
            }
            // A form feed is white space in ASCII, but not in XML.
            XmlToken::Text if source.trim_ascii().is_empty() && !source.contains('\x0c') => {}
            XmlToken::Text if source.chars().all(is_invisible) => self.is_copyable = false,
            _ => return Err(unexpected(source)),
        }
        Ok(())
    }

    /// Appends the text of the element that `tag` opened, and moves past its end tag.
    pub fn read_text(
        &mut self,
        tag: StartTag<'_>,
        content: &mut String,
    ) -> Result<(), RecordFault> {
        if tag.self_closing {
            return Ok(());
        }
        loop {
            let (token, source) = self.next_token()?;
            let text = match token {
                XmlToken::End(name) if name == tag.name => return Ok(()),
                XmlToken::Text => {
                    // XML forbids `]]>` in text, so stricter readers would refuse a copy.
                    self.is_copyable &= !source.contains("]]>");
                    self.unescape(Some(source))?
                }
                XmlToken::Cdata => {
                    self.is_copyable &= !source.contains(is_forbidden);
                    let inside = source.get(CDATA_START.len()..source.len() - CDATA_END.len());
                    inside.unwrap_or_default().replace("\r\n", "\n").into()
                }
                XmlToken::Instruction(inside) if inside.starts_with(INSTRUCTION_TARGET) => {
                    content.extend(parse_instruction(CHARACTER_INSTRUCTION, inside));
                    continue;
                }
                _ => {
                    self.skip(token, source)?;
                    continue;
                }
            };
            // A delimiter would silently become the start of another subfield.
            if tag.name == b"subfield" && text.contains(DELIMITER) {
                return Err(RecordFault::DelimiterInSubfield);
            }
            content.push_str(&text);
        }
    }
}

/// An attribute can be copied unless it names another namespace, or needs a prefix or an entity from outside its tag.
fn is_copyable_attribute(name: &str, value: &str, tag_source: &str) -> bool {
    if value.contains(|letter| letter == '&' || is_forbidden(letter)) {
        return false;
    }
    match name.split_once(':') {
        None => name != "xmlns" || value == NAMESPACE,
        Some(("xmlns" | "xml", _)) => true,
        // For example, `xsi:schemaLocation` needs `xmlns:xsi=` in the same tag.
        Some((prefix, _)) => {
            tag_source.len() < LONGEST_SEARCHED_TAG
                && tag_source.contains(&format!("xmlns:{prefix}="))
        }
    }
}
