//! `log`, `undo` and `redo`

use clap::Args;
use serde_json::json;

use super::{Console, Exit, console::with_progress};
use crate::{
    catalogue::{ActionState, Direction},
    error::Result,
    message::msg,
};

#[derive(Args)]
pub struct Log {
    /// The most entries to show [default: all]
    #[arg(long, value_name = "N")]
    limit: Option<u32>,
}

impl Log {
    pub(super) fn run(self, console: &mut Console) -> Result<Exit> {
        let actions = console.catalogue()?.log(self.limit.unwrap_or(u32::MAX))?;
        let language = console.language;
        if console.json {
            let rows = actions.iter().map(|action| {
                json!({
                    "number": action.number,
                    "time": action.at.to_string(),
                    "user": action.who,
                    "kind": action.kind,
                    "source": action.source,
                    "summary": action.summary.message().text(language),
                    "undone": action.state == ActionState::Undone,
                })
            });
            console.print_json(&rows.collect())?;
        } else {
            let rows = actions.into_iter().map(|action| {
                let summary = if action.state == ActionState::Undone {
                    msg!("cli-undone", action = action.summary.message())
                } else {
                    action.summary.message()
                };
                vec![local_time(action.at), action.who, summary.text(language)]
            });
            console.table(
                &[
                    msg!("cli-column-when"),
                    msg!("cli-column-who"),
                    msg!("cli-column-what"),
                ],
                rows,
            )?;
        }
        Ok(Exit::Done)
    }
}

pub(super) fn turn(direction: Direction, console: &mut Console) -> Result<Exit> {
    console.change(|catalogue| {
        with_progress(false, |progress| match direction {
            Direction::Undo => catalogue.undo(None, progress),
            Direction::Redo => catalogue.redo(None, progress),
        })
        .map(drop)
    })
}

pub(super) fn local_time(at: jiff::Timestamp) -> String {
    at.to_zoned_datetime(jiff::tz::TimeZone::system())
        .strftime("%Y-%m-%d %H:%M:%S")
        .to_string()
}
