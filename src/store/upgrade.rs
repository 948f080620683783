//! The part of the step from format 1 that SQL cannot do.
//!
//! It changes no imported record and no note that is there, since the history has checksums of those and could not
//! be undone.

use std::collections::HashMap;

use rusqlite::params;

use super::{
    BulkLoader, NO_ITEM, NoteKind, Store, StoredRecord, connection::Counter, notes::ValueKey,
    transaction::checksum,
};
use crate::{
    dialect::{IdHistory, OtherPerson, RecordKind},
    error::Result,
    progress::Progress,
    split::{Decision, Plan},
};

/// The stored bytes of what a commit starts from.
struct BeforeCommit {
    plan: Option<Vec<u8>>,
    /// The source's.
    record: Option<Vec<u8>>,
    /// By work ID.
    decisions: HashMap<String, Vec<u8>>,
}

impl Store {
    pub(super) fn upgrade_format_1(&self) -> Result<()> {
        self.increment(Counter::Revision)?;
        // Format 1 missed some links, such as those in 703, and took those into the subject file for links.
        let mut loader = BulkLoader::new(self)?;
        loader.index_all()?;
        loader.finish(&Progress::default())?;
        for kind in [NoteKind::Plan, NoteKind::Move] {
            let sql = "SELECT owner, item, value FROM note WHERE topic = ?1";
            let notes: Vec<(String, String, Vec<u8>)> =
                self.query_all(sql, [kind.topic()], |row| row.try_into())?;
            for (owner, item, value) in notes {
                self.update_note_references(kind.key(&owner, &item), Some(&value))?;
            }
        }
        let nearest_steps = self.nearest_steps()?;
        for source in self.note_owners(NoteKind::Plan)? {
            self.remember_people(&source, &nearest_steps)?;
        }
        self.remember_swaps()?;
        // Format 1 did not note the works that came after their 990, so the next sync looks at them all.
        self.revisit_all()
    }

    /// By authority ID, the numbers of the first steps that an undo and a redo reach among those that changed it.
    fn nearest_steps(&self) -> Result<HashMap<String, Vec<i64>>> {
        let sql = "SELECT owner, iif(state = 'done', max(number), min(number))
                   FROM change JOIN action ON number = change.action
                   WHERE topic = ?1 GROUP BY owner, state";
        let rows: Vec<(String, i64)> =
            self.query_all(sql, [RecordKind::Authority.name()], |row| row.try_into())?;
        let mut steps: HashMap<String, Vec<i64>> = HashMap::new();
        for (id, number) in rows {
            steps.entry(id).or_default().push(number);
        }
        Ok(steps)
    }

    /// An old plan is taken to mean the people whose records the catalogue has now.
    ///
    /// Beyond a step that changed such a record lies another plan, so undoing or redoing that step drops the note.
    fn remember_people(
        &self,
        source: &str,
        nearest_steps: &HashMap<String, Vec<i64>>,
    ) -> Result<()> {
        let plan: Option<Plan> = self.note(NoteKind::Plan, source, NO_ITEM)?;
        for id in plan.iter().flat_map(Plan::existing_ids) {
            if let Some(stored) = self.stored(RecordKind::Authority, id)? {
                let json = self.to_json(&stored.into_authority().identity())?;
                let steps = nearest_steps.get(id).map(Vec::as_slice).unwrap_or_default();
                self.set_note_in_steps(steps, NoteKind::Meant.key(source, id), &json)?;
            }
        }
        Ok(())
    }

