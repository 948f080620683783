//! Turns paragraphs, fields and their changes into rows.

use super::{canvas::Canvas, rows::Row, timeline};
use crate::{
    dialect::{RecordKind, field_name},
    marc::Field,
    sync::{ChangeKind, DiffPart, FieldDiff},
    text,
    tui::prose::{Line, Tone},
};

const FIELD_NAME: usize = 23;

impl Canvas<'_> {
    pub fn lay_out(&self, lines: &[Line], columns: usize) -> Vec<Row> {
        lines
            .iter()
            .flat_map(|line| self.lay_out_line(line, columns))
            .collect()
    }

    pub fn lay_out_line(&self, line: &Line, columns: usize) -> Vec<Row> {
        match line {
            Line::Text { lead, text } => self.word(lead).leading(self.word(text), columns),
            Line::Field(kind, field) => self.field(*kind, field.as_field(), columns),
            Line::Diff(diff) => diff_rows(diff, columns),
            Line::Timeline(lanes) => timeline::rows(lanes, columns),
        }
    }

    fn field(&self, kind: RecordKind, field: Field<'_>, columns: usize) -> Vec<Row> {
        let name = field_name(kind, field.tag)
            .map(|name| self.say(name, Tone::Faint))
            .unwrap_or_default();
        let lead = name
            .and(Row::gap(1))
            .padded(FIELD_NAME)
            .and(Row::of(format!("{} ", field.tag), Tone::Strong));
        let data = |value: &str| Row::of(text::printable(value), Tone::Plain);
        if field.control {
            return lead.leading(data(field.content), columns);
        }
        let indicators: String = field
            .indicators()
            .map(|indicator| if indicator == ' ' { '#' } else { indicator })
            .iter()
            .collect();
        let subfields = field.subfields().fold(data(&indicators), |row, subfield| {
            row.and(Row::gap(1))
                .and(self.say(format!("${}", subfield.code), Tone::Key))
                .and(data(subfield.value))
        });
        lead.leading(subfields, columns)
    }
}

/// The signs say what the colours say, and the changed subfields are underlined.
fn diff_rows(diff: &FieldDiff, columns: usize) -> Vec<Row> {
    let in_part = diff.change() == ChangeKind::Changed;
    let side = |pieces: &[DiffPart], sign: char, sign_tone: Tone, tone: Tone| {
        let piece = |piece: &DiffPart| {
            Row::of(
                piece.text.as_str(),
                if piece.changed && in_part {
                    tone
                } else {
                    Tone::Plain
                },
            )
        };
        let field = pieces
            .iter()
            .map(piece)
            .reduce(|row, piece| row.and(Row::gap(1)).and(piece));
        field
            .map(|field| {
                Row::of(format!("  {sign} {} ", diff.tag), sign_tone).leading(field, columns)
            })
            .unwrap_or_default()
    };
    [
        side(&diff.before, '-', Tone::Error, Tone::Removed),
        side(&diff.after, '+', Tone::Good, Tone::Added),
    ]
    .concat()
}
