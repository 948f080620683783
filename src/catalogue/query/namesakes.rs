//! Finds the authorities that have the same name as a source, or nearly.

use super::search::{EXTRA_MATCHES, SearchHit};
use crate::{
    catalogue::{Catalogue, Split},
    dialect::Authority,
    error::Result,
    split::target_error,
    text::Alphabet,
};

/// How many namesakes the suggestions take when the user names none.
pub const MAX_CANDIDATES: usize = 20;

impl Catalogue {
    /// The IDs of the namesakes that become candidates for the suggestions when the user names none.
    pub fn default_candidates(&self, split: &Split) -> Result<Vec<String>> {
        let namesakes = self.namesakes(&split.source, MAX_CANDIDATES)?;
        Ok(namesakes.into_iter().map(|hit| hit.id).collect())
    }

    /// The namesakes that the source's works could move to, the closest first.
    pub fn namesakes(&self, source: &Authority, limit: usize) -> Result<Vec<SearchHit>> {
        let mut namesakes: Vec<SearchHit> = Vec::new();
        for query in namesake_queries(source) {
            let hits = self.search(
                &query,
                limit.saturating_add(EXTRA_MATCHES),
                Alphabet::English,
            )?;
            for mut hit in hits {
                if namesakes.len() >= limit {
                    return Ok(namesakes);
                }
                let authority = self.lookup(&hit.id)?;
                let can_be_target = target_error(source, &hit.id, authority.as_deref()).is_none();
                if can_be_target && namesakes.iter().all(|listed| listed.id != hit.id) {
                    // The user typed nothing, so there is nothing to highlight.
                    hit.matched.clear();
                    namesakes.push(hit);
                }
            }
        }
        Ok(namesakes)
    }
}

/// The whole name, and then the name with its last word cut to an initial, so that "Frane" also finds "Fran".
pub fn namesake_queries(source: &Authority) -> Vec<String> {
    let name = source.folded_name();
    let mut queries = Vec::new();
    if !name.is_empty() {
        queries.push(name.clone());
    }
    if let Some((surname, forename)) = name.rsplit_once(' ')
        && let Some(initial) = forename.chars().next()
    {
        queries.push(format!("{surname} {initial}"));
    }
    queries
}
