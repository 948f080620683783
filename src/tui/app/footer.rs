//! Draws the bottom of the screen: the status, the demo's hint, and the keys that can be used.

use ratatui::layout::Rect;

use crate::{
    message::Message,
    tui::{
        content::{Text, TextBlock, Tone},
        keys::{ALWAYS_IN_FOOTER, Action, Mode, bindings_in},
        widgets::{
            Canvas, Hit, ScreenLine,
            area::{inset, take_bottom, take_left},
            draw_rule, lay_out_block,
        },
    },
};

pub const FOOTER_HEIGHT: usize = 2;
/// The columns between one key's word and the next key.
const KEY_GAP: usize = 2;

struct FooterKey {
    /// The lower, the more the key is needed.
    rank: u8,
    /// The key and its word.
    label: ScreenLine,
    /// What a click on it does.
    action: Action,
}

/// Draws the status and the hint at the bottom of the area, and returns the rest of the area.
///
/// Without a status, a rule takes its line, so that the screen does not jump with every key.
pub fn draw_status(
    canvas: &mut Canvas<'_>,
    mut area: Rect,
    status: Option<Text>,
    hint: Option<Message>,
) -> Rect {
    let width = inset(area).width.into();
    let mut lines = match &status {
        Some(status) => lay_out_block(canvas, &status.clone().into(), width),
        None => vec![ScreenLine::default()],
    };
    if let Some(hint) = hint {
        let hint = TextBlock::prefixed(Text::styled("» ", Tone::Accent), hint);
        lines.extend(lay_out_block(canvas, &hint, width));
    }
    let bottom = take_bottom(&mut area, lines.len());
    canvas.draw_lines(inset(bottom), lines);
    if status.is_none() {
        draw_rule(canvas, bottom, Text::default());
    }
    area
}

/// Draws as many keys as fit, the most needed first. `is_offered` tells which actions have anything to act on.
pub fn draw_footer(
    canvas: &mut Canvas<'_>,
    area: Rect,
    mode: Mode,
    is_offered: impl Fn(Action) -> bool,
) {
    let mut keys = footer_keys(canvas, mode, is_offered);
    while place_keys(&keys, area).is_none()
        && let Some(least_needed) = keys.iter().rposition(|key| key.rank < ALWAYS_IN_FOOTER)
    {
        keys.remove(least_needed);
    }
    let places = place_keys(&keys, area).unwrap_or_default();
    for (key, place) in keys.into_iter().zip(places) {
        canvas.draw_lines(place, [key.label]);
        canvas.add_hit(place, Hit::Action(key.action));
    }
}

/// Every key that the footer would show if it had room, in the order of their ranks.
fn footer_keys(
    canvas: &Canvas<'_>,
    mode: Mode,
    is_offered: impl Fn(Action) -> bool,
) -> Vec<FooterKey> {
    let mut keys = Vec::new();
    for binding in bindings_in(mode).filter(|binding| is_offered(binding.action)) {
        let (Some(footer), Some(key)) = (binding.footer, binding.keys_in(mode).next()) else {
            continue;
        };
        let label = Text::styled(key, Tone::Accent)
            .append(" ")
            .append(Message::new(footer.word_key));
        let action = match binding.action {
            // A click cannot say which digit is meant, so it opens the choices.
            Action::Assign(_) => Action::ChoosePerson,
            action => action,
        };
        keys.push(FooterKey {
            rank: footer.rank,
            label: canvas.line(&label),
            action,
        });
    }
    keys.sort_by_key(|key| key.rank);
    keys
}

/// The area of each key, filling row after row. `None` if they do not all fit.
fn place_keys(keys: &[FooterKey], area: Rect) -> Option<Vec<Rect>> {
    let mut rows = area.rows();
    let mut row = rows.next()?;
    let mut places = Vec::new();
    for key in keys {
        let width = key.label.width();
        if width > row.width.into() {
            row = rows.next()?;
        }
        places.push(take_left(&mut row, width + KEY_GAP));
    }
    Some(places)
}
