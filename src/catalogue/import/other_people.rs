//! Notes whom else a file has under an authority's ID, and which works are in doubt because of that.

use std::{collections::HashSet, sync::Arc};

use crate::{
    catalogue::Catalogue,
    dialect::{Authority, IdHistory, Identity, OtherPerson, Work},
    error::Result,
    split::{Move, Referrers},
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
    pub(super) fn works_moved_to(&self, referrers: &Referrers) -> Result<Vec<String>> {
        let mut works: Vec<String> = Vec::new();
        for incoming in &referrers.incoming {
            let moved: Option<Move> =
                self.store
                    .note(NoteKind::Move, &incoming.from, &incoming.work)?;
            works.extend(moved.map(|moved| moved.work));
        }
        Ok(works)
    }

    /// Notes each work that links to an ID which has been more than one person's, and may mean either.
    pub(super) fn note_standing_doubts(&self, transaction: &Transaction<'_>) -> Result<()> {
        for authority in self.authorities_with_history()? {
            if let Some(history) = &authority.id_history
                && authority.has_shared_id()
            {
                self.note_doubts(transaction, &authority, |_, work| {
                    !history.doubted_works.contains(work)
                })?;
            }
        }
        Ok(())
    }

    /// Notes the doubts about the works that the import has changed, and returns a remark on each.
    pub(super) fn note_new_doubts(
        &self,
        transaction: &Transaction<'_>,
        new_rows: &RowSet,
    ) -> Result<Vec<Remark>> {
        let mut remarks: Vec<Remark> = Vec::new();
        for authority in self.authorities_with_history()? {
            remarks.extend(
                self.note_doubts(transaction, &authority, |row, _| new_rows.contains(row))?,
            );
        }
        Ok(remarks)
    }

    fn authorities_with_history(&self) -> Result<Vec<Arc<Authority>>> {
        let ids = self.store.note_owners(NoteKind::IdHistory)?;
        ids.iter()
            .filter_map(|id| self.lookup(id).transpose())
            .collect()
    }

    /// Reads only the linked works for which `is_wanted` holds, given their row and their ID.
    fn note_doubts(
        &self,
        transaction: &Transaction<'_>,
        authority: &Authority,
        is_wanted: impl Fn(i64, &str) -> bool,
    ) -> Result<Vec<Remark>> {
        let id = &authority.id;
        let mut history = IdHistory::default();
        let mut remarks: Vec<Remark> = Vec::new();
        for (row, work) in self.store.linked_ids(id)? {
            if !is_wanted(row, &work) || authority.has_confirmed(&work) {
                continue;
            }
            let Some(work) = self.store.work_at(row)? else {
                continue;
            };
            for heading in work.headings_of(id) {
                if let Some(doubt) = doubt_of_link(&work.id, heading, authority) {
                    if matches!(doubt.reason, DoubtReason::OtherPerson { .. }) {
                        history.doubted_works.insert(work.id.clone());
                    }
                    let obstacle = Obstacle::Doubt(Box::new(doubt));
                    remarks.push(Remark::left(
                        &work.id,
                        heading.whole_field().tag,
                        id,
                        obstacle,
                    ));
                }
            }
        }
        if !history.doubted_works.is_empty() {
            transaction.add_to_id_history(id, history)?;
        }
        Ok(remarks)
    }
}
