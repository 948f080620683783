//! Finds out whether works of MARC 21 link to their authorities by the library's own numbers.
//!
//! An authority that was copied from a national file has that file's number beside its 001. The national one is its
//! ID at first. Unless it has the mark of Koha or Evergreen, only the works show that the library uses the other.

use super::{Selection, Store, StoredRecord, connection::Counter};
use crate::{
    dialect::{Authority, RecordKind},
    error::Result,
};

/// This many authorities with works are enough to tell.
const SAMPLE_SIZE: u32 = 200;
const ROWS_AT_A_TIME: i64 = 1000;

/// An authority that is to have its own number as its ID.
pub(super) struct Renumbering {
    pub row: i64,
    pub number: String,
}

impl Store {
    pub fn uses_own_numbers(&self) -> Result<bool> {
        Ok(self.counter(Counter::OwnNumbers)? > 0)
    }

    /// There are none unless the works turn out, for the first time, to link by the library's own numbers.
    pub(super) fn renumberings(&self) -> Result<Vec<Renumbering>> {
        let mut renumberings: Vec<Renumbering> = Vec::new();
        if self.uses_own_numbers()?
            || self.last_row(RecordKind::Work)? == 0
            || !self.links_by_own_numbers()?
        {
            return Ok(renumberings);
        }
        self.increment(Counter::OwnNumbers)?;
        self.each_stored(RecordKind::Authority, Selection::All, |row, stored| {
            // The history and the plans name a record by its ID.
            let sql = "SELECT EXISTS (SELECT 1 FROM reference WHERE target = ?1 AND kind IN ('plan', 'onward'))";
            let is_in_use = stored.is_changed_here() || self.query_count(sql, [&stored.id])? > 0;
            let authority = stored.into_authority();
            if let Some(number) = authority.unused_own_number().filter(|_| !is_in_use) {
                renumberings.push(Renumbering { row, number: number.into_owned() });
            }
            Ok(())
        })?;
        Ok(renumberings)
    }

    fn links_by_own_numbers(&self) -> Result<bool> {
        let (mut by_national, mut by_own) = (0, 0);
        for first in (1..=self.last_row(RecordKind::Authority)?).step_by(ROWS_AT_A_TIME as usize) {
            self.each_between(
                RecordKind::Authority,
                first,
                first + ROWS_AT_A_TIME - 1,
                |_, stored| {
                    let authority = stored.into_authority();
                    if let Some(number) = authority.unused_own_number() {
                        by_national += u32::from(self.count_linked(&authority.id)? > 0);
                        by_own += u32::from(self.is_linked_by(&number, &authority)?);
                    }
                    Ok(())
                },
            )?;
            if by_national + by_own >= SAMPLE_SIZE {
                break;
            }
        }
        Ok(by_own > by_national)
    }

    /// Whether works link to a number that is no other record's ID, and have the authority's name there.
    pub fn is_linked_by(&self, number: &str, authority: &Authority) -> Result<bool> {
        let Some(named) = self.links_only_authority(number)? else {
            return Ok(false);
        };
        let is_stand_in = |stored: StoredRecord| stored.links_only;
        Ok(self
            .stored(RecordKind::Authority, number)?
            .is_none_or(is_stand_in)
            && named.identity().shares_name_with(&authority.identity()))
    }
}
