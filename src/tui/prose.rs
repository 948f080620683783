//! Text that is put together before its language and its width are known.

use crate::{
    dialect::{LifeDates, RecordKind},
    marc::{FieldBuf, Record},
    message::{Language, Message},
    sync::FieldDiff,
};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Tone {
    #[default]
    Plain,
    Strong,
    Faint,
    Key,
    Good,
    Warning,
    Error,
    /// What a search matched.
    Match,
    Added,
    Removed,
    /// The person with this number.
    Person(usize),
}

#[derive(Clone, Debug)]
pub enum Words {
    Said(Message),
    /// From a record, or the same in every language.
    Data(String),
}

#[derive(Clone, Debug, Default)]
pub struct Text(pub Vec<(Words, Tone)>);

impl Text {
    pub fn of(first: impl Into<Self>) -> Self {
        first.into()
    }

    pub fn toned(text: impl Into<Self>, tone: Tone) -> Self {
        Self::default().and_toned(text, tone)
    }

    pub fn and(mut self, more: impl Into<Self>) -> Self {
        self.0.extend(more.into().0);
        self
    }

    pub fn and_toned(mut self, more: impl Into<Self>, tone: Tone) -> Self {
        self.0
            .extend(more.into().0.into_iter().map(|(words, _)| (words, tone)));
        self
    }

    /// Leaves out the empty parts.
    pub fn joined<T: Into<Self>>(parts: impl IntoIterator<Item = T>, separator: &str) -> Self {
        let parts = parts
            .into_iter()
            .map(Into::into)
            .filter(|part: &Self| !part.is_empty());
        parts
            .reduce(|all, part| all.and_toned(separator, Tone::Faint).and(part))
            .unwrap_or_default()
    }

    pub fn is_empty(&self) -> bool {
        self.0
            .iter()
            .all(|(words, _)| matches!(words, Words::Data(data) if data.is_empty()))
    }

    pub fn worded(&self, language: Language) -> String {
        let word = |(words, _): &(Words, Tone)| match words {
            Words::Said(message) => message.text(language),
            Words::Data(data) => data.clone(),
        };
        self.0.iter().map(word).collect()
    }
}

impl From<Message> for Text {
    fn from(message: Message) -> Self {
        Self(vec![(Words::Said(message), Tone::Plain)])
    }
}

impl From<String> for Text {
    fn from(data: String) -> Self {
        Self(vec![(Words::Data(data), Tone::Plain)])
    }
}

impl From<&str> for Text {
    fn from(data: &str) -> Self {
        data.to_owned().into()
    }
}

/// One paragraph. It takes as many rows as it needs.
#[derive(Clone, Debug)]
pub enum Line {
    /// The text hangs beside its lead.
    Text {
        lead: Text,
        text: Text,
    },
    /// With its name beside its tag.
    Field(RecordKind, FieldBuf),
    Diff(FieldDiff),
    Timeline(Box<Timeline>),
}

/// The years of works, against people's lives.
#[derive(Clone, Debug)]
pub struct Timeline {
    /// Each person with their life, and then those works that are nobody's yet.
    pub lanes: Vec<(Option<usize>, LifeDates, Vec<i32>)>,
    pub current: Option<i32>,
}

impl Line {
    pub fn led(lead: impl Into<Text>, text: impl Into<Text>) -> Self {
        Self::Text {
            lead: lead.into(),
            text: text.into(),
        }
    }

    pub fn blank() -> Self {
        Text::default().into()
    }

    /// A quieter line under an entry's first.
    pub fn note(text: impl Into<Text>) -> Self {
        Self::led("  ", Text::toned(text, Tone::Faint))
    }

    pub fn record(kind: RecordKind, record: &Record) -> impl Iterator<Item = Self> {
        let leader = record
            .leader()
            .map(|leader| FieldBuf::control(b"LDR", leader));
        leader
            .into_iter()
            .chain(record.fields().map(|field| field.to_buf()))
            .map(move |field| Self::Field(kind, field))
    }

    pub fn diffs(fields: Vec<FieldDiff>) -> impl Iterator<Item = Self> {
        fields.into_iter().map(Self::Diff)
    }
}

impl<T: Into<Text>> From<T> for Line {
    fn from(text: T) -> Self {
        Self::led(Text::default(), text)
    }
}
