//! The log, undo and redo.

use super::Catalogue;
use crate::{
    error::Result,
    message::msg,
    progress::Progress,
    store::{ActionKind, Direction, LogEntry},
};

impl Catalogue {
    /// Newest first.
    pub fn log(&self, limit: u32) -> Result<Vec<LogEntry>> {
        self.store.actions(limit)
    }

    /// The action that an undo or a redo would take next. Imports are never undone.
    pub fn next_action(&self, direction: Direction) -> Result<Option<LogEntry>> {
        self.store.next_action(direction)
    }

    /// Undoes the last action. With `expected`, it refuses if that action has another number.
    pub fn undo(&self, expected: Option<i64>, progress: &Progress) -> Result<LogEntry> {
        self.undo_or_redo(Direction::Undo, expected, progress)
    }

    /// Redoes the action that was undone last. `expected` is as for [`Catalogue::undo`].
    pub fn redo(&self, expected: Option<i64>, progress: &Progress) -> Result<LogEntry> {
        self.undo_or_redo(Direction::Redo, expected, progress)
    }

    fn undo_or_redo(
        &self,
        direction: Direction,
        expected: Option<i64>,
        progress: &Progress,
    ) -> Result<LogEntry> {
        let (kind, nothing, summary) = match direction {
            Direction::Undo => (
                ActionKind::Undo,
                msg!("history-nothing-to-undo"),
                msg!("log-undo"),
            ),
            Direction::Redo => (
                ActionKind::Redo,
                msg!("history-nothing-to-redo"),
                msg!("log-redo"),
            ),
        };
        self.store.write(kind, |transaction| {
            let action = transaction.next_action(direction)?.ok_or(nothing)?;
            if expected.is_some_and(|number| number != action.number) {
                return Err(msg!("catalogue-stale").into());
            }
            transaction.turn(&action, direction, progress)?;
            transaction.log(
                &self.user,
                action.source.as_deref(),
                &summary.with("action", action.summary.clone()),
            )?;
            Ok(action)
        })
    }
}

/// The first few of a list, for a line in the log.
pub(super) fn abridged(items: &[String]) -> String {
    const SHOWN: usize = 5;
    let first = items[..items.len().min(SHOWN)].join(", ");
    if items.len() > SHOWN {
        format!("{first}, … (+{})", items.len() - SHOWN)
    } else {
        first
    }
}
