//! Draws the years of the works against each person's life.

use super::line::ScreenLine;
use crate::tui::content::{Timeline, TimelineRow, Tone, person_number};

/// The columns at the left, for the person's number.
const LABEL_WIDTH: usize = 5;
/// The digits of a year.
const YEAR_WIDTH: usize = 4;

/// Maps years to columns.
struct YearAxis {
    first: i32,
    last: i32,
    width: usize,
}

impl YearAxis {
    fn column(&self, year: i32) -> usize {
        let span = (self.last.abs_diff(self.first) as usize).max(1);
        year.abs_diff(self.first) as usize * (self.width - 1) / span
    }
}

/// A line for each person, and a line of years beneath them. Empty if nothing is dated.
pub fn timeline_lines(timeline: &Timeline, width: usize) -> Vec<ScreenLine> {
    let years = || {
        timeline.rows.iter().flat_map(|row| {
            let of_works = row.works_per_year.iter().map(|(year, _)| *year);
            of_works.chain(birth_and_death(row))
        })
    };
    let (Some(first), Some(last)) = (years().min(), years().max()) else {
        return Vec::new();
    };
    let axis = YearAxis {
        first,
        last,
        width: width.saturating_sub(LABEL_WIDTH).max(1),
    };
    let mut lines: Vec<ScreenLine> = timeline
        .rows
        .iter()
        // The row of the works that are nobody's yet is left out if it has no years.
        .filter(|row| row.person.is_some() || !row.works_per_year.is_empty())
        .map(|row| person_line(row, &axis))
        .collect();
    lines.push(year_labels(timeline, &axis));
    lines
}

fn birth_and_death(row: &TimelineRow) -> impl Iterator<Item = i32> {
    row.life.born.into_iter().chain(row.life.died)
}

/// `[1]  ├────•──■█─•──┤`: the person's number, and their life from birth to death.
/// The more of their works fall in a column, the larger its mark.
fn person_line(row: &TimelineRow, axis: &YearAxis) -> ScreenLine {
    let mut works_per_column = vec![0_usize; axis.width];
    for (year, count) in &row.works_per_year {
        works_per_column[axis.column(*year)] += count;
    }
    let born = row.life.born.map(|year| axis.column(year));
    let died = row.life.died.map(|year| axis.column(year));
    let has_dates = born.is_some() || died.is_some();
    let lifetime = born.unwrap_or(0)..=died.unwrap_or(axis.width);

    let (label, tone) = match row.person {
        Some(number) => (person_number(number), Tone::Person(number)),
        None => (" ·".to_owned(), Tone::Plain),
    };
    let mut line = ScreenLine::new(label, tone).pad_to(LABEL_WIDTH);
    let marks = works_per_column
        .into_iter()
        .enumerate()
        .map(|(column, count)| match count {
            0 if Some(column) == born => ('├', Tone::Faint),
            0 if Some(column) == died => ('┤', Tone::Faint),
            0 if has_dates && lifetime.contains(&column) => ('─', Tone::Faint),
            0 => (' ', Tone::Faint),
            1 => ('•', tone),
            2..=4 => ('■', tone),
            _ => ('█', tone),
        });
    let marks: Vec<(char, Tone)> = marks.collect();
    for run in marks.chunk_by(|(_, one), (_, other)| one == other) {
        let text = String::from_iter(run.iter().map(|(mark, _)| mark));
        line = line.append(ScreenLine::new(text, run[0].1));
    }
    line
}

/// The line of years under the people, with `↑` at the year of the current work.
///
/// Where labels would collide, the current work's year wins, then the two ends, then the births and deaths.
fn year_labels(timeline: &Timeline, axis: &YearAxis) -> ScreenLine {
    let mut cells = vec![' '; axis.width];
    if let Some(year) = timeline.current_year {
        let column = axis.column(year);
        if column + YEAR_WIDTH < axis.width {
            write_label(&mut cells, column, &format!("↑{year}"));
        } else {
            write_label(
                &mut cells,
                column.saturating_sub(YEAR_WIDTH),
                &format!("{year}↑"),
            );
        }
    }
    let life_years = timeline.rows.iter().flat_map(birth_and_death);
    for year in [axis.first, axis.last].into_iter().chain(life_years) {
        write_label(&mut cells, axis.column(year), &year.to_string());
    }
    ScreenLine::spaces(LABEL_WIDTH).append(ScreenLine::new(String::from_iter(cells), Tone::Faint))
}

/// Writes the label only if its cells, and one on either side, are free.
fn write_label(cells: &mut [char], column: usize, label: &str) {
    let length = label.chars().count();
    let start = column.min(cells.len().saturating_sub(length));
    let is_free = cells
        .iter()
        .skip(start.saturating_sub(1))
        .take(length + 2)
        .all(|cell| *cell == ' ');
    if is_free {
        for (cell, letter) in cells.iter_mut().skip(start).zip(label.chars()) {
            *cell = letter;
        }
    }
}
