//! How people, works, routes and log entries are written on every screen.

use super::{
    block::TextBlock,
    text::{Text, Tone},
};
use crate::{
    catalogue::{LogEntry, OperationState, Split},
    dialect::{SerialIssue, Work},
    message::{Message, msg},
    split::{PersonLabel, Route, SplitState},
};

/// `[1]`. The brackets keep a person's number in the split from being taken for an ID.
pub fn person_number(number: usize) -> String {
    format!("[{number}]")
}

/// `[1] Milčinski, Fran, 1867-1932`
pub fn person_name(split: &Split, number: usize) -> Text {
    let name = split.labels.get(number).map(PersonLabel::full);
    Text::styled(person_number(number) + " ", Tone::Person(number)).append(name.unwrap_or_default())
}

/// The same as plain text, to stand in a message. Somebody who is not in the split is named by the ID.
pub fn numbered_name(split: &Split, id: &str) -> String {
    match split.people.iter().position(|person| person.id == id) {
        Some(number) => format!("{} {}", person_number(number), split.name_of(id)),
        None => format!("ID {id}"),
    }
}

/// `Heading = variant · detail`, for an authority that a search has found. The variant is there if it was what matched.
pub fn found_name(heading: String, variant: Option<String>, detail: Option<String>) -> Text {
    let name = Text::join([heading, variant.unwrap_or_default()], " = ");
    Text::join([name, detail.unwrap_or_default().into()], " · ")
}

pub fn state_text(state: SplitState) -> Text {
    let tone = match state {
        SplitState::BeingDecided | SplitState::WaitingForSync => Tone::Accent,
        SplitState::ToBeEntered => Tone::Warning,
        SplitState::Verified => Tone::Good,
    };
    Text::styled(state.label(), tone)
}

/// `501 Butalci, 1949`
pub fn work_name(work: &Work) -> Text {
    let name = Text::from(format!("{} ", work.id)).append_styled(work.title(), Tone::Strong);
    match work.year() {
        Some(year) => name.append(format!(", {year}")),
        None => name,
    }
}

pub fn route_name(route: &Route) -> Message {
    match route {
        Route::Relink => msg!("tui-route-relink"),
        Route::Retire => msg!("tui-route-retire"),
        Route::Merge(target) => msg!("tui-route-merged", target),
    }
}

/// A line for each issue of a serial that the work appeared in, and then a warning for each fault in the work's 992.
///
/// `serials` pairs each issue with the record of its serial, if the catalogue has that.
pub fn serial_lines(work: &Work, serials: &[(SerialIssue, Option<Work>)]) -> Vec<TextBlock> {
    let mut lines = Vec::new();
    for (serial_issue, serial) in serials {
        let SerialIssue {
            inventory_number,
            issue,
        } = serial_issue;
        let line = match serial {
            Some(serial) => msg!("tui-serial", issue, title = serial.title(), id = &serial.id),
            None => msg!("tui-serial-unknown", issue, number = inventory_number),
        };
        lines.push(line.into());
    }
    for fault in work.local_faults() {
        lines.push(Text::styled(fault.message(&work.id), Tone::Warning).into());
    }
    lines
}

/// `2001-12-12 14:30`, in the computer's time zone.
pub fn local_time(at: jiff::Timestamp) -> String {
    at.to_zoned_datetime(jiff::tz::TimeZone::system())
        .strftime("%Y-%m-%d %H:%M")
        .to_string()
}

/// When a step was made, what it did, and who made it.
pub fn log_line(entry: &LogEntry) -> TextBlock {
    let mut parts = vec![
        entry.summary.message().into(),
        Text::styled(entry.who.as_str(), Tone::Faint),
    ];
    if entry.state == OperationState::Undone {
        parts.push(Text::styled(msg!("tui-log-undone"), Tone::Warning));
    }
    TextBlock::prefixed(
        Text::styled(local_time(entry.at) + "  ", Tone::Faint),
        Text::join(parts, " · "),
    )
}
