//! The first step of a scan of a large catalogue: each work is read once, and each authority gets a rough score.

use crate::{
    catalogue::Catalogue,
    dialect::{Authority, RecordKind},
    error::Result,
    progress::Progress,
    store::sample_rows,
    suggest::{AuthoritySketch, ClueFrequencies, Sketcher, WorkSketch, screening_score},
};

/// How many works a thread takes at a time.
const WORK_BLOCK: usize = 2048;
/// The same for authorities. The more there are in a block, the more of them have their links on one page.
const AUTHORITY_BLOCK: usize = 16_384;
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
fn rows_of_block(block: usize, size: usize) -> (i64, i64) {
    let before = (block * size) as i64;
    (before + 1, before + size as i64)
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
        let authority_blocks = (counts.authorities as usize).div_ceil(AUTHORITY_BLOCK);
        progress.start(counts.works.div_ceil(WORK_BLOCK as u64) + authority_blocks as u64);
        let sketches = self.sketch_works(counts.works as usize, frequencies, progress)?;

        let by_block = self.in_parallel(0..authority_blocks, |catalogue, block| {
            progress.advance()?;
            catalogue
                .store
                .read(|| catalogue.screen_block(block, &is_scanned, &sketches))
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
        let frequencies = frequencies.without_rare_clues();
        let mut sketches: Vec<WorkSketch> = vec![WorkSketch::default(); count];
        self.in_parallel(
            sketches.chunks_mut(WORK_BLOCK).enumerate(),
            |catalogue, (block, sketches)| {
                progress.advance()?;
                let mut sketcher = Sketcher::new(&frequencies);
                let (first, last) = rows_of_block(block, WORK_BLOCK);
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
        let mut authorities: Vec<(String, i64, AuthoritySketch)> = Vec::new();
        let (first, last) = rows_of_block(block, AUTHORITY_BLOCK);
        self.store
            .each_between(RecordKind::Authority, first, last, |row, stored| {
                let authority = stored.into_authority();
                if is_scanned(&authority) {
                    let sketch = AuthoritySketch::of(&authority);
                    authorities.push((authority.id, row, sketch));
                }
                Ok(())
            })?;
        // The links are stored in the order of the IDs, so in that order each of their pages is read only once.
        authorities.sort_unstable_by(|one, other| one.0.cmp(&other.0));

        let mut scored: Vec<ScoredRow> = Vec::new();
        for (id, row, authority) in authorities {
            let rows = self.store.linked_rows(&id)?;
            let works: Vec<&WorkSketch> = sample_rows(&rows, MAX_WORKS)
                .filter_map(|row| sketches.get((row - 1) as usize))
                .collect();
            if works.len() > 1 {
                let score = screening_score(&authority, &works);
                scored.push(ScoredRow { score, row });
            }
        }
        scored.shrink_to_fit();
        Ok(scored)
    }
}
