//! Notes: everything in the catalogue that is not a record, such as plans and decisions.
//!
//! One table serves them all, so that any of them can be undone in the same way. A note is found by its kind,
//! an owner and an item. Its value is JSON, except in the few kinds that hold a record.

use rusqlite::params;
use serde::{
    Serialize,
    de::{DeserializeOwned, IgnoredAny},
};

use super::{Store, StoredRecord};
use crate::{dialect::RecordKind, error::Result};

/// The item of a note whose owner has only one of its kind, such as a source's plan.
pub const NO_ITEM: &str = "";
/// The owner of a note that belongs to the whole catalogue.
pub const NO_OWNER: &str = "";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NoteKind {
    /// An unfinished plan. The owner is the source, and there is no item.
    Plan,
    /// Whom an unfinished plan means by an ID. The owner is the source, and the item is that ID.
    Meant,
    /// Who else has had the ID that is the owner. See `id_histories.rs`.
    IdHistory,
    /// Someone of another name or system whom an imported file had under the ID that is the owner. The item is their
    /// heading and system.
    PersonInFile,
    /// The owner is the source, and the item is the work. Decisions that move nothing are kept after the commit.
    Decision,
    /// A committed decision that a work stays, which a later plan's decision must not hide. The owner is the source, and
    /// the item is the work.
    Stay,
    /// A committed move. The owner is the source, and the item is the work.
    Move,
    /// A link that a commit has given to a heading that had none, as a move. The owner and the item are as for `Move`.
    FirstLink,
    /// What the commits of the source, which is the owner, have changed in authorities. There is no item.
    Committed,
    /// The record of the source, which is the owner, before its first commit. There is no item.
    SourceBefore,
    /// A work's record when its move was committed. The owner is the source, and the item is the work.
    WorkBefore,
    /// What the cataloguer has ticked off as entered in the library system. The owner is an authority. The item is a
    /// work that moves from it, or there is none if the note is about the authority's own record.
    Ticked,
    /// What an export that was not imported has shown, with the same owner and item. No undo ever writes it.
    Seen,
    /// An imported record that differs from one changed here. The owner is the kind of record, and the item its ID.
    Conflict,
    /// An authority that the cataloguer found to be one person. It is the owner, and there is no item.
    Dismissal,
    /// How much of the works of the authority that is the owner has come from a server. There is no item.
    Fetch,
    /// When the last sync ran. There is only one such note, with no owner and no item.
    LastSync,
    /// The weights that were fitted to this catalogue. There is at most one such note, with no owner and no item.
    Weights,
}

/// Identifies a note. Undo also identifies a record in this way, with its kind as the topic and its ID as the owner.
#[derive(Clone, Copy)]
pub(super) struct ValueKey<'a> {
    pub topic: &'a str,
    pub owner: &'a str,
    pub item: &'a str,
}

impl NoteKind {
    /// The value in the table's `topic` column.
    pub(super) fn topic(self) -> &'static str {
        match self {
            Self::Plan => "plan",
            Self::Meant => "meant",
            Self::IdHistory => "id-history",
            Self::PersonInFile => "person-in-file",
            Self::Decision => "decision",
            Self::Stay => "stay",
            Self::Move => "move",
            Self::FirstLink => "first-link",
            Self::Committed => "committed",
            Self::SourceBefore => "source-before",
            Self::WorkBefore => "work-before",
            Self::Ticked => "ticked",
            Self::Seen => "seen",
            Self::Conflict => "conflict",
            Self::Dismissal => "dismissal",
            Self::Fetch => "fetch",
            Self::LastSync => "last-sync",
            Self::Weights => "weights",
        }
    }

    pub(super) fn key<'a>(self, owner: &'a str, item: &'a str) -> ValueKey<'a> {
        ValueKey {
            topic: self.topic(),
            owner,
            item,
        }
    }
}

impl Store {
    /// The IDs of the works that were committed as staying with the source.
    pub fn staying_works(&self, source: &str) -> Result<Vec<String>> {
        let notes = self.notes::<IgnoredAny>(NoteKind::Stay, source)?;
        Ok(notes.into_iter().map(|(work, _)| work).collect())
    }

