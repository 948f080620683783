//! Entries to read and to choose from: the body of every page and menu.

use super::{
    action::Motion,
    chart::Window,
    command::Command,
    prose::{Line, Text},
};
use crate::dialect::RecordKind;

#[derive(Clone, Default)]
pub struct Entry {
    /// The title of the section that this entry opens.
    pub section: Option<Text>,
    pub lines: Vec<Line>,
    pub command: Option<Command>,
    /// The record that it is about, to view or to copy the ID of.
    pub record: Option<(RecordKind, String)>,
}

impl Entry {
    pub fn new(first: impl Into<Line>) -> Self {
        Self {
            lines: vec![first.into()],
            ..Self::default()
        }
    }

    pub fn choice(first: impl Into<Line>, command: impl Into<Command>) -> Self {
        Self::new(first).does(command)
    }

    pub fn does(self, command: impl Into<Command>) -> Self {
        Self {
            command: Some(command.into()),
            ..self
        }
    }

    pub fn about(self, kind: RecordKind, id: &str) -> Self {
        Self {
            record: Some((kind, id.to_owned())),
            ..self
        }
    }

    pub fn note(self, note: impl Into<Text>) -> Self {
        self.with([Line::note(note)])
    }

    pub fn with(mut self, lines: impl IntoIterator<Item = Line>) -> Self {
        self.lines.extend(lines);
        self
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Cursor {
    pub at: usize,
    /// The rows scrolled past in an entry that is taller than its list.
    pub within: usize,
}

impl Cursor {
    pub fn on(at: usize) -> Self {
        Self { at, within: 0 }
    }

    pub fn shift(&mut self, motion: Motion, length: usize, window: Window) {
        let last = length.saturating_sub(1);
        let (rows, entries) = match motion {
            Motion::Up | Motion::Down => (1, 1),
            _ => (window.rows.saturating_sub(1).max(1), window.entries.max(1)),
        };
        let within = self.within.min(window.overflow);
        match motion {
            Motion::Up | Motion::PageUp if within > 0 => self.within = within.saturating_sub(rows),
            Motion::Down | Motion::PageDown | Motion::Last
                if within < window.overflow && (motion != Motion::Last || self.at == last) =>
            {
                self.within = if motion == Motion::Last {
                    window.overflow
                } else {
                    (within + rows).min(window.overflow)
                };
            }
            Motion::Down | Motion::PageDown | Motion::Last if self.at >= last => {}
            Motion::Up | Motion::PageUp => *self = Self::on(self.at.saturating_sub(entries)),
            Motion::Down | Motion::PageDown => *self = Self::on((self.at + entries).min(last)),
            Motion::First => *self = Self::on(0),
            Motion::Last => *self = Self::on(last),
        }
    }

    pub fn keep_within(&mut self, length: usize) {
        self.at = self.at.min(length.saturating_sub(1));
    }
}

#[derive(Clone, Default)]
pub struct List {
    pub entries: Vec<Entry>,
    pub cursor: Cursor,
}

impl List {
    pub fn push(&mut self, entry: Entry) {
        self.entries.push(entry);
    }

    /// An empty section is left out, title and all.
    pub fn section(&mut self, title: impl Into<Text>, entries: impl IntoIterator<Item = Entry>) {
        let first = self.entries.len();
        self.entries.extend(entries);
        if let Some(first) = self.entries.get_mut(first) {
            first.section = Some(title.into());
        }
    }

    pub fn current(&self) -> Option<&Entry> {
        self.entries.get(self.cursor.at)
    }

    pub fn command(&self) -> Option<Command> {
        self.current()?.command.clone()
    }

    pub fn shift(&mut self, motion: Motion, window: Window) {
        self.cursor.shift(motion, self.entries.len(), window);
    }

    /// Goes round at either end.
    pub fn go_to_section(&mut self, forward: bool) {
        let mut starts = (0..)
            .zip(&self.entries)
            .filter(|(at, entry)| *at == 0 || entry.section.is_some())
            .map(|(at, _)| at);
        let found = if forward {
            starts.find(|at| *at > self.cursor.at)
        } else {
            starts
                .filter(|at| *at < self.cursor.at || self.cursor.at == 0)
                .last()
        };
        self.cursor = Cursor::on(found.unwrap_or(0));
    }
}

impl FromIterator<Entry> for List {
    fn from_iter<T: IntoIterator<Item = Entry>>(entries: T) -> Self {
        Self {
            entries: entries.into_iter().collect(),
            cursor: Cursor::default(),
        }
    }
}
