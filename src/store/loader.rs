//! Writes many records quickly, for an import. Indexes, links and names are brought up to date at the end.

use std::collections::{BTreeMap, BTreeSet};

use rusqlite::params;

use super::{
    CrowdedWorks, PackedRecord, ReferenceKind, Selection, Store, StoredRecord,
    id_index::IdIndex,
    index_keys::{IndexKeys, WorkKeys},
    link_buffer::LinkBuffer,
    link_groups::LinkTable,
    names::NameWriter,
    own_numbers::Renumbering,
    references::references_of,
    write_record::RowInserter,
};
use crate::{
    dialect::{Dialect, RecordKind},
    error::Result,
    progress::Progress,
};

/// With more linked authorities than this, looking each one up is slower than going through all links.
const MAX_LISTED_AUTHORITIES: usize = 20_000;

/// The authorities that the loaded works link to. At the end, any of them that has no record gets a links-only one: a
/// stand-in that is made from a work's heading.
enum LinkedAuthorities {
    Listed(Vec<String>),
    TooMany,
}

impl LinkedAuthorities {
    fn add(&mut self, id: &str) {
        let Self::Listed(ids) = self else { return };
        if ids.len() >= MAX_LISTED_AUTHORITIES {
            *self = Self::TooMany;
        } else if ids.last().is_none_or(|last| last != id) {
            // Links mostly arrive sorted, so this drops most repeats. The rest do no harm.
            ids.push(id.to_owned());
        }
    }
}

/// Adds and replaces records without saving anything for undo.
///
/// [`BulkLoader::finish`] must be called before the transaction ends.
pub struct BulkLoader<'a> {
    store: &'a Store,
    revision: i64,
    rows: RowInserter<'a>,
    /// A table that was empty is filled without its SQL index of IDs, which is much faster. Until [`Self::finish`], its
    /// records are found through an index in memory instead.
    id_indexes: BTreeMap<RecordKind, IdIndex>,
    links: LinkBuffer,
    mentions: LinkBuffer,
    linked: LinkedAuthorities,
    /// The IDs whose links-only record, if they have one, is to be made again at the end.
    outdated: BTreeSet<String>,
    names: NameWriter,
    /// Whether a record in MARC 21 has been added.
    has_marc21: bool,
}

impl<'a> BulkLoader<'a> {
    /// The store must be in a transaction.
    pub fn new(store: &'a Store) -> Result<Self> {
        let mut id_indexes = BTreeMap::new();
        for kind in RecordKind::ALL {
            if store.last_row(kind)? == 0 {
                store.execute_batch(match kind {
                    RecordKind::Authority => "DROP INDEX authority_by_id",
                    RecordKind::Work => "DROP INDEX work_by_id",
                })?;
                id_indexes.insert(kind, IdIndex::default());
            }
        }
        Ok(Self {
            store,
            revision: store.revision()?,
            rows: RowInserter::new(store)?,
            id_indexes,
            links: LinkBuffer::new(LinkTable::Link),
            mentions: LinkBuffer::new(LinkTable::Mention),
            linked: LinkedAuthorities::Listed(Vec::new()),
            outdated: BTreeSet::new(),
            names: NameWriter::default(),
            has_marc21: false,
        })
    }

    /// Derives the links and the names afresh from all the records, after the rules for reading them have changed.
    pub(super) fn index_all(&mut self) -> Result<()> {
        let store = self.store;
        store.execute_batch("DELETE FROM link; DELETE FROM mention")?;
        store.each_stored(RecordKind::Work, Selection::All, |row, work| {
            self.add_links(row, &WorkKeys::of(&work.record, work.dialect))
        })?;
        store.each_stored(RecordKind::Authority, Selection::All, |row, stored| {
            self.names.note_change(row);
            let authority = stored.into_authority();
            self.add_references(&authority.id, &references_of(&authority))
        })
    }

    /// The record with this ID, and its row.
    pub fn find(&self, kind: RecordKind, id: &str) -> Result<Option<(i64, StoredRecord)>> {
        let Some(index) = self.id_indexes.get(&kind) else {
            return self.store.find(kind, id);
        };
        for row in index.candidate_rows(id) {
            if let Some(stored) = self.store.stored_at(kind, row)?
                && stored.id == id
            {
                return Ok(Some((row, stored)));
            }
        }
        Ok(None)
    }

