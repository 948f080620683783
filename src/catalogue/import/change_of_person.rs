//! Keeps works with their person when the cataloguer puts someone else's record under an authority's ID.

use std::collections::BTreeSet;

use crate::{
    catalogue::{Catalogue, plan::change::save_decision},
    dialect::{self, Authority, IdHistory, Identity, OtherPerson, RecordKind},
    error::Result,
    split::{Decision, Move, Referrers},
    store::{NoteKind, Transaction},
    sync::doubt_of_work,
};

impl Catalogue {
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

        let history = self.history_after(former, &present, &referrers)?;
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
        for work in self.store.staying_works(id)? {
            if present.targets_of(&work).is_empty() {
                transaction.remove_note(NoteKind::Stay, id, &work)?;
            }
        }
        transaction.put_id_history(id, &history)
    }

    /// The ID's history once it has passed from `former` to `present`.
    fn history_after(
        &self,
        former: &Authority,
        present: &Authority,
        referrers: &Referrers,
    ) -> Result<IdHistory> {
        let decided = self.works_decided_for(&former.id, referrers)?;
        let other = OtherPerson {
            identity: former.identity(),
            now_at: self.new_record_of(former, present)?,
            works: decided.clone(),
        };
        let is_swap = other.now_at.is_some();

        let mut history = former.id_history.as_deref().cloned().unwrap_or_default();
        for (_, person) in self
            .store
            .notes::<Identity>(NoteKind::PersonInFile, &former.id)?
        {
            let is_known = |other: &OtherPerson| other.identity == person;
            if !is_known(&other) && !history.other_people.iter().any(is_known) {
                history.other_people.push(OtherPerson::new(person, None));
            }
        }
        let mut history = history.after_change_of_person(other, &present.identity());
        if is_swap {
            let seen = self.works_seen_in_swap(former)?.into_iter();
            history
                .confirmed_works
                .extend(seen.filter(|work| !decided.contains(work)));
        }
        Ok(history)
    }

    /// The IDs of the works that were decided to stay with the authority or committed to move to it, whether or not
    /// they have arrived.
    fn works_decided_for(&self, id: &str, referrers: &Referrers) -> Result<BTreeSet<String>> {
        let mut works = BTreeSet::from_iter(self.works_moved_to(referrers)?);
        for sender in &referrers.authorities {
            for (work, moved) in self.store.notes::<Move>(NoteKind::Move, &sender.id)? {
                if moved.target == id && self.store.is_linked(&work, id)? {
                    works.insert(work);
                }
            }
        }
        works.extend(self.store.staying_works(id)?);
        let decisions = self.plan(id)?.decisions.into_iter();
        let staying = decisions.filter(|(_, decision)| *decision == Decision::Stay);
        works.extend(staying.map(|(work, _)| work));
        Ok(works)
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
