//! Who did what and when, and the values that take it back.

use std::{cell::Cell, ops::Deref};

use rusqlite::params;
use serde::{Deserialize, Serialize};

use super::{Store, StoredRecord};
use crate::{
    dialect::RecordKind,
    error::Result,
    message::{Message, msg},
    progress::Progress,
};

const RECORDS: &str = "records";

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
    Resolve,
    Dismiss,
    OpenPlan,
    Undo,
    Redo,
}

impl ActionKind {
    fn can_be_undone(self) -> bool {
        !matches!(self, Self::Import | Self::Undo | Self::Redo)
    }

    /// Whether it touched only a plan, and no record.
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
    pub source: Option<String>,
    pub summary: Message,
    pub state: ActionState,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    Undo,
    Redo,
}

/// An open transaction that notes each value it replaces.
pub struct Transaction<'a> {
    store: &'a Store,
    action: i64,
    kind: ActionKind,
    /// The catalogue's revision once this is written.
    pub revision: i64,
    changed: Cell<bool>,
}

impl Deref for Transaction<'_> {
    type Target = Store;

    fn deref(&self) -> &Store {
        self.store
    }
}

fn checksum(value: Option<&[u8]>) -> Option<u32> {
    value.map(|bytes| {
        let mut sum = flate2::Crc::new();
        sum.update(bytes);
        sum.sum()
    })
}

impl Transaction<'_> {
    pub(super) fn remember(
        &self,
        topic: &str,
        owner: &str,
        item: &str,
        old: Option<&[u8]>,
        new: Option<&[u8]>,
    ) -> Result<()> {
        self.changed.set(true);
        if self.kind.can_be_undone() {
            self.run(
                "INSERT INTO change VALUES (NULL, ?1, ?2, ?3, ?4, ?5, ?6)",
                params![self.action, topic, owner, item, old, checksum(new)],
            )?;
        }
        Ok(())
    }

    /// Whether anything has been written so far.
    pub fn has_changed(&self) -> bool {
        self.changed.get()
    }

    pub fn put_record(&self, kind: RecordKind, new: StoredRecord) -> Result<()> {
        let old = self.find(kind, &new.id)?;
        self.remember(
            kind.name(),
            &new.id,
            "",
            old.as_ref().map(|(_, old)| old.to_bytes()).as_deref(),
            Some(&new.to_bytes()),
        )?;
        self.set_record(kind, old, Some(new))
    }

    /// Never given twice, not even after an undo.
    pub fn next_placeholder(&self) -> Result<u64> {
        Ok(self.count_up("placeholder")?.unsigned_abs())
    }

    /// Enters the action in the log. One that is not entered cannot be undone.
    pub fn log(&self, who: &str, source: Option<&str>, summary: &Message) -> Result<()> {
        let undoable = self.kind.can_be_undone() && self.has_changed();
        if undoable {
            self.run("DELETE FROM change WHERE action IN (SELECT number FROM action WHERE state = 'undone')", [])?;
            self.run(
                "UPDATE action SET state = 'abandoned' WHERE state = 'undone'",
                [],
            )?;
        }
        let (now, kind) = (jiff::Timestamp::now().as_second(), self.encode(&self.kind)?);
        let values = params![
            self.action,
            now,
            who,
            kind,
            source,
            self.encode(summary)?,
            if undoable { "done" } else { "final" }
        ];
        self.run(
            "INSERT INTO action VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7)",
            values,
        )
        .map(drop)
    }

    /// Swaps each value of an action for the other one, so the same rows serve an undo and a redo.
    pub fn turn(&self, action: &LogEntry, direction: Direction, progress: &Progress) -> Result<()> {
        let mut steps: Vec<i64> = self.all(
            "SELECT step FROM change WHERE action = ?1 ORDER BY step",
            [action.number],
            |row| row.get(0),
        )?;
        if direction == Direction::Undo {
            steps.reverse();
        }
        if !action.kind.is_planning() {
            self.count_up(RECORDS)?;
        }
        progress.start(steps.len() as u64);
        for (done, step) in (0..).zip(steps) {
            progress.advance_to(done)?;
            self.swap(step)?;
        }
        let state = if direction == Direction::Undo {
            "undone"
        } else {
            "done"
        };
        self.run(
            "UPDATE action SET state = ?2 WHERE number = ?1",
            params![action.number, state],
        )
        .map(drop)
    }

    fn swap(&self, step: i64) -> Result<()> {
        type Change = (String, String, String, Option<Vec<u8>>, Option<u32>);
        let change: Option<Change> = self.one(
            "SELECT topic, owner, item, other, expected FROM change WHERE step = ?1",
            [step],
            |row| row.try_into(),
        )?;
        let (topic, owner, item, other, expected) = change.ok_or_else(|| self.damaged("change"))?;
        let kind = [RecordKind::Authority, RecordKind::Work]
            .into_iter()
            .find(|kind| kind.name() == topic);
        let record = kind
            .map(|kind| self.find(kind, &owner))
            .transpose()?
            .flatten();
        let current = match kind {
            Some(_) => record.as_ref().map(|(_, stored)| stored.to_bytes()),
            None => self.note_bytes(&topic, &owner, &item)?,
        };
        if checksum(current.as_deref()) != expected {
            return Err(msg!(
                "history-overtaken",
                id = if item.is_empty() { &owner } else { &item }
            )
            .into());
        }
        match kind {
            Some(kind) => {
                let restored = other
                    .as_ref()
                    .map(|bytes| {
                        StoredRecord::from_bytes(&owner, bytes).ok_or_else(|| self.damaged(&owner))
                    })
                    .transpose()?;
                self.set_record(kind, record, restored)?;
            }
            None => self.set_note_bytes(&topic, &owner, &item, other.as_deref())?,
        }
        self.run(
            "UPDATE change SET other = ?2, expected = ?3 WHERE step = ?1",
            params![step, current, checksum(other.as_deref())],
        )
        .map(drop)
    }
}