    pub(super) fn note_bytes(&self, key: ValueKey<'_>) -> Result<Option<Vec<u8>>> {
        let sql = "SELECT value FROM note WHERE topic = ?1 AND owner = ?2 AND item = ?3";
        self.query_one(sql, [key.topic, key.owner, key.item], |row| row.get(0))
    }

    /// `None` removes the note.
    pub(super) fn set_note_bytes(&self, key: ValueKey<'_>, value: Option<&[u8]>) -> Result<()> {
        self.update_note_references(key, value)?;
        let ValueKey { topic, owner, item } = key;
        match value {
            Some(value) => self.execute(
                "INSERT OR REPLACE INTO note VALUES (?1, ?2, ?3, ?4)",
                params![topic, owner, item, value],
            ),
            None => self.execute(
                "DELETE FROM note WHERE topic = ?1 AND owner = ?2 AND item = ?3",
                [topic, owner, item],
            ),
        }
    }

    pub(super) fn to_json(&self, value: &impl Serialize) -> Result<Vec<u8>> {
        serde_json::to_vec(value).map_err(|cause| self.damaged(cause))
    }

    pub(super) fn parse_note<T: DeserializeOwned>(&self, json: &[u8]) -> Result<T> {
        serde_json::from_slice(json).map_err(|cause| self.damaged(cause))
    }

    pub fn note<T: DeserializeOwned>(
        &self,
        kind: NoteKind,
        owner: &str,
        item: &str,
    ) -> Result<Option<T>> {
        let json = self.note_bytes(kind.key(owner, item))?;
        json.map(|json| self.parse_note(&json)).transpose()
    }

    /// One owner's items, each with its value.
    pub fn notes<T: DeserializeOwned>(
        &self,
        kind: NoteKind,
        owner: &str,
    ) -> Result<Vec<(String, T)>> {
        let sql = "SELECT item, value FROM note WHERE topic = ?1 AND owner = ?2 ORDER BY item";
        let rows: Vec<(String, Vec<u8>)> =
            self.query_all(sql, [kind.topic(), owner], |row| row.try_into())?;
        rows.into_iter()
            .map(|(item, json)| Ok((item, self.parse_note(&json)?)))
            .collect()
    }

    pub fn count_notes(&self, kind: NoteKind, owner: &str) -> Result<u64> {
        let sql = "SELECT count(*) FROM note WHERE topic = ?1 AND owner = ?2";
        self.query_count(sql, [kind.topic(), owner])
    }

    pub fn has_notes(&self, kind: NoteKind) -> Result<bool> {
        let sql = "SELECT EXISTS (SELECT 1 FROM note WHERE topic = ?1)";
        Ok(self.query_count(sql, [kind.topic()])? > 0)
    }

    /// The owners that have any note of this kind.
    pub fn note_owners(&self, kind: NoteKind) -> Result<Vec<String>> {
        let sql = "SELECT DISTINCT owner FROM note WHERE topic = ?1 ORDER BY owner";
        self.query_all(sql, [kind.topic()], |row| row.get(0))
    }

    pub fn conflict_ids(&self, kind: RecordKind) -> Result<Vec<String>> {
        let sql = "SELECT item FROM note WHERE topic = ?1 AND owner = ?2 ORDER BY item";
        self.query_all(sql, [NoteKind::Conflict.topic(), kind.name()], |row| {
            row.get(0)
        })
    }

    /// The imported record that waits for the user's choice.
    pub fn conflict(&self, kind: RecordKind, id: &str) -> Result<Option<StoredRecord>> {
        self.record_note(NoteKind::Conflict, kind.name(), id)
    }

    /// A note that holds a record. The record's ID is the item, or the owner if there is no item.
    pub fn record_note(
        &self,
        kind: NoteKind,
        owner: &str,
        item: &str,
    ) -> Result<Option<StoredRecord>> {
        let Some(bytes) = self.note_bytes(kind.key(owner, item))? else {
            return Ok(None);
        };
        let id = if item == NO_ITEM { owner } else { item };
        let stored = StoredRecord::from_bytes(id, &bytes).ok_or_else(|| self.damaged(id))?;
        Ok(Some(stored))
    }
}
