//! Samples of works, spread evenly. The same catalogue always gives the same sample.

use super::Store;
use crate::{
    dialect::{RecordKind, Work},
    error::Result,
};

/// At most `limit` evenly spaced indexes below `count`.
fn evenly_spaced(count: u64, limit: usize) -> impl Iterator<Item = u64> {
    let size = count.min(limit as u64);
    (0..size).map(move |nth| nth * count / size)
}

/// At most `limit` of the rows.
pub fn sample_rows(rows: &[i64], limit: usize) -> impl Iterator<Item = i64> {
    evenly_spaced(rows.len() as u64, limit).map(|index| rows[index as usize])
}

impl Store {
    /// Visits at most `limit` works from the whole catalogue.
    pub fn each_sampled(
        &self,
        limit: usize,
        mut visit: impl FnMut(Work) -> Result<()>,
    ) -> Result<()> {
        let count = self.last_row(RecordKind::Work)?.unsigned_abs();
        for index in evenly_spaced(count, limit) {
            let row = index.cast_signed() + 1;
            if let Some(work) = self.work_at(row)? {
                visit(work)?;
            }
        }
        Ok(())
    }

    /// At most `limit` of the works in these rows.
    pub fn sample_of(&self, rows: &[i64], limit: usize) -> Result<Vec<Work>> {
        let mut works: Vec<Work> = Vec::new();
        for row in sample_rows(rows, limit) {
            works.extend(self.work_at(row)?);
        }
        Ok(works)
    }
}
