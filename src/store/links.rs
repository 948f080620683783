//! The tables for finding works: `link` and `mention` by an authority's ID, and `holding` by a serial's inventory number.

use std::borrow::Cow;

use foldhash::HashSet;
use rusqlite::params;

use super::{RowSet, Store, records::read_record};
use crate::{
    dialect::{Authority, Work, inventory_numbers, mention_keys},
    error::Result,
};

pub(super) const INSERT_LINK: &str = "INSERT OR IGNORE INTO link VALUES (?1, ?2)";
const DELETE_LINK: &str = "DELETE FROM link WHERE authority = ?1 AND work = ?2";
pub(super) const INSERT_MENTION: &str = "INSERT OR IGNORE INTO mention VALUES (?1, ?2)";
const DELETE_MENTION: &str = "DELETE FROM mention WHERE authority = ?1 AND work = ?2";
pub(super) const INSERT_HOLDING: &str = "INSERT OR IGNORE INTO holding VALUES (?1, ?2)";
const DELETE_HOLDING: &str = "DELETE FROM holding WHERE number = ?1 AND work = ?2";

/// SQLite takes a negative limit as none.
const NO_LIMIT: i64 = -1;

impl Store {
    /// The works that link to the authority, in the order of import.
    pub fn linked_works(&self, authority: &str) -> Result<Vec<Work>> {
        self.first_linked_works(authority, NO_LIMIT)
    }

    pub fn first_linked_works(&self, authority: &str, limit: i64) -> Result<Vec<Work>> {
        // `NULL, NULL, 0, 0` fills the columns that `read_record` expects but that a `Work` does not need.
        let sql = "SELECT row, id, dialect, record, NULL, NULL, 0, 0 FROM link JOIN work ON row = link.work
                   WHERE authority = ?1 ORDER BY link.work LIMIT ?2";
        self.query_all(sql, params![authority, limit], |row| {
            read_record(row).map(|(_, stored)| stored.into_work())
        })
    }

    /// The works that have the authority's ID somewhere, and no link to it. A name's key serves in place of an ID.
    pub fn works_only_mentioning(&self, authority: &str) -> Result<Vec<Work>> {
        let sql = "SELECT row, id, dialect, record, NULL, NULL, 0, 0 FROM mention JOIN work ON row = mention.work
                   WHERE authority = ?1 ORDER BY mention.work";
        self.query_all(sql, [authority], |row| {
            read_record(row).map(|(_, stored)| stored.into_work())
        })
    }

    /// The rows of an authority's works, in order.
    pub fn linked_rows(&self, authority: &str) -> Result<Vec<i64>> {
        let sql = "SELECT work FROM link WHERE authority = ?1 ORDER BY work";
        self.query_all(sql, [authority], |row| row.get(0))
    }

    /// The row and the ID of each of an authority's works, in order.
    pub fn linked_ids(&self, authority: &str) -> Result<Vec<(i64, String)>> {
        let sql = "SELECT row, id FROM link JOIN work ON row = link.work WHERE authority = ?1 ORDER BY link.work";
        self.query_all(sql, [authority], |row| row.try_into())
    }

    /// The row and the ID of each of an authority's works that has been changed here.
    pub fn changed_linked_ids(&self, authority: &str) -> Result<Vec<(i64, String)>> {
        let sql = "SELECT row, id FROM link JOIN work ON row = link.work WHERE authority = ?1 AND imported IS NOT NULL";
        self.query_all(sql, [authority], |row| row.try_into())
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

    pub fn count_linked(&self, authority: &str) -> Result<u64> {
        self.query_count(
            "SELECT count(*) FROM link WHERE authority = ?1",
            [authority],
        )
    }

    pub fn is_linked(&self, work: &str, authority: &str) -> Result<bool> {
        let sql =
            "SELECT 1 FROM work JOIN link ON link.work = row WHERE id = ?1 AND authority = ?2";
        Ok(self.query_number(sql, [work, authority])? == 1)
    }

    /// A checksum that changes when the authority gains or loses a work.
    pub fn links_checksum(&self, authority: &str) -> Result<u32> {
        let sql =
            "SELECT id FROM link JOIN work ON row = link.work WHERE authority = ?1 ORDER BY id";
        let ids: Vec<String> = self.query_all(sql, [authority], |row| row.get(0))?;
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
        let works = self.first_linked_works(id, 1)?;
        let heading = works.first().and_then(|work| work.headings_of(id).next());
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
        let (old_links, new_links) = (links_of(old), links_of(new));
        self.execute_for_missing(DELETE_LINK, &old_links, &new_links, row)?;
        self.execute_for_missing(INSERT_LINK, &new_links, &old_links, row)?;
        let (old_mentions, new_mentions) = (mentions_of(old), mentions_of(new));
        self.execute_for_missing(DELETE_MENTION, &old_mentions, &new_mentions, row)?;
        self.execute_for_missing(INSERT_MENTION, &new_mentions, &old_mentions, row)?;
        let (old_numbers, new_numbers) = (inventory_numbers_of(old), inventory_numbers_of(new));
        self.execute_for_missing(DELETE_HOLDING, &old_numbers, &new_numbers, row)?;
        self.execute_for_missing(INSERT_HOLDING, &new_numbers, &old_numbers, row)
    }

    /// Runs the statement for each of `keys` that is missing from `others`.
    fn execute_for_missing(
        &self,
        sql: &str,
        keys: &[Cow<'_, str>],
        others: &[Cow<'_, str>],
        row: i64,
    ) -> Result<()> {
        let others: HashSet<&Cow<'_, str>> = others.iter().collect();
        for key in keys {
            if !others.contains(key) {
                self.execute(sql, params![key, row])?;
            }
        }
        Ok(())
    }
}

fn links_of(work: Option<&Work>) -> Vec<Cow<'_, str>> {
    work.map(|work| work.links().collect()).unwrap_or_default()
}

fn mentions_of(work: Option<&Work>) -> Vec<Cow<'_, str>> {
    work.map(|work| mention_keys(&work.record, work.dialect))
        .unwrap_or_default()
}

fn inventory_numbers_of(work: Option<&Work>) -> Vec<Cow<'_, str>> {
    work.map(|work| inventory_numbers(&work.record).map(Cow::from).collect())
        .unwrap_or_default()
}
