//! Relinks works of the worklist in this catalogue, as a cataloguer does by hand in the library system.

use super::{WorklistEntry, WorklistReason, error::CommitError};
use crate::{
    catalogue::{Catalogue, WorkChange, cache::AuthorityCache, handle::save_changed_record},
    dialect::{HeadingPlace, RecordKind, Work},
    error::Result,
    store::{LogSummary, OperationKind, Transaction},
    sync::{Obstacle, relink_work},
};

impl Catalogue {
    /// Relinks, as one step to undo, every work whose move from a retired source is committed.
    ///
    /// Works that name both people are left for [`Catalogue::relink_heading`], since someone must choose the heading.
    pub fn relink(&self, source: &str) -> Result<Vec<WorkChange>> {
        self.store
            .write(OperationKind::RelinkByHand, |transaction| {
                let source = self.authority(source)?.id.clone();
                let cache = AuthorityCache::new(self);
                let mut changes: Vec<WorkChange> = Vec::new();
                for entry in self.worklist(&source)? {
                    if entry.committed && entry.why == WorklistReason::SplitRecord {
                        let places = heading_places(&entry.work, &source);
                        changes.extend(relink_entry(transaction, &cache, entry, &source, &places)?);
                    }
                }
                if changes.is_empty() {
                    return Err(CommitError::NothingToRelink { source }.into());
                }
                let summary = LogSummary::Relink {
                    source: source.clone(),
                    count: changes.len(),
                };
                transaction.log(&self.user, Some(&source), &summary)?;
                Ok(changes)
            })
    }

    /// Relinks one heading of a work that names both people, once its move is committed. `nth` counts the work's
    /// headings that link to the source, from 0.
    pub fn relink_heading(&self, source: &str, work: &str, nth: usize) -> Result<WorkChange> {
        self.store
            .write(OperationKind::RelinkByHand, |transaction| {
                let source = self.authority(source)?.id.clone();
                let not_on_worklist = || CommitError::NotOnWorklist {
                    work: work.to_owned(),
                    source: source.clone(),
                };
                let entry = self
                    .worklist(&source)?
                    .into_iter()
                    .find(|entry| {
                        entry.work.id == work
                            && entry.committed
                            && entry.why == WorklistReason::NamesBoth
                    })
                    .ok_or_else(not_on_worklist)?;
                let places = heading_places(&entry.work, &source);
                let Some(&place) = places.get(nth) else {
                    return Err(CommitError::NoSuchHeading {
                        work: work.to_owned(),
                        count: places.len(),
                    }
                    .into());
                };
                let cache = AuthorityCache::new(self);
                let change = relink_entry(transaction, &cache, entry, &source, &[place])?
                    .ok_or_else(not_on_worklist)?;
                let summary = LogSummary::Relink {
                    source: source.clone(),
                    count: 1,
                };
                transaction.log(&self.user, Some(&source), &summary)?;
                Ok(change)
            })
    }
}

/// The places of the work's headings that link to the source.
fn heading_places(work: &Work, source: &str) -> Vec<HeadingPlace> {
    work.headings_of(source)
        .map(|heading| heading.place)
        .collect()
}

/// Points the headings at `places` to the entry's target, and saves the work. `None` if there was nothing to change.
fn relink_entry(
    transaction: &Transaction<'_>,
    cache: &AuthorityCache<'_>,
    entry: WorklistEntry,
    source: &str,
    places: &[HeadingPlace],
) -> Result<Option<WorkChange>> {
    let Some(target) = entry.target.map(|target| target.id) else {
        return Ok(None);
    };
    let work = entry.work;
    let outcome = relink_work(&work, places, &target, &|id| cache.find(id))?;
    let has_left_source = outcome.relinked.iter().any(|moved| moved.from == source);
    let has_failed = !places.is_empty() && !has_left_source;
    if has_failed {
        let why = match outcome.blocked.into_iter().next() {
            Some(blocked) => blocked.obstacle,
            None => Obstacle::Missing(target.clone()),
        };
        return Err(CommitError::RelinkBlocked {
            work: work.id,
            target,
            why,
        }
        .into());
    }
    let stored = transaction.stored(RecordKind::Work, &work.id)?;
    let (Some(after), Some(old)) = (outcome.changed, stored) else {
        return Ok(None);
    };
    save_changed_record(transaction, RecordKind::Work, old, after.record.clone())?;
    Ok(Some(WorkChange {
        before: work,
        after,
        relinked: outcome.relinked,
    }))
}
