//! Turns paragraphs, fields and their changes into lines of a given width.

use ratatui::layout::Rect;

use super::{
    area::INSET, borders::dialog_width, canvas::Canvas, line::ScreenLine, timeline::timeline_lines,
};
use crate::{
    marc::Field,
    message::Message,
    sync::{ChangeKind, DiffPart, FieldDiff},
    text,
    tui::content::{Text, TextBlock, Tone},
};

/// The width of the column of field names, before the tags.
const FIELD_NAME_WIDTH: usize = 23;

pub fn draw_blocks(canvas: &mut Canvas<'_>, area: Rect, blocks: &[TextBlock]) {
    let lines = lay_out(canvas, blocks, area.width.into());
    canvas.draw_lines(area, lines);
}

pub fn lay_out(canvas: &Canvas<'_>, blocks: &[TextBlock], width: usize) -> Vec<ScreenLine> {
    blocks
        .iter()
        .flat_map(|block| lay_out_block(canvas, block, width))
        .collect()
}

pub fn lay_out_block(canvas: &Canvas<'_>, block: &TextBlock, width: usize) -> Vec<ScreenLine> {
    match block {
        TextBlock::Paragraph { prefix, text } => {
            canvas.line(text).wrap_after(canvas.line(prefix), width)
        }
        TextBlock::Field(name, field) => field_lines(canvas, name.clone(), field.as_field(), width),
        TextBlock::Diff(diff) => diff_lines(diff, width),
        TextBlock::Columns(texts) => column_lines(canvas, texts, width),
        TextBlock::Timeline(timeline) => timeline_lines(timeline, width),
    }
}

fn column_lines(canvas: &Canvas<'_>, texts: &[Text; 2], width: usize) -> Vec<ScreenLine> {
    const DIVIDER: &str = " │ ";
    let half = width.saturating_sub(text::width(DIVIDER)) / 2;
    let [left, right] = texts
        .each_ref()
        .map(|text| canvas.line(text).wrap_after(ScreenLine::default(), half));
    let line = |row: usize| {
        let [left, right] =
            [&left, &right].map(|lines| lines.get(row).cloned().unwrap_or_default());
        left.pad_to(half)
            .append(ScreenLine::new(DIVIDER, Tone::Faint))
            .append(right)
    };
    (0..left.len().max(right.len())).map(line).collect()
}

/// The field's name, its tag, its indicators and its subfields.
fn field_lines(
    canvas: &Canvas<'_>,
    name: Option<Message>,
    field: Field<'_>,
    width: usize,
) -> Vec<ScreenLine> {
    let name = name
        .map(|name| canvas.styled_line(name, Tone::Faint))
        .unwrap_or_default();
    let prefix = name
        .append(ScreenLine::spaces(1))
        .pad_to(FIELD_NAME_WIDTH)
        .append(ScreenLine::new(format!("{} ", field.tag), Tone::Strong));
    let plain = |value: &str| ScreenLine::new(text::printable(value), Tone::Plain);
    if field.control {
        return plain(field.content).wrap_after(prefix, width);
    }
    // A blank indicator is written as `#`.
    let indicators = String::from_iter(field.indicators()).replace(' ', "#");
    let mut content = plain(&indicators);
    for subfield in field.subfields() {
        content = content
            .append(ScreenLine::spaces(1))
            .append(canvas.styled_line(format!("${}", subfield.code), Tone::Accent))
            .append(plain(subfield.value));
    }
    content.wrap_after(prefix, width)
}

/// The field before, after a `-`, and the field after, after a `+`.
/// The signs carry the meaning where there is no colour.
fn diff_lines(diff: &FieldDiff, width: usize) -> Vec<ScreenLine> {
    // In a field that is added or removed whole, no subfield is singled out.
    let (removed, added) = if diff.change() == ChangeKind::Changed {
        (Tone::Removed, Tone::Added)
    } else {
        (Tone::Plain, Tone::Plain)
    };
    let mut lines = Vec::new();
    if let Some(before) = join_parts(&diff.before, removed) {
        let prefix = ScreenLine::new(format!("  - {} ", diff.tag), Tone::Error);
        lines.extend(before.wrap_after(prefix, width));
    }
    if let Some(after) = join_parts(&diff.after, added) {
        let prefix = ScreenLine::new(format!("  + {} ", diff.tag), Tone::Good);
        lines.extend(after.wrap_after(prefix, width));
    }
    lines
}

/// The parts of one side of a diff on one line, with the changed ones in `changed_tone`. `None` if there are no parts.
fn join_parts(parts: &[DiffPart], changed_tone: Tone) -> Option<ScreenLine> {
    parts
        .iter()
        .map(|part| {
            let tone = if part.changed {
                changed_tone
            } else {
                Tone::Plain
            };
            ScreenLine::new(part.text.as_str(), tone)
        })
        .reduce(|line, part| line.append(ScreenLine::spaces(1)).append(part))
}

/// Lays out text for the inside of a dialog that opens over this area.
pub fn dialog_text(canvas: &Canvas<'_>, area: Rect, blocks: &[TextBlock]) -> Vec<ScreenLine> {
    lay_out(canvas, blocks, dialog_width(area).saturating_sub(2 * INSET))
}
