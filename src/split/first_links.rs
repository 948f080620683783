//! The works that a plan gives their first link to a person. The commit itself changes them, since no sync would.

use super::{Move, Plan};
use crate::dialect::Work;

#[derive(Clone, Debug)]
pub struct FirstLink {
    pub before: Work,
    pub after: Work,
    /// The ID of the authority that its headings link to.
    pub person: String,
}

impl FirstLink {
    /// The form in which it is kept for the list of what to enter, and for a verification.
    pub fn as_move(&self, source: &str, date: &str) -> Move {
        Move {
            work: self.before.id.clone(),
            source: source.to_owned(),
            target: self.person.clone(),
            date: date.to_owned(),
            by_hand: false,
            both: false,
            first_link: Some(self.before.headings_of(&self.person).count()),
        }
    }
}

impl Plan {
    /// The ID that a work's unlinked headings get. If the source's record goes out of use, its person is elsewhere.
    pub fn first_link_of(&self, work: &str) -> Option<&str> {
        let person = self.first_links.get(work)?;
        let now_at = self.route.merge_target().or(self.heir());
        Some(now_at.filter(|_| *person == self.source).unwrap_or(person))
    }
}
