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
        let mut heading = String::new();
        for part in self
            .parts()
            .into_iter()
            .filter_map(|(_, part)| without_commas(part))
        {
            if !heading.is_empty() {
                heading.push_str(separator_before(part));
            }
            heading.push_str(part);
        }
        text::for_display(&heading)
    }
}

/// Some records have the comma between two parts in the data: `$aNovak, $bAna` or `$aBruni$b, Carlo`. `None` if the
/// part is blank.
pub(super) fn without_commas(part: &str) -> Option<&str> {
    non_blank(part.trim().trim_matches(','))
}

/// Italian records set off dates and qualifiers by angle brackets alone: `Bruni, Carlo <1901-1970>`.
pub(super) fn separator_before(part: &str) -> &'static str {
    let is_bracketed = part.starts_with('<') && !part.starts_with("<<");
    if is_bracketed { " " } else { ", " }
}
