//! Everything that is not a record, kept under a topic, an owner and an item.
//!
//! One table serves them all, so that the history can undo any of them in the same way.

use rusqlite::params;
use serde::{Serialize, de::DeserializeOwned};

use super::{Store, StoredRecord, Transaction};
use crate::{dialect::RecordKind, error::Result};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NoteKind {
    /// An unfinished plan, by source.
    Plan,
    /// By source and work. Those that move nothing outlive the commit.
    Decision,
    /// A committed move, by source and work.
    Move,
    /// An imported record that waits beside one changed here, by kind and ID.
    Conflict,
    /// An authority that the cataloguer found to be one person.
    Dismissal,
    LastSync,
}

impl NoteKind {
    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Plan => "plan",
            Self::Decision => "decision",
            Self::Move => "move",
            Self::Conflict => "conflict",
            Self::Dismissal => "dismissal",
            Self::LastSync => "last-sync",
        }
    }
}

impl Store {
    pub(super) fn note_bytes(
        &self,
        topic: &str,
        owner: &str,
        item: &str,
    ) -> Result<Option<Vec<u8>>> {
        self.one(
            "SELECT value FROM note WHERE topic = ?1 AND owner = ?2 AND item = ?3",
            [topic, owner, item],
            |row| row.get(0),
        )
    }

    pub(super) fn set_note_bytes(
        &self,
        topic: &str,
        owner: &str,
        item: &str,
        value: Option<&[u8]>,
    ) -> Result<()> {
        match value {
            Some(value) => self.run(
                "INSERT OR REPLACE INTO note VALUES (?1, ?2, ?3, ?4)",
                params![topic, owner, item, value],
            ),
            None => self.run(
                "DELETE FROM note WHERE topic = ?1 AND owner = ?2 AND item = ?3",
                [topic, owner, item],
            ),
        }
        .map(drop)
    }

    pub(super) fn decode<T: DeserializeOwned>(&self, value: &[u8]) -> Result<T> {
        serde_json::from_slice(value).map_err(|cause| self.damaged(&cause.to_string()))
    }

    pub(super) fn encode(&self, value: &impl Serialize) -> Result<String> {
        serde_json::to_string(value).map_err(|cause| self.damaged(&cause.to_string()))
    }

    pub fn note<T: DeserializeOwned>(
        &self,
        topic: NoteKind,
        owner: &str,
        item: &str,
    ) -> Result<Option<T>> {
        self.note_bytes(topic.name(), owner, item)?
            .map(|value| self.decode(&value))
            .transpose()
    }

    /// One owner's items with their values.
    pub fn notes<T: DeserializeOwned>(
        &self,
        topic: NoteKind,
        owner: &str,
    ) -> Result<Vec<(String, T)>> {
        let rows: Vec<(String, Vec<u8>)> = self.all(
            "SELECT item, value FROM note WHERE topic = ?1 AND owner = ?2 ORDER BY item",
            [topic.name(), owner],
            |row| Ok((row.get(0)?, row.get(1)?)),
        )?;
        rows.into_iter()
            .map(|(item, value)| Ok((item, self.decode(&value)?)))
            .collect()
    }

    pub fn count_notes(&self, topic: NoteKind, owner: &str) -> Result<u64> {
        Ok(self
            .number(
                "SELECT count(*) FROM note WHERE topic = ?1 AND owner = ?2",
                [topic.name(), owner],
            )?
            .unsigned_abs())
    }

    pub fn owners(&self, topic: NoteKind) -> Result<Vec<String>> {
        self.all(
            "SELECT DISTINCT owner FROM note WHERE topic = ?1 ORDER BY owner",
            [topic.name()],
            |row| row.get(0),
        )
    }

    pub fn conflict_ids(&self, kind: RecordKind) -> Result<Vec<String>> {
        self.all(
            "SELECT item FROM note WHERE topic = ?1 AND owner = ?2 ORDER BY item",
            [NoteKind::Conflict.name(), kind.name()],
            |row| row.get(0),
        )
    }

    /// The imported record that waits for the user's choice.
    pub fn conflict(&self, kind: RecordKind, id: &str) -> Result<Option<StoredRecord>> {
        let value = self.note_bytes(NoteKind::Conflict.name(), kind.name(), id)?;
        value
            .map(|value| StoredRecord::from_bytes(id, &value).ok_or_else(|| self.damaged(id)))
            .transpose()
    }
}

impl Transaction<'_> {
    pub fn put_note(
        &self,
        topic: NoteKind,
        owner: &str,
        item: &str,
        value: &impl Serialize,
    ) -> Result<()> {
        self.put_bytes(topic, owner, item, Some(self.encode(value)?.as_bytes()))
    }

    pub fn remove_note(&self, topic: NoteKind, owner: &str, item: &str) -> Result<()> {
        self.put_bytes(topic, owner, item, None)
    }

    pub fn put_conflict(&self, kind: RecordKind, incoming: &StoredRecord) -> Result<()> {
        self.put_bytes(
            NoteKind::Conflict,
            kind.name(),
            &incoming.id,
            Some(&incoming.to_bytes()),
        )
    }

    fn put_bytes(
        &self,
        topic: NoteKind,
        owner: &str,
        item: &str,
        value: Option<&[u8]>,
    ) -> Result<()> {
        let old = self.note_bytes(topic.name(), owner, item)?;
        if old.as_deref() != value {
            self.remember(topic.name(), owner, item, old.as_deref(), value)?;
            self.set_note_bytes(topic.name(), owner, item, value)?;
        }
        Ok(())
    }
}
