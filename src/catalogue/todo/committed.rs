//! What a commit keeps for the list of what to enter, and for the report.

use std::collections::{BTreeMap, BTreeSet};

use crate::{
    catalogue::{Catalogue, Split},
    dialect::{Authority, RecordKind},
    error::Result,
    marc::Record,
    split::{CommittedChanges, Draft, Move, WorkState},
    store::{NO_ITEM, NoteKind, StoredRecord, Transaction},
};

impl Catalogue {
    /// The committed moves from one source, and the first links. A work with both is followed by its move.
    pub(in crate::catalogue) fn moves_from(&self, source: &str) -> Result<Vec<Move>> {
        let mut moves: BTreeMap<String, Move> = BTreeMap::new();
        for kind in [NoteKind::FirstLink, NoteKind::Move] {
            moves.extend(self.store.notes::<Move>(kind, source)?);
        }
        Ok(moves.into_values().collect())
    }

    pub(super) fn sources_with_moves(&self) -> Result<BTreeSet<String>> {
        let mut sources = BTreeSet::from_iter(self.store.note_owners(NoteKind::Move)?);
        sources.extend(self.store.note_owners(NoteKind::FirstLink)?);
        Ok(sources)
    }

    pub(in crate::catalogue) fn committed_changes(&self, source: &str) -> Result<CommittedChanges> {
        if let Some(committed) = self.store.note(NoteKind::Committed, source, NO_ITEM)? {
            return Ok(committed);
        }
        // The first release kept no such note. Its commits are known by what is changed here in their people's records.
        let mut committed = CommittedChanges::default();
        let targets = self.moves_from(source)?.into_iter();
        for id in targets.map(|moved| moved.target).chain([source.to_owned()]) {
            if !committed.fields.contains_key(&id)
                && let Some(stored) = self.store.stored(RecordKind::Authority, &id)?
            {
                committed.add(&id, stored.last_imported(), &stored.record);
            }
        }
        Ok(committed)
    }

    /// Call it before the draft's records are saved.
    pub(in crate::catalogue) fn note_commit(
        &self,
        transaction: &Transaction<'_>,
        split: &Split,
        draft: &Draft,
    ) -> Result<()> {
        let source = &split.source;
        let mut committed = if self.has_commit(&source.id)? {
            self.committed_changes(&source.id)?
        } else {
            CommittedChanges::default()
        };
        for (id, after) in &draft.records {
            match self.lookup(id)? {
                Some(before) if before.record() == after.record() => {}
                Some(before) => committed.add(id, before.record(), after.record()),
                None => committed.add(id, &Record::default(), after.record()),
            }
        }
        if split.plan.swapped_to().is_some() {
            let is_undecided = |work: &str| {
                !split.plan.decisions.contains_key(work)
                    && matches!(split.state_of(work), WorkState::Moves(_))
            };
            let works = split.works.iter();
            committed.undecided_in_swap = works.filter(|work| is_undecided(&work.id)).count();
        }
        transaction.put_note(NoteKind::Committed, &source.id, NO_ITEM, &committed)?;

        let kind = NoteKind::SourceBefore;
        if transaction
            .record_note(kind, &source.id, NO_ITEM)?
            .is_none()
        {
            let before =
                StoredRecord::new(source.id.clone(), source.dialect, source.record().clone());
            transaction.put_record_note(kind, &source.id, NO_ITEM, &before)?;
        }
        Ok(())
    }

    /// The source as it was before its first commit. `None` if it has had none, or that version is lost.
    pub(in crate::catalogue) fn source_before_split(
        &self,
        source: &str,
    ) -> Result<Option<Authority>> {
        if let Some(before) = self
            .store
            .record_note(NoteKind::SourceBefore, source, NO_ITEM)?
        {
            return Ok(Some(before.into_authority()));
        }
        let stored = self.store.stored(RecordKind::Authority, source)?;
        let before = stored
            .and_then(|stored| Some(Authority::new(stored.id, stored.dialect, stored.imported?)));
        Ok(before.filter(|before| before.record().fields().len() > 0))
    }

    pub(super) fn has_commit(&self, source: &str) -> Result<bool> {
        Ok(self.store.count_notes(NoteKind::Committed, source)? > 0
            || self.store.count_notes(NoteKind::Move, source)? > 0)
    }
}
