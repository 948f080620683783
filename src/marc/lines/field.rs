//! Reads what follows the tag on a field's line.
//!
//! In `200 #1 $aKos $bJan`, the head is `#1 `, which comes before the first subfield, and the body is the rest.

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
    /// `$a Title`, as people type it.
    Spaced,
    /// `$a Title`, as yaz-marcdump prints it: values have no escapes, and a blank indicator is a blank, never `#`.
    Yaz,
}

/// One field's line, with what the rest of its record says about how to read it.
pub struct FieldLine<'a> {
    pub tag: Tag,
    /// The tag was written like `{U+0032}45` for 245. Our writer does that where the plain tag would be misread, as
    /// for a control field with a data field's tag. Such a line may be a control field whatever its tag.
    pub tag_has_escape: bool,
    pub after_tag: &'a str,
    /// The line is in MarcEdit's form.
    pub is_mrk: bool,
    pub style: SubfieldStyle,
    /// How many indicators the leader asks for: two, or more in danMARC.
    pub indicator_count: usize,
}

impl FieldLine<'_> {
    /// Reads the line as a data field, or failing that as a control field. Returns `None` if it is neither.
    ///
    /// `content` is a buffer for the field to borrow.
    pub fn read<'a>(&self, content: &'a mut String) -> Option<Field<'a>> {
        let (head, body) = self.head_and_body();
        let has_subfields = !body.is_empty();
        if !has_subfields && self.may_be_control() {
            return Some(self.read_control_field(content));
        }
        let head = self.restore_blank_first_indicator(head, body);
        if self.read_data_content(head, body, content).is_some() {
            return Some(Field {
                tag: self.tag,
                control: false,
                content,
            });
        }
        // `001 price $5` is a control field with a `$` in it, but the `#` shows that `001 ## ac $bx` is a typing error.
        let is_mistyped = self.style != SubfieldStyle::Yaz && head.starts_with(BLANK_SIGNS);
        if self.may_be_control() && !is_mistyped {
            Some(self.read_control_field(content))
        } else {
            None
        }
    }

    fn may_be_control(&self) -> bool {
        self.tag_has_escape || self.tag.is_in_control_range() || !self.tag.is_numeric()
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

    /// Splits the value at its first `$` or `[a]`. If it has neither, the body is empty.
    fn head_and_body(&self) -> (&str, &str) {
        let value = self.value();
        let bytes = value.as_bytes();
        let first_subfield = (0..bytes.len()).find(|at| {
            bytes[*at] == b'$' || (!self.is_mrk && starts_with_bracket_code(&bytes[*at..]))
        });
        value.split_at(first_subfield.unwrap_or(value.len()))
    }

    fn read_control_field<'a>(&self, content: &'a mut String) -> Field<'a> {
        let value = self.value();
        content.clear();
        if self.is_mrk {
            mnemonic::unescape_control_field(value, content);
        } else if self.style == SubfieldStyle::Yaz {
            content.push_str(value);
        } else {
            escape::unescape(value, content);
        }
        Field {
            tag: self.tag,
            control: true,
            content,
        }
    }

    /// Fills `content` with the indicators and the subfields. Returns `None` if the line is not a data field.
    fn read_data_content(&self, head: &str, body: &str, content: &mut String) -> Option<()> {
        if body.is_empty() && head.trim().is_empty() {
            return None;
        }
        content.clear();
        self.read_head(head, content)?;
        self.read_subfields(body, content);
        Some(())
    }

    /// In `700 1$a` and in COBISS's `700 1 [a]`, the blank after the tag is the first indicator, and `1` the second.
    ///
    /// For such a line, this returns the head with that blank before it. Any other head is returned as it is.
    fn restore_blank_first_indicator<'a>(&'a self, head: &'a str, body: &str) -> &'a str {
        let shows_one_indicator =
            head.trim_end().len() == 1 && (head.len() == 1 || body.starts_with('['));
        if shows_one_indicator && !self.is_mrk {
            // The body is the end of `after_tag`, so this is everything between the tag and the body.
            &self.after_tag[..self.after_tag.len() - body.len()]
        } else {
            head
        }
    }

    /// Appends the indicators, and any stray text after them. Returns `None` if the head is not a data field's.
    fn read_head(&self, head: &str, out: &mut String) -> Option<()> {
        let typed = head.trim_matches(is_gap);
        // The indicators can be typed apart, as in `200 # 1 $a`.
        if let [first @ b'!'..=b'~', b' ', second @ b'!'..=b'~'] = *typed.as_bytes() {
            for sign in [char::from(first), char::from(second)] {
                let is_blank = BLANK_SIGNS.contains(&sign);
                out.push(if is_blank { ' ' } else { sign });
            }
            return Some(());
        }
        let indicators = if typed.chars().count() == 1 && head.starts_with(is_gap) {
            // In `200  1 $a` only the second indicator is visible, so the blank before it is the first.
            let blank_before = head.find(typed)?.saturating_sub(1);
            head.get(blank_before..).unwrap_or(typed)
        } else if self.style == SubfieldStyle::Yaz {
            head
        } else {
            head.trim_start_matches(is_gap)
        };
        let after_indicators = self.read_indicators(indicators, out)?;
        self.read_stray_text(after_indicators.trim_start_matches(is_gap), out)
    }

    /// Appends text that is in no subfield, which a damaged record can have after its indicators.
    ///
    /// Our writer escapes the first character of such text. Without that escape it is taken for a typing error, like
    /// the forgotten `$` in `200 #1 aKos $bJan`, and `None` is returned.
    fn read_stray_text(&self, stray: &str, out: &mut String) -> Option<()> {
        let starts_with_escape = split_escape(stray).is_some();
        if !stray.is_empty() && !starts_with_escape {
            return None;
        }
        if self.is_mrk {
            mnemonic::unescape(stray, out);
        } else {
            escape::unescape(subfields::without_last_gap(stray), out);
        }
        Some(())
    }

    /// Appends the indicators, and returns the text after them. Returns `None` if one is the subfield delimiter.
    fn read_indicators<'a>(&self, mut text: &'a str, out: &mut String) -> Option<&'a str> {
        for index in 0..self.indicator_count {
            let is_optional = index >= 2;
            if is_optional && self.is_end_of_indicators(text) {
                break;
            }
            let (indicator, rest) = self.split_indicator(text);
            if indicator == DELIMITER {
                return None;
            }
            out.push(indicator);
            text = rest;
        }
        Some(text)
    }

    /// Whether a third or later indicator was left out. `text` is what remains of the head.
    fn is_end_of_indicators(&self, text: &str) -> bool {
        if let Some((escaped, _)) = split_escape(text) {
            // An escaped delimiter begins stray text.
            escaped == DELIMITER
        } else if self.style == SubfieldStyle::Yaz {
            // yaz puts one blank before `$a`. So `245 00 $a` has two indicators, and `245 00  $a` has a blank third.
            text.is_empty() || text == " "
        } else {
            text.is_empty() || text.starts_with(' ')
        }
    }

    /// The indicator that the text begins with, and the text after it. A missing indicator is a blank.
    fn split_indicator<'a>(&self, text: &'a str) -> (char, &'a str) {
        if let Some((escaped, rest)) = split_escape(text) {
            return (escaped, rest);
        }
        let mut letters = text.chars();
        let sign = letters.next().unwrap_or(' ');
        let stands_for_blank = self.style != SubfieldStyle::Yaz && BLANK_SIGNS.contains(&sign);
        if is_gap(sign) || stands_for_blank {
            (' ', letters.as_str())
        } else {
            (sign, letters.as_str())
        }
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
