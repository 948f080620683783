//! The `revisit` table, by which the sync reaches works that were imported after the authority that moves them.
//!
//! Marking such an authority as changed would do the same, but would alter its record and so stop an undo. The table
//! is not undone either: a row too many only makes the sync look once more.

use rusqlite::params;

use super::{NoteKind, ReferenceKind, Store};
use crate::error::Result;

impl Store {
    /// Has the next sync look at the authority's works, if it sends any on or its ID has a history.
    pub fn revisit(&self, authority: &str) -> Result<()> {
        let sql = "INSERT OR REPLACE INTO revisit SELECT ?1, ?2
                   WHERE EXISTS (SELECT 1 FROM reference WHERE owner = ?1 AND kind = ?3)
                      OR EXISTS (SELECT 1 FROM note WHERE topic = ?4 AND owner = ?1)";
        let (kind, topic) = (ReferenceKind::Onward.name(), NoteKind::IdHistory.topic());
        self.execute(sql, params![authority, self.revision()?, kind, topic])
    }

    /// As [`Self::revisit`] for every authority.
    pub(super) fn revisit_all(&self) -> Result<()> {
        let sql = "INSERT OR REPLACE INTO revisit
                   SELECT owner, ?1 FROM reference WHERE kind = ?2 UNION SELECT owner, ?1 FROM note WHERE topic = ?3";
        let (kind, topic) = (ReferenceKind::Onward.name(), NoteKind::IdHistory.topic());
        self.execute(sql, params![self.revision()?, kind, topic])
    }

    /// The IDs that were marked after this revision.
    pub fn revisits_after(&self, revision: i64) -> Result<Vec<String>> {
        let sql = "SELECT authority FROM revisit WHERE revision > ?1";
        self.query_all(sql, [revision], |row| row.get(0))
    }
}
