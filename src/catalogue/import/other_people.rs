//! Keeps works with their person when a file has someone else under an authority's ID.

use std::collections::HashSet;

use crate::{
    catalogue::{Catalogue, plan::change::save_decision},
    dialect::{self, Authority, IdHistory, Identity, OtherPerson, RecordKind, Work},
    error::Result,
    message::Message,
    split::{Decision, Move, Referrers},
    store::{NoteKind, RowSet, Transaction},
    sync::{DoubtReason, Obstacle, Remark, doubt_of_link, doubt_of_work},
};

/// Notes that a file has someone of another name or system under the ID. The sync tells their works from our person's
/// unaided, so this matters only if the ID later passes to someone whom they can be mistaken for.
pub(super) fn note_person_in_file(
    transaction: &Transaction<'_>,
    id: &str,
    person: &Identity,
) -> Result<()> {
    let item = format!("{} ({})", person.heading, person.system.text());
    transaction.put_note(NoteKind::PersonInFile, id, &item, person)
}

impl Catalogue {
    /// Notes that a file has this namesake under the ID of one of the catalogue's people. From now on a link to the ID
    /// may mean either, unless it was here before. `new_rows` are those of the works that the import has changed.
    pub(super) fn note_namesake(
        &self,
        transaction: &Transaction<'_>,
        id: &str,
        namesake: Identity,
        new_rows: &RowSet,
    ) -> Result<()> {
        let mine = self.authority(id)?;
        let own = mine.identity();
        let linked = self.store.linked_ids(id)?.into_iter();
        let new_works: HashSet<String> = linked
            .filter(|(row, _)| new_rows.contains(*row))
            .map(|(_, id)| id)
            .collect();
        let is_own = |work: &&Work| {
            let mut headings = work.headings_of(id);
            !new_works.contains(&work.id)
                && doubt_of_work(work, &mine).is_none()
                && !headings.any(|heading| heading.identity().singles_out(&namesake, &own))
        };
        let referrers = self.referrers(id)?;
        let mut history = IdHistory::default();
        history.confirmed_works.extend(
            referrers
                .works
                .iter()
                .filter(is_own)
                .map(|work| work.id.clone()),
        );
        // A move that was committed here means our person. If the ID was in doubt already, the commit has confirmed it.
        if !mine.has_shared_id() {
            // That says nothing about a link that the work has to the ID already.
            let linked: HashSet<&String> = referrers.works.iter().map(|work| &work.id).collect();
            for work in self.works_moved_to(&referrers)? {
                let is_of_own_system = self
                    .store
                    .work(&work)?
                    .is_none_or(|work| mine.can_be_linked_from(work.dialect));
                if is_of_own_system && !linked.contains(&work) {
                    history.confirmed_works.insert(work);
                }
            }
        }
        history.other_people.push(OtherPerson::new(namesake, None));
        transaction.add_to_id_history(id, history)
    }

    /// The IDs of the works that a commit has given to the authority, and that have yet to arrive.
    fn works_moved_to(&self, referrers: &Referrers) -> Result<Vec<String>> {
        let mut works: Vec<String> = Vec::new();
        for incoming in &referrers.incoming {
            let moved: Option<Move> =
                self.store
                    .note(NoteKind::Move, &incoming.from, &incoming.work)?;
            works.extend(moved.map(|moved| moved.work));
        }
        Ok(works)
    }

    /// Notes each of the works in `new_rows` that links to an ID which has been more than one person's, and may mean
    /// either. It returns a remark on each.
    pub(super) fn note_doubts(
        &self,
        transaction: &Transaction<'_>,
        new_rows: &RowSet,
    ) -> Result<Vec<Message>> {
        let mut remarks: Vec<Message> = Vec::new();
        for id in self.store.note_owners(NoteKind::IdHistory)? {
            let Some(authority) = self.lookup(&id)? else {
                continue;
            };
            let mut history = IdHistory::default();
            for row in self
                .store
                .linked_rows(&id)?
                .into_iter()
                .filter(|row| new_rows.contains(*row))
            {
                let Some(work) = self.store.work_at(row)? else {
                    continue;
                };
                for heading in work.headings_of(&id) {
                    if let Some(doubt) = doubt_of_link(&work.id, heading, &authority) {
                        if matches!(doubt.reason, DoubtReason::OtherPerson { .. }) {
                            history.doubted_works.insert(work.id.clone());
                        }
                        let obstacle = Obstacle::Doubt(Box::new(doubt));
                        remarks.push(
                            Remark::left(&work.id, heading.field.tag, &id, obstacle).message(),
                        );
                    }
                }
            }
            if !history.doubted_works.is_empty() {
                transaction.add_to_id_history(&id, history)?;
            }
        }
        Ok(remarks)
    }

