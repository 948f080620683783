//! `log`, `undo` and `redo`: show the history, and go back and forth in it.

use clap::Args;
use serde::Serialize;

use crate::{
    catalogue::{LogEntry, OperationKind, OperationState},
    cli::{
        console::{Console, local_time},
        exit::Exit,
        progress_bar::with_progress,
        step::run_step,
    },
    error::Result,
    message::{Language, msg},
};

/// `undo` and `redo` take whichever action is next in the history, and do not insist on one with a certain number.
const ANY_ACTION: Option<i64> = None;

/// Show who did what and when, newest first
#[derive(Args)]
#[command(after_help = "\
Example:
  namesake log --limit 10")]
pub struct LogArgs {
    /// The most entries to show [default: all]
    #[arg(long, value_name = "N")]
    limit: Option<u32>,
}

impl LogArgs {
    pub fn run(self, console: &mut Console) -> Result<Exit> {
        let entries = console
            .open_catalogue()?
            .log(self.limit.unwrap_or(u32::MAX))?;
        let language = console.language;
        if console.json {
            console.print_json_list(
                entries
                    .iter()
                    .map(|entry| LogEntryJson::new(entry, language)),
            )?;
        } else {
            let header = [
                msg!("cli-column-when"),
                msg!("cli-column-who"),
                msg!("cli-column-what"),
            ];
            let rows = entries.iter().map(|entry| log_row(entry, language));
            console.print_table(header, rows.collect())?;
        }
        Ok(Exit::Done)
    }
}

fn log_row(entry: &LogEntry, language: Language) -> [String; 3] {
    let summary = match entry.state {
        OperationState::Done => entry.summary.message(),
        OperationState::Undone => msg!("cli-undone", action = entry.summary.message()),
    };
    [
        local_time(entry.at),
        entry.who.clone(),
        summary.text(language),
    ]
}

#[derive(Serialize)]
struct LogEntryJson<'a> {
    kind: OperationKind,
    number: i64,
    source: Option<&'a str>,
    summary: String,
    time: String,
    undone: bool,
    user: &'a str,
}

impl<'a> LogEntryJson<'a> {
    fn new(entry: &'a LogEntry, language: Language) -> Self {
        Self {
            kind: entry.kind,
            number: entry.number,
            source: entry.source.as_deref(),
            summary: entry.summary.message().text(language),
            time: entry.at.to_string(),
            undone: entry.state == OperationState::Undone,
            user: &entry.who,
        }
    }
}

/// Take back the last assignment, edit, commit or sync
#[derive(Args)]
#[command(after_help = "\
Example:
  namesake undo")]
pub struct UndoArgs;

impl UndoArgs {
    pub fn run(self, console: &mut Console) -> Result<Exit> {
        let catalogue = console.open_catalogue()?;
        run_step(console, &catalogue, || {
            with_progress(|progress| catalogue.undo(ANY_ACTION, progress))
        })?;
        Ok(Exit::Done)
    }
}

/// Do again what was last undone
#[derive(Args)]
#[command(after_help = "\
Example:
  namesake redo")]
pub struct RedoArgs;

impl RedoArgs {
    pub fn run(self, console: &mut Console) -> Result<Exit> {
        let catalogue = console.open_catalogue()?;
        run_step(console, &catalogue, || {
            with_progress(|progress| catalogue.redo(ANY_ACTION, progress))
        })?;
        Ok(Exit::Done)
    }
}
