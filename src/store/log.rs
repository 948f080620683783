//! Reading the log: who did what, and when.

use rusqlite::Row;
use serde::{Deserialize, Serialize};

use super::{LogSummary, Store, stored_summary};
use crate::error::Result;

/// Its serialised form is in the catalogue and in JSON.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum ActionKind {
    Import,
    Assign,
    /// A change to a plan's people or route.
    Plan,
    Edit,
    Commit,
    Sync,
    Relink,
    /// A choice between a record changed here and an imported one.
    Resolve,
    /// Marking an authority as one person's, so that the scan leaves it out.
    Dismiss,
    OpenPlan,
    Undo,
    Redo,
}

impl ActionKind {
    pub(super) fn can_be_undone(self) -> bool {
        !matches!(self, Self::Import | Self::Undo | Self::Redo)
    }

    /// Whether it touches only a plan, and no record.
    pub fn is_planning(self) -> bool {
        matches!(self, Self::Assign | Self::Plan | Self::Edit)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ActionState {
    Done,
    Undone,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LogEntry {
    pub number: i64,
    pub at: jiff::Timestamp,
    pub who: String,
    pub kind: ActionKind,
    /// The ID of the authority whose split it belongs to.
    pub source: Option<String>,
    pub summary: LogSummary,
    pub state: ActionState,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    Undo,
    Redo,
}

/// A row of the `action` table, before its JSON is parsed.
struct ActionRow {
    number: i64,
    at: i64,
    who: String,
    kind: String,
    source: Option<String>,
    summary: String,
    state: String,
}

impl ActionRow {
    fn read(row: &Row<'_>) -> rusqlite::Result<Self> {
        Ok(Self {
            number: row.get("number")?,
            at: row.get("at")?,
            who: row.get("who")?,
            kind: row.get("kind")?,
            source: row.get("source")?,
            summary: row.get("summary")?,
            state: row.get("state")?,
        })
    }

    fn into_entry(self) -> serde_json::Result<LogEntry> {
        Ok(LogEntry {
            number: self.number,
            at: jiff::Timestamp::from_second(self.at).unwrap_or_default(),
            who: self.who,
            kind: serde_json::from_str(&self.kind)?,
            source: self.source,
            summary: stored_summary::from_json(&self.summary)?,
            state: match self.state.as_str() {
                "undone" | "abandoned" => ActionState::Undone,
                _ => ActionState::Done,
            },
        })
    }
}

impl Store {
    /// Newest first.
    pub fn log_entries(&self, limit: u32) -> Result<Vec<LogEntry>> {
        self.query_log("SELECT * FROM action ORDER BY number DESC LIMIT ?1", limit)
    }

    /// The action that an undo or a redo would take next.
    pub fn next_action(&self, direction: Direction) -> Result<Option<LogEntry>> {
        let sql = match direction {
            Direction::Undo => {
                "SELECT * FROM action WHERE state = 'done' ORDER BY number DESC LIMIT ?1"
            }
            Direction::Redo => {
                "SELECT * FROM action WHERE state = 'undone' ORDER BY number LIMIT ?1"
            }
        };
        Ok(self.query_log(sql, 1)?.pop())
    }

    fn query_log(&self, sql: &str, limit: u32) -> Result<Vec<LogEntry>> {
        let rows = self.query_all(sql, [limit], ActionRow::read)?;
        rows.into_iter()
            .map(|row| row.into_entry().map_err(|cause| self.damaged(cause)))
            .collect()
    }
}
