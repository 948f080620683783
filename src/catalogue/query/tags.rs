//! Counts the record tags that libraries have put on works, over the whole catalogue.

use std::collections::BTreeMap;

use crate::{
    catalogue::Catalogue, dialect::RecordKind, error::Result, progress::Progress, store::Selection,
};

impl Catalogue {
    /// Each tag with its number of works.
    pub fn tags(&self, progress: &Progress) -> Result<BTreeMap<String, u64>> {
        let mut counts: BTreeMap<String, u64> = BTreeMap::new();
        progress.start(self.record_counts()?.works);
        self.store
            .each_stored(RecordKind::Work, Selection::All, |row, stored| {
                for tag in stored.into_work().tags() {
                    *counts.entry(tag).or_default() += 1;
                }
                progress.advance_to(row.unsigned_abs())
            })?;
        Ok(counts)
    }
}
