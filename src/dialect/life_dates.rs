//! A person's years of birth and death.

use serde::{Deserialize, Serialize};

/// A work that came out before its author was this old is probably somebody else's.
const YOUNGEST_AUTHOR: i32 = 15;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub struct LifeDates {
    pub born: Option<i32>,
    pub died: Option<i32>,
    /// The first and the last year in which they may have been born, if the dates leave a choice: `19..` or `ca 1500`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub born_within: Option<(i32, i32)>,
}

impl LifeDates {
    /// The first and the last year in which they may have been born.
    pub fn years_of_birth(self) -> Option<(i32, i32)> {
        self.born_within.or(self.born.map(|year| (year, year)))
    }

    /// Takes from `other` what these dates do not say.
    pub(super) fn or(self, other: Self) -> Self {
        let has_better_birth = self.born.is_some() || other.years_of_birth().is_none();
        let with_birth = if has_better_birth { self } else { other };
        Self {
            died: self.died.or(other.died),
            ..with_birth
        }
    }

    /// The oldest that the person can have been in `year`, if that is too young to have published. It is negative
    /// before their birth.
    pub fn too_young_in(self, year: i32) -> Option<i32> {
        let age = year - self.years_of_birth()?.0;
        (age < YOUNGEST_AUTHOR).then_some(age)
    }
}
