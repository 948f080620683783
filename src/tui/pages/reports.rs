//! The pages that only report: the log, a verification, the check of the catalogue, and the 992 tags.

use std::collections::BTreeMap;

use super::findings::finding;
use crate::{
    catalogue::{ActionState, Catalogue, LogEntry, Verification, VerifiedMove},
    dialect::RecordKind,
    error::Result,
    message::msg,
    progress::Progress,
    split::MoveStatus,
    tui::{
        command::Command,
        files::format_menu,
        list::{Entry, List},
        prose::{Line, Text, Tone},
    },
};

const LOGGED: u32 = 2000;
/// Of errors, and of warnings.
const FINDINGS: usize = 5000;

pub fn local_time(at: jiff::Timestamp) -> String {
    at.to_zoned_datetime(jiff::tz::TimeZone::system())
        .strftime("%Y-%m-%d %H:%M")
        .to_string()
}

pub fn log_line(action: &LogEntry) -> Line {
    let undone = (action.state == ActionState::Undone)
        .then(|| Text::toned(msg!("tui-log-undone"), Tone::Warning));
    let parts = [
        action.summary.message().into(),
        Text::toned(action.who.as_str(), Tone::Faint),
        undone.unwrap_or_default(),
    ];
    Line::led(
        Text::toned(local_time(action.at) + "  ", Tone::Faint),
        Text::joined(parts, " · "),
    )
}

pub fn log(catalogue: &Catalogue) -> Result<List> {
    let entry = |action: LogEntry| Entry {
        command: action.source.clone().map(Command::OpenSplit),
        ..Entry::new(log_line(&action))
    };
    let list: List = catalogue.log(LOGGED)?.into_iter().map(entry).collect();
    Ok(if list.entries.is_empty() {
        List::from_iter([Entry::new(msg!("tui-log-empty"))])
    } else {
        list
    })
}

pub fn verified(verification: &Verification) -> List {
    let notices = verification.notices.iter().cloned().map(Line::from);
    let mut list = List::from_iter([
        Entry::new(Text::toned(verification.summary(), Tone::Strong)).with(notices),
    ]);
    let entry = |VerifiedMove {
                     moved,
                     title,
                     cause,
                     ..
                 }: &VerifiedMove| {
        let name = Text::of(format!("{} ", moved.work))
            .and_toned(title.as_str(), Tone::Strong)
            .and(format!(" · {} → {}", moved.source, moved.target));
        Entry::choice(name, Command::OpenSplit(moved.source.clone()))
            .with(cause.clone().map(|cause| Line::led("  ", cause.message())))
            .about(RecordKind::Work, &moved.work)
    };
    for verdict in [
        MoveStatus::Elsewhere,
        MoveStatus::NotYet,
        MoveStatus::NotInFile,
        MoveStatus::Done,
    ] {
        let title = Text::of(verdict.label()).and(format!(": {}", verification.count(verdict)));
        list.section(
            title,
            verification
                .moves
                .iter()
                .filter(|verified| verified.status == verdict)
                .map(entry),
        );
    }
    list
}

pub fn audit(catalogue: &Catalogue, progress: &Progress) -> Result<List> {
    let (mut errors, mut warnings) = ((0, Vec::new()), (0, Vec::new()));
    catalogue.audit(progress, &mut |found| {
        let (count, entries) = if found.is_error() {
            &mut errors
        } else {
            &mut warnings
        };
        *count += 1;
        if entries.len() < FINDINGS {
            let command = found
                .authority
                .clone()
                .map(Command::OpenSplit)
                .or_else(|| found.work.clone().map(Command::ViewWork));
            entries.push(Entry {
                command,
                ..finding(&found)
            });
        }
        Ok(())
    })?;
    let summary = match (errors.0, warnings.0) {
        (0, 0) => Entry::new(msg!("tui-audit-clean")),
        (errors, warnings) => Entry::new(Text::toned(
            msg!("tui-audit-found", errors = errors, warnings = warnings),
            Tone::Strong,
        )),
    };
    let more = (errors.0.max(warnings.0) > FINDINGS)
        .then(|| msg!("tui-audit-more", count = FINDINGS).into());
    Ok([summary.with(more)]
        .into_iter()
        .chain(errors.1)
        .chain(warnings.1)
        .collect())
}

pub fn tags(counts: BTreeMap<String, u64>) -> List {
    let intro = if counts.is_empty() {
        msg!("tui-tags-none")
    } else {
        msg!("tui-tags-intro")
    };
    let entry = |(tag, works): (String, u64)| {
        Entry::choice(
            Line::led(format!("{works:>8}  "), tag.as_str()),
            format_menu(RecordKind::Work, false, Some(tag)),
        )
    };
    [Entry::new(intro)]
        .into_iter()
        .chain(counts.into_iter().map(entry))
        .collect()
}
