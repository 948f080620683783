//! The part of the step from format 1 to format 2 that SQL cannot do.
//!
//! It changes no record and no note that is there, since the history has checksums of those and could not be undone.

use rusqlite::params;

use super::{
    NO_ITEM, NoteKind, Selection, Store, StoredRecord, connection::Counter, transaction::checksum,
};
use crate::{
    dialect::{IdHistory, OtherPerson, RecordKind},
    error::Result,
    split::{Decision, Plan},
};

impl Store {
    pub(super) fn upgrade_format_1(&self) -> Result<()> {
        self.each_stored(RecordKind::Authority, Selection::All, |_, stored| {
            self.add_references(&stored.into_authority())
        })?;
        for kind in [NoteKind::Plan, NoteKind::Move] {
            let sql = "SELECT owner, item, value FROM note WHERE topic = ?1";
            let notes: Vec<(String, String, Vec<u8>)> =
                self.query_all(sql, [kind.topic()], |row| row.try_into())?;
            for (owner, item, value) in notes {
                self.update_note_references(kind.key(&owner, &item), Some(&value))?;
            }
        }
        for source in self.note_owners(NoteKind::Plan)? {
            self.remember_people(&source)?;
        }
        self.remember_swaps()?;
        // Format 1 did not note the works that came after their 990, so the next sync looks at them all.
        self.increment(Counter::Revision)?;
        self.revisit_all()
    }

    /// An old plan is taken to mean the people whose records the catalogue has now.
    fn remember_people(&self, source: &str) -> Result<()> {
        let plan: Option<Plan> = self.note(NoteKind::Plan, source, NO_ITEM)?;
        for id in plan.iter().flat_map(Plan::existing_ids) {
            if let Some(stored) = self.stored(RecordKind::Authority, id)? {
                let json = self.to_json(&stored.into_authority().identity())?;
                self.set_note_bytes(NoteKind::Meant.key(source, id), Some(&json))?;
            }
        }
        Ok(())
    }

    /// The history still has the plan of each commit, and the record as it was before.
    fn remember_swaps(&self) -> Result<()> {
        let sql = "SELECT number, plan.other, record.other FROM action
                   JOIN change plan ON plan.action = number AND plan.topic = ?1 AND plan.owner = source
                   JOIN change record ON record.action = number AND record.topic = ?2 AND record.owner = source
                   WHERE kind = '\"commit\"' AND state = 'done' AND plan.other NOT NULL AND record.other NOT NULL
                   ORDER BY number";
        let topics = [NoteKind::Plan.topic(), RecordKind::Authority.name()];
        let commits: Vec<(i64, Vec<u8>, Vec<u8>)> =
            self.query_all(sql, topics, |row| row.try_into())?;
        for (number, plan, before) in commits {
            let plan: Plan = self.parse_note(&plan)?;
            if let Some(now_at) = plan.swapped_to()
                && let Some(before) = StoredRecord::from_bytes(&plan.source, &before)
            {
                let former =
                    OtherPerson::new(before.into_authority().identity(), Some(now_at.to_owned()));
                self.remember_swap(number, &plan.source, former)?;
            }
        }
        Ok(())
    }

    /// Writes the ID's history as part of the commit with this number in the log, so that an undo takes back both.
    fn remember_swap(&self, number: i64, source: &str, former: OtherPerson) -> Result<()> {
        let mut history = IdHistory::clone(&self.id_history(source)?.unwrap_or_default());
        history.other_people.push(former);
        for (work, decision) in self.notes::<Decision>(NoteKind::Decision, source)? {
            if decision == Decision::Stay {
                history.confirmed_works.insert(work);
            }
        }
        let key = NoteKind::IdHistory.key(source, NO_ITEM);
        let (old, new) = (self.note_bytes(key)?, self.to_json(&history)?);
        self.execute(
            "INSERT INTO change VALUES (NULL, ?1, ?2, ?3, ?4, ?5, ?6)",
            params![
                number,
                key.topic,
                key.owner,
                key.item,
                old,
                checksum(Some(&new))
            ],
        )?;
        self.set_note_bytes(key, Some(&new))
    }
}
