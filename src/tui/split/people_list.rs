//! The pane of people. After the last person comes a row that adds one.

use ratatui::layout::Rect;

use super::assignments::{AssignedSplit, SOURCE_NUMBER};
use crate::{
    dialect::{Authority, Status},
    message::msg,
    split::{Route, is_placeholder},
    text,
    tui::{
        content::{Text, Tone},
        keys::Motion,
        widgets::{
            Canvas, Cursor, ItemLines, LIST_MARGINS, Pane, ScreenLine, ScrollList, Viewport,
            draw_list,
        },
    },
};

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
        (0..row_count(assigned))
            .map(|row| row_lines(canvas, assigned, row, width).height())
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
        draw_list(canvas, area, list, |canvas, row, width| {
            row_lines(canvas, assigned, row, width)
        });
    }
}

/// The people, and the row that adds one.
fn row_count(assigned: &AssignedSplit) -> usize {
    assigned.split().people.len() + 1
}

/// The number, the name and the count of works, and under them the dates and the state of the record.
fn row_lines(
    canvas: &Canvas<'_>,
    assigned: &AssignedSplit,
    number: usize,
    width: usize,
) -> ItemLines {
    let Some(person) = assigned.split().people.get(number) else {
        let add = canvas.styled_line(msg!("tui-add-person-row"), Tone::Plain);
        return ItemLines {
            label: add.wrap_after(ScreenLine::new("+ ", Tone::Accent), width),
            ..ItemLines::default()
        };
    };
    let heading = person.heading();
    let dates = text::for_display(&person.name().dates);
    // The dates move from the end of the heading to the second line: `Milčinski, Fran` above `1867-1932`.
    let (name, dates) = match heading.strip_suffix(&format!(", {dates}")) {
        Some(name) => (name, dates.as_str()),
        None => (heading.as_str(), ""),
    };
    let works = assigned.count(|assignment| assignment.counts_for(number));
    let label = ScreenLine::new(format!("{number} "), Tone::Person(number))
        .append(canvas.styled_line(name, Tone::Plain))
        .with_count(works, width);
    let state = record_state(number, person, &assigned.split().plan.route);
    let details = canvas.line(&Text::join([dates.into(), state], " · "));
    ItemLines {
        details: details.wrap_after(ScreenLine::spaces(2), width),
        ..ItemLines::from_label(label)
    }
}

/// What becomes of the person's record or what it still needs, and otherwise its ID.
fn record_state(number: usize, person: &Authority, route: &Route) -> Text {
    let warning = |message| Text::styled(message, Tone::Warning);
    let is_source = number == SOURCE_NUMBER;
    match route {
        Route::Retire if is_source => warning(msg!("tui-person-retired")),
        Route::Merge(_) if is_source => warning(msg!("tui-person-merged")),
        _ if is_placeholder(&person.id) => warning(msg!("tui-needs-id")),
        _ if person.status() == Status::Provisional => warning(person.status().label()),
        _ if is_source => Text::styled(msg!("tui-person-stays"), Tone::Faint),
        _ => Text::styled(msg!("tui-id", id = &person.id), Tone::Faint),
    }
}
