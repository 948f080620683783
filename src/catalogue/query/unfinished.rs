//! Lists the plans that are not committed.

use super::search::SearchHit;
use crate::{catalogue::Catalogue, error::Result, store::NoteKind, text::Query};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct UnfinishedPlan {
    pub authority: SearchHit,
    /// How many works are decided.
    pub decided: u64,
}

impl Catalogue {
    /// The plan that was worked on last comes first.
    pub fn unfinished_plans(&self) -> Result<Vec<UnfinishedPlan>> {
        self.store.read(|| {
            let nothing_typed = Query::new("");
            let mut plans = Vec::new();
            for source in self.plan_sources_latest_first()? {
                if let Some(authority) = self.lookup(&source)? {
                    let works = self.store.count_linked(&source)?;
                    plans.push(UnfinishedPlan {
                        authority: self.search_hit(&authority, works, &nothing_typed)?,
                        decided: self.store.count_notes(NoteKind::Decision, &source)?,
                    });
                }
            }
            Ok(plans)
        })
    }

    fn plan_sources_latest_first(&self) -> Result<Vec<String>> {
        /// Plans that are not among this many of the log's latest entries come last.
        const LOG_ENTRIES: u32 = 200;
        let mut sources = self.store.note_owners(NoteKind::Plan)?;
        if sources.len() > 1 {
            let log = self.log(LOG_ENTRIES)?;
            sources.sort_by_cached_key(|source| {
                log.iter()
                    .position(|entry| entry.source.as_ref() == Some(source))
                    .unwrap_or(usize::MAX)
            });
        }
        Ok(sources)
    }
}
