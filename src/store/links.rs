//! The tables for finding works: `link` and `mention` by an authority's ID, and `holding` by a serial's inventory number.

use foldhash::HashSet;
use rusqlite::params;

use super::{
    RowSet, Store,
    index_keys::{Key, WorkKeys},
    link_groups::LinkTable,
    records::read_record,
};
use crate::{
    dialect::{Authority, Work},
    error::Result,
};

impl Store {
    /// The works that link to the authority, in the order of import.
    pub fn linked_works(&self, authority: &str) -> Result<Vec<Work>> {
        self.works_in(LinkTable::Link, authority)
    }

    pub fn first_linked_work(&self, authority: &str) -> Result<Option<Work>> {
        let row = self.first_linked_row(authority)?;
        row.map_or(Ok(None), |row| self.work_at(row))
    }

    /// The works that have the authority's ID somewhere, and no link to it. A name's key serves in place of an ID.
    pub fn works_only_mentioning(&self, authority: &str) -> Result<Vec<Work>> {
        self.works_in(LinkTable::Mention, authority)
    }

    fn works_in(&self, table: LinkTable, authority: &str) -> Result<Vec<Work>> {
        let mut works: Vec<Work> = Vec::new();
        self.each_work_row(table, authority, |row| {
            works.extend(self.work_at(row)?);
            Ok(())
        })?;
        Ok(works)
    }

    /// The rows of an authority's works, in order.
    pub fn linked_rows(&self, authority: &str) -> Result<Vec<i64>> {
        let mut rows: Vec<i64> = Vec::new();
        self.each_work_row(LinkTable::Link, authority, |row| {
            rows.push(row);
            Ok(())
        })?;
        Ok(rows)
    }

    /// The row and the ID of each of an authority's works, in order.
    pub fn linked_ids(&self, authority: &str) -> Result<Vec<(i64, String)>> {
        self.linked_ids_by("SELECT row, id FROM work WHERE row = ?1", authority)
    }

    /// The row and the ID of each of an authority's works that has been changed here.
    pub fn changed_linked_ids(&self, authority: &str) -> Result<Vec<(i64, String)>> {
        let sql = "SELECT row, id FROM work WHERE row = ?1 AND imported IS NOT NULL";
        self.linked_ids_by(sql, authority)
    }

    fn linked_ids_by(&self, sql: &str, authority: &str) -> Result<Vec<(i64, String)>> {
        let mut ids: Vec<(i64, String)> = Vec::new();
        self.each_work_row(LinkTable::Link, authority, |row| {
            ids.extend(self.query_one(sql, [row], |found| found.try_into())?);
            Ok(())
        })?;
        Ok(ids)
    }

    /// The rows of at most `limit` authorities that have works.
    pub fn rows_of_authorities_with_works(&self, limit: i64) -> Result<Vec<i64>> {
        let sql =
            "SELECT row FROM authority WHERE id IN (SELECT DISTINCT authority FROM link LIMIT ?1)";
        self.query_all(sql, [limit], |row| row.get(0))
    }

    pub fn add_linked_rows(&self, authority: &str, rows: &mut RowSet) -> Result<()> {
        for row in self.linked_rows(authority)? {
            rows.insert(row);
        }
        Ok(())
    }

    pub fn is_linked(&self, work: &str, authority: &str) -> Result<bool> {
        let row = self.work_row(work)?;
        row.map_or(Ok(false), |row| self.has_link(authority, row))
    }

    /// A checksum that changes when the authority gains or loses a work.
    pub fn links_checksum(&self, authority: &str) -> Result<u32> {
        let mut ids: Vec<String> = self
            .linked_ids(authority)?
            .into_iter()
            .map(|(_, id)| id)
            .collect();
        ids.sort_unstable();
        let mut sum = flate2::Crc::new();
        for id in ids {
            sum.update(id.as_bytes());
            sum.update(b"\n");
        }
        Ok(sum.sum())
    }

    /// A stand-in for an authority whose record is not in the catalogue, made from the first heading that links to its
    /// ID. `None` if no heading does.
    pub fn links_only_authority(&self, id: &str) -> Result<Option<Authority>> {
        let work = self.first_linked_work(id)?;
        let heading = work.as_ref().and_then(|work| work.headings_of(id).next());
        Ok(heading.map(|heading| Authority::from_link(id, heading)))
    }

    /// The serials that have this inventory number.
    pub fn serials_holding(&self, number: &str) -> Result<Vec<Work>> {
        let sql = "SELECT row, id, dialect, record, NULL, NULL, 0, 0 FROM holding JOIN work ON row = holding.work
                   WHERE number = ?1";
        self.query_all(sql, [number], |row| {
            read_record(row).map(|(_, stored)| stored.into_work())
        })
    }

    /// Updates the tables after the work in this row has changed from `old` to `new`. `None` means no work.
    pub(super) fn update_links(
        &self,
        row: i64,
        old: Option<&Work>,
        new: Option<&Work>,
    ) -> Result<()> {
        let keys_of = |work: &Work| WorkKeys::of(&work.record, work.dialect);
        let (old, new) = (
            old.map(keys_of).unwrap_or_default(),
            new.map(keys_of).unwrap_or_default(),
        );
        for (table, old, new) in [
            (LinkTable::Link, &old.links[..], &new.links[..]),
            (LinkTable::Mention, &old.mentions[..], &new.mentions[..]),
        ] {
            difference(old, new).try_for_each(|id| self.remove_link(table, id, row))?;
            difference(new, old).try_for_each(|id| self.add_link(table, id, row))?;
        }
        for number in difference(&old.inventory_numbers, &new.inventory_numbers) {
            let sql = "DELETE FROM holding WHERE number = ?1 AND work = ?2";
            self.execute(sql, params![number, row])?;
        }
        difference(&new.inventory_numbers, &old.inventory_numbers)
            .try_for_each(|number| self.add_holding(number, row))
    }

    pub(super) fn add_holding(&self, number: &str, row: i64) -> Result<()> {
        self.execute(
            "INSERT OR IGNORE INTO holding VALUES (?1, ?2)",
            params![number, row],
        )
    }
}

/// Those of `keys` that are not among `others`.
fn difference<'a>(keys: &'a [Key], others: &'a [Key]) -> impl Iterator<Item = &'a str> {
    let others: HashSet<&str> = others.iter().map(Key::as_str).collect();
    keys.iter()
        .map(Key::as_str)
        .filter(move |key| !others.contains(key))
}
