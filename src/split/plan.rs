//! The decisions on one source, not yet written. The serialised forms are part of the catalogue's format.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::{Decision, Edit, WorkState};
use crate::dialect::{Authority, Name};

const PLACEHOLDER_PREFIX: &str = "NEW-";

/// The temporary ID of a new person, until the library system gives the real one.
pub fn placeholder(number: u64) -> String {
    format!("{PLACEHOLDER_PREFIX}{number}")
}

pub fn is_placeholder(id: &str) -> bool {
    id.starts_with(PLACEHOLDER_PREFIX)
}

/// What the commit does with the source's record.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Route {
    /// The source stays one person's record, and 990 moves the others' works.
    #[default]
    Relink,
    /// Nobody keeps the record. It is marked as split, and its works are relinked by hand.
    Retire,
    /// The source duplicates this authority, and is marked as deleted.
    Merge(String),
}

impl Route {
    /// The ID of the authority that the source is merged into.
    pub fn merge_target(&self) -> Option<&str> {
        match self {
            Self::Merge(into) => Some(into),
            Self::Relink | Self::Retire => None,
        }
    }
}

/// Someone other than the source, to whom works can be given.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct PlannedPerson {
    pub id: String,
    /// The name of a new person, whose record the commit makes. `None` for an existing authority.
    pub new: Option<Name>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Plan {
    /// The ID of the authority that is being split.
    pub source: String,
    pub route: Route,
    /// In the order in which they were added.
    pub people: Vec<PlannedPerson>,
    /// They are applied in order, to the records as they are at the commit.
    pub edits: Vec<Edit>,
    /// By work ID. They are stored apart from the rest, so that one decision is one small write.
    #[serde(skip)]
    pub decisions: BTreeMap<String, Decision>,
    /// The works that earlier commits marked as naming both people: from the work's ID to the target's.
    #[serde(skip)]
    pub committed_both: BTreeMap<String, String>,
}

impl Plan {
    pub fn new(source: &str) -> Self {
        Self {
            source: source.to_owned(),
            ..Self::default()
        }
    }

    pub fn person(&self, id: &str) -> Option<&PlannedPerson> {
        self.people.iter().find(|person| person.id == id)
    }

    /// Whether the commit makes this person's record.
    pub fn is_new_person(&self, id: &str) -> bool {
        self.person(id).is_some_and(|person| person.new.is_some())
    }

    /// Whether this person is to take over the source's record. See [`Self::swap`].
    pub fn is_swapped(&self, id: &str) -> bool {
        let swaps_them = |edit: &Edit| matches!(edit, Edit::Swap { person, .. } if person == id);
        self.edits.iter().any(swaps_them)
    }

    /// Whether the authority is still someone's record after the commit.
    pub fn keeps_record(&self, id: &str) -> bool {
        id != self.source || self.route == Route::Relink
    }

    /// Adds an existing authority to the people, unless it is among them.
    pub fn add_existing(&mut self, id: &str) {
        if id != self.source && self.person(id).is_none() {
            self.people.push(PlannedPerson {
                id: id.to_owned(),
                new: None,
            });
        }
    }

    /// A decision in this plan counts first. Without one, a 990 or an earlier commit may have settled the work.
    pub fn state_of<'a>(&'a self, work: &str, source: &'a Authority) -> WorkState<'a> {
        match self.decisions.get(work) {
            Some(Decision::Stay) => WorkState::Stays,
            Some(Decision::Move(target)) => WorkState::Moves(target),
            Some(Decision::Aside(note)) => WorkState::Aside(note),
            Some(Decision::Both(target)) => WorkState::Both(target),
            None => {
                if let Some(target) = source.targets_of(work).first() {
                    WorkState::Pending(target)
                } else if let Some(target) = self.committed_both.get(work) {
                    WorkState::Both(target)
                } else {
                    WorkState::Undecided
                }
            }
        }
    }

    /// Whether any work, edit or merge needs this person.
    pub fn uses(&self, id: &str) -> bool {
        let mut decisions = self.decisions.values();
        decisions.any(|decision| decision.target() == Some(id))
            || self.has_edits_of(id)
            || self.route.merge_target() == Some(id)
    }

    pub fn has_edits_of(&self, id: &str) -> bool {
        self.edits
            .iter()
            .any(|edit| edit.authorities().contains(&id))
    }

    /// Takes a person out, with their edits. Their works are undecided again.
    pub fn remove(&mut self, id: &str) {
        self.people.retain(|person| person.id != id);
        self.edits.retain(|edit| !edit.authorities().contains(&id));
        self.decisions
            .retain(|_, decision| decision.target() != Some(id));
        if self.route.merge_target() == Some(id) {
            self.route = Route::Relink;
        }
    }

    /// Gives a person another ID, wherever the plan names them.
    pub fn rename(&mut self, old: &str, new: &str) {
        // If the plan has a person with the new ID already, the two become one.
        if self.person(new).is_some() {
            self.people.retain(|person| person.id != old);
        }
        let rename = |id: &mut String| {
            if id == old {
                new.clone_into(id);
            }
        };
        for person in &mut self.people {
            rename(&mut person.id);
        }
        for id in self.edits.iter_mut().flat_map(Edit::authorities_mut) {
            rename(id);
        }
        for decision in self.decisions.values_mut() {
            if let Decision::Move(target) | Decision::Both(target) = decision {
                rename(target);
            }
        }
        if let Route::Merge(into) = &mut self.route {
            rename(into);
        }
    }

    /// Lets a new person keep the source's record, and gives the source's person the new record.
    ///
    /// Every work must keep its person, so those that stayed or were undecided now move to the new record,
    /// and those that were to move there now stay. A second swap undoes the first.
    pub fn swap<'a>(&mut self, person: &str, linked_works: impl Iterator<Item = &'a str>) {
        for work in linked_works {
            let swapped = match self.decisions.get(work) {
                None | Some(Decision::Stay) => Decision::Move(person.to_owned()),
                Some(Decision::Move(target)) if target == person => Decision::Stay,
                Some(other) => other.clone(),
            };
            self.decisions.insert(work.to_owned(), swapped);
        }
        let swap = Edit::Swap {
            source: self.source.clone(),
            person: person.to_owned(),
        };
        if self.edits.last() == Some(&swap) {
            self.edits.pop();
        } else {
            self.edits.push(swap);
        }
    }
}
