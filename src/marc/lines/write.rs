//! Writes a record in our text form or in MarcEdit's, so that it reads back the same.

use super::{
    escape::{BLANK_SIGNS, Escaped, is_unprintable, split_escape},
    layout::TagSequence,
    line_kind::{ALEPH_FORMAT_TAG, is_plain_tag_byte},
};
use crate::marc::{
    field::{DELIMITER, DELIMITER_BYTE, Field},
    format::Format,
    leader,
    record::Record,
    tag::Tag,
};

pub fn write_text(record: &Record, out: &mut Vec<u8>) {
    LineWriter::new(record, Format::Text, out).write_record(record);
}

pub fn write_mrk(record: &Record, out: &mut Vec<u8>) {
    LineWriter::new(record, Format::Mrk, out).write_record(record);
}

impl Record {
    /// The lines of our text form, for files that hold records among other things.
    pub(crate) fn to_lines(&self) -> Vec<String> {
        let mut bytes = Vec::new();
        write_text(self, &mut bytes);
        let text = String::from_utf8_lossy(&bytes);
        text.split_terminator('\n').map(str::to_owned).collect()
    }
}

struct LineWriter<'a> {
    out: &'a mut Vec<u8>,
    is_mrk: bool,
    indicator_count: usize,
    /// Every value in the record is empty or begins with a blank. A reader would take that for the layout `$a Title`
    /// and drop the blanks, so the first such blank is escaped.
    must_escape_a_blank: bool,
}

impl<'a> LineWriter<'a> {
    fn new(record: &Record, format: Format, out: &'a mut Vec<u8>) -> Self {
        let is_mrk = format == Format::Mrk;
        let mut subfields = record.fields().flat_map(Field::subfields);
        Self {
            out,
            is_mrk,
            indicator_count: leader::indicator_count(record.leader().unwrap_or_default()),
            must_escape_a_blank: !is_mrk
                && subfields
                    .all(|subfield| subfield.value.is_empty() || subfield.value.starts_with(' ')),
        }
    }

    fn write_record(mut self, record: &Record) {
        let is_mrk = self.is_mrk;
        // MarcEdit's form always has a leader. Without one, a record that has no fields would leave no line at all.
        let needs_leader = is_mrk || record.fields().len() == 0;
        let leader = match record.leader() {
            None if needs_leader => Some(leader::BLANK),
            given => given,
        };
        if let Some(leader) = leader {
            self.push(if is_mrk { "=LDR  " } else { "LDR " });
            // A real `#` or `_` in the leader would be read back as a blank.
            self.write_data(leader, |letter| !is_mrk && BLANK_SIGNS.contains(&letter));
            self.push("\n");
        }
        let mut tags = TagSequence::default();
        for field in record.fields() {
            let looks_like_next_record = leader.is_none() && tags.restarts_at(field.tag);
            let is_misleading = looks_like_next_record || !self.is_recognisable(field);
            self.write_tag(field.tag, is_misleading);
            if field.control {
                self.write_control_value(field.content);
            } else {
                self.write_indicators_and_subfields(field.content);
            }
            self.push("\n");
        }
    }

    /// Whether the line, with its tag unescaped, would be read back as a field of the same kind: control or data.
    fn is_recognisable(&self, field: Field<'_>) -> bool {
        let is_plain_indicator = |byte: &u8| *byte == b' ' || byte.is_ascii_alphanumeric();
        if field.tag.is_numeric() {
            !field.control || field.tag.is_in_control_range()
        } else if field.tag == b"LDR" {
            // It would be taken for the leader.
            false
        } else if field.control {
            self.is_mrk || field.tag == ALEPH_FORMAT_TAG
        } else if let [first, second, DELIMITER_BYTE, b'0'..=b'z', ..] = field.content.as_bytes() {
            // A tag with letters, as in `CAT ## $a`, is recognised only by a subfield that follows closely.
            is_plain_indicator(first) && is_plain_indicator(second)
        } else {
            false
        }
    }

    /// A misleading tag has its first character escaped, as in `{U+0032}45` for 245.
    ///
    /// That tells the reader that the line is a field, may be a control field, and does not begin another record.
    fn write_tag(&mut self, tag: Tag, is_misleading: bool) {
        if self.is_mrk {
            self.push("=");
        }
        for (index, byte) in tag.0.into_iter().enumerate() {
            if (index == 0 && is_misleading) || !is_plain_tag_byte(byte) {
                self.push(&format!("{{U+{byte:04X}}}"));
            } else {
                self.out.push(byte);
            }
        }
        self.push(if self.is_mrk { "  " } else { " " });
    }

