//! A record: a leader and its fields.

use std::{fmt, sync::LazyLock};

use memchr::memmem::Finder;

use super::{
    field::{DELIMITER_BYTE, Field},
    tag::Tag,
};

/// For each ASCII code, a search for the start of a subfield with it. Preparing one takes longer than using it.
static SUBFIELD_FINDERS: LazyLock<Vec<Finder<'static>>> = LazyLock::new(|| {
    let finder = |code: u8| Finder::new(&[DELIMITER_BYTE, code]).into_owned();
    (0..=0x7f).map(finder).collect()
});

/// An optional leader, and fields in the order in which they were read or added.
#[derive(Clone, Default, PartialEq, Eq)]
pub struct Record {
    /// The leader, then each field's content. One buffer saves allocations, since an import reads millions of records.
    pub(super) text: String,
    pub(super) leader_end: usize,
    pub(super) spans: Vec<FieldSpan>,
}

/// A field whose content is the bytes `start..end` of a buffer.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct FieldSpan {
    pub tag: Tag,
    pub control: bool,
    pub start: usize,
    pub end: usize,
}

impl Record {
    /// A record with no fields. An empty leader means that the record has none.
    pub fn new(leader: &str) -> Self {
        Self::with_capacity(leader, 0, 0)
    }

    /// Like [`new`](Self::new), with room for this many bytes of content and this many fields.
    pub(crate) fn with_capacity(leader: &str, bytes: usize, fields: usize) -> Self {
        let mut text = String::with_capacity(leader.len() + bytes);
        text.push_str(leader);
        Self {
            text,
            leader_end: leader.len(),
            spans: Vec::with_capacity(fields),
        }
    }

    /// A record with this one's leader and the given fields.
    pub(crate) fn with_fields<'a>(&self, fields: impl IntoIterator<Item = Field<'a>>) -> Self {
        let leader = self.leader().unwrap_or_default();
        let mut record = Self::with_capacity(leader, self.text.len(), self.spans.len());
        fields.into_iter().for_each(|field| record.push(field));
        record
    }

    /// The leader. Records in the text form often have none.
    pub fn leader(&self) -> Option<&str> {
        self.text
            .get(..self.leader_end)
            .filter(|leader| !leader.is_empty())
    }

    /// Replaces the leader. An empty one removes it.
    pub fn set_leader(&mut self, leader: &str) {
        self.text.replace_range(..self.leader_end, leader);
        for span in &mut self.spans {
            span.start = span.start - self.leader_end + leader.len();
            span.end = span.end - self.leader_end + leader.len();
        }
        self.leader_end = leader.len();
    }

    fn field_at(&self, span: &FieldSpan) -> Field<'_> {
        Field {
            tag: span.tag,
            control: span.control,
            content: self.text.get(span.start..span.end).unwrap_or_default(),
        }
    }

    /// All fields, in order.
    pub fn fields(&self) -> impl DoubleEndedIterator<Item = Field<'_>> + ExactSizeIterator + Clone {
        self.spans.iter().map(|span| self.field_at(span))
    }

    /// The field at this position among [`fields`](Self::fields).
    pub(crate) fn field_at_index(&self, index: usize) -> Option<Field<'_>> {
        self.spans.get(index).map(|span| self.field_at(span))
    }

    /// The fields with this tag, in order.
    pub fn fields_with_tag(&self, tag: impl Into<Tag>) -> impl Iterator<Item = Field<'_>> + Clone {
        let tag: Tag = tag.into();
        self.spans
            .iter()
            .filter(move |span| span.tag == tag)
            .map(|span| self.field_at(span))
    }

    /// The data fields that have subfields with this code, which must be ASCII. Each comes after its position, and
    /// before the number of those subfields. One search of the whole record is quicker than going through the fields.
    pub(crate) fn fields_with_subfield(
        &self,
        code: char,
    ) -> impl Iterator<Item = (usize, Field<'_>, usize)> {
        let finder = &SUBFIELD_FINDERS[usize::from(code as u8 & 0x7f)];
        let mut found = finder.find_iter(self.text.as_bytes()).peekable();
        self.spans
            .iter()
            .enumerate()
            .filter_map(move |(index, span)| {
                let mut count = 0;
                while let Some(at) = found.next_if(|at| *at < span.end) {
                    count += usize::from(at >= span.start && at + 1 < span.end);
                }
                (count > 0 && !span.control).then(|| (index, self.field_at(span), count))
            })
    }

    /// The first field with this tag.
    pub fn field(&self, tag: impl Into<Tag>) -> Option<Field<'_>> {
        self.fields_with_tag(tag).next()
    }

    /// The values of the subfields with this code, in all fields with this tag.
    pub fn values(&self, tag: impl Into<Tag>, code: char) -> impl Iterator<Item = &str> {
        self.fields_with_tag(tag)
            .flat_map(move |field| field.values(code))
    }

    /// The first of [`values`](Self::values).
    pub fn value(&self, tag: impl Into<Tag>, code: char) -> Option<&str> {
        self.values(tag, code).next()
    }

    /// Adds the field at the end.
    pub fn push(&mut self, field: Field<'_>) {
        let start = self.text.len();
        self.text.push_str(field.content);
        self.spans.push(FieldSpan {
            tag: field.tag,
            control: field.control,
            start,
            end: self.text.len(),
        });
    }

    /// Adds the field after the last one whose tag is not higher.
    pub fn insert(&mut self, field: Field<'_>) {
        let index = self
            .fields()
            .rposition(|other| other.tag <= field.tag)
            .map_or(0, |last| last + 1);
        let (before, after) = (self.fields().take(index), self.fields().skip(index));
        *self = self.with_fields(before.chain([field]).chain(after));
    }

    /// Puts the field in place of the one at `index`, if there is one.
    pub fn replace(&mut self, index: usize, field: Field<'_>) {
        *self = self.with_fields(
            self.fields()
                .enumerate()
                .map(|(at, old)| if at == index { field } else { old }),
        );
    }

    pub(crate) fn remove(&mut self, index: usize) {
        *self = self.with_fields(
            self.fields()
                .take(index)
                .chain(self.fields().skip(index + 1)),
        );
    }

    /// Removes the fields for which `keep` returns `false`.
    pub fn retain(&mut self, mut keep: impl FnMut(Field<'_>) -> bool) {
        *self = self.with_fields(self.fields().filter(|field| keep(*field)));
    }
}

impl fmt::Debug for Record {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(leader) = self.leader() {
            writeln!(formatter, "LDR {leader}")?;
        }
        self.fields()
            .try_for_each(|field| writeln!(formatter, "{field}"))
    }
}