    /// Writes each swapped ID's history as part of the swap's commit, so that undo and redo take both along.
    fn remember_swaps(&self) -> Result<()> {
        let sql = "SELECT number, source, state = 'undone' FROM action
                   WHERE kind = '\"commit\"' AND state IN ('done', 'undone') AND source NOT NULL ORDER BY number";
        let commits: Vec<(i64, String, bool)> = self.query_all(sql, [], |row| row.try_into())?;
        let mut histories: HashMap<String, IdHistory> = HashMap::new();
        for (number, source, is_undone) in commits {
            let before = if is_undone {
                self.before_undone_commit(number, &source)?
            } else {
                self.before_done_commit(number, &source)?
            };
            let Some(plan) = before.plan else { continue };
            let plan: Plan = self.parse_note(&plan)?;
            let record = before
                .record
                .and_then(|bytes| StoredRecord::from_bytes(&source, &bytes));
            let (Some(now_at), Some(record)) = (plan.swapped_to(), record) else {
                continue;
            };

            let old = histories
                .get(&source)
                .map(|old| self.to_json(old))
                .transpose()?;
            let history = histories.entry(source.clone()).or_default();
            let former = record.into_authority().identity();
            history
                .other_people
                .push(OtherPerson::new(former, Some(now_at.to_owned())));
            for (work, decision) in before.decisions {
                if self.parse_note::<Decision>(&decision)? == Decision::Stay {
                    history.confirmed_works.insert(work);
                }
            }
            let (key, new) = (
                NoteKind::IdHistory.key(&source, NO_ITEM),
                self.to_json(history)?,
            );
            if is_undone {
                self.add_change(number, key, old.as_deref(), Some(&new))?;
            } else {
                self.set_note_in_steps(&[number], key, &new)?;
            }
        }
        Ok(())
    }

    /// A step that is done holds the values that it replaced. The "stays" decisions outlast their commit.
    fn before_done_commit(&self, number: i64, source: &str) -> Result<BeforeCommit> {
        let replaced = |topic: &str| -> Result<Option<Vec<u8>>> {
            let sql = "SELECT other FROM change WHERE action = ?1 AND topic = ?2 AND owner = ?3 ORDER BY step";
            let value = self.query_one(sql, params![number, topic, source], |row| row.get(0))?;
            Ok(value.flatten())
        };
        Ok(BeforeCommit {
            plan: replaced(NoteKind::Plan.topic())?,
            record: replaced(RecordKind::Authority.name())?,
            decisions: self.decision_bytes(source)?,
        })
    }

    /// A step that is undone holds the values that a redo would write, so those before the commit are played through.
    fn before_undone_commit(&self, number: i64, source: &str) -> Result<BeforeCommit> {
        let stored = self.stored(RecordKind::Authority, source)?;
        let mut before = BeforeCommit {
            plan: self.note_bytes(NoteKind::Plan.key(source, NO_ITEM))?,
            record: stored.map(|stored| stored.to_bytes()),
            decisions: self.decision_bytes(source)?,
        };
        let sql = "SELECT topic, item, other FROM action JOIN change ON change.action = number
                   WHERE state = 'undone' AND number < ?1 AND owner = ?2 ORDER BY step";
        let changes: Vec<(String, String, Option<Vec<u8>>)> =
            self.query_all(sql, params![number, source], |row| row.try_into())?;
        for (topic, item, value) in changes {
            if topic == NoteKind::Plan.topic() {
                before.plan = value;
            } else if topic == RecordKind::Authority.name() {
                before.record = value;
            } else if topic == NoteKind::Decision.topic() {
                before.decisions.remove(&item);
                before.decisions.extend(value.map(|value| (item, value)));
            }
        }
        Ok(before)
    }

    fn decision_bytes(&self, source: &str) -> Result<HashMap<String, Vec<u8>>> {
        let sql = "SELECT item, value FROM note WHERE topic = ?1 AND owner = ?2";
        let notes = self.query_all(sql, [NoteKind::Decision.topic(), source], |row| {
            row.try_into()
        })?;
        Ok(notes.into_iter().collect())
    }

    /// Sets the note so that undoing or redoing any of these steps brings back its present value.
    fn set_note_in_steps(&self, steps: &[i64], key: ValueKey<'_>, new: &[u8]) -> Result<()> {
        let old = self.note_bytes(key)?;
        for number in steps {
            self.add_change(*number, key, Some(new), old.as_deref())?;
        }
        self.set_note_bytes(key, Some(new))
    }

    /// The step's next undo or redo will expect the note to be `expected`, and make it `other`.
    fn add_change(
        &self,
        number: i64,
        key: ValueKey<'_>,
        expected: Option<&[u8]>,
        other: Option<&[u8]>,
    ) -> Result<()> {
        self.execute(
            "INSERT INTO change VALUES (NULL, ?1, ?2, ?3, ?4, ?5, ?6)",
            params![
                number,
                key.topic,
                key.owner,
                key.item,
                other,
                checksum(expected)
            ],
        )?;
        Ok(())
    }
}
