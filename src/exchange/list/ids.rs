//! Finds the ID that a cell means, after a spreadsheet has taken it for a number.

use std::collections::{HashMap, HashSet};

use super::excerpt;
use crate::{
    exchange::cell::{bare_id, unguarded},
    message::{Message, msg},
};

/// What spreadsheets put between thousands.
pub const GROUP_MARKS: [char; 8] = ['.', ',', ' ', '\u{a0}', '\u{202f}', '\u{2009}', '\'', '’'];

#[derive(Clone, Debug)]
pub struct Found {
    pub id: String,
    /// The digits as given, if they differ from the ID in leading zeros.
    pub written: Option<String>,
}

pub enum Miss {
    /// Sound, but not one of these IDs.
    Other(String),
    Damaged(Message),
}

pub struct Ids<'a> {
    exact: HashSet<&'a str>,
    /// `None` where two IDs differ only in their leading zeros.
    unpadded: HashMap<&'a str, Option<&'a str>>,
}

impl<'a> Ids<'a> {
    pub fn new(ids: impl Iterator<Item = &'a str>) -> Self {
        let exact: HashSet<&str> = ids.collect();
        let mut unpadded = HashMap::new();
        for id in exact.iter().filter(|id| is_digits(id)) {
            unpadded
                .entry(id.trim_start_matches('0'))
                .and_modify(|only| *only = None)
                .or_insert(Some(*id));
        }
        Self { exact, unpadded }
    }

    pub fn has(&self, cell: &str) -> bool {
        self.find(cell).is_ok()
    }

    pub fn find(&self, cell: &str) -> Result<Found, Miss> {
        let bare = bare_id(cell);
        if let Some(id) = [cell.trim(), &unguarded(cell), bare]
            .into_iter()
            .find(|id| self.exact.contains(id))
        {
            return Ok(Found {
                id: id.to_owned(),
                written: None,
            });
        }
        let Some(digits) = number(bare).map_err(Miss::Damaged)? else {
            return Err(Miss::Other(bare.to_owned()));
        };
        match self.unpadded.get(digits.trim_start_matches('0')) {
            Some(Some(id)) => Ok(Found {
                id: (*id).to_owned(),
                written: (digits != *id).then_some(digits),
            }),
            Some(None) => Err(Miss::Damaged(msg!("list-zeros", text = excerpt(bare)))),
            None => Err(Miss::Other(digits)),
        }
    }
}

pub fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

pub fn is_year(text: &str) -> bool {
    let digits = number(bare_id(text)).ok().flatten();
    digits.is_some_and(|digits| digits.len() == 4 && ("1450".."2100").contains(&digits.as_str()))
}

/// The digits of `1.234.567`, with any one mark between the thousands.
pub fn ungrouped(text: &str) -> Option<String> {
    let mark = text.chars().find(|letter| GROUP_MARKS.contains(letter))?;
    let (first, rest) = text.split_once(mark)?;
    let grouped = is_digits(first)
        && first.len() <= 3
        && !first.starts_with('0')
        && rest
            .split(mark)
            .all(|group| group.len() == 3 && is_digits(group));
    grouped.then(|| text.replace(mark, ""))
}

/// The digits of a whole number, however it is formatted. An error if they cannot be told.
fn number(text: &str) -> Result<Option<String>, Message> {
    if is_digits(text) {
        return Ok(Some(text.to_owned()));
    }
    if let Some((mantissa, exponent)) = text.split_once(['E', 'e'])
        && let Ok(exponent) = exponent.parse::<u8>()
        && let (first, rest) = mantissa.split_once(['.', ',']).unwrap_or((mantissa, ""))
        && first.len() == 1
        && is_digits(&[first, rest].concat())
    {
        // Excel keeps 15 digits, and fills the rest with zeros.
        let is_whole = rest.len() == usize::from(exponent) && exponent < 15;
        return if is_whole {
            Ok(Some([first, rest].concat()))
        } else {
            Err(msg!("list-rounded", text = excerpt(text)))
        };
    }
    let whole = text
        .rsplit_once(['.', ','])
        .filter(|(_, decimals)| !decimals.is_empty() && decimals.bytes().all(|byte| byte == b'0'));
    match (whole, ungrouped(text)) {
        (Some((whole, _)), Some(_)) if is_digits(whole) => {
            Err(msg!("list-two-readings", text = excerpt(text)))
        }
        (_, Some(digits)) => Ok(Some(digits)),
        (Some((whole, _)), None) if is_digits(whole) => Ok(Some(whole.to_owned())),
        (Some((whole, _)), None) => Ok(ungrouped(whole)),
        (None, None) => Ok(None),
    }
}
