//! The library system that a record came from. Each system gives out its own IDs.

use serde::{Deserialize, Serialize};

use crate::text;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct System {
    /// `COMARC`, `UNIMARC` or `MARC 21`.
    pub format: Option<String>,
    /// The agencies that made, changed or issued the record.
    pub agencies: Vec<String>,
    /// The language of cataloguing. It tells the authority files of COBISS's countries apart.
    pub language: Option<String>,
}

impl System {
    pub fn differs_from(&self, other: &Self) -> bool {
        let is_shared = |agency: &String| {
            let mut others = other.agencies.iter();
            others.any(|other| text::fold(agency) == text::fold(other))
        };
        let both_name_agencies = !self.agencies.is_empty() && !other.agencies.is_empty();
        are_known_to_differ(&self.format, &other.format)
            || are_known_to_differ(&self.language, &other.language)
            || (both_name_agencies && !self.agencies.iter().any(is_shared))
    }

    /// `UNIMARC, Abes, fre`
    pub fn text(&self) -> String {
        let parts = [
            self.format.as_ref(),
            self.agencies.first(),
            self.language.as_ref(),
        ];
        let known: Vec<&str> = parts.into_iter().flatten().map(String::as_str).collect();
        known.join(", ")
    }
}

pub(super) fn are_known_to_differ<T: PartialEq>(one: &Option<T>, other: &Option<T>) -> bool {
    one.is_some() && other.is_some() && one != other
}
