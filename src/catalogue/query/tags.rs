//! The record tags of 992$b, over the whole catalogue.

use std::collections::BTreeMap;

use crate::catalogue::Catalogue;
use crate::{dialect::RecordKind, error::Result, progress::Progress, store::Selection};

impl Catalogue {
    /// Each tag with its number of works.
    pub fn tags(&self, progress: &Progress) -> Result<BTreeMap<String, u64>> {
        let mut counts: BTreeMap<String, u64> = BTreeMap::new();
        progress.start(self.record_counts()?.works);
        self.store
            .each_stored(RecordKind::Work, Selection::All, |row, stored| {
                stored
                    .into_work()
                    .tags()
                    .into_iter()
                    .for_each(|tag| *counts.entry(tag).or_default() += 1);
                progress.advance_to(row.unsigned_abs())
            })?;
        Ok(counts)
    }
}
