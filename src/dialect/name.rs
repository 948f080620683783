//! A person's name in the parts that a cataloguer types.

use serde::{Deserialize, Serialize};

use super::values::non_blank;
use crate::text;

/// An empty part is left out of the record.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Name {
    pub surname: String,
    pub forename: String,
    pub dates: String,
    /// What else tells the person from a namesake, such as an occupation.
    pub qualifier: String,
}

impl Name {
    /// The trimmed parts in a heading's order, each with its subfield code in field 200.
    pub fn parts(&self) -> [(char, &str); 4] {
        [
            ('a', self.surname.trim()),
            ('b', self.forename.trim()),
            ('c', self.qualifier.trim()),
            ('f', self.dates.trim()),
        ]
    }

    /// The same parts as [`Self::parts`], to change.
    pub fn parts_mut(&mut self) -> [&mut String; 4] {
        [
            &mut self.surname,
            &mut self.forename,
            &mut self.qualifier,
            &mut self.dates,
        ]
    }

    /// The heading as it would read: `Milčinski, Fran, 1867-1932`.
    pub fn heading(&self) -> String {
        let parts: Vec<&str> = self
            .parts()
            .into_iter()
            .filter_map(|(_, part)| without_final_comma(part))
            .collect();
        text::for_display(&parts.join(", "))
    }
}

/// Some records end a part with the comma that separates it from the next: `$aNovak, $bAna`. `None` if it is blank.
pub(super) fn without_final_comma(part: &str) -> Option<&str> {
    non_blank(part.trim_end().trim_end_matches(','))
}
