//! Runs one step that changes the catalogue, such as an assignment, and prints its entry in the log.

use serde::Serialize;

use super::console::Console;
use crate::{
    catalogue::{Catalogue, LogEntry},
    error::Result,
    message::{Message, msg},
};

#[derive(Serialize)]
struct StepJson {
    changed: bool,
    summary: String,
}

/// Runs `step`, prints what it did or that it changed nothing, and returns its value.
pub fn run_step<T>(
    console: &mut Console,
    catalogue: &Catalogue,
    step: impl FnOnce() -> Result<T>,
) -> Result<T> {
    let entry_before = newest_log_entry(catalogue)?;
    let value = step()?;
    // A step that changes nothing adds no entry to the log.
    let new_entry =
        newest_log_entry(catalogue)?.filter(|entry| Some(entry) != entry_before.as_ref());
    let summary = match &new_entry {
        Some(entry) => entry.summary.message(),
        None => msg!("cli-no-change"),
    };
    print_step(console, new_entry.is_some(), &[summary])?;
    Ok(value)
}

pub fn print_step(console: &mut Console, changed: bool, summary: &[Message]) -> Result<()> {
    let lines = console.texts(summary);
    if console.json {
        let summary = lines.join(" ");
        console.print_json(&StepJson { changed, summary })
    } else {
        console.print_lines(&lines)
    }
}

fn newest_log_entry(catalogue: &Catalogue) -> Result<Option<LogEntry>> {
    let limit = 1;
    Ok(catalogue.log(limit)?.pop())
}
