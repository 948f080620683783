//! What the pane of details says about a person or a set of works, and the timeline of all the works.

use super::assignments::AssignedSplit;
use crate::{
    catalogue::Split,
    dialect::{Authority, LifeDates, MovableField, RecordKind},
    message::msg,
    split::is_placeholder,
    tui::{
        content::{Text, TextBlock, Timeline, TimelineRow, Tone},
        works::WorkSet,
    },
};

/// The heading, the ID and the status, and then the fields that tell who the person is.
pub fn person_details(split: &Split, person: &Authority) -> Vec<TextBlock> {
    let status = if is_placeholder(&person.id) {
        msg!("tui-needs-id")
    } else {
        person.status().label()
    };
    let name = [
        Text::styled(split.name_of(&person.id), Tone::Strong),
        msg!("tui-id", id = &person.id).into(),
        status.into(),
    ];
    let mut blocks = vec![Text::join(name, " · ").into()];
    for movable in person.movable_fields() {
        if let MovableField::Field(field) = movable {
            blocks.push(TextBlock::field(
                person.dialect,
                RecordKind::Authority,
                field.as_field(),
            ));
        }
    }
    blocks
}

/// The set's label and size, and the first `max_works` of its works in the order of `sorted`.
pub fn work_set_details(
    set: &WorkSet,
    assigned: &AssignedSplit,
    sorted: &[usize],
    max_works: usize,
) -> Vec<TextBlock> {
    let undecided = set
        .works
        .iter()
        .filter(|work| assigned.is_undecided(**work))
        .count();
    let mut blocks = vec![
        Text::styled(set.label.clone(), Tone::Strong).into(),
        msg!("tui-set-about", count = set.works.len(), undecided).into(),
    ];
    let works = sorted
        .iter()
        .filter(|work| set.contains(**work))
        .filter_map(|work| assigned.work(*work));
    for work in works.take(max_works) {
        let year = work.year().map(|year| year.to_string()).unwrap_or_default();
        blocks.push(TextBlock::prefixed(
            Text::styled(format!("{year:>4} "), Tone::Faint),
            work.title(),
        ));
    }
    blocks
}

/// A row for each person, with their life and the years of their works, and a row for the works that are nobody's yet.
pub fn timeline(assigned: &AssignedSplit, current_work: Option<usize>) -> Timeline {
    let row = |person: Option<usize>, life: LifeDates| TimelineRow {
        person,
        life,
        works_per_year: assigned.year_counts().of(person),
    };
    let people = assigned.split().people.iter().enumerate();
    let mut rows: Vec<TimelineRow> = people
        .map(|(number, person)| row(Some(number), person.life_dates()))
        .collect();
    rows.push(row(None, LifeDates::default()));
    Timeline {
        rows,
        current_year: current_work.and_then(|work| assigned.work(work)?.year()),
    }
}