    /// Adds a record whose ID is new, and returns its row.
    pub fn add(&mut self, kind: RecordKind, mut stored: StoredRecord) -> Result<i64> {
        if !stored.links_only {
            stored.changed_at_revision = self.revision;
        }
        let row = self.rows.insert_stored(kind, &stored)?;
        let (id, dialect) = (stored.id.clone(), stored.dialect);
        self.index(kind, row, &id, dialect, &IndexKeys::of(kind, stored))?;
        Ok(row)
    }

    /// As [`Self::add`].
    pub fn add_packed(&mut self, kind: RecordKind, packed: &PackedRecord) -> Result<i64> {
        let row = self.rows.insert(kind, &packed.row_values(self.revision))?;
        self.index(kind, row, packed.id(), packed.dialect(), &packed.keys)?;
        Ok(row)
    }

    /// For a record that has just been added.
    fn index(
        &mut self,
        kind: RecordKind,
        row: i64,
        id: &str,
        dialect: Dialect,
        keys: &IndexKeys,
    ) -> Result<()> {
        self.has_marc21 |= dialect.is_marc21();
        if let Some(index) = self.id_indexes.get_mut(&kind) {
            index.insert(id, row);
        }
        match keys {
            IndexKeys::Authority(keys) => {
                self.names.add(self.store, row, &keys.names)?;
                self.add_references(id, &keys.references)
            }
            IndexKeys::Work(keys) => self.add_links(row, keys),
        }
    }

    /// For an authority that has no references in the table yet.
    fn add_references(&mut self, id: &str, references: &[(ReferenceKind, String)]) -> Result<()> {
        self.note_former_ids(references)?;
        self.store.add_references(id, references)
    }

    /// A links-only record under a former ID hands its works over, so it depends on who has that ID.
    fn note_former_ids(&mut self, references: &[(ReferenceKind, String)]) -> Result<()> {
        for (_, id) in references
            .iter()
            .filter(|(kind, _)| *kind == ReferenceKind::Former)
        {
            let found = self.find(RecordKind::Authority, id)?;
            if found.is_some_and(|(_, stored)| stored.links_only) {
                self.renew_links_only(id);
            }
        }
        Ok(())
    }

    /// Has the links-only record with this ID made again at the end, if there is one and it was not changed here.
    pub fn renew_links_only(&mut self, id: &str) {
        self.outdated.insert(id.to_owned());
    }

    fn add_links(&mut self, row: i64, keys: &WorkKeys) -> Result<()> {
        let (store, short_row) = (self.store, self.store.short_row(row)?);
        for authority in &keys.links {
            self.links
                .push(store, authority, short_row, |id| self.linked.add(id))?;
        }
        for authority in &keys.mentions {
            self.mentions.push(store, authority, short_row, |_| {})?;
        }
        for number in &keys.inventory_numbers {
            store.add_holding(number, row)?;
        }
        // Without room for temporary files the links go into their table in several runs, which is only slower.
        if self.links.make_room().is_err() || self.mentions.make_room().is_err() {
            self.flush_links()?;
        }
        Ok(())
    }

    pub fn replace(
        &mut self,
        kind: RecordKind,
        row: i64,
        old: StoredRecord,
        new: StoredRecord,
    ) -> Result<()> {
        self.store.update_row(kind, row, &new)?;
        if kind == RecordKind::Authority {
            let (old, new) = (old.into_authority(), new.into_authority());
            self.names.note_change(row);
            self.note_former_ids(&references_of(&old))?;
            self.store.update_references(&old.id, None)?;
            return self.add_references(&new.id, &references_of(&new));
        }
        // The old links must be in the table before they can be deleted from it.
        if self.links.may_hold(row) || self.mentions.may_hold(row) {
            self.flush_links()?;
        }
        let new = new.into_work();
        for authority in new.links() {
            self.linked.add(&authority);
        }
        self.store
            .update_links(row, Some(&old.into_work()), Some(&new))
    }

    /// Makes sure that the authority can be found at the end, if only as a links-only record.
    pub fn ensure_authority(&mut self, id: &str) {
        self.linked.add(id);
    }

    fn flush_links(&mut self) -> Result<()> {
        self.mentions.flush(self.store, |_| {})?;
        self.links.flush(self.store, |id| self.linked.add(id))
    }

