//! Reads what follows the tag on a field's line.

use super::{
    escape::{self, BLANK_SIGNS, split_escape},
    mnemonic,
    subfields::{self, is_gap, starts_with_bracket_code},
};
use crate::marc::{
    field::{DELIMITER, Field},
    tag::Tag,
};

/// How a record's subfields are written.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum SubfieldStyle {
    /// `$aTitle`
    Plain,
    /// `$a Title`
    Spaced,
    /// `$a Title`, with no escapes and no signs for blanks.
    Yaz,
}

pub struct FieldLine<'a> {
    pub tag: Tag,
    /// An escape in the tag allows a field with any tag to be a control field.
    pub tag_has_escape: bool,
    pub after_tag: &'a str,
    /// The line is in MarcEdit's form.
    pub is_mrk: bool,
    pub style: SubfieldStyle,
    pub indicator_count: usize,
}

impl FieldLine<'_> {
    /// Returns `None` if the line is not a field. `content` is a buffer for the field to borrow.
    pub fn read<'a>(&self, content: &'a mut String) -> Option<Field<'a>> {
        let value = self.value();
        let bytes = value.as_bytes();
        let first_subfield = (0..bytes.len()).find(|at| {
            bytes[*at] == b'$' || !self.is_mrk && starts_with_bracket_code(&bytes[*at..])
        });
        let may_be_control =
            self.tag_has_escape || self.tag.is_in_control_range() || !self.tag.is_numeric();
        content.clear();
        if first_subfield.is_some() || !may_be_control {
            let (head, body) = value.split_at(first_subfield.unwrap_or(value.len()));
            let head = self.with_gap_if_indicator(head, body);
            let is_empty = body.is_empty() && head.trim().is_empty();
            if !is_empty && self.read_head(head, content).is_some() {
                self.read_subfields(body, content);
                return Some(Field {
                    tag: self.tag,
                    control: false,
                    content,
                });
            }
            // A sign for a blank indicator shows that this is a mistyped data field, and not a control field with a `$` in it.
            if !may_be_control || self.style != SubfieldStyle::Yaz && head.starts_with(BLANK_SIGNS)
            {
                return None;
            }
            content.clear();
        }
        if self.is_mrk {
            mnemonic::unescape_codes(value, content);
        } else if self.style == SubfieldStyle::Yaz {
            content.push_str(value);
        } else {
            escape::unescape(value, content);
        }
        Some(Field {
            tag: self.tag,
            control: true,
            content,
        })
    }

    /// What follows the tag and its one blank, or MarcEdit's two.
    fn value(&self) -> &str {
        let value = self
            .after_tag
            .strip_prefix(is_gap)
            .unwrap_or(self.after_tag);
        if self.is_mrk {
            value.strip_prefix(is_gap).unwrap_or(value)
        } else {
            value
        }
    }

    /// In `700 1$a` and in COBISS's `700 1 [a]`, the blank after the tag is the first indicator.
    fn with_gap_if_indicator<'a>(&'a self, head: &'a str, body: &str) -> &'a str {
        let has_one_indicator =
            head.trim_end().len() == 1 && (head.len() == 1 || body.starts_with('['));
        if has_one_indicator && !self.is_mrk {
            &self.after_tag[..self.after_tag.len() - body.len()]
        } else {
            head
        }
    }

    /// Appends what comes before the first subfield: the indicators, and any stray text, which must begin with an escape.
    fn read_head(&self, head: &str, out: &mut String) -> Option<()> {
        let typed = head.trim_matches(is_gap);
        // The indicators can be typed apart, as in `200 # 1 $a`.
        if let [first @ b'!'..=b'~', b' ', second @ b'!'..=b'~'] = *typed.as_bytes() {
            let signs = [char::from(first), char::from(second)];
            out.extend(signs.map(|sign| {
                if BLANK_SIGNS.contains(&sign) {
                    ' '
                } else {
                    sign
                }
            }));
            return Some(());
        }
        let indicators = if typed.chars().count() == 1 && head.starts_with(is_gap) {
            // Only the second indicator is visible, so the blank before it is the first.
            head.get(head.find(typed)?.saturating_sub(1)..)
                .unwrap_or(typed)
        } else if self.style == SubfieldStyle::Yaz {
            head
        } else {
            head.trim_start_matches(is_gap)
        };
        let stray = self
            .read_indicators(indicators, out)?
            .trim_start_matches(is_gap);
        if !stray.is_empty() {
            split_escape(stray)?;
            if self.is_mrk {
                mnemonic::unescape(stray, out);
            } else {
                escape::unescape(subfields::without_last_gap(stray), out);
            }
        }
        Some(())
    }

    /// Appends the indicators, and returns the text after them. Those after the first two may be left out.
    fn read_indicators<'a>(&self, mut text: &'a str, out: &mut String) -> Option<&'a str> {
        let is_yaz = self.style == SubfieldStyle::Yaz;
        for index in 0..self.indicator_count {
            let is_optional = index >= 2;
            let (indicator, rest) = match (split_escape(text), text.chars().next()) {
                (Some((DELIMITER, _)), _) if is_optional => break,
                (Some(escaped), _) => escaped,
                (None, None) if is_optional => break,
                (None, None) => (' ', text),
                // yaz prints a blank indicator as a blank, before the one that ends the indicators.
                (None, Some(' ')) if is_optional && (!is_yaz || text == " ") => break,
                (None, Some(sign)) => {
                    let is_blank = is_gap(sign) || !is_yaz && BLANK_SIGNS.contains(&sign);
                    (if is_blank { ' ' } else { sign }, &text[sign.len_utf8()..])
                }
            };
            if indicator == DELIMITER {
                return None;
            }
            out.push(indicator);
            text = rest;
        }
        Some(text)
    }

    fn read_subfields(&self, body: &str, out: &mut String) {
        // Our writer ends a data field that has no subfields with a lone `$`.
        if body == "$" {
            return;
        }
        if body.starts_with('[') {
            subfields::read_bracketed(body, out);
        } else if self.is_mrk {
            subfields::read_mrk(body, out);
        } else {
            match self.style {
                SubfieldStyle::Plain => subfields::read_plain(body, out),
                SubfieldStyle::Spaced => subfields::read_spaced(body, out),
                SubfieldStyle::Yaz => subfields::read_yaz(body, out),
            }
        }
    }
}
