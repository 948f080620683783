//! A line of translated text: measured, padded, shortened and wrapped.
//!
//! ratatui's own wrapping has no hanging indent, and its lines are cut off without an ellipsis.

use std::mem;

use crate::{text, tui::content::Tone};

/// A piece of a line in one tone.
#[derive(Clone, Debug)]
pub struct Segment {
    pub text: String,
    pub tone: Tone,
    /// A record's text may be shortened to fit, but a message must always be shown whole.
    pub is_message: bool,
}

impl Segment {
    fn with_text(&self, text: String) -> Self {
        Self {
            text,
            tone: self.tone,
            is_message: self.is_message,
        }
    }
}

#[derive(Clone, Debug, Default)]
pub struct ScreenLine {
    pub segments: Vec<Segment>,
}

pub fn char_width(letter: char) -> usize {
    text::width(letter.encode_utf8(&mut [0; 4]))
}

impl ScreenLine {
    pub fn new(text: impl Into<String>, tone: Tone) -> Self {
        let segment = Segment {
            text: text.into(),
            tone,
            is_message: false,
        };
        Self {
            segments: vec![segment],
        }
    }

    pub fn spaces(count: usize) -> Self {
        Self::new(" ".repeat(count), Tone::Plain)
    }

    pub fn append(mut self, more: Self) -> Self {
        self.segments.extend(more.segments);
        self
    }

    pub fn width(&self) -> usize {
        self.segments
            .iter()
            .map(|segment| text::width(&segment.text))
            .sum()
    }

    /// The same text, all in one tone.
    pub fn with_tone(mut self, tone: Tone) -> Self {
        for segment in &mut self.segments {
            segment.tone = tone;
        }
        self
    }

    /// Adds spaces until the line is `width` wide.
    pub fn pad_to(self, width: usize) -> Self {
        let missing = width.saturating_sub(self.width());
        self.append(Self::spaces(missing))
    }

    /// Fills `width` with this line on the left, shortened if need be, and a count on the right.
    pub fn with_count(self, count: usize, width: usize) -> Self {
        let count = Self::new(format!(" {count}"), Tone::Strong);
        let room = width.saturating_sub(count.width());
        self.truncate(room).pad_to(room).append(count)
    }

    /// A line that is wider than `width` is cut, and ends in `…`.
    pub fn truncate(self, width: usize) -> Self {
        if self.width() <= width {
            return self;
        }
        let mut room = width;
        let mut segments = Vec::new();
        for segment in self.segments {
            let segment_width = text::width(&segment.text);
            if segment_width >= room {
                // The added spaces make it too long, so that it gets its `…` even if it fits exactly.
                let too_long = format!("{}  ", segment.text);
                segments.push(segment.with_text(text::truncate(&too_long, room).into_owned()));
                break;
            }
            room -= segment_width;
            segments.push(segment);
        }
        Self { segments }
    }

    /// Wraps to the right of `prefix`. If that would leave less than a third of the width, it wraps under the prefix.
    pub fn wrap_after(self, prefix: Self, width: usize) -> Vec<Self> {
        let indent = prefix.width();
        if indent > width * 2 / 3 {
            return prefix.append(self).wrap(width);
        }
        let mut lines = Vec::new();
        let mut start = prefix;
        for line in self.wrap(width - indent) {
            lines.push(start.append(line));
            start = Self::spaces(indent);
        }
        lines
    }

    /// Breaks at spaces, and within a word only if that is wider than a line. Gives at least one line.
    fn wrap(self, width: usize) -> Vec<Self> {
        if self.width() <= width {
            return vec![self];
        }
        // The widest character takes two columns.
        let width = width.max(2);
        let mut lines = Vec::new();
        let mut line = Self::default();
        let mut used = 0;
        for word in self.into_words() {
            let word_width = word.width() - word.trailing_spaces();
            if used > 0 && used + word_width > width && word_width <= width {
                lines.push(mem::take(&mut line));
                used = 0;
            }
            for segment in word.segments {
                let mut piece = String::new();
                for letter in segment.text.chars() {
                    let letter_width = char_width(letter);
                    if used + letter_width > width {
                        if letter == ' ' {
                            continue;
                        }
                        line.segments.push(segment.with_text(mem::take(&mut piece)));
                        lines.push(mem::take(&mut line));
                        used = 0;
                    }
                    piece.push(letter);
                    used += letter_width;
                }
                line.segments.push(segment.with_text(piece));
            }
        }
        lines.push(line);
        lines
    }

    /// Each word keeps the space after it. A word has several segments if its tone changes midway.
    fn into_words(self) -> Vec<Self> {
        let mut words = Vec::new();
        let mut word = Self::default();
        for segment in self.segments {
            for piece in segment.text.split_inclusive(' ') {
                word.segments.push(segment.with_text(piece.to_owned()));
                if piece.ends_with(' ') {
                    words.push(mem::take(&mut word));
                }
            }
        }
        words.push(word);
        words
    }

    fn trailing_spaces(&self) -> usize {
        self.segments.last().map_or(0, |last| {
            last.text.len() - last.text.trim_end_matches(' ').len()
        })
    }
}
