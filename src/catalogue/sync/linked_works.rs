//! Finds the works that link to changed authorities, and syncs each of them in the order of import.

use std::thread;

use super::snapshot::AuthoritySnapshot;
use crate::{
    catalogue::{Catalogue, cache::AuthorityCache, threads},
    dialect::{Authority, RecordKind, Work},
    error::Result,
    progress::Progress,
    store::{RowSet, Selection},
    sync::{SyncOutcome, is_selected, sync_work},
};

/// From this many changed authorities on, reading every work is quicker than following the links of each.
const MANY_AUTHORITIES: u64 = 30_000;
const WORKS_PER_BATCH: i64 = 2_000;

/// Takes a work's row, the work, and what the sync makes of it.
type OnSynced<'a> = &'a mut dyn FnMut(i64, Work, SyncOutcome) -> Result<()>;

pub(super) enum WorksToSync {
    /// The works in these rows.
    InRows(RowSet),
    /// Every work that links to an authority which the snapshot marks as needing the sync, and those in these rows.
    LinkedTo(AuthoritySnapshot, RowSet),
}

impl Catalogue {
    /// `on_changed` is called once with each authority that changed after the revision `since`.
    pub(super) fn works_to_sync(
        &self,
        since: i64,
        progress: &Progress,
        mut on_changed: impl FnMut(&Authority),
    ) -> Result<WorksToSync> {
        let changed = self.store.count_changed_after(since)?;
        // Links are followed only if the changed authorities are few, and at most a quarter of all.
        if changed < MANY_AUTHORITIES && changed * 4 <= self.record_counts()?.authorities {
            return self.follow_links(since, progress, on_changed);
        }
        let snapshot =
            AuthoritySnapshot::read(self, progress, |authority, changed_at_revision| {
                if changed_at_revision <= since {
                    return false;
                }
                on_changed(authority);
                is_selected(authority)
            })?;
        match snapshot {
            Some(snapshot) => Ok(WorksToSync::LinkedTo(
                snapshot,
                self.rows_waiting_since(since)?,
            )),
            // The authorities do not fit in memory. `on_changed` has already had each, so it is not passed on.
            None => self.follow_links(since, progress, |_| {}),
        }
    }

    fn follow_links(
        &self,
        since: i64,
        progress: &Progress,
        mut on_changed: impl FnMut(&Authority),
    ) -> Result<WorksToSync> {
        let mut rows = self.rows_waiting_since(since)?;
        let changed = Selection::ChangedAfter(since);
        self.store
            .each_stored(RecordKind::Authority, changed, |_, stored| {
                let authority = stored.into_authority();
                on_changed(&authority);
                if is_selected(&authority) {
                    self.store.add_linked_rows(&authority.id, &mut rows)?;
                }
                progress.check()
            })?;
        Ok(WorksToSync::InRows(rows))
    }

    pub(super) fn sync_each(
        &self,
        works: &WorksToSync,
        progress: &Progress,
        on_synced: OnSynced<'_>,
    ) -> Result<()> {
        match works {
            WorksToSync::InRows(rows) => self.sync_rows(rows, progress, on_synced),
            WorksToSync::LinkedTo(snapshot, waiting) => {
                self.sync_all_rows(snapshot, waiting, progress, on_synced)
            }
        }
    }

    fn sync_rows(&self, rows: &RowSet, progress: &Progress, on_synced: OnSynced<'_>) -> Result<()> {
        let cache = AuthorityCache::new(self);
        progress.start(rows.count());
        for (done, row) in rows.iter().enumerate() {
            progress.advance_to(done as u64)?;
            if let Some(work) = self.store.work_at(row)? {
                let outcome = sync_work(&work, &|id| cache.find(id))?;
                on_synced(row, work, outcome)?;
            }
        }
        Ok(())
    }

    /// Goes through every work, a batch at a time, on two threads.
    fn sync_all_rows(
        &self,
        snapshot: &AuthoritySnapshot,
        waiting: &RowSet,
        progress: &Progress,
        on_synced: OnSynced<'_>,
    ) -> Result<()> {
        let last_row = self.store.last_row(RecordKind::Work)?;
        progress.start(last_row.unsigned_abs());
        let mut batch = self.read_batch(1)?;
        for first_row in (1..=last_row).step_by(WORKS_PER_BATCH as usize) {
            progress.advance_to(first_row.unsigned_abs())?;
            // The worker gets three fifths, since this thread also reads the next batch.
            let (own_part, worker_part) = batch.split_at(batch.len() * 2 / 5);
            let (next_batch, outcomes) = thread::scope(|scope| -> Result<_> {
                let worker = scope.spawn(|| sync_batch(worker_part, snapshot, waiting));
                let next_batch = self.read_batch(first_row + WORKS_PER_BATCH)?;
                let mut outcomes = sync_batch(own_part, snapshot, waiting)?;
                outcomes.extend(threads::join(worker)?);
                Ok((next_batch, outcomes))
            })?;
            for ((row, work), outcome) in batch.into_iter().zip(outcomes) {
                if let Some(outcome) = outcome {
                    on_synced(row, work, outcome)?;
                }
            }
            batch = next_batch;
        }
        Ok(())
    }

    /// Each work comes with its row.
    fn read_batch(&self, first_row: i64) -> Result<Vec<(i64, Work)>> {
        let mut works: Vec<(i64, Work)> = Vec::new();
        let last_row = first_row + WORKS_PER_BATCH - 1;
        self.store
            .each_between(RecordKind::Work, first_row, last_row, |row, stored| {
                works.push((row, stored.into_work()));
                Ok(())
            })?;
        Ok(works)
    }
}

/// One entry for each work. It is `None` if the work is not waiting, and links to no authority that needs the sync.
fn sync_batch(
    works: &[(i64, Work)],
    snapshot: &AuthoritySnapshot,
    waiting: &RowSet,
) -> Result<Vec<Option<SyncOutcome>>> {
    let mut outcomes: Vec<Option<SyncOutcome>> = Vec::with_capacity(works.len());
    for (row, work) in works {
        if waiting.contains(*row) || work.links().any(|link| snapshot.needs_sync(&link)) {
            outcomes.push(Some(sync_work(work, &|id| Ok(snapshot.find(id)))?));
        } else {
            outcomes.push(None);
        }
    }
    Ok(outcomes)
}
