//! The log, undo and redo.

use super::{Catalogue, CatalogueError};
use crate::{
    error::Result,
    progress::Progress,
    store::{ActionKind, Direction, LogEntry, LogSummary},
};

impl Catalogue {
    /// Newest first.
    pub fn log(&self, limit: u32) -> Result<Vec<LogEntry>> {
        self.store.log_entries(limit)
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
        let (kind, if_none) = match direction {
            Direction::Undo => (ActionKind::Undo, CatalogueError::NothingToUndo),
            Direction::Redo => (ActionKind::Redo, CatalogueError::NothingToRedo),
        };
        self.store.write(kind, |transaction| {
            let entry = transaction.next_action(direction)?.ok_or(if_none)?;
            if expected.is_some_and(|number| number != entry.number) {
                return Err(CatalogueError::Stale.into());
            }
            transaction.undo_or_redo(&entry, direction, progress)?;
            let action = Box::new(entry.summary.clone());
            let summary = match direction {
                Direction::Undo => LogSummary::Undo { action },
                Direction::Redo => LogSummary::Redo { action },
            };
            transaction.log(&self.user, entry.source.as_deref(), &summary)?;
            Ok(entry)
        })
    }
}

/// The first few items, and how many more there are: `1, 2, 3, 4, 5, … (+7)`.
pub(super) fn abridged(items: &[String]) -> String {
    const SHOWN: usize = 5;
    if items.len() <= SHOWN {
        return items.join(", ");
    }
    format!(
        "{}, … (+{})",
        items[..SHOWN].join(", "),
        items.len() - SHOWN
    )
}
