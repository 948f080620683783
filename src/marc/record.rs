//! The record. All fields share one buffer, since millions pass through an import or a sync.

use std::fmt;

use super::{Field, Tag};

#[derive(Clone, Default, PartialEq, Eq)]
pub struct Record {
    /// The leader, then each field's content, with nothing between them.
    pub(super) text: String,
    pub(super) leader_end: usize,
    pub(super) places: Vec<Place>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Place {
    pub tag: Tag,
    pub control: bool,
    pub start: usize,
    pub end: usize,
}

impl Record {
    #[cfg(test)]
    pub fn new(leader: &str) -> Self {
        Self::with_capacity(leader, 0, 0)
    }

    /// An empty leader means that the record has none.
    pub fn with_capacity(leader: &str, bytes: usize, fields: usize) -> Self {
        let mut text = String::with_capacity(leader.len() + bytes);
        text.push_str(leader);
        Self {
            text,
            leader_end: leader.len(),
            places: Vec::with_capacity(fields),
        }
    }

    /// A record with this one's leader and the given fields.
    pub fn with_fields<'a>(&self, fields: impl IntoIterator<Item = Field<'a>>) -> Self {
        let mut record = Self::with_capacity(
            self.leader().unwrap_or_default(),
            self.text.len(),
            self.places.len(),
        );
        fields.into_iter().for_each(|field| record.push(field));
        record
    }

    pub fn leader(&self) -> Option<&str> {
        self.text
            .get(..self.leader_end)
            .filter(|leader| !leader.is_empty())
    }

    pub fn set_leader(&mut self, leader: &str) {
        self.text.replace_range(..self.leader_end, leader);
        for place in &mut self.places {
            place.start = place.start - self.leader_end + leader.len();
            place.end = place.end - self.leader_end + leader.len();
        }
        self.leader_end = leader.len();
    }

    fn field_at(&self, place: &Place) -> Field<'_> {
        Field {
            tag: place.tag,
            control: place.control,
            content: self.text.get(place.start..place.end).unwrap_or_default(),
        }
    }

    pub fn fields(&self) -> impl DoubleEndedIterator<Item = Field<'_>> + ExactSizeIterator + Clone {
        self.places.iter().map(|place| self.field_at(place))
    }

    pub fn fields_with_tag(&self, tag: impl Into<Tag>) -> impl Iterator<Item = Field<'_>> + Clone {
        let tag: Tag = tag.into();
        self.places
            .iter()
            .filter(move |place| place.tag == tag)
            .map(|place| self.field_at(place))
    }

    pub fn field(&self, tag: impl Into<Tag>) -> Option<Field<'_>> {
        self.fields_with_tag(tag).next()
    }

    /// Every such subfield of every such field.
    pub fn values(&self, tag: impl Into<Tag>, code: char) -> impl Iterator<Item = &str> {
        self.fields_with_tag(tag)
            .flat_map(move |field| field.values(code))
    }

    pub fn value(&self, tag: impl Into<Tag>, code: char) -> Option<&str> {
        self.values(tag, code).next()
    }

    pub fn push(&mut self, field: Field<'_>) {
        let start = self.text.len();
        self.text.push_str(field.content);
        self.places.push(Place {
            tag: field.tag,
            control: field.control,
            start,
            end: self.text.len(),
        });
    }

    /// Adds the field after the last one whose tag is not higher.
    pub fn insert(&mut self, field: Field<'_>) {
        let at = self
            .fields()
            .rposition(|other| other.tag <= field.tag)
            .map_or(0, |last| last + 1);
        *self = self.with_fields(
            self.fields()
                .take(at)
                .chain([field])
                .chain(self.fields().skip(at)),
        );
    }

    /// Puts the field in place of the one at `index`.
    pub fn replace(&mut self, index: usize, field: Field<'_>) {
        *self = self.with_fields(
            self.fields()
                .enumerate()
                .map(|(at, old)| if at == index { field } else { old }),
        );
    }

    pub fn retain(&mut self, mut keep: impl FnMut(Field<'_>) -> bool) {
        *self = self.with_fields(self.fields().filter(|field| keep(*field)));
    }
}

impl fmt::Debug for Record {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.leader()
            .into_iter()
            .try_for_each(|leader| writeln!(formatter, "LDR {leader}"))?;
        self.fields()
            .try_for_each(|field| writeln!(formatter, "{field}"))
    }
}
