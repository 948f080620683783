//! Styled text whose messages are not yet translated.

use crate::message::{Language, Message};

/// What a piece of text means. The theme gives each tone its colour and weight.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Tone {
    #[default]
    Plain,
    Strong,
    Faint,
    /// Keys, section titles, and whatever has the focus.
    Accent,
    Good,
    Warning,
    Error,
    /// The letters that a search matched.
    Match,
    /// The parts of a field that a change adds.
    Added,
    /// The parts of a field that a change removes.
    Removed,
    /// The colour of the person with this number in the split.
    Person(usize),
}

#[derive(Clone, Debug)]
pub enum TextPart {
    Message(Message),
    /// Text that is not translated: it comes from a record, or is the same in every language.
    Literal(String),
}

#[derive(Clone, Debug, Default)]
pub struct Text {
    parts: Vec<(TextPart, Tone)>,
}

impl Text {
    /// All of `text` in one tone.
    pub fn styled(text: impl Into<Self>, tone: Tone) -> Self {
        let mut text = text.into();
        for (_, own_tone) in &mut text.parts {
            *own_tone = tone;
        }
        text
    }

    /// Puts a faint separator between the texts, and leaves out the empty ones.
    pub fn join<T: Into<Self>>(texts: impl IntoIterator<Item = T>, separator: &str) -> Self {
        texts
            .into_iter()
            .map(Into::into)
            .filter(|text: &Self| !text.is_empty())
            .reduce(|all, text| all.append_styled(separator, Tone::Faint).append(text))
            .unwrap_or_default()
    }

    pub fn append(mut self, more: impl Into<Self>) -> Self {
        self.parts.extend(more.into().parts);
        self
    }

    pub fn append_styled(self, more: impl Into<Self>, tone: Tone) -> Self {
        self.append(Self::styled(more, tone))
    }

    pub fn parts(&self) -> &[(TextPart, Tone)] {
        &self.parts
    }

    pub fn is_empty(&self) -> bool {
        self.parts
            .iter()
            .all(|(part, _)| matches!(part, TextPart::Literal(text) if text.is_empty()))
    }

    /// The translated text, without its tones.
    pub fn to_plain(&self, language: Language) -> String {
        let translate = |(part, _): &(TextPart, Tone)| match part {
            TextPart::Message(message) => message.text(language),
            TextPart::Literal(text) => text.clone(),
        };
        self.parts.iter().map(translate).collect()
    }
}

impl From<Message> for Text {
    fn from(message: Message) -> Self {
        Self {
            parts: vec![(TextPart::Message(message), Tone::Plain)],
        }
    }
}

impl From<String> for Text {
    fn from(text: String) -> Self {
        Self {
            parts: vec![(TextPart::Literal(text), Tone::Plain)],
        }
    }
}

impl From<&str> for Text {
    fn from(text: &str) -> Self {
        text.to_owned().into()
    }
}
