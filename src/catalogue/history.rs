//! The log, undo and redo.

use super::{Catalogue, CatalogueError};
use crate::{
    error::Result,
    progress::Progress,
    store::{Direction, LogEntry, LogSummary, OperationKind},
};

impl Catalogue {
    /// Newest first.
    pub fn log(&self, limit: u32) -> Result<Vec<LogEntry>> {
        self.store.log_entries(limit)
    }

    /// The operation that an undo or a redo would take next. Imports are never undone.
    pub fn next_operation(&self, direction: Direction) -> Result<Option<LogEntry>> {
        self.store.next_operation(direction)
    }

    /// Undoes the last operation.
    ///
    /// `shown_number` is the number of the log entry that the user confirmed. If another is next by now, nothing is
    /// undone.
    pub fn undo(&self, shown_number: Option<i64>, progress: &Progress) -> Result<LogEntry> {
        self.undo_or_redo(Direction::Undo, shown_number, progress)
    }

    /// Redoes the operation that was undone last. `shown_number` is as for [`Catalogue::undo`].
    pub fn redo(&self, shown_number: Option<i64>, progress: &Progress) -> Result<LogEntry> {
        self.undo_or_redo(Direction::Redo, shown_number, progress)
    }

    fn undo_or_redo(
        &self,
        direction: Direction,
        shown_number: Option<i64>,
        progress: &Progress,
    ) -> Result<LogEntry> {
        let (kind, nothing_to_do) = match direction {
            Direction::Undo => (OperationKind::Undo, CatalogueError::NothingToUndo),
            Direction::Redo => (OperationKind::Redo, CatalogueError::NothingToRedo),
        };
        self.store.write(kind, |transaction| {
            let entry = transaction
                .next_operation(direction)?
                .ok_or(nothing_to_do)?;
            if shown_number.is_some_and(|number| number != entry.number) {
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