    /// To be called once the cataloguer has kept an imported record in place of `former`. If it is someone else's,
    /// the plans that name the ID get an error, and the sync leaves the former person's works.
    pub(super) fn note_change_of_person(
        &self,
        transaction: &Transaction<'_>,
        former: &Authority,
    ) -> Result<()> {
        let id = &former.id;
        let present = self.authority(id)?;
        let Some(mismatch) = former.mismatch(&present.identity()) else {
            return Ok(());
        };
        let referrers = self.referrers(id)?;
        for plan in referrers.plans.iter().chain(&self.unfinished_plan(id)?) {
            // What the plan remembers may be too little to contradict the new person.
            if plan
                .meant
                .get(id)
                .is_some_and(|meant| meant.contradiction(&present.identity()).is_none())
            {
                transaction.put_note(NoteKind::Meant, &plan.source, id, &former.identity())?;
            }
        }
        if mismatch.why.may_be_correction() {
            return Ok(());
        }

        let decisions = self.plan(id)?.decisions;
        // What an earlier commit left with the former person says nothing about the present one. An unfinished plan
        // keeps its decisions, since it has an error now.
        if self.unfinished_plan(id)?.is_none() {
            for work in decisions.keys() {
                // A decision that a 990 goes against stays for now, so that it is reported.
                if present.targets_of(work).is_empty() {
                    save_decision(transaction, id, work, None)?;
                }
            }
        }
        let mut other = OtherPerson::new(former.identity(), self.new_record_of(former, &present)?);
        // These are the former person's whatever their headings say.
        let staying = decisions
            .into_iter()
            .filter(|(_, decision)| *decision == Decision::Stay);
        other.works.extend(staying.map(|(work, _)| work));
        other.works.extend(self.works_moved_to(&referrers)?);
        let is_swap = other.now_at.is_some();

        let mut history = former.id_history.as_deref().cloned().unwrap_or_default();
        for (_, person) in self.store.notes::<Identity>(NoteKind::PersonInFile, id)? {
            let is_known = |other: &OtherPerson| other.identity == person;
            if !is_known(&other) && !history.other_people.iter().any(is_known) {
                history.other_people.push(OtherPerson::new(person, None));
            }
        }
        let mut history = history.after_change_of_person(other, &present.identity());
        if is_swap {
            history
                .confirmed_works
                .extend(self.works_seen_in_swap(former)?);
        }
        transaction.put_id_history(id, &history)
    }

    /// If somebody else has made a swap, the record's new 990 leads to the former person.
    fn new_record_of(&self, former: &Authority, present: &Authority) -> Result<Option<String>> {
        let (of_former, of_present) = (former.identity().without_agency(), present.identity());
        for target in present.relinks().filter_map(|relink| relink.target()) {
            let record = self.lookup(target)?;
            if record.is_some_and(|record| record.identity().singles_out(&of_former, &of_present)) {
                return Ok(Some(target.to_owned()));
            }
        }
        Ok(None)
    }

    /// The former person's works, as the library system had them too. Whoever made a swap there has seen these, and
    /// has put those that leave in a 990. A work that was given to a third person here is not among them.
    fn works_seen_in_swap(&self, former: &Authority) -> Result<Vec<String>> {
        let mut works: Vec<String> = Vec::new();
        for row in self.store.linked_rows(&former.id)? {
            let Some(stored) = self.store.stored_at(RecordKind::Work, row)? else {
                continue;
            };
            let as_imported = stored.imported.as_ref().unwrap_or(&stored.record);
            let was_linked =
                dialect::links(as_imported, stored.dialect).any(|link| link == former.id);
            let work = stored.into_work();
            let moved: Option<Move> = self.store.note(NoteKind::Move, &former.id, &work.id)?;
            if was_linked && moved.is_none() && doubt_of_work(&work, former).is_none() {
                works.push(work.id);
            }
        }
        Ok(works)
    }
}
