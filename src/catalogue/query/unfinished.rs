//! Lists the plans that are not committed, and the splits that are not verified.

use super::search::SearchHit;
use crate::{catalogue::Catalogue, error::Result, split::SplitState, store::NoteKind, text::Query};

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
            let mut plans = Vec::new();
            for source in self.plan_sources_latest_first()? {
                if let Some(authority) = self.hit_for(&source)? {
                    plans.push(UnfinishedPlan {
                        authority,
                        decided: self.store.count_notes(NoteKind::Decision, &source)?,
                    });
                }
            }
            Ok(plans)
        })
    }

    /// The sources with a plan, and then those of the latest commits that are not verified yet.
    pub fn unfinished_splits(&self) -> Result<Vec<SearchHit>> {
        /// The state of a split takes a look at each of its moves, so older commits are left to `todos`.
        const MAX_COMMITS: usize = 200;
        self.store.read(|| {
            let plans = self.unfinished_plans()?.into_iter();
            let mut hits: Vec<SearchHit> = plans.map(|plan| plan.authority).collect();
            for source in self.store.committed_sources()?.iter().take(MAX_COMMITS) {
                let hit = self.hit_for(source)?;
                hits.extend(hit.filter(|hit| {
                    matches!(
                        hit.state,
                        Some(SplitState::ToBeEntered | SplitState::WaitingForSync)
                    )
                }));
            }
            Ok(hits)
        })
    }

    fn hit_for(&self, id: &str) -> Result<Option<SearchHit>> {
        let Some(authority) = self.lookup(id)? else {
            return Ok(None);
        };
        let nothing_typed = Query::new("");
        self.search_hit(&authority, self.store.count_linked(id)?, &nothing_typed)
            .map(Some)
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
