//! The frame that is being drawn. It translates text into the user's language, and notes where things land.

use ratatui::{
    buffer::Buffer,
    layout::{Position, Rect},
    style::{Color, Style},
    text::{Line, Span},
    widgets::{Clear, Widget},
};

use super::{
    area::take_top,
    cursor::Viewports,
    hit_map::{Hit, HitMap},
    line::{ScreenLine, Segment},
    theme::style_of,
};
use crate::{
    dialect::Dialect,
    message::{Language, Message},
    text,
    tui::content::{Text, TextPart, Tone},
};

#[cfg(test)]
thread_local! {
    /// Makes every message longer by this percentage, as a translation might.
    pub static MESSAGE_STRETCH: std::cell::Cell<usize> = const { std::cell::Cell::new(0) };
}

/// What is known only once a frame has been drawn.
#[derive(Default)]
pub struct DrawnFrame {
    pub hit_map: HitMap,
    pub viewports: Viewports,
    /// Where the terminal's own cursor goes.
    pub caret: Option<Position>,
    /// Messages that did not fit. The tests prove that there are none at 80×24, in any language.
    pub clipped: Vec<String>,
}

pub struct Canvas<'a> {
    pub(super) buffer: &'a mut Buffer,
    pub(super) frame: DrawnFrame,
    language: Language,
    /// That of the open split, whose words the messages are to have.
    dialect: Option<Dialect>,
    use_colour: bool,
}

impl<'a> Canvas<'a> {
    /// `viewports` are those of the frame before.
    pub fn new(
        buffer: &'a mut Buffer,
        language: Language,
        use_colour: bool,
        viewports: Viewports,
    ) -> Self {
        Self {
            buffer,
            frame: DrawnFrame {
                viewports,
                ..DrawnFrame::default()
            },
            language,
            dialect: None,
            use_colour,
        }
    }

    pub fn worded_for(self, dialect: Option<Dialect>) -> Self {
        Self { dialect, ..self }
    }

    pub fn finish(self) -> DrawnFrame {
        self.frame
    }

    /// Translates the text into one line, without any character that a terminal would take as a command.
    pub fn line(&self, text: &Text) -> ScreenLine {
        let segment = |(part, tone): &(TextPart, Tone)| match part {
            TextPart::Message(message) => Segment {
                text: self.translate(message),
                tone: *tone,
                is_message: true,
            },
            TextPart::Literal(literal) => Segment {
                text: text::printable(literal).into_owned(),
                tone: *tone,
                is_message: false,
            },
        };
        ScreenLine {
            segments: text.parts().iter().map(segment).collect(),
        }
    }

    pub fn styled_line(&self, text: impl Into<Text>, tone: Tone) -> ScreenLine {
        self.line(&Text::styled(text, tone))
    }

    fn translate(&self, message: &Message) -> String {
        let text = Dialect::text_in(self.dialect, message, self.language).replace('\n', " ");
        #[cfg(test)]
        let text: String = {
            let extra = text.chars().count() * MESSAGE_STRETCH.get() / 100;
            text.chars().chain(text.chars().take(extra)).collect()
        };
        text
    }

    /// Shortens or pads the line to exactly `width`.
    pub fn fit(&mut self, line: ScreenLine, width: usize) -> ScreenLine {
        self.truncate(line, width).pad_to(width)
    }

    /// Shortens the line to `width`, and notes any message that this cuts.
    pub(super) fn truncate(&mut self, line: ScreenLine, width: usize) -> ScreenLine {
        if line.width() <= width {
            return line;
        }
        let mut end = 0;
        for segment in &line.segments {
            end += text::width(&segment.text);
            // A segment that ends exactly at `width` is cut too, since its last column goes to the `…`.
            if end >= width {
                self.note_clipped(segment);
            }
        }
        line.truncate(width)
    }

    pub(super) fn note_clipped(&mut self, segment: &Segment) {
        if segment.is_message {
            self.frame.clipped.push(segment.text.clone());
        }
    }

    pub(super) fn style(&self, tone: Tone) -> Style {
        if self.use_colour {
            style_of(tone)
        } else {
            style_of(tone).fg(Color::Reset)
        }
    }

    /// The line for a ratatui widget, shortened to `width`.
    pub(super) fn widget_line(&mut self, line: ScreenLine, width: usize) -> Line<'static> {
        // Drawing takes its time for each span, so neighbours in one tone become one.
        let mut runs: Vec<Segment> = Vec::new();
        for segment in self.truncate(line, width).segments {
            match runs.last_mut() {
                Some(run) if run.tone == segment.tone => run.text.push_str(&segment.text),
                _ if segment.text.is_empty() => {}
                _ => runs.push(segment),
            }
        }
        runs.into_iter()
            .map(|run| Span::styled(run.text, self.style(run.tone)))
            .collect()
    }

    /// Draws the lines from the top of the area down, over whatever was there. Lines that do not fit are left out.
    pub fn draw_lines(&mut self, area: Rect, lines: impl IntoIterator<Item = ScreenLine>) {
        let mut area = area.intersection(self.buffer.area);
        let mut visible = Vec::new();
        for line in lines {
            if visible.len() < area.height.into() {
                visible.push(self.widget_line(line, area.width.into()));
            } else {
                for segment in &line.segments {
                    self.note_clipped(segment);
                }
            }
        }
        let used = take_top(&mut area, visible.len());
        Clear.render(used, self.buffer);
        for (line, row) in visible.iter().zip(used.rows()) {
            self.buffer.set_line(row.x, row.y, line, row.width);
        }
    }

    /// Makes an area respond to the mouse.
    pub fn add_hit(&mut self, area: Rect, hit: Hit) {
        self.frame.hit_map.add(area, hit);
    }

    /// Dims what lies under a dialog, and hides it from the mouse.
    pub fn dim(&mut self, area: Rect) {
        self.buffer.set_style(area, style_of(Tone::Faint));
        self.frame.hit_map.clear_area(area);
        self.frame.caret = None;
    }
}
