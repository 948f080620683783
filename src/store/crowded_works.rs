//! Keeps the works that have very many headings in memory, so that none is read again for each person that it names.

use std::sync::{Arc, PoisonError, RwLock};

use foldhash::HashMap;

use super::{Store, samples::sample_rows};
use crate::{
    dialect::{Authority, CrowdedWork, Work},
    error::Result,
};

/// Enough for some 150 works with 3,000 headings each.
const MAX_BYTES: usize = 100_000_000;

/// Serves one operation, and does not notice when a work changes. Threads can share it.
#[derive(Default)]
pub struct CrowdedWorks(RwLock<KeptWorks>);

#[derive(Default)]
struct KeptWorks {
    by_row: HashMap<i64, Arc<CrowdedWork>>,
    bytes: usize,
}

enum FoundWork {
    Ordinary(Work),
    Crowded(Arc<CrowdedWork>),
}

impl CrowdedWorks {
    /// As [`Store::sample_of`], but a crowded work comes as its excerpt for this authority.
    pub fn sample_for(
        &self,
        store: &Store,
        authority: &str,
        rows: &[i64],
        limit: usize,
    ) -> Result<Vec<Work>> {
        let mut works: Vec<Work> = Vec::new();
        for row in sample_rows(rows, limit) {
            works.extend(self.work_at(store, row)?.map(|found| match found {
                FoundWork::Ordinary(work) => work,
                FoundWork::Crowded(work) => work.excerpt_for(authority),
            }));
        }
        Ok(works)
    }

    /// As [`Store::links_only_authority`].
    pub(super) fn links_only_authority(
        &self,
        store: &Store,
        id: &str,
    ) -> Result<Option<Authority>> {
        let Some(row) = store.first_linked_row(id)? else {
            return Ok(None);
        };
        let found = self.work_at(store, row)?;
        let heading = found.as_ref().and_then(|found| match found {
            FoundWork::Ordinary(work) => work.headings_of(id).next(),
            FoundWork::Crowded(work) => work.heading_of(id),
        });
        Ok(heading.map(|heading| Authority::from_link(id, heading)))
    }

    fn work_at(&self, store: &Store, row: i64) -> Result<Option<FoundWork>> {
        if let Some(kept) = self.kept_at(row) {
            return Ok(Some(FoundWork::Crowded(kept)));
        }
        Ok(store.work_at(row)?.map(|work| {
            if work.is_crowded() {
                FoundWork::Crowded(self.keep(row, CrowdedWork::new(work)))
            } else {
                FoundWork::Ordinary(work)
            }
        }))
    }

    fn kept_at(&self, row: i64) -> Option<Arc<CrowdedWork>> {
        let kept = self.0.read().unwrap_or_else(PoisonError::into_inner);
        kept.by_row.get(&row).cloned()
    }

    fn keep(&self, row: i64, work: CrowdedWork) -> Arc<CrowdedWork> {
        let work = Arc::new(work);
        let mut kept = self.0.write().unwrap_or_else(PoisonError::into_inner);
        // Any work may go. They are read in cycles, so dropping the oldest would drop the one that is needed next.
        while kept.bytes > MAX_BYTES
            && let Some(&other) = kept.by_row.keys().next()
        {
            kept.remove(other);
        }
        // Another thread may have read the same work meanwhile.
        kept.remove(row);
        kept.bytes += work.bytes();
        kept.by_row.insert(row, work.clone());
        work
    }
}

impl KeptWorks {
    fn remove(&mut self, row: i64) {
        if let Some(work) = self.by_row.remove(&row) {
            self.bytes -= work.bytes();
        }
    }
}
