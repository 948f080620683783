//! Runs one step that changes the catalogue, such as an assignment, and prints its entry in the log.

use serde::Serialize;

use super::console::Console;
use crate::{catalogue::Catalogue, error::Result, message::msg};

#[derive(Serialize)]
struct StepJson {
    changed: bool,
    summary: String,
}

/// Returns what `step` returns.
pub fn run_step<T>(
    console: &mut Console,
    catalogue: &Catalogue,
    step: impl FnOnce() -> Result<T>,
) -> Result<T> {
    let last_entry = catalogue.log(1)?.pop();
    let value = step()?;
    // A step that changes nothing adds no entry to the log.
    let new_entry = catalogue
        .log(1)?
        .pop()
        .filter(|entry| Some(entry) != last_entry.as_ref());
    let summary = match &new_entry {
        Some(entry) => entry.summary.message(),
        None => msg!("cli-no-change"),
    };
    if console.json {
        console.print_json(&StepJson {
            changed: new_entry.is_some(),
            summary: console.text(&summary),
        })?;
    } else {
        console.print(&summary)?;
    }
    Ok(value)
}