    /// Writes the buffered links, builds the dropped indexes, adds the missing authorities and updates the names.
    pub fn finish(mut self, progress: &Progress) -> Result<()> {
        self.flush_links()?;
        // Building the SQL indexes takes memory, so the indexes in memory are freed first.
        let kinds_to_index: Vec<RecordKind> =
            std::mem::take(&mut self.id_indexes).into_keys().collect();
        for kind in kinds_to_index {
            progress.check()?;
            self.store.create_index(match kind {
                RecordKind::Authority => "CREATE UNIQUE INDEX authority_by_id ON authority (id)",
                RecordKind::Work => "CREATE UNIQUE INDEX work_by_id ON work (id)",
            })?;
        }
        match &self.linked {
            LinkedAuthorities::Listed(ids) => {
                ids.iter().try_for_each(|id| self.store.revisit(id))?
            }
            LinkedAuthorities::TooMany => self.store.revisit_all()?,
        }
        if self.has_marc21 {
            self.use_own_numbers(progress)?;
        }
        self.add_missing_authorities(progress)?;
        self.renew_outdated(progress)?;
        self.names.finish(self.store, progress)
    }

    /// Makes the library's own numbers the IDs of its authorities, if that is what its works link by.
    fn use_own_numbers(&mut self, progress: &Progress) -> Result<()> {
        let kind = RecordKind::Authority;
        for Renumbering { row, number } in self.store.renumberings()? {
            progress.check()?;
            match self.store.find(kind, &number)? {
                Some((_, other)) if !other.links_only || other.is_changed_here() => continue,
                Some((stand_in, _)) => {
                    self.store.delete_row(kind, stand_in)?;
                    self.names.note_change(stand_in);
                }
                None => {}
            }
            if let Some(old) = self.store.stored_at(kind, row)? {
                self.store.execute(
                    "UPDATE authority SET id = ?2 WHERE row = ?1",
                    params![row, number],
                )?;
                // A few works may link by the national number.
                self.linked.add(&old.id);
                let new = StoredRecord {
                    id: number,
                    changed_at_revision: self.revision,
                    ..old.clone()
                };
                self.replace(kind, row, old, new)?;
            }
        }
        Ok(())
    }

    /// Gives each linked authority that has no record a links-only one, so that it can be found and split.
    fn add_missing_authorities(&mut self, progress: &Progress) -> Result<()> {
        let store = self.store;
        let crowded = CrowdedWorks::default();
        // The list is moved out so that `self` can be changed in the loop. What is left in its place is never read.
        match std::mem::replace(&mut self.linked, LinkedAuthorities::TooMany) {
            LinkedAuthorities::Listed(ids) => {
                for id in ids {
                    let has_record =
                        store.query_number("SELECT 1 FROM authority WHERE id = ?1", [&id])? != 0;
                    if !has_record {
                        self.add_links_only(id, &crowded, progress)?;
                    }
                }
                Ok(())
            }
            LinkedAuthorities::TooMany => {
                let sql = "SELECT authority FROM link EXCEPT SELECT id FROM authority ORDER BY 1";
                store.query_each(
                    sql,
                    [],
                    |row| row.get(0),
                    |id| self.add_links_only(id, &crowded, progress),
                )
            }
        }
    }

    fn add_links_only(
        &mut self,
        id: String,
        crowded: &CrowdedWorks,
        progress: &Progress,
    ) -> Result<()> {
        progress.check()?;
        if let Some(stored) = self.links_only_record(id, crowded)? {
            self.add(RecordKind::Authority, stored)?;
        }
        Ok(())
    }

    fn renew_outdated(&mut self, progress: &Progress) -> Result<()> {
        let crowded = CrowdedWorks::default();
        for id in std::mem::take(&mut self.outdated) {
            progress.check()?;
            if let Some((row, old)) = self.store.find(RecordKind::Authority, &id)?
                && old.links_only
                && !old.is_changed_here()
                && let Some(new) = self.links_only_record(id, &crowded)?
                && (&new.record, new.dialect) != (&old.record, old.dialect)
            {
                self.replace(RecordKind::Authority, row, old, new)?;
            }
        }
        Ok(())
    }

    /// `None` if no work links to the ID.
    fn links_only_record(
        &self,
        id: String,
        crowded: &CrowdedWorks,
    ) -> Result<Option<StoredRecord>> {
        let Some(mut authority) = crowded.links_only_authority(self.store, &id)? else {
            return Ok(None);
        };
        let references = self.store.references_to(&id, ReferenceKind::Former)?;
        let owners: Vec<&str> = references
            .iter()
            .map(|reference| reference.owner.as_str())
            .collect();
        authority.hand_over_to(&owners);
        // Revision 0 means "never changed". The sync has nothing to do for a links-only record that keeps its works.
        let hands_over = !authority.successors().is_empty();
        Ok(Some(StoredRecord {
            links_only: true,
            changed_at_revision: if hands_over { self.revision } else { 0 },
            ..StoredRecord::new(id, authority.dialect, authority.record().clone())
        }))
    }
}
