//! Reading the log: who did what, and when.

use rusqlite::Row;
use serde::{Deserialize, Serialize};

use super::{LogSummary, Store, stored_summary};
use crate::error::Result;

/// What kind of operation an entry of the log records. The serialised names are in the catalogue and in JSON.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum OperationKind {
    Import,
    /// Deciding whose works are.
    Assign,
    /// Changing a plan's people or route, or discarding the plan.
    Plan,
    /// Adding an edit of an authority record to a plan, or dropping one. The record changes only at the commit.
    #[serde(rename = "edit")]
    PlanEdit,
    Commit,
    Sync,
    /// Relinking works of the worklist, which no sync moves.
    #[serde(rename = "relink")]
    RelinkByHand,
    /// Accepting links that the sync left in doubt.
    Accept,
    /// A choice between a record changed here and an imported one.
    #[serde(rename = "resolve")]
    ResolveConflict,
    /// Marking an authority as one person's, so that the scan leaves it out.
    Dismiss,
    /// Keeping weights that were fitted to the catalogue, or dropping them.
    Calibrate,
    /// Opening a colleague's plan file.
    OpenPlan,
    /// Ticking steps off the list of what to enter, or taking ticks away.
    Tick,
    /// Noting what a later export shows. It is not logged.
    Verify,
    Undo,
    Redo,
}

impl OperationKind {
    pub(super) fn can_be_undone(self) -> bool {
        match self {
            Self::Import | Self::Verify | Self::Undo | Self::Redo => false,
            Self::Assign
            | Self::Plan
            | Self::PlanEdit
            | Self::Commit
            | Self::Sync
            | Self::RelinkByHand
            | Self::Accept
            | Self::ResolveConflict
            | Self::Dismiss
            | Self::Calibrate
            | Self::OpenPlan
            | Self::Tick => true,
        }
    }

    /// Whether it touches only a plan or its steps, and no record. `OpenPlan` does not count, since it also imports
    /// those of the file's records that the catalogue lacks.
    pub fn is_planning(self) -> bool {
        match self {
            Self::Assign | Self::Plan | Self::PlanEdit | Self::Tick | Self::Verify => true,
            Self::Import
            | Self::Commit
            | Self::Sync
            | Self::RelinkByHand
            | Self::Accept
            | Self::ResolveConflict
            | Self::Dismiss
            | Self::Calibrate
            | Self::OpenPlan
            | Self::Undo
            | Self::Redo => false,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OperationState {
    Done,
    Undone,
}

/// One operation in the log.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LogEntry {
    /// Its position in the log, from 1.
    pub number: i64,
    pub at: jiff::Timestamp,
    pub who: String,
    pub kind: OperationKind,
    /// The ID of the authority whose split it belongs to.
    pub source: Option<String>,
    pub summary: LogSummary,
    pub state: OperationState,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    Undo,
    Redo,
}

/// A row of the `action` table, which holds the log, before its JSON is parsed.
struct LogRow {
    number: i64,
    at: i64,
    who: String,
    kind: String,
    source: Option<String>,
    summary: String,
    state: String,
}

impl LogRow {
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
                // An undone operation becomes "abandoned" once a new one has ended the chance to redo it.
                "undone" | "abandoned" => OperationState::Undone,
                // The other states are "done", which can be undone, and "final", which never could be.
                _ => OperationState::Done,
            },
        })
    }
}

impl Store {
    /// Newest first.
    pub fn log_entries(&self, limit: u32) -> Result<Vec<LogEntry>> {
        self.query_log("SELECT * FROM action ORDER BY number DESC LIMIT ?1", limit)
    }

    /// The operation that an undo or a redo would take next.
    pub fn next_operation(&self, direction: Direction) -> Result<Option<LogEntry>> {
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

    /// The IDs of the sources that have a commit which is not undone, the latest first.
    pub fn committed_sources(&self) -> Result<Vec<String>> {
        let sql = "SELECT source FROM action WHERE kind = '\"commit\"' AND state = 'done' AND source IS NOT NULL \
                   GROUP BY source ORDER BY max(number) DESC";
        self.query_all(sql, [], |row| row.get(0))
    }

    fn query_log(&self, sql: &str, limit: u32) -> Result<Vec<LogEntry>> {
        let rows = self.query_all(sql, [limit], LogRow::read)?;
        rows.into_iter()
            .map(|row| row.into_entry().map_err(|cause| self.damaged(cause)))
            .collect()
    }
}
