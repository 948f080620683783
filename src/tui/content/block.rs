//! Paragraphs, fields and timelines: content that takes as many lines as the width requires.

use super::text::Text;
use crate::{
    dialect::{Dialect, LifeDates, RecordKind, field_name},
    marc::{Field, FieldBuf, Record},
    message::Message,
    sync::FieldDiff,
};

#[derive(Clone, Debug)]
pub enum TextBlock {
    /// `text` wraps to the right of `prefix`, as after a bullet.
    Paragraph {
        prefix: Text,
        text: Text,
    },
    /// A field of a record, with its name beside its tag.
    Field(Option<Message>, FieldBuf),
    /// A field before and after a change.
    Diff(FieldDiff),
    /// Two texts side by side, each in half of the width.
    Columns([Text; 2]),
    Timeline(Box<Timeline>),
}

/// The years of the works, against the people's lives.
#[derive(Clone, Debug)]
pub struct Timeline {
    pub rows: Vec<TimelineRow>,
    /// The year of the work under the cursor.
    pub current_year: Option<i32>,
}

#[derive(Clone, Debug)]
pub struct TimelineRow {
    /// The person's number. `None` in the row of the works that are nobody's yet.
    pub person: Option<usize>,
    pub life: LifeDates,
    /// Each year that has works, with their number.
    pub works_per_year: Vec<(i32, usize)>,
}

impl TextBlock {
    pub fn prefixed(prefix: impl Into<Text>, text: impl Into<Text>) -> Self {
        Self::Paragraph {
            prefix: prefix.into(),
            text: text.into(),
        }
    }

    pub fn blank() -> Self {
        Text::default().into()
    }

    pub fn field(dialect: Dialect, kind: RecordKind, field: Field<'_>) -> Self {
        Self::Field(field_name(dialect, kind, field.tag), field.to_buf())
    }

    /// The leader and every field.
    pub fn from_record(dialect: Dialect, kind: RecordKind, record: &Record) -> Vec<Self> {
        let leader = record
            .leader()
            .map(|leader| FieldBuf::control(b"LDR", leader));

        leader
            .iter()
            .map(FieldBuf::as_field)
            .chain(record.fields())
            .map(|field| Self::field(dialect, kind, field))
            .collect()
    }
}

impl<T: Into<Text>> From<T> for TextBlock {
    fn from(text: T) -> Self {
        Self::prefixed(Text::default(), text)
    }
}
