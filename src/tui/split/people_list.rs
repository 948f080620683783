//! The pane of people. After the last person comes a row that adds one.

use ratatui::layout::Rect;

use super::assignments::{AssignedSplit, SOURCE_NUMBER};
use crate::{
    dialect::{Authority, Status},
    message::msg,
    split::is_placeholder,
    text,
    tui::{
        content::{Text, Tone, person_number},
        keys::Motion,
        widgets::{
            Canvas, Cursor, ItemLines, LIST_MARGINS, Pane, ScreenLine, ScrollList, Viewport,
            draw_list,
        },
    },
};

/// The columns before the lines under a name.
const INDENT: usize = 2;

#[derive(Default)]
pub struct PeopleList {
    cursor: Cursor,
}

impl PeopleList {
    /// The number of the person under the cursor. On the row that adds a person, it is one more than the last number.
    pub fn current(&self) -> usize {
        self.cursor.index
    }

    pub fn move_cursor(&mut self, motion: Motion, viewport: Viewport, assigned: &AssignedSplit) {
        self.cursor.move_by(motion, row_count(assigned), viewport);
    }

    /// Goes to a clicked row. Tells whether the cursor was there already.
    pub fn select(&mut self, row: usize) -> bool {
        self.cursor.select(row)
    }

    /// Keeps the cursor in the list after people have been removed.
    pub fn keep_cursor_within(&mut self, assigned: &AssignedSplit) {
        self.cursor.keep_within(row_count(assigned));
    }

    /// The number of lines that the whole list takes in this area.
    pub fn full_height(canvas: &Canvas<'_>, area: Rect, assigned: &AssignedSplit) -> usize {
        let width = usize::from(area.width).saturating_sub(LIST_MARGINS);
        // The count of works has no bearing on the height.
        (0..row_count(assigned))
            .map(|row| row_lines(canvas, assigned, row, 0, width).height())
            .sum()
    }

    /// `focus` is the pane that has the focus.
    pub fn draw(&self, canvas: &mut Canvas<'_>, area: Rect, assigned: &AssignedSplit, focus: Pane) {
        let list = ScrollList {
            pane: Pane::People,
            length: row_count(assigned),
            cursor: self.cursor,
            has_focus: focus == Pane::People,
        };
        let counts = assigned.count_by_person();
        draw_list(canvas, area, list, |canvas, row, width| {
            let works = counts.get(row).copied().unwrap_or(0);
            row_lines(canvas, assigned, row, works, width)
        });
    }
}

/// The people, and the row that adds one.
fn row_count(assigned: &AssignedSplit) -> usize {
    assigned.split().people.len() + 1
}

/// The number, the name and the count of works, and under them what tells the person apart and the state of the record.
///
/// Many people get one line each, which leaves out the name that they share.
fn row_lines(
    canvas: &Canvas<'_>,
    assigned: &AssignedSplit,
    number: usize,
    works: usize,
    width: usize,
) -> ItemLines {
    let split = assigned.split();
    let Some((person, label)) = split.people.get(number).zip(split.labels.get(number)) else {
        let add = canvas.styled_line(msg!("tui-add-person-row"), Tone::Plain);
        return ItemLines {
            label: add.wrap_after(ScreenLine::new(" +  ", Tone::Accent), width),
            ..ItemLines::default()
        };
    };
    let state = record_state(number, person, assigned);
    let (name, details) = if has_many_people(assigned) {
        let has_source_name = split
            .labels
            .first()
            .is_some_and(|source| source.name == label.name);
        let name = Some(label.after_name()).filter(|rest| has_source_name && !rest.is_empty());
        (
            name.unwrap_or_else(|| label.full()),
            state.unwrap_or_default(),
        )
    } else {
        let id = || Text::styled(msg!("tui-id", id = &person.id), Tone::Faint);
        let after_name =
            text::truncate(&label.after_name(), width.saturating_sub(INDENT)).into_owned();
        let details = Text::join([after_name.into(), state.unwrap_or_else(id)], " · ");
        (label.name.clone(), details)
    };
    // A record that nobody keeps has no number to press.
    let key = if number == SOURCE_NUMBER && !split.can_works_stay() {
        ScreenLine::new(" -  ", Tone::Faint)
    } else {
        ScreenLine::new(person_number(number) + " ", Tone::Person(number))
    };
    let mut lines = ItemLines::from_label(
        key.append(canvas.styled_line(name, Tone::Plain))
            .with_count(works, width),
    );
    if !details.is_empty() {
        lines.details = canvas
            .line(&details)
            .wrap_after(ScreenLine::spaces(INDENT), width);
    }
    lines
}

pub fn has_many_people(assigned: &AssignedSplit) -> bool {
    const FEW_PEOPLE: usize = 4;
    assigned.split().people.len() > FEW_PEOPLE
}

/// What becomes of the person's record, or what it still needs.
fn record_state(number: usize, person: &Authority, assigned: &AssignedSplit) -> Option<Text> {
    let warning = |message| Text::styled(message, Tone::Warning);
    let is_source = number == SOURCE_NUMBER;
    Some(match assigned.merged_into() {
        Some(_) if is_source => warning(msg!("tui-person-merged")),
        Some(kept) if kept == number => Text::styled(msg!("tui-person-kept"), Tone::Good),
        _ if is_source && !assigned.split().can_works_stay() => warning(msg!("tui-person-retired")),
        _ if is_placeholder(&person.id) => warning(msg!("tui-needs-id")),
        _ if person.status() == Status::Provisional => warning(person.status().label()),
        _ if is_source => Text::styled(msg!("tui-person-stays"), Tone::Faint),
        _ => return None,
    })
}
