//! Finds authorities by heading, variant or ID.

use std::{collections::BinaryHeap, ops::Range};

use crate::catalogue::Catalogue;
use crate::{
    dialect::{Authority, RecordKind, Status, authority_key},
    error::Result,
    split::Plan,
    store::{NameBlock, NoteKind},
    text::{Alphabet, Cost, Query},
};

/// Read beyond the limit, since one authority may match by several names, and ties go by works.
const SPARE: usize = 60;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SearchHit {
    pub id: String,
    /// With the dates.
    pub heading: String,
    pub dates: String,
    pub status: Status,
    pub works: u64,
    /// The variant or parallel heading that matched, if the heading itself did not.
    pub variant: Option<String>,
    /// Byte ranges of the variant if there is one, else of the heading.
    pub matched: Vec<Range<usize>>,
    /// It has a plan that is not committed.
    pub unfinished: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct UnfinishedPlan {
    pub authority: SearchHit,
    pub decided: u64,
}

/// All folded names, read on the first search and kept current block by block.
#[derive(Default)]
pub(in crate::catalogue) struct NameIndex {
    revision: Option<i64>,
    blocks: Vec<NameBlock>,
}

impl NameIndex {
    /// The rows of the best matches.
    fn best(&self, query: &Query, forgiving: bool, count: usize) -> Vec<(Cost, i64)> {
        let anchors = query.anchors(forgiving);
        let among = |blocks: &[NameBlock]| {
            let mut best: BinaryHeap<(Cost, usize, usize)> = BinaryHeap::new();
            let mut ceiling = Cost::MAX;
            for (nth, block) in blocks.iter().enumerate() {
                query.search(
                    &block.names,
                    &anchors,
                    forgiving,
                    &mut ceiling,
                    |cost, offset| {
                        if best.len() < count {
                            best.push((cost, nth, offset));
                        } else if let Some(mut worst) =
                            best.peek_mut().filter(|worst| cost < worst.0)
                        {
                            *worst = (cost, nth, offset);
                        }
                        best.peek()
                            .filter(|_| best.len() >= count)
                            .map_or(Cost::MAX, |worst| worst.0)
                    },
                );
            }
            best.into_iter()
                .map(|(cost, nth, offset)| (cost, blocks[nth].row_at(offset)))
                .collect::<Vec<_>>()
        };
        let (first, second) = self.blocks.split_at(self.blocks.len() / 2);
        let mut best = std::thread::scope(|scope| {
            let other = scope.spawn(|| among(second));
            [
                among(first),
                other
                    .join()
                    .unwrap_or_else(|panic| std::panic::resume_unwind(panic)),
            ]
            .concat()
        });
        best.sort_unstable();
        best.truncate(count);
        best
    }
}

impl Catalogue {
    /// Reads the names ahead, so that the first search need not.
    pub fn prepare_search(&self) -> Result<()> {
        self.store.read(|| {
            let mut index = self.names.borrow_mut();
            let revision = self.store.revision()?;
            for block in self.store.name_blocks_after(index.revision.unwrap_or(-1))? {
                match index
                    .blocks
                    .binary_search_by_key(&block.number, |known| known.number)
                {
                    Ok(at) => index.blocks[at] = block,
                    Err(at) => index.blocks.insert(at, block),
                }
            }
            index.revision = Some(revision);
            Ok(())
        })
    }

    /// Best first; equal matches by their number of works, then by `alphabet`.
    ///
    /// An empty query gives those with the most works among the catalogue's first few hundred.
    pub fn search(&self, typed: &str, limit: usize, alphabet: Alphabet) -> Result<Vec<SearchHit>> {
        const BROWSED: i64 = 300;
        let query = Query::new(typed);
        self.store.read(|| {
            let rows: Vec<(Cost, i64)> = match query.is_empty() {
                true if typed.trim().is_empty() => (1..=BROWSED
                    .max(limit.try_into().unwrap_or(BROWSED))
                    .min(self.store.last_row(RecordKind::Authority)?))
                    .map(|row| (0, row))
                    .collect(),
                true => Vec::new(),
                false => self.matching_rows(&query, limit)?,
            };
            let mut ranked: Vec<(Option<Cost>, Authority, u64)> = Vec::new();
            let by_id = self
                .store
                .stored(RecordKind::Authority, authority_key(typed))?
                .map(|stored| Ok((None, Some(stored))));
            let by_name = rows.into_iter().map(|(cost, row)| {
                self.store
                    .stored_at(RecordKind::Authority, row)
                    .map(|stored| (Some(cost), stored))
            });
            let mut seen = std::collections::HashSet::new();
            for candidate in by_id.into_iter().chain(by_name) {
                let (cost, Some(stored)) = candidate? else {
                    continue;
                };
                if !seen.insert(stored.id.clone()) {
                    continue;
                }
                let works = self.store.count_linked(&stored.id)?;
                // A stand-in outlives its last link, but there is nothing left to find.
                if works > 0 || !stored.links_only || stored.imported.is_some() {
                    ranked.push((cost, stored.into_authority(), works));
                }
            }
            ranked.sort_by_cached_key(|(cost, authority, works)| {
                (
                    *cost,
                    std::cmp::Reverse(*works),
                    alphabet.sort_key(&authority.heading()),
                )
            });
            ranked
                .iter()
                .take(limit)
                .map(|(_, authority, works)| self.found(authority, *works, &query))
                .collect()
        })
    }

    fn matching_rows(&self, query: &Query, limit: usize) -> Result<Vec<(Cost, i64)>> {
        /// With this many matches as typed, nobody looks for a typo.
        const ENOUGH: usize = 10;
        self.prepare_search()?;
        let index = self.names.borrow();
        let count = limit.saturating_add(SPARE);
        let mut rows = index.best(query, false, count);
        if rows.len() < ENOUGH {
            rows.extend(index.best(query, true, count));
            rows.sort_unstable();
        }
        Ok(rows)
    }

    fn found(&self, authority: &Authority, works: u64, query: &Query) -> Result<SearchHit> {
        let heading = authority.heading();
        let best = authority
            .names()
            .into_iter()
            .filter_map(|name| Some((query.cost(&name)?, name)))
            .min_by_key(|(cost, _)| crate::text::kind_of_match(*cost));
        let variant = best.map(|(_, name)| name).filter(|name| *name != heading);
        Ok(SearchHit {
            id: authority.id.clone(),
            dates: crate::text::for_display(&authority.name().dates),
            status: authority.status(),
            works,
            matched: query.matches(variant.as_ref().unwrap_or(&heading)),
            variant,
            heading,
            unfinished: self
                .store
                .note::<Plan>(NoteKind::Plan, &authority.id, "")?
                .is_some(),
        })
    }

    /// The plans that are not committed, the last one worked on first.
    pub fn unfinished_plans(&self) -> Result<Vec<UnfinishedPlan>> {
        const RECENT: u32 = 200;
        self.store.read(|| {
            let mut sources = self.store.owners(NoteKind::Plan)?;
            let recent = if sources.len() > 1 {
                self.log(RECENT)?
            } else {
                Vec::new()
            };
            sources.sort_by_cached_key(|source| {
                recent
                    .iter()
                    .position(|action| action.source.as_ref() == Some(source))
                    .unwrap_or(usize::MAX)
            });
            let mut unfinished: Vec<UnfinishedPlan> = Vec::new();
            for source in sources {
                let Some(authority) = self.lookup(&source)? else {
                    continue;
                };
                let authority = self.found(
                    &authority,
                    self.store.count_linked(&source)?,
                    &Query::new(""),
                )?;
                unfinished.push(UnfinishedPlan {
                    authority,
                    decided: self.store.count_notes(NoteKind::Decision, &source)?,
                });
            }
            Ok(unfinished)
        })
    }

    /// The authorities that could take the source's works and have its name, or nearly: the closest first.
    pub fn namesakes(&self, source: &Authority, limit: usize) -> Result<Vec<SearchHit>> {
        let name = source.folded_name();
        // "Frane" should offer "Fran" too, so the surname and the initial are asked for as well.
        let loose = name.rsplit_once(' ').and_then(|(surname, forename)| {
            Some(format!("{surname} {}", forename.chars().next()?))
        });
        let mut namesakes: Vec<SearchHit> = Vec::new();
        for typed in [Some(name), loose]
            .into_iter()
            .flatten()
            .filter(|typed| !typed.is_empty())
        {
            for found in self.search(&typed, limit.saturating_add(SPARE), Alphabet::English)? {
                let usable = crate::split::target_error(
                    source,
                    &found.id,
                    self.lookup(&found.id)?.as_deref(),
                )
                .is_none();
                if usable
                    && namesakes.len() < limit
                    && namesakes.iter().all(|known| known.id != found.id)
                {
                    namesakes.push(SearchHit {
                        matched: Vec::new(),
                        ..found
                    });
                }
            }
        }
        Ok(namesakes)
    }
}
