//! What the catalogue has seen of an authority's ID, beyond the record that has it now.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use super::Identity;

/// Nearly every authority has none. The serialised form is part of the catalogue's format.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub struct IdHistory {
    /// The record's own person, before each commit that changed their name or their dates, or took away an identifier.
    pub earlier_forms: Vec<Identity>,
    /// Whom else a link to the ID may mean. The latest comes last.
    pub other_people: Vec<OtherPerson>,
    /// The IDs of the works whose link is known to mean the record's own person.
    pub confirmed_works: BTreeSet<String>,
    /// The IDs of the works that were in doubt at an import. The library system's sync gives them the
    /// present person's heading whoever they are by, so a later version of the heading does not end the doubt.
    #[serde(default)]
    pub doubted_works: BTreeSet<String>,
}

/// Someone who had the ID before a swap, or who has it in a file that was imported.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub struct OtherPerson {
    pub identity: Identity,
    /// The ID of the record that a swap gave them.
    pub now_at: Option<String>,
    /// The IDs of the works that were confirmed or decided as theirs. Those may still have anybody's heading.
    pub works: BTreeSet<String>,
}

impl OtherPerson {
    pub fn new(identity: Identity, now_at: Option<String>) -> Self {
        Self {
            identity,
            now_at,
            works: BTreeSet::new(),
        }
    }
}

impl IdHistory {
    /// The history once the ID has passed from `former` to `present`. No work is confirmed as theirs yet.
    pub fn after_change_of_person(&self, mut former: OtherPerson, present: &Identity) -> Self {
        let mut other_people = self.other_people.clone();
        // The ID may be going back to someone who had it before.
        other_people.retain(|other| other.identity.contradiction(present).is_some());
        former.works.extend(self.confirmed_works.iter().cloned());
        other_people.push(former);
        Self {
            other_people,
            ..Self::default()
        }
    }

    /// Someone else whom the work's link may mean, if all that is known of it is `evidence`. `present` has the ID now.
    pub fn other_person_fitting(
        &self,
        work: &str,
        evidence: &Identity,
        present: &Identity,
    ) -> Option<&OtherPerson> {
        let mut latest_first = self.other_people.iter().rev();
        let fitting = latest_first.find(|other| {
            other.works.contains(work) || !evidence.singles_out(present, &other.identity)
        });
        fitting.or(self
            .other_people
            .last()
            .filter(|_| self.doubted_works.contains(work)))
    }

    /// Whether the record once had this researcher code or ISNI.
    pub fn had_identifier(&self, identifier: &str) -> bool {
        let others = self.other_people.iter().map(|other| &other.identity);
        others
            .chain(&self.earlier_forms)
            .any(|identity| identity.has_identifier(identifier))
    }

    pub fn extend(&mut self, other: Self) {
        self.earlier_forms.extend(other.earlier_forms);
        for person in other.other_people {
            if !self.other_people.contains(&person) {
                self.other_people.push(person);
            }
        }
        self.confirmed_works.extend(other.confirmed_works);
        self.doubted_works.extend(other.doubted_works);
    }
}
