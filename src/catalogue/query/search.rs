//! Finds authorities by heading, variant or ID.

use std::{cmp::Reverse, collections::HashSet, ops::Range};

use super::name_index::MatchingRow;
use crate::{
    catalogue::Catalogue,
    dialect::{Authority, RecordKind, Status},
    error::Result,
    split::{SplitState, tell_apart},
    store::StoredRecord,
    text::{self, Alphabet, MatchCost, Query, word_match_level},
};

/// How many matches are read beyond the limit, since some are then dropped as repeats or reordered.
pub(super) const EXTRA_MATCHES: usize = 60;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SearchHit {
    pub id: String,
    /// The whole heading, with the dates.
    pub heading: String,
    /// The folded surname and forename, which are equal for namesakes.
    pub folded_name: String,
    pub dates: String,
    pub status: Status,
    /// The number of linked works.
    pub works: u64,
    /// The variant or parallel heading that matched, if the heading itself did not.
    pub variant: Option<String>,
    /// The byte ranges that matched: of the variant if there is one, and otherwise of the heading.
    pub matched: Vec<Range<usize>>,
    /// What tells it from the other results, if its heading does not.
    pub detail: Option<String>,
    /// The state of its split, if it has one.
    pub state: Option<SplitState>,
}

/// Sorts the best first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum MatchedBy {
    Id,
    Name(MatchCost),
}

struct MatchingAuthority {
    matched_by: MatchedBy,
    authority: Authority,
    works: u64,
}

impl Catalogue {
    /// Reads the name index. Calling it early makes the first search quicker.
    pub fn prepare_search(&self) -> Result<()> {
        self.store
            .read(|| self.names.borrow_mut().refresh(&self.store))
    }

    /// The best match first. Equal matches are ordered by their number of works, and then by `alphabet`.
    ///
    /// An empty query gives the authorities with the most works among a few hundred of the catalogue's.
    pub fn search(&self, typed: &str, limit: usize, alphabet: Alphabet) -> Result<Vec<SearchHit>> {
        let query = Query::new(typed);
        self.store.read(|| {
            let rows = if typed.trim().is_empty() {
                self.first_rows(limit)?
            } else {
                self.matching_rows(&query, limit)?
            };
            let mut matches = self.read_matches(typed, rows)?;
            matches.sort_by_cached_key(|found| {
                let heading = alphabet.sort_key(&found.authority.heading());
                (found.matched_by, Reverse(found.works), heading)
            });
            matches.truncate(limit);
            let people: Vec<&Authority> = matches.iter().map(|found| &found.authority).collect();
            let labels = tell_apart(&people, |person| self.title_of_first_work(&person.id))?;
            let mut hits: Vec<SearchHit> = Vec::new();
            for (found, label) in matches.iter().zip(labels) {
                hits.push(SearchHit {
                    detail: label.detail,
                    ..self.search_hit(&found.authority, found.works, &query)?
                });
            }
            Ok(hits)
        })
    }

    /// For an empty query: the catalogue's first rows and some that have works, all as equally good matches.
    fn first_rows(&self, limit: usize) -> Result<Vec<MatchingRow>> {
        const MIN_ROWS: i64 = 300;
        const WITH_WORKS: i64 = 50;
        let wanted = i64::try_from(limit).unwrap_or(MIN_ROWS).max(MIN_ROWS);
        let last = wanted.min(self.store.last_row(RecordKind::Authority)?);
        // A whole authority file may have come with the works of a few of its people.
        let with_works = self.store.rows_of_authorities_with_works(WITH_WORKS)?;
        let rows = (1..=last).chain(with_works.into_iter().filter(|&row| row > last));
        Ok(rows.map(|row| MatchingRow { cost: 0, row }).collect())
    }

    fn matching_rows(&self, query: &Query, limit: usize) -> Result<Vec<MatchingRow>> {
        if query.is_empty() {
            return Ok(Vec::new());
        }
        self.prepare_search()?;
        let count = limit.saturating_add(EXTRA_MATCHES);
        Ok(self.names.borrow().search(query, count))
    }

    /// Reads the authority that has the ID, if there is one, and then those at `rows`. Each is returned once.
    fn read_matches(&self, typed: &str, rows: Vec<MatchingRow>) -> Result<Vec<MatchingAuthority>> {
        let mut matches = Vec::new();
        let mut seen = HashSet::new();
        let mut add = |matched_by, stored: Option<StoredRecord>| -> Result<()> {
            let Some(stored) = stored else {
                return Ok(());
            };
            let is_repeat = !seen.insert(stored.id.clone());
            if is_repeat {
                return Ok(());
            }
            let works = self.store.count_linked(&stored.id)?;
            // An authority that was known only from links keeps its row when the last link goes. It is not listed.
            let is_obsolete = works == 0 && stored.links_only && !stored.is_changed_here();
            if !is_obsolete {
                matches.push(MatchingAuthority {
                    matched_by,
                    authority: stored.into_authority(),
                    works,
                });
            }
            Ok(())
        };
        add(
            MatchedBy::Id,
            self.store
                .stored(RecordKind::Authority, &self.exact_id(typed)?)?,
        )?;
        for MatchingRow { cost, row } in rows {
            let stored = self.store.stored_at(RecordKind::Authority, row)?;
            add(MatchedBy::Name(cost), stored)?;
        }
        Ok(matches)
    }

    pub(super) fn search_hit(
        &self,
        authority: &Authority,
        works: u64,
        query: &Query,
    ) -> Result<SearchHit> {
        let heading = authority.heading();
        let variant = matched_variant(authority, query, &heading);
        Ok(SearchHit {
            id: authority.id.clone(),
            dates: text::for_display(&authority.name().dates),
            folded_name: authority.folded_name(),
            status: authority.status(),
            works,
            matched: query.matched_ranges(variant.as_ref().unwrap_or(&heading)),
            variant,
            heading,
            detail: None,
            state: self.split_state(&authority.id)?,
        })
    }
}

/// The authority's name that matches best, with its cost.
///
/// The heading comes first among the names and wins a tie, so a variant is shown only if it matches better.
pub fn best_name(authority: &Authority, query: &Query) -> Option<(MatchCost, String)> {
    let names = authority.names().into_iter();
    names
        .filter_map(|name| Some((query.cost(&name)?, name)))
        .min_by_key(|(cost, _)| word_match_level(*cost))
}

/// The name that matches best, unless that is the authority's `heading`.
pub fn matched_variant(authority: &Authority, query: &Query, heading: &str) -> Option<String> {
    let (_, name) = best_name(authority, query)?;
    (name != heading).then_some(name)
}