impl Store {
    /// Runs one action as one transaction. It ends with [`Transaction::log`] if it changed anything.
    pub fn write<T>(
        &self,
        kind: ActionKind,
        transaction: impl FnOnce(&Transaction<'_>) -> Result<T>,
    ) -> Result<T> {
        self.transaction(|| {
            if !kind.is_planning() && !matches!(kind, ActionKind::Undo | ActionKind::Redo) {
                self.count_up(RECORDS)?;
            }
            let action = self.number("SELECT max(number) FROM action", [])? + 1;
            transaction(&Transaction {
                store: self,
                action,
                kind,
                revision: self.count_up("revision")?,
                changed: Cell::new(false),
            })
        })
    }

    /// Rises with every write that may have changed a record.
    pub fn records_revision(&self) -> Result<i64> {
        self.number("SELECT value FROM counter WHERE name = ?1", [RECORDS])
    }

    /// Newest first.
    pub fn actions(&self, limit: u32) -> Result<Vec<LogEntry>> {
        self.read_actions("SELECT * FROM action ORDER BY number DESC LIMIT ?1", limit)
    }

    /// What an undo or a redo would turn.
    pub fn next_action(&self, direction: Direction) -> Result<Option<LogEntry>> {
        let sql = match direction {
            Direction::Undo => {
                "SELECT * FROM action WHERE state = 'done' ORDER BY number DESC LIMIT ?1"
            }
            Direction::Redo => {
                "SELECT * FROM action WHERE state = 'undone' ORDER BY number LIMIT ?1"
            }
        };
        Ok(self.read_actions(sql, 1)?.pop())
    }

    fn read_actions(&self, sql: &str, limit: u32) -> Result<Vec<LogEntry>> {
        type Row = (i64, i64, String, String, Option<String>, String, String);
        let rows: Vec<Row> = self.all(sql, [limit], |row| row.try_into())?;
        rows.into_iter()
            .map(|(number, at, who, kind, source, summary, state)| {
                Ok(LogEntry {
                    number,
                    at: jiff::Timestamp::from_second(at).unwrap_or_default(),
                    who,
                    kind: self.decode(kind.as_bytes())?,
                    source,
                    summary: self.decode(summary.as_bytes())?,
                    state: if matches!(state.as_str(), "undone" | "abandoned") {
                        ActionState::Undone
                    } else {
                        ActionState::Done
                    },
                })
            })
            .collect()
    }
}
