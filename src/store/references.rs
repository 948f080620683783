//! The `reference` table, which finds the authorities, plans and committed moves that point to an authority.

use rusqlite::params;

use super::{NO_ITEM, NoteKind, Store, notes::ValueKey};
use crate::{
    dialect::Authority,
    error::Result,
    split::{Move, Plan},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ReferenceKind {
    /// An authority's 990 or successor.
    Onward,
    /// An authority's related heading.
    Related,
    /// The ID is one that an authority had before a merge.
    Former,
    /// An unfinished plan has the authority among its people.
    Plan,
    /// A committed move that is to be made by hand.
    Worklist,
}

impl ReferenceKind {
    /// The value in the table's `kind` column.
    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Onward => "onward",
            Self::Related => "related",
            Self::Former => "former",
            Self::Plan => "plan",
            Self::Worklist => "worklist",
        }
    }
}

pub struct Reference {
    /// The ID of the authority whose record, plan or move it is.
    pub owner: String,
    /// For a move, the ID of the work.
    pub item: String,
}

/// The IDs that the authority's record points to.
pub(super) fn references_of(authority: &Authority) -> Vec<(ReferenceKind, String)> {
    let onward = authority
        .onward_ids()
        .into_iter()
        .map(|id| (ReferenceKind::Onward, id));
    let related = authority
        .related_headings()
        .map(|related| (ReferenceKind::Related, related.link));
    let former = authority
        .former_ids()
        .into_iter()
        .map(|id| (ReferenceKind::Former, id));
    let all = onward.chain(related).chain(former);
    all.map(|(kind, id)| (kind, id.into_owned())).collect()
}

impl Store {
    pub fn references_to(&self, target: &str, kind: ReferenceKind) -> Result<Vec<Reference>> {
        let sql = "SELECT owner, item FROM reference WHERE target = ?1 AND kind = ?2 ORDER BY owner, item";
        self.query_all(sql, [target, kind.name()], |row| {
            Ok(Reference {
                owner: row.get(0)?,
                item: row.get(1)?,
            })
        })
    }

    /// The IDs of the authorities that send works to one that changed after this revision.
    pub fn senders_to_changed_after(&self, revision: i64) -> Result<Vec<String>> {
        // CROSS JOIN makes SQLite start from the changed authorities, which are usually few.
        let sql = "SELECT DISTINCT owner FROM authority CROSS JOIN reference ON target = id
                   WHERE changed > ?1 AND kind = ?2";
        self.query_all(
            sql,
            params![revision, ReferenceKind::Onward.name()],
            |row| row.get(0),
        )
    }

    /// For an authority that has no rows in the table yet.
    pub(super) fn add_references(
        &self,
        id: &str,
        references: &[(ReferenceKind, String)],
    ) -> Result<()> {
        references
            .iter()
            .try_for_each(|(kind, target)| self.add_reference(target, *kind, id, NO_ITEM))
    }

    /// `new` is the authority with this ID as it is now. `None` if it has been removed.
    pub(super) fn update_references(&self, id: &str, new: Option<&Authority>) -> Result<()> {
        for kind in [
            ReferenceKind::Onward,
            ReferenceKind::Related,
            ReferenceKind::Former,
        ] {
            self.remove_references(kind, id, NO_ITEM)?;
        }
        new.map_or(Ok(()), |new| self.add_references(id, &references_of(new)))
    }

    /// `new` is the note's value as it is now. `None` if it has been removed.
    pub(super) fn update_note_references(
        &self,
        key: ValueKey<'_>,
        new: Option<&[u8]>,
    ) -> Result<()> {
        let ValueKey { topic, owner, item } = key;
        if topic == NoteKind::Plan.topic() {
            self.remove_references(ReferenceKind::Plan, owner, item)?;
            let plan: Option<Plan> = new.map(|json| self.parse_note(json)).transpose()?;
            for person in plan.iter().flat_map(|plan| &plan.people) {
                self.add_reference(&person.id, ReferenceKind::Plan, owner, item)?;
            }
        } else if topic == NoteKind::Move.topic() {
            self.remove_references(ReferenceKind::Worklist, owner, item)?;
            let moved: Option<Move> = new.map(|json| self.parse_note(json)).transpose()?;
            if let Some(moved) = moved.filter(|moved| moved.by_hand) {
                self.add_reference(&moved.target, ReferenceKind::Worklist, owner, item)?;
            }
        }
        Ok(())
    }

    fn add_reference(
        &self,
        target: &str,
        kind: ReferenceKind,
        owner: &str,
        item: &str,
    ) -> Result<()> {
        let sql = "INSERT OR IGNORE INTO reference VALUES (?1, ?2, ?3, ?4)";
        self.execute(sql, [target, kind.name(), owner, item])
    }

    fn remove_references(&self, kind: ReferenceKind, owner: &str, item: &str) -> Result<()> {
        let sql = "DELETE FROM reference WHERE owner = ?1 AND kind = ?2 AND item = ?3";
        self.execute(sql, [owner, kind.name(), item])
    }
}
