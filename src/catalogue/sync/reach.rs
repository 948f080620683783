//! Goes through the works that a sync reaches, in the order of import.

use std::thread;

use crate::catalogue::{Catalogue, cache::Cache, sync::snapshot::Snapshot};
use crate::{
    dialect::{Authority, RecordKind, Work},
    error::Result,
    progress::Progress,
    store::{RowSet, Selection},
    sync::{SyncOutcome, is_selected, sync_work},
};

/// From this many changed authorities on, reading everything beats looking each one up.
const MANY: u64 = 30_000;
/// Works read at a time.
const BATCH: i64 = 2_000;

/// Takes a work's row, the work, and what the sync makes of it.
type Reached<'a> = &'a mut dyn FnMut(i64, Work, SyncOutcome) -> Result<()>;

impl Catalogue {
    /// `select` is asked once about each authority that changed after revision `since`.
    pub(in crate::catalogue) fn reach(
        &self,
        since: i64,
        progress: &Progress,
        mut select: impl FnMut(&Authority) -> bool,
        reached: Reached<'_>,
    ) -> Result<()> {
        let changed = self.store.count_changed_after(since)?;
        let mut rows = RowSet::default();
        if changed < MANY && changed * 4 <= self.record_counts()?.authorities {
            self.add_reached(since, progress, select, &mut rows)?;
        } else if let Some(snapshot) = Snapshot::take(self, progress, |authority, changed| {
            changed > since && select(authority)
        })? {
            return self.reach_through_all(&snapshot, progress, reached);
        } else {
            self.add_reached(since, progress, is_selected, &mut rows)?;
        }
        let cache = Cache::new(self);
        progress.start(rows.count());
        for (done, row) in (0..).zip(rows.iter()) {
            progress.advance_to(done)?;
            let Some(work) = self
                .store
                .stored_at(RecordKind::Work, row)?
                .map(|stored| stored.into_work())
            else {
                continue;
            };
            let outcome = sync_work(&work, &|id| cache.find(id))?;
            reached(row, work, outcome)?;
        }
        Ok(())
    }

    fn add_reached(
        &self,
        since: i64,
        progress: &Progress,
        mut select: impl FnMut(&Authority) -> bool,
        rows: &mut RowSet,
    ) -> Result<()> {
        self.store.each_stored(
            RecordKind::Authority,
            Selection::ChangedAfter(since),
            |_, stored| {
                let authority = stored.into_authority();
                if select(&authority) {
                    self.store.add_linked_rows(&authority.id, rows)?;
                }
                progress.check()
            },
        )
    }

    /// A second thread takes the larger share of each batch, since this one also reads and writes.
    fn reach_through_all(
        &self,
        snapshot: &Snapshot,
        progress: &Progress,
        reached: Reached<'_>,
    ) -> Result<()> {
        let outcomes = |works: &[(i64, Work)]| -> Result<Vec<Option<SyncOutcome>>> {
            let outcome = |work: &Work| {
                work.links()
                    .any(|link| snapshot.is_selected(link))
                    .then(|| sync_work(work, &|id| Ok(snapshot.find(id))))
                    .transpose()
            };
            works.iter().map(|(_, work)| outcome(work)).collect()
        };
        let read = |first: i64| {
            let mut works: Vec<(i64, Work)> = Vec::new();
            self.store.each_between(
                RecordKind::Work,
                first,
                first + BATCH - 1,
                |row, stored| {
                    works.push((row, stored.into_work()));
                    Ok(())
                },
            )?;
            Ok::<_, crate::error::Error>(works)
        };
        let last = self.store.last_row(RecordKind::Work)?;
        progress.start(last.unsigned_abs());
        let mut works = read(1)?;
        for first in (1..=last).step_by(BATCH as usize) {
            progress.advance_to(first.unsigned_abs())?;
            let (mine, theirs) = works.split_at(works.len() * 2 / 5);
            let (next, mine, theirs) = thread::scope(|scope| {
                let other = scope.spawn(|| outcomes(theirs));
                (
                    read(first + BATCH),
                    outcomes(mine),
                    other
                        .join()
                        .unwrap_or_else(|panic| std::panic::resume_unwind(panic)),
                )
            });
            for ((row, work), outcome) in std::mem::replace(&mut works, next?)
                .into_iter()
                .zip(mine?.into_iter().chain(theirs?))
            {
                outcome
                    .map(|outcome| reached(row, work, outcome))
                    .transpose()?;
            }
        }
        Ok(())
    }
}
