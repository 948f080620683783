//! Finds the works that link to changed authorities, and syncs each of them in the order of import.

use std::thread;

use rayon::prelude::*;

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

    /// Goes through every work. While other threads sync a batch, this one passes on the last and reads the next.
    fn sync_all_rows(
        &self,
        snapshot: &AuthoritySnapshot,
        waiting: &RowSet,
        progress: &Progress,
        on_synced: OnSynced<'_>,
    ) -> Result<()> {
        let mut pass_on = |batch: Vec<(i64, Work)>, outcomes: Vec<Option<SyncOutcome>>| {
            let mut synced = batch.into_iter().zip(outcomes);
            synced.try_for_each(|((row, work), outcome)| {
                outcome.map_or(Ok(()), |outcome| on_synced(row, work, outcome))
            })
        };
        let last_row = self.store.last_row(RecordKind::Work)?;
        progress.start(last_row.unsigned_abs());
        let (mut last_batch, mut outcomes) = (Vec::new(), Vec::new());
        let mut batch = self.read_batch(1)?;
        for first_row in (1..=last_row).step_by(WORKS_PER_BATCH as usize) {
            progress.advance_to(first_row.unsigned_abs())?;
            let (next_batch, next_outcomes) = thread::scope(|scope| -> Result<_> {
                let worker = scope.spawn(|| sync_batch(&batch, snapshot, waiting));
                pass_on(last_batch, outcomes)?;
                let next_batch = self.read_batch(first_row + WORKS_PER_BATCH)?;
                Ok((next_batch, threads::join(worker)?))
            })?;
            (last_batch, outcomes, batch) = (batch, next_outcomes, next_batch);
        }
        pass_on(last_batch, outcomes)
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
    let sync = |(row, work): &(i64, Work)| {
        if waiting.contains(*row) || work.links().any(|link| snapshot.needs_sync(&link)) {
            sync_work(work, &|id| Ok(snapshot.find(id))).map(Some)
        } else {
            Ok(None)
        }
    };
    works.par_iter().map(sync).collect()
}
