//! Finds which of a set of IDs a cell means, even after a spreadsheet has reformatted it as a number.

use std::collections::{HashMap, HashSet};

use super::{
    error::LineError,
    excerpt::excerpt,
    numbers::{is_digits, whole_number},
};
use crate::exchange::spreadsheet::{bare_id, unescape_cell};

/// The ID that a cell was found to mean.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct IdMatch {
    pub id: String,
    /// The digits in the list, if their leading zeros differ from the ID's: `27123456` for the ID `027123456`.
    pub as_written: Option<String>,
}

pub enum NoIdMatch {
    /// The cell reads as this ID, which is not one of the set.
    Unknown(String),
    /// The cell is a number that has lost digits, or that could mean more than one ID.
    Unreadable(LineError),
}

pub struct IdMatcher<'a> {
    exact: HashSet<&'a str>,
    /// Leads from `123` to the ID `0123`. The value is `None` if several IDs fit, such as `0123` and `00123`.
    by_unpadded_digits: HashMap<&'a str, Option<&'a str>>,
}

impl<'a> IdMatcher<'a> {
    pub fn new(ids: impl Iterator<Item = &'a str>) -> Self {
        let exact: HashSet<&str> = ids.collect();
        let mut by_unpadded_digits = HashMap::new();
        for id in exact.iter().filter(|id| is_digits(id)) {
            by_unpadded_digits
                .entry(id.trim_start_matches('0'))
                .and_modify(|only_id| *only_id = None)
                .or_insert(Some(*id));
        }
        Self {
            exact,
            by_unpadded_digits,
        }
    }

    /// Whether the cell means one of the IDs, in any form that [`Self::find`] accepts.
    pub fn contains(&self, cell: &str) -> bool {
        self.find(cell).is_ok()
    }

    /// Tries the cell as text, with and without the marks around it, and then as a number.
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
        match self.by_unpadded_digits.get(digits.trim_start_matches('0')) {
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
