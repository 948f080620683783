//! Ranks the catalogue's authorities by how likely they are to mix people.
//!
//! Each step looks more closely at fewer authorities. A large catalogue is screened first. Then a few works of each
//! remaining authority are checked, and then many more works of those that rank highest.

use std::collections::HashSet;

use super::screening::{MAX_WORKS, ScoredRow, keep_highest};
use crate::{
    catalogue::Catalogue,
    dialect::{Authority, Entity, RecordKind, Work},
    error::Result,
    progress::Progress,
    store::CrowdedWorks,
    suggest::{Background, ConflationCheck, ScanHit},
};

/// The most works of one authority that the first check reads. From them it estimates the second check's score.
const FIRST_CHECK_WORKS: usize = 20;

/// The second check takes twice as many authorities as were asked for, and this many more.
const EXTRA_SHORTLISTED: usize = 200;
/// The first check takes this many for each of those, or one authority in [`CHECKED_ONE_IN`] if that is more.
const CHECKED_PER_SHORTLISTED: usize = 8;
const CHECKED_ONE_IN: usize = 100;
/// How many authorities a thread takes at a time.
const BLOCK_ROWS: usize = 32;

/// What the threads of one scan share.
struct ScanContext<'a> {
    background: Background,
    dismissed: HashSet<String>,
    crowded: CrowdedWorks,
    progress: &'a Progress,
}

struct SampleCheck<'a> {
    authority: Authority,
    check: ConflationCheck<'a>,
    /// How many times as many works the second check reads.
    times_more: f64,
}

impl ScanContext<'_> {
    fn is_scanned(&self, authority: &Authority) -> bool {
        !authority.is_out_of_use()
            && authority.entity() == Entity::Person
            && !self.dismissed.contains(&authority.id)
    }
}

impl Catalogue {
    /// The likeliest first. Dismissed authorities are left out, and so are those that seem to be one person.
    pub fn scan(&self, limit: usize, progress: &Progress) -> Result<Vec<ScanHit>> {
        let scan = ScanContext {
            background: self.store.read(|| self.background(progress))?,
            dismissed: self.dismissed()?,
            crowded: CrowdedWorks::default(),
            progress,
        };
        let shortlist_size = limit.saturating_mul(2).saturating_add(EXTRA_SHORTLISTED);
        let rows = self.rows_to_check(&scan, shortlist_size)?;
        let shortlist = self.highest_scores(&scan, &rows, FIRST_CHECK_WORKS, shortlist_size)?;
        let rows: Vec<i64> = shortlist.iter().map(|scored| scored.row).collect();
        let mut shortlist = self.highest_scores(&scan, &rows, MAX_WORKS, shortlist_size)?;
        shortlist.retain(|scored| scored.score > ConflationCheck::NEGLIGIBLE_SCORE);

        // Each check is built again, since keeping those of the whole shortlist would take too much memory.
        let mut hits = Vec::new();
        for ScoredRow { score, row } in shortlist {
            if hits.len() < limit
                && let Some(SampleCheck {
                    authority, check, ..
                }) = self.conflation_check(&scan, row, MAX_WORKS)?
                && let Some(reasons) = check.into_reasons(score)
            {
                hits.push(ScanHit {
                    heading: authority.heading(),
                    works: self.store.count_linked(&authority.id)?,
                    id: authority.id,
                    score,
                    reasons,
                });
            }
        }
        Ok(hits)
    }

    /// All the rows of a small catalogue, or those that the screening of a large one picks.
    fn rows_to_check(&self, scan: &ScanContext<'_>, shortlist_size: usize) -> Result<Vec<i64>> {
        let last_row = self.store.last_row(RecordKind::Authority)?;
        let count = shortlist_size
            .saturating_mul(CHECKED_PER_SHORTLISTED)
            .max(last_row as usize / CHECKED_ONE_IN);
        if last_row as usize <= count {
            return Ok((1..=last_row).collect());
        }
        let is_scanned = |authority: &Authority| scan.is_scanned(authority);
        self.screen(
            count,
            is_scanned,
            &scan.background.frequencies,
            scan.progress,
        )
    }

    /// Checks up to `max_works` of each of these authorities, and gives the `limit` that score highest.
    fn highest_scores(
        &self,
        scan: &ScanContext<'_>,
        rows: &[i64],
        max_works: usize,
        limit: usize,
    ) -> Result<Vec<ScoredRow>> {
        scan.progress.start(rows.len() as u64);
        let by_block = self.in_parallel(rows.chunks(BLOCK_ROWS), |catalogue, block| {
            let mut scored: Vec<ScoredRow> = Vec::new();
            for &row in block {
                let sample = catalogue
                    .store
                    .read(|| catalogue.conflation_check(scan, row, max_works))?;
                if let Some(sample) = sample {
                    let score = sample.check.score(sample.times_more);
                    scored.push(ScoredRow { score, row });
                }
            }
            Ok(scored)
        })?;
        let mut scored: Vec<ScoredRow> = by_block.into_iter().flatten().collect();
        keep_highest(&mut scored, limit);
        Ok(scored)
    }

    /// Checks a sample of the works of the authority in this row for signs that they are by more than one person.
    ///
    /// `None` for an authority that the scan leaves out.
    fn conflation_check<'a>(
        &self,
        scan: &'a ScanContext<'_>,
        row: i64,
        max_works: usize,
    ) -> Result<Option<SampleCheck<'a>>> {
        scan.progress.advance()?;
        let stored = self.store.stored_at(RecordKind::Authority, row)?;
        let authority = stored.map(|stored| stored.into_authority());
        let Some(authority) = authority.filter(|authority| scan.is_scanned(authority)) else {
            return Ok(None);
        };
        let rows = self.store.linked_rows(&authority.id)?;
        if rows.len() < 2 {
            return Ok(None);
        }
        let works = scan
            .crowded
            .sample_for(&self.store, &authority.id, &rows, max_works)?;
        // A work that the authority's 990 fields move to somebody else no longer counts.
        let stays = |work: &&Work| authority.targets_of(&work.id).is_empty();
        let works: Vec<&Work> = works.iter().filter(stays).collect();
        let Background {
            frequencies,
            weights,
        } = &scan.background;
        Ok(Some(SampleCheck {
            check: ConflationCheck::new(&authority, &works, frequencies, weights),
            times_more: rows.len().min(MAX_WORKS) as f64 / rows.len().min(max_works) as f64,
            authority,
        }))
    }
}
