//! A person's years of birth and death.

use serde::{Deserialize, Serialize};

use super::values::year_in;
use crate::text;

/// A work that came out before its author was this old is probably somebody else's.
const YOUNGEST_AUTHOR: i32 = 15;

/// Folded words which show that dates are years of activity (`fl. 1700-1720`), or years before Christ (`pr. Kr.`).
const NOT_LIFE_DATES: [&str; 10] = [
    "fl", "active", "actif", "deloval", "delovala", "delovao", "pr", "av", "bc", "pne",
];

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct LifeDates {
    pub born: Option<i32>,
    pub died: Option<i32>,
}

impl LifeDates {
    /// Reads `1867-1932`, `1950-`, `-1580` or `1973-....`. Years of activity give neither year.
    pub fn from_dates(dates: &str) -> Self {
        let Some((before, after)) = dates.split_once(['-', '–']) else {
            return Self::default();
        };
        if text::fold(dates)
            .split(' ')
            .any(|word| NOT_LIFE_DATES.contains(&word))
        {
            return Self::default();
        }
        match (year_in(before), year_in(after)) {
            (Some(born), Some(died)) if died < born => Self::default(),
            (born, died) => Self { born, died },
        }
    }

    /// The person's age in `year`, if that is too young to have published. It is negative before their birth.
    pub fn too_young_in(self, year: i32) -> Option<i32> {
        let age = year - self.born?;
        (age < YOUNGEST_AUTHOR).then_some(age)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn dates_give_a_life_only_when_they_are_one() {
        assert_eq!(
            LifeDates::from_dates("1867-1932"),
            LifeDates {
                born: Some(1867),
                died: Some(1932)
            }
        );
        assert_eq!(
            LifeDates::from_dates("1973-...."),
            LifeDates {
                born: Some(1973),
                died: None
            }
        );
        assert_eq!(
            LifeDates::from_dates("19..-2001"),
            LifeDates {
                born: None,
                died: Some(2001)
            }
        );
        assert_eq!(LifeDates::from_dates("fl. 1700-1720"), LifeDates::default());
    }
}
