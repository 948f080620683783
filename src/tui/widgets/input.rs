//! Draws a line of text that is being typed.

use ratatui::{
    layout::{Position, Rect},
    style::Style,
};
use tui_input::Input;

use super::{
    area::{take_left, take_top, to_u16},
    canvas::Canvas,
    line::{ScreenLine, char_width},
};
use crate::{message::Message, tui::content::Tone};

/// The label of an input that stands alone.
pub fn input_label(canvas: &Canvas<'_>, label: Message) -> ScreenLine {
    canvas
        .styled_line(label, Tone::Strong)
        .append(ScreenLine::spaces(1))
}

/// Draws the label, and beside it the text, scrolled so that the caret is in view.
pub fn draw_input(
    canvas: &mut Canvas<'_>,
    mut area: Rect,
    label: ScreenLine,
    input: &Input,
    has_focus: bool,
) {
    let label_area = take_left(&mut area, label.width());
    canvas.draw_lines(label_area, [label]);

    let text_area = take_top(&mut area, 1);
    // The last column is kept for the caret.
    let scroll = input.visual_scroll(usize::from(text_area.width).saturating_sub(1));
    let text = canvas.styled_line(skip_columns(input.value(), scroll), Tone::Plain);
    canvas.draw_lines(text_area, [text]);
    canvas
        .buffer
        .set_style(text_area, Style::new().underlined());
    if has_focus {
        let column = to_u16(input.visual_cursor().saturating_sub(scroll));
        canvas.frame.caret = Some(Position::new(
            text_area.x.saturating_add(column),
            text_area.y,
        ));
    }
}

/// The text without the characters that lie wholly in its first `columns`.
fn skip_columns(text: &str, columns: usize) -> &str {
    let mut end_column = 0;
    for (start, letter) in text.char_indices() {
        end_column += char_width(letter);
        if end_column > columns {
            return &text[start..];
        }
    }
    ""
}
