//! The check of the whole catalogue. Its rules are in [`crate::split::audit`].

use crate::{
    catalogue::{Catalogue, cache::AuthorityCache, sync::snapshot::AuthoritySnapshot},
    dialect::RecordKind,
    error::Result,
    progress::Progress,
    split::{
        Finding,
        audit::{Ways, audit_authority, audit_work},
    },
    store::Selection,
};

impl Catalogue {
    /// Passes each finding to `report`: first those on authorities, then those on works.
    pub fn audit(
        &self,
        progress: &Progress,
        report: &mut dyn FnMut(Finding) -> Result<()>,
    ) -> Result<()> {
        let (store, dialect) = (&self.store, self.overall_dialect()?);
        let report = &mut |finding: Finding| report(Finding { dialect, ..finding });
        store.read(|| {
            // The snapshot serves only for look-ups here, so no authority is marked as needing the sync.
            let snapshot = AuthoritySnapshot::read(self, progress, |_, _| false)?;
            let counts = self.record_counts()?;
            progress.start(counts.authorities + counts.works);

            let cache = AuthorityCache::new(self);
            let find_work = |id: &str| store.work(id);
            let find_authority = |id: &str| cache.find(id);
            let ways = Ways::new(&find_authority);
            store.each_stored(RecordKind::Authority, Selection::All, |row, stored| {
                progress.advance_to(row.unsigned_abs())?;
                let authority = stored.into_authority();
                let count_works = || store.count_linked(&authority.id);
                let findings = audit_authority(&authority, &count_works, &find_work, &ways)?;
                findings.into_iter().try_for_each(&mut *report)
            })?;

            // Works need only their authorities' headings, and the snapshot has those in memory.
            let lookup = |id: &str| match &snapshot {
                Some(snapshot) => Ok(snapshot.find(id)),
                None => cache.find(id),
            };
            store.each_stored(RecordKind::Work, Selection::All, |row, stored| {
                progress.advance_to(counts.authorities + row.unsigned_abs())?;
                let findings = audit_work(&stored.into_work(), &lookup)?;
                findings.into_iter().try_for_each(&mut *report)
            })
        })
    }
}
