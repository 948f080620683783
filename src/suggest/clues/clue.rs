//! One clue of one record.

use std::hash::BuildHasher;

use foldhash::quality::FixedState;

use super::kind::ClueKind;
use crate::{dialect::LifeDates, text};

/// The text of a clue that counts in the score but is never given as a reason.
pub const NOT_SHOWN: &str = "";

#[derive(Clone, Copy, Debug)]
pub struct Clue<'a> {
    pub kind: ClueKind,
    /// A hash of the kind and the normalised text. Two records share a clue if they have the same key.
    pub key: u64,
    /// The share of works that are assumed to have it, before any are counted. Usually [`ClueKind::prior_frequency`].
    pub prior_frequency: f32,
    pub text: ClueText<&'a str>,
}

impl<'a> Clue<'a> {
    /// `normalised` is what records are compared by. `shown` is what a reason would quote, or [`NOT_SHOWN`].
    pub fn new(kind: ClueKind, normalised: &str, shown: &'a str) -> Self {
        let mut clue = Self::with_key(kind, FixedState::default().hash_one((kind, normalised)));
        clue.text.value = shown;
        clue
    }

    /// A clue that is not shown.
    pub fn with_key(kind: ClueKind, key: u64) -> Self {
        Self {
            kind,
            key,
            prior_frequency: kind.prior_frequency(),
            text: ClueText::default(),
        }
    }

    /// The whole text as one clue, or `None` if it has no letter or digit. `buffer` is reused for folding.
    pub fn phrase(kind: ClueKind, phrase: &'a str, buffer: &mut String) -> Option<Self> {
        buffer.clear();
        text::fold_into(phrase, buffer);
        let folded = buffer.trim();
        (!folded.is_empty()).then(|| Self::new(kind, folded, phrase))
    }

    /// Records differ in whether they give an identifier's prefix, spaces and leading zeros, so those are ignored.
    pub fn identifier(code: &'a str) -> Self {
        let bare = code.trim_start_matches("ISNI").replace(' ', "");
        Self::new(ClueKind::Identifier, bare.trim_start_matches('0'), code)
    }

    pub fn birth_year(dates: &'a str) -> Option<Self> {
        let year = LifeDates::from_dates(dates).born?;
        Some(Self::new(ClueKind::BirthYear, &year.to_string(), dates))
    }
}

/// A clue as its record spells it. `T` is `&str` while the record is at hand, and `Box<str>` afterwards.
#[derive(Clone, Copy, Debug, Default)]
pub struct ClueText<T> {
    /// For a contributor, the surname.
    pub value: T,
    /// Empty except for a contributor.
    pub forename: T,
    /// A contributor's relator code, or empty.
    pub role: T,
}

impl ClueText<&str> {
    pub fn into_owned(self) -> ClueText<Box<str>> {
        ClueText {
            value: self.value.into(),
            forename: self.forename.into(),
            role: self.role.into(),
        }
    }
}
