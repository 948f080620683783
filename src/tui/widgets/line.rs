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
                // The line is cut in this segment. `text::truncate` adds no `…` to a text that fits exactly, so
                // spaces are added to make sure that it does not fit.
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
        let mut margin = prefix;
        for line in self.wrap(width - indent) {
            lines.push(margin.append(line));
            margin = Self::spaces(indent);
        }
        lines
    }

    /// Breaks at spaces, and within a word only if that is wider than a line. Gives at least one line.
    fn wrap(self, width: usize) -> Vec<Self> {
        if self.width() <= width {
            return vec![self];
        }
        let mut wrapper = LineWrapper::new(width);
        for word in self.into_words() {
            wrapper.add_word(word);
        }
        wrapper.finish()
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

/// Fills lines of one width, a word at a time.
struct LineWrapper {
    width: usize,
    full_lines: Vec<ScreenLine>,
    current_line: ScreenLine,
    /// The columns of the current line that are taken.
    used: usize,
}

impl LineWrapper {
    fn new(width: usize) -> Self {
        Self {
            // A line must have room for the widest character, which takes two columns.
            width: width.max(2),
            full_lines: Vec::new(),
            current_line: ScreenLine::default(),
            used: 0,
        }
    }

    fn add_word(&mut self, word: ScreenLine) {
        let word_width = word.width() - word.trailing_spaces();
        let is_too_wide_here = self.used + word_width > self.width;
        let fits_on_a_new_line = word_width <= self.width;
        if is_too_wide_here && fits_on_a_new_line {
            self.start_new_line();
        }
        for segment in &word.segments {
            self.add_segment(segment);
        }
    }

    /// Breaks the segment wherever the line is full. A space that does not fit is dropped.
    fn add_segment(&mut self, segment: &Segment) {
        let mut piece = String::new();
        for letter in segment.text.chars() {
            let letter_width = char_width(letter);
            if self.used + letter_width > self.width {
                if letter == ' ' {
                    continue;
                }
                let before_break = segment.with_text(mem::take(&mut piece));
                self.current_line.segments.push(before_break);
                self.start_new_line();
            }
            piece.push(letter);
            self.used += letter_width;
        }
        self.current_line.segments.push(segment.with_text(piece));
    }

    fn start_new_line(&mut self) {
        self.full_lines.push(mem::take(&mut self.current_line));
        self.used = 0;
    }

    fn finish(mut self) -> Vec<ScreenLine> {
        self.full_lines.push(self.current_line);
        self.full_lines
    }
}
