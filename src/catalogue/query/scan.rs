//! Ranks the catalogue's authorities by how likely they are to mix people.
//!
//! The first pass scores a few works of every authority, on several threads. The second pass scores many more works
//! of the authorities that ranked highest.

use std::{
    collections::HashSet,
    sync::atomic::{AtomicI64, Ordering::Relaxed},
    thread,
};

use crate::{
    catalogue::{Catalogue, threads},
    dialect::{Authority, Entity, RecordKind, Work},
    error::Result,
    progress::Progress,
    store::CrowdedWorks,
    suggest::{ClueFrequencies, ConflationCheck, ScanHit, Weights},
};

// The most works of one authority that each pass reads.
const FIRST_PASS_WORKS: usize = 20;
const SECOND_PASS_WORKS: usize = 200;

/// The second pass takes twice as many authorities as were asked for, and this many more.
const EXTRA_SHORTLISTED: usize = 200;
/// How many authority rows a thread takes at a time.
const BLOCK_ROWS: i64 = 256;
/// Each thread has a page cache of its own, so this limits the memory used.
const MAX_THREADS: usize = 8;

/// What the threads of one scan share.
struct ScanContext<'a> {
    weights: Weights,
    frequencies: ClueFrequencies,
    dismissed: HashSet<String>,
    crowded: CrowdedWorks,
    /// The first row that no thread has taken yet.
    next_row: AtomicI64,
    last_row: i64,
    shortlist_size: usize,
    progress: &'a Progress,
}

struct ScoredRow {
    score: f64,
    row: i64,
}

/// Sorts the highest score first, and keeps at most `limit`.
fn keep_highest(rows: &mut Vec<ScoredRow>, limit: usize) {
    rows.sort_unstable_by(|one, other| {
        let by_score = other.score.total_cmp(&one.score);
        by_score.then(one.row.cmp(&other.row))
    });
    rows.truncate(limit);
}

impl Catalogue {
    /// The likeliest first. Dismissed authorities are left out, and so are those that seem to be one person.
    pub fn scan(&self, limit: usize, progress: &Progress) -> Result<Vec<ScanHit>> {
        let scan = ScanContext {
            weights: Weights::fitted()?,
            frequencies: self.store.read(|| self.clue_frequencies(progress))?,
            dismissed: self.dismissed()?,
            crowded: CrowdedWorks::default(),
            next_row: AtomicI64::new(1),
            last_row: self.store.last_row(RecordKind::Authority)?,
            shortlist_size: limit.saturating_mul(2).saturating_add(EXTRA_SHORTLISTED),
            progress,
        };
        progress.start(scan.last_row.unsigned_abs());

        let mut shortlist = self.first_pass(&scan)?;
        for scored in &mut shortlist {
            let checked = self.second_pass_check(&scan, scored.row)?;
            scored.score = checked.map_or(0.0, |(_, check)| check.score());
        }
        shortlist.retain(|scored| scored.score > ConflationCheck::NEGLIGIBLE_SCORE);
        keep_highest(&mut shortlist, scan.shortlist_size);

        // Each check is built again, since keeping those of the whole shortlist would take too much memory.
        let mut hits = Vec::new();
        for ScoredRow { score, row } in shortlist {
            if hits.len() < limit
                && let Some((authority, check)) = self.second_pass_check(&scan, row)?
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

    /// Returns the shortlist.
    fn first_pass(&self, scan: &ScanContext<'_>) -> Result<Vec<ScoredRow>> {
        // This thread works too, so the count starts at 1. Each of the others needs its own connection.
        let other_handles: Vec<Self> = (1..thread_count(scan.last_row))
            .map(|_| self.reopen())
            .collect::<Result<_>>()?;
        thread::scope(|scope| {
            let other_threads: Vec<_> = other_handles
                .into_iter()
                .map(|catalogue| scope.spawn(move || catalogue.score_blocks(scan)))
                .collect();
            let mut rows = self.score_blocks(scan)?;
            for thread in other_threads {
                rows.extend(threads::join(thread)?);
            }
            keep_highest(&mut rows, scan.shortlist_size);
            Ok(rows)
        })
    }

    /// Scores blocks of authorities until none is left.
    ///
    /// Each block is a short read of its own, since SQLite cannot empty its write-ahead log during a long one.
    fn score_blocks(&self, scan: &ScanContext<'_>) -> Result<Vec<ScoredRow>> {
        let mut rows = Vec::new();
        loop {
            let first = scan.next_row.fetch_add(BLOCK_ROWS, Relaxed);
            if first > scan.last_row {
                return Ok(rows);
            }
            scan.progress.advance_to(first.unsigned_abs())?;
            if let Err(error) = self.score_block(scan, first, &mut rows) {
                // This leaves no rows for the other threads, so they stop too.
                scan.next_row.store(scan.last_row + 1, Relaxed);
                return Err(error);
            }
            // To bound the memory, the list is cut back whenever it has grown to twice the shortlist.
            if rows.len() / 2 > scan.shortlist_size {
                keep_highest(&mut rows, scan.shortlist_size);
            }
        }
    }

    fn score_block(
        &self,
        scan: &ScanContext<'_>,
        first: i64,
        rows: &mut Vec<ScoredRow>,
    ) -> Result<()> {
        let last = first + BLOCK_ROWS - 1;
        self.store
            .each_between(RecordKind::Authority, first, last, |row, stored| {
                let authority = stored.into_authority();
                if let Some(check) = self.conflation_check(scan, &authority, FIRST_PASS_WORKS)? {
                    let score = check.score();
                    rows.push(ScoredRow { score, row });
                }
                scan.progress.check()
            })
    }

    fn second_pass_check<'a>(
        &self,
        scan: &'a ScanContext<'_>,
        row: i64,
    ) -> Result<Option<(Authority, ConflationCheck<'a>)>> {
        scan.progress.check()?;
        let Some(stored) = self.store.stored_at(RecordKind::Authority, row)? else {
            return Ok(None);
        };
        let authority = stored.into_authority();
        let check = self.conflation_check(scan, &authority, SECOND_PASS_WORKS)?;
        Ok(check.map(|check| (authority, check)))
    }

    /// Checks a sample of the authority's works for signs that they are by more than one person.
    ///
    /// `None` for an authority that the scan leaves out.
    fn conflation_check<'a>(
        &self,
        scan: &'a ScanContext<'_>,
        authority: &Authority,
        max_works: usize,
    ) -> Result<Option<ConflationCheck<'a>>> {
        if authority.is_out_of_use()
            || authority.entity() != Entity::Person
            || scan.dismissed.contains(&authority.id)
        {
            return Ok(None);
        }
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
        let check = ConflationCheck::new(authority, &works, &scan.frequencies, &scan.weights);
        Ok(Some(check))
    }
}

/// Two threads for each core, since the works are read in random order and a thread often waits for the disk.
fn thread_count(rows: i64) -> usize {
    if rows <= BLOCK_ROWS {
        return 1;
    }
    let threads = thread::available_parallelism().map_or(1, |cores| 2 * cores.get());
    threads.min(MAX_THREADS)
}