    fn write_control_value(&mut self, value: &str) {
        let (start, is_mrk) = (self.out.len(), self.is_mrk);
        // A `[` could be read back as the start of a subfield such as `[a]`.
        self.write_data(value, |letter| !is_mrk && letter == '[');
        // MarcEdit writes a backslash for each blank in a control field.
        if is_mrk {
            let blanks = self.out[start..].iter_mut().filter(|byte| **byte == b' ');
            blanks.for_each(|byte| *byte = b'\\');
        }
    }

    fn write_indicators_and_subfields(&mut self, content: &str) {
        // The head is what comes before the first delimiter: the indicators and, in a damaged field, stray text.
        let head_end = content.find(DELIMITER).unwrap_or(content.len());
        let mut head = content[..head_end].chars();
        for index in 0..self.indicator_count {
            match head.next() {
                Some(indicator) => self.write_indicator(indicator),
                None if index < 2 => self.write_indicator(' '),
                None => break,
            }
        }
        // Of a run of delimiters, only the last opens a subfield. The others count as stray text.
        let body_start = match content[head_end..].trim_start_matches(DELIMITER) {
            "" => content.len(),
            from_first_code => content.len() - from_first_code.len() - 1,
        };
        let indicators_end = head_end - head.as_str().len();
        self.write_stray_text(&content[indicators_end..body_start]);
        // A lone `$` shows that a field without subfields is a data field.
        if body_start == content.len() {
            self.write_dollar();
        }
        for subfield in content[body_start..].split(DELIMITER).skip(1) {
            self.write_subfield(subfield);
        }
    }

    /// Writes text that is in no subfield. Its first character is escaped, or the reader would see a typing error.
    fn write_stray_text(&mut self, stray: &str) {
        let mut letters = stray.chars();
        if let Some(first) = letters.next() {
            self.push(&Escaped(first).to_string());
            self.write_data(letters.as_str(), |letter| letter == '[');
        }
    }

    fn write_indicator(&mut self, indicator: char) {
        match indicator {
            ' ' => self.push(if self.is_mrk { "\\" } else { "#" }),
            '0'..='9' | 'a'..='z' | 'A'..='Z' | '|' | '-' => self.out.push(indicator as u8),
            _ => self.push(&Escaped(indicator).to_string()),
        }
    }

    fn write_dollar(&mut self) {
        self.push(if self.is_mrk { "$" } else { " $" });
    }

    /// `subfield` is the code and the value. It is empty where a delimiter has no code after it.
    fn write_subfield(&mut self, subfield: &str) {
        let mut letters = subfield.chars();
        let Some(code) = letters.next() else {
            self.write_escaped(DELIMITER);
            return;
        };
        self.write_dollar();
        if code.is_alphanumeric() {
            self.push(code.encode_utf8(&mut [0; 4]));
        } else {
            self.write_escaped(code);
        }
        if self.must_escape_a_blank
            && let Some(blank) = letters.next()
        {
            self.write_escaped(blank);
            self.must_escape_a_blank = false;
        }
        self.write_data(letters.as_str(), |_| false);
    }

    /// Escapes whatever would be read as syntax, and any character that `also_escape` picks.
    fn write_data(&mut self, text: &str, also_escape: impl Fn(char) -> bool) {
        let mut written = 0;
        for (at, letter) in text.char_indices() {
            let needs_escape = match letter {
                '$' => true,
                '{' => self.is_mrk || split_escape(&text[at..]).is_some(),
                '}' | '\\' if self.is_mrk => true,
                _ => is_unprintable(letter) || also_escape(letter),
            };
            if needs_escape {
                self.push(&text[written..at]);
                self.write_escaped(letter);
                written = at + letter.len_utf8();
            }
        }
        self.push(&text[written..]);
    }

    fn write_escaped(&mut self, letter: char) {
        match letter {
            '\\' if self.is_mrk => self.push("{bsol}"),
            '}' if self.is_mrk => self.push("{rcub}"),
            _ => self.push(&Escaped(letter).to_string()),
        }
    }

    fn push(&mut self, text: &str) {
        self.out.extend_from_slice(text.as_bytes());
    }
}
