//! The check of the whole catalogue.

use crate::catalogue::{Catalogue, cache::Cache, sync::snapshot::Snapshot};
use crate::{
    dialect::RecordKind,
    error::Result,
    progress::Progress,
    split::{Finding, audit},
    store::Selection,
};

impl Catalogue {
    /// Gives each finding to `found`: those on authorities, then those on works.
    pub fn audit(
        &self,
        progress: &Progress,
        found: &mut dyn FnMut(Finding) -> Result<()>,
    ) -> Result<()> {
        self.store.read(|| {
            let snapshot = Snapshot::take(self, progress, |_, _| false)?;
            let size = self.record_counts()?;
            progress.start(size.authorities + size.works);
            let cache = Cache::new(self);
            let lookup = |id: &str| cache.find(id);
            let quickly = |id: &str| {
                snapshot
                    .as_ref()
                    .map_or_else(|| cache.find(id), |snapshot| Ok(snapshot.find(id)))
            };
            let work = |id: &str| {
                Ok(self
                    .store
                    .stored(RecordKind::Work, id)?
                    .map(|stored| stored.into_work()))
            };
            self.store
                .each_stored(RecordKind::Authority, Selection::All, |row, stored| {
                    progress.advance_to(row.unsigned_abs())?;
                    let authority = stored.into_authority();
                    let linked = || self.store.count_linked(&authority.id);
                    audit::authority(&authority, &linked, &work, &lookup)?
                        .into_iter()
                        .try_for_each(&mut *found)
                })?;
            self.store
                .each_stored(RecordKind::Work, Selection::All, |row, stored| {
                    progress.advance_to(size.authorities + row.unsigned_abs())?;
                    audit::work(&stored.into_work(), &quickly)?
                        .into_iter()
                        .try_for_each(&mut *found)
                })
        })
    }
}
