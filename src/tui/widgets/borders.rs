//! The lines between panes, and the box around a dialog.

use ratatui::{
    layout::Rect,
    widgets::{Block, Borders, Clear, Widget},
};

use super::{
    area::{take_top, to_u16},
    canvas::Canvas,
    line::ScreenLine,
};
use crate::{
    message::Message,
    tui::content::{Text, Tone},
};

/// The limits of the width inside a dialog. The narrowest dialog, with its borders, fills 80 columns.
const MIN_DIALOG_WIDTH: usize = 78;
const MAX_DIALOG_WIDTH: usize = 110;
/// The rows, or the columns, that the two sides of a box take.
const BORDERS: usize = 2;

/// A rule is the line across the top of a pane, which has the pane's title.
pub const RULE_HEIGHT: usize = 1;

/// Draws a rule across the top of the area, and returns the rest of the area.
pub fn draw_rule(canvas: &mut Canvas<'_>, area: Rect, title: impl Into<Text>) -> Rect {
    draw_rule_with_remark(canvas, area, &title.into(), &Text::default())
}

/// Like [`draw_rule`], with a remark at the right end if there is room for it.
pub fn draw_rule_with_remark(
    canvas: &mut Canvas<'_>,
    mut area: Rect,
    title: &Text,
    remark: &Text,
) -> Rect {
    let rule = take_top(&mut area, RULE_HEIGHT);
    let width = usize::from(rule.width);
    let dash = || ScreenLine::new("─", Tone::Faint);
    let title = dash().append(between_spaces(canvas, title));
    let remark = between_spaces(canvas, remark).append(dash());

    let mut block = Block::new()
        .borders(Borders::TOP)
        .border_style(canvas.style(Tone::Faint));
    if title.width() + remark.width() <= width {
        block = block.title(canvas.widget_line(remark, width).right_aligned());
    }
    // In an area without rows the title has no room, which makes the canvas note it as clipped.
    let title_room = if rule.height == 0 { 0 } else { width };
    block
        .title(canvas.widget_line(title, title_room))
        .render(rule, canvas.buffer);
    area
}

/// Draws a vertical line that hangs from the rule in the first row of the area.
pub fn draw_divider(canvas: &mut Canvas<'_>, area: Rect) {
    Block::new()
        .borders(Borders::LEFT)
        .border_style(canvas.style(Tone::Faint))
        .render(area, canvas.buffer);
    canvas.draw_lines(area, [ScreenLine::new("┬", Tone::Faint)]);
}

fn between_spaces(canvas: &Canvas<'_>, text: &Text) -> ScreenLine {
    if text.is_empty() {
        return ScreenLine::default();
    }
    ScreenLine::spaces(1)
        .append(canvas.line(text))
        .append(ScreenLine::spaces(1))
}

/// The width inside a dialog that opens over this area.
pub fn dialog_width(area: Rect) -> usize {
    let width = usize::from(area.width);
    (width * 2 / 3)
        .clamp(MIN_DIALOG_WIDTH, MAX_DIALOG_WIDTH)
        .min(width.saturating_sub(BORDERS))
}

/// Draws an empty box with room for `height` lines, and returns its inside.
///
/// The top of the box is placed as if it were centred and had `centred_height` lines. A dialog whose height changes
/// passes a fixed number there, so that its top stays still.
pub fn draw_dialog_box(
    canvas: &mut Canvas<'_>,
    area: Rect,
    title: &Message,
    height: usize,
    centred_height: usize,
) -> Rect {
    let width = to_u16(dialog_width(area) + BORDERS);
    let height = to_u16(height + BORDERS).min(area.height);
    let centred_top = area.height.saturating_sub(to_u16(centred_height + BORDERS)) / 2;
    let outer = Rect {
        x: area.x + (area.width - width) / 2,
        y: area.y + centred_top.min(area.height - height),
        width,
        height,
    };
    let title = between_spaces(canvas, &Text::styled(title.clone(), Tone::Strong));
    let title_fits = title.width() <= dialog_width(area);
    let block = Block::bordered().title(canvas.widget_line(title.clone(), width.into()));
    let inside = block.inner(outer);
    Clear.render(outer, canvas.buffer);
    block.render(outer, canvas.buffer);
    if !title_fits {
        // `Block` cuts a long title off without an ellipsis, so the top line is drawn again here.
        let corner = |corner| ScreenLine::new(corner, Tone::Plain);
        canvas.draw_lines(outer, [corner("┌").append(title).append(corner("┐"))]);
    }
    inside
}
