//! The first step of a scan of a large catalogue: each work is read once, and each authority gets a rough score.

use crate::{
    catalogue::Catalogue,
    dialect::{Authority, RecordKind},
    error::Result,
    progress::Progress,
    store::sample_rows,
    suggest::{ClueFrequencies, Sketcher, WorkSketch, screening_score},
};

/// How many rows a thread takes at a time.
const BLOCK_ROWS: usize = 2048;
/// The most works of one authority that count in a scan.
pub(super) const MAX_WORKS: usize = 200;

/// The row of an authority.
pub(super) struct ScoredRow {
    pub score: f64,
    pub row: i64,
}

/// Sorts the highest score first, and keeps at most `limit`.
pub(super) fn keep_highest(rows: &mut Vec<ScoredRow>, limit: usize) {
    rows.sort_unstable_by(|one, other| {
        let by_score = other.score.total_cmp(&one.score);
        by_score.then(one.row.cmp(&other.row))
    });
    rows.truncate(limit);
}

/// The first and the last row of the block with this number. Rows are counted from 1.
fn rows_of_block(block: usize) -> (i64, i64) {
    let before = (block * BLOCK_ROWS) as i64;
    (before + 1, before + BLOCK_ROWS as i64)
}

impl Catalogue {
    /// The rows of the `limit` authorities that seem likeliest to mix people, of those that `is_scanned`.
    pub(super) fn screen(
        &self,
        limit: usize,
        is_scanned: impl Fn(&Authority) -> bool + Sync,
        frequencies: &ClueFrequencies,
        progress: &Progress,
    ) -> Result<Vec<i64>> {
        let counts = self.record_counts()?;
        let blocks = |records: u64| (records as usize).div_ceil(BLOCK_ROWS);
        progress.start((blocks(counts.works) + blocks(counts.authorities)) as u64);
        let sketches = self.sketch_works(counts.works as usize, frequencies, progress)?;

        let by_block = self.in_parallel(0..blocks(counts.authorities), |catalogue, block| {
            progress.advance()?;
            catalogue.screen_block(block, &is_scanned, &sketches)
        })?;
        drop(sketches);
        let mut rows: Vec<ScoredRow> = by_block.into_iter().flatten().collect();
        keep_highest(&mut rows, limit);
        Ok(rows.into_iter().map(|scored| scored.row).collect())
    }

    /// The sketch of the work in row 1 comes first.
    fn sketch_works(
        &self,
        count: usize,
        frequencies: &ClueFrequencies,
        progress: &Progress,
    ) -> Result<Vec<WorkSketch>> {
        let mut sketches: Vec<WorkSketch> = vec![WorkSketch::default(); count];
        self.in_parallel(
            sketches.chunks_mut(BLOCK_ROWS).enumerate(),
            |catalogue, (block, sketches)| {
                progress.advance()?;
                let mut sketcher = Sketcher::new(frequencies);
                let (first, last) = rows_of_block(block);
                catalogue
                    .store
                    .each_between(RecordKind::Work, first, last, |row, stored| {
                        // An import may have added rows since the works were counted.
                        if let Some(sketch) = sketches.get_mut((row - first) as usize) {
                            *sketch = sketcher.sketch(&stored.into_work());
                        }
                        Ok(())
                    })
            },
        )?;
        Ok(sketches)
    }

    fn screen_block(
        &self,
        block: usize,
        is_scanned: impl Fn(&Authority) -> bool,
        sketches: &[WorkSketch],
    ) -> Result<Vec<ScoredRow>> {
        let mut scored: Vec<ScoredRow> = Vec::new();
        let (first, last) = rows_of_block(block);
        self.store
            .each_between(RecordKind::Authority, first, last, |row, stored| {
                let authority = stored.into_authority();
                if !is_scanned(&authority) {
                    return Ok(());
                }
                let rows = self.store.linked_rows(&authority.id)?;
                let sample = sample_rows(&rows, MAX_WORKS);
                let works: Vec<&WorkSketch> = sample
                    .filter_map(|row| sketches.get((row - 1) as usize))
                    .collect();
                if works.len() > 1 {
                    let score = screening_score(&authority, &works);
                    scored.push(ScoredRow { score, row });
                }
                Ok(())
            })?;
        scored.shrink_to_fit();
        Ok(scored)
    }
}
