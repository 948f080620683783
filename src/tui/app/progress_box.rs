//! Draws the box that shows how far a slow task has come.

use ratatui::layout::Rect;

use crate::{
    message::msg,
    tui::{
        content::Tone,
        jobs::RunningJob,
        widgets::{Canvas, ScreenLine, area::inset, draw_dialog_box},
    },
};

/// The width of " 100 %".
const PERCENTAGE_WIDTH: usize = 6;

pub fn draw_progress_box(canvas: &mut Canvas<'_>, area: Rect, task: &RunningJob) {
    let Some(title) = &task.title else {
        return;
    };
    let stage = task.progress.stage();
    let mut lines = Vec::from_iter(stage.map(|stage| canvas.styled_line(stage, Tone::Plain)));
    let height = lines.len() + 1;
    let inside = inset(draw_dialog_box(canvas, area, title, height, height));
    let is_cancelled = task.progress.check().is_err();
    let line = match task.progress.fraction() {
        _ if is_cancelled => canvas.styled_line(msg!("tui-stopping"), Tone::Plain),
        Some(fraction) => progress_bar(fraction, inside.width.into()),
        None => canvas.styled_line(msg!("tui-working"), Tone::Plain),
    };
    lines.push(line);
    canvas.draw_lines(inside, lines);
}

/// `fraction` is from 0 to 1.
fn progress_bar(fraction: f64, width: usize) -> ScreenLine {
    let bar_width = width.saturating_sub(PERCENTAGE_WIDTH);
    let done = (fraction * bar_width as f64) as usize;
    ScreenLine::new("█".repeat(done), Tone::Accent)
        .append(ScreenLine::new("░".repeat(bar_width - done), Tone::Faint))
        .append(ScreenLine::new(
            format!(" {:>3.0} %", fraction * 100.0),
            Tone::Plain,
        ))
}
