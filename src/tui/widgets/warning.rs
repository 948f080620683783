//! Draws a warning that can be clicked.

use ratatui::layout::Rect;

use super::{
    area::{inset, take_top},
    canvas::Canvas,
    hit_map::Hit,
    layout::lay_out,
};
use crate::{
    message::Message,
    tui::{
        content::{Text, Tone},
        keys::Action,
    },
};

/// Draws it at the top of the area, with `gap` empty lines under it, and returns the rest. A click gives the action.
pub fn draw_warning(
    canvas: &mut Canvas<'_>,
    mut area: Rect,
    warning: Message,
    action: Action,
    gap: usize,
) -> Rect {
    let text = Text::styled(warning, Tone::Warning);
    let lines = lay_out(canvas, &[text.into()], inset(area).width.into());
    let warning_area = take_top(&mut area, lines.len() + gap);
    canvas.draw_lines(inset(warning_area), lines);
    canvas.add_hit(warning_area, Hit::Action(action));
    area
}
