//! A bounded number of works, spread evenly over many.

use super::{Store, StoredRecord};
use crate::{
    dialect::{RecordKind, Work},
    error::Result,
};

/// Up to `most` of the places below `count`.
fn spread(count: u64, most: usize) -> impl Iterator<Item = u64> {
    let taken = count.min(most as u64);
    (0..taken).map(move |nth| nth * count / taken)
}

impl Store {
    /// The same works every time, as long as the catalogue has the same ones.
    pub fn each_sampled(
        &self,
        most: usize,
        mut take: impl FnMut(Work) -> Result<()>,
    ) -> Result<()> {
        spread(self.last_row(RecordKind::Work)?.unsigned_abs(), most).try_for_each(|place| {
            let stored = self.stored_at(RecordKind::Work, place.cast_signed() + 1)?;
            stored
                .map(StoredRecord::into_work)
                .map_or(Ok(()), &mut take)
        })
    }

    /// The rows of an authority's works, for [`Self::sample_of`].
    pub fn linked_rows(&self, authority: &str) -> Result<Vec<i64>> {
        self.all(
            "SELECT work FROM link WHERE authority = ?1 ORDER BY work",
            [authority],
            |row| row.get(0),
        )
    }

    pub fn sample_of(&self, rows: &[i64], most: usize) -> Result<Vec<Work>> {
        spread(rows.len() as u64, most)
            .filter_map(|place| rows.get(place as usize))
            .filter_map(|row| self.stored_at(RecordKind::Work, *row).transpose())
            .map(|stored| stored.map(StoredRecord::into_work))
            .collect()
    }

    /// Changes when the authority gains or loses a work.
    pub fn links_checksum(&self, authority: &str) -> Result<u32> {
        let mut sum = flate2::Crc::new();
        let sql =
            "SELECT id FROM link JOIN work ON row = link.work WHERE authority = ?1 ORDER BY id";
        self.each(
            sql,
            [authority],
            |row| row.get(0),
            |id: String| {
                sum.update(id.as_bytes());
                sum.update(b"\n");
                Ok(())
            },
        )?;
        Ok(sum.sum())
    }
}
