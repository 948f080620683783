//! Finds which of a set of IDs a cell means, even after a spreadsheet has reformatted it as a number.

use std::collections::{HashMap, HashSet};

use super::{
    error::LineError,
    excerpt::excerpt,
    numbers::{is_digits, whole_number},
};
use crate::exchange::spreadsheet::{bare_id, unescape_cell};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct IdMatch {
    pub id: String,
    /// The digits that the list has, if they differ from the ID in their leading zeros.
    pub as_written: Option<String>,
}

pub enum NoIdMatch {
    /// The cell reads as this ID, which is not one of the set.
    Unknown(String),
    Unreadable(LineError),
}

pub struct IdMatcher<'a> {
    exact: HashSet<&'a str>,
    /// The numeric IDs by their digits after any leading zeros. `None` where several have the same.
    by_significant_digits: HashMap<&'a str, Option<&'a str>>,
}

impl<'a> IdMatcher<'a> {
    pub fn new(ids: impl Iterator<Item = &'a str>) -> Self {
        let exact: HashSet<&str> = ids.collect();
        let mut by_significant_digits = HashMap::new();
        for id in exact.iter().filter(|id| is_digits(id)) {
            by_significant_digits
                .entry(id.trim_start_matches('0'))
                .and_modify(|only_id| *only_id = None)
                .or_insert(Some(*id));
        }
        Self {
            exact,
            by_significant_digits,
        }
    }

    pub fn contains(&self, cell: &str) -> bool {
        self.find(cell).is_ok()
    }

    pub fn find(&self, cell: &str) -> Result<IdMatch, NoIdMatch> {
        let bare = bare_id(cell);
        for id in [cell.trim(), &unescape_cell(cell), bare] {
            if self.exact.contains(id) {
                return Ok(IdMatch {
                    id: id.to_owned(),
                    as_written: None,
                });
            }
        }
        let Some(digits) = whole_number(bare).map_err(NoIdMatch::Unreadable)? else {
            return Err(NoIdMatch::Unknown(bare.to_owned()));
        };
        match self
            .by_significant_digits
            .get(digits.trim_start_matches('0'))
        {
            Some(&Some(id)) => Ok(IdMatch {
                id: id.to_owned(),
                as_written: (digits != id).then_some(digits),
            }),
            Some(None) => Err(NoIdMatch::Unreadable(LineError::AmbiguousLeadingZeros(
                excerpt(bare),
            ))),
            None => Err(NoIdMatch::Unknown(digits)),
        }
    }
}
