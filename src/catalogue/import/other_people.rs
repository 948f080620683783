//! Keeps works with their person when a file has someone else under an authority's ID.

use std::collections::HashSet;

use crate::{
    catalogue::{Catalogue, plan::change::save_decision},
    dialect::{self, Authority, IdHistory, Identity, OtherPerson, RecordKind, Work},
    error::Result,
    message::Message,
    split::{IncomingWork, Move},
    store::{NoteKind, RowSet, Transaction},
    sync::{Obstacle, Remark, doubt_of_link},
};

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
                && !is_in_doubt(work, &mine)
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
        if mine
            .id_history
            .as_ref()
            .is_none_or(|history| history.other_people.is_empty())
        {
            for IncomingWork { work, from, .. } in referrers.incoming {
                if self
                    .store
                    .note::<Move>(NoteKind::Move, &from, &work)?
                    .is_some()
                {
                    history.confirmed_works.insert(work);
                }
            }
        }
        history.other_people.push(OtherPerson::new(namesake, None));
        transaction.add_to_id_history(id, history)
    }

    /// A remark on each of the works in `new_rows` that links to an ID which has been more than one person's.
    pub(super) fn new_doubts(&self, new_rows: &RowSet) -> Result<Vec<Message>> {
        let mut remarks: Vec<Message> = Vec::new();
        for id in self.store.note_owners(NoteKind::IdHistory)? {
            let Some(authority) = self.lookup(&id)? else {
                continue;
            };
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
                        let obstacle = Obstacle::Doubt(Box::new(doubt));
                        remarks.push(
                            Remark::left(&work.id, heading.field.tag, &id, obstacle).message(),
                        );
                    }
                }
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

        // What an earlier commit left with the former person says nothing about the present one. An unfinished plan
        // keeps its decisions, since it has an error now.
        if self.unfinished_plan(id)?.is_none() {
            for work in self.plan(id)?.decisions.keys() {
                // A decision that a 990 goes against stays for now, so that it is reported.
                if present.targets_of(work).is_empty() {
                    save_decision(transaction, id, work, None)?;
                }
            }
        }
        let other = OtherPerson::new(former.identity(), self.new_record_of(former, &present)?);
        let is_swap = other.now_at.is_some();
        let history = former.id_history.clone().unwrap_or_default();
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
    /// has put those that leave in a 990.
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
            if was_linked && !is_in_doubt(&work, former) {
                works.push(work.id);
            }
        }
        Ok(works)
    }
}

fn is_in_doubt(work: &Work, authority: &Authority) -> bool {
    let mut headings = work.headings_of(&authority.id);
    headings.any(|heading| doubt_of_link(&work.id, heading, authority).is_some())
}
