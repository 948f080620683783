//! The decisions on one source, not yet written. The serialised forms are part of the catalogue's format.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::Edit;
use crate::dialect::{Authority, Name};

const PLACEHOLDER: &str = "NEW-";

pub fn placeholder(number: u64) -> String {
    format!("{PLACEHOLDER}{number}")
}

/// Whether the ID stands in for one that the library system has yet to give.
pub fn is_placeholder(id: &str) -> bool {
    id.starts_with(PLACEHOLDER)
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Decision {
    Stay,
    Move(String),
    /// With the cataloguer's note.
    Aside(String),
    /// The work names the source and this target. A 990 would move both links, so it is relinked by hand.
    Both(String),
}

impl Decision {
    pub fn target(&self) -> Option<&str> {
        match self {
            Self::Move(target) | Self::Both(target) => Some(target),
            Self::Stay | Self::Aside(_) => None,
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Route {
    /// The source stays one person's record, and 990 moves the others' works.
    #[default]
    Relink,
    /// Nobody keeps the record: status r, and the works are relinked by hand.
    Retire,
    /// The source duplicates this authority: status d.
    Merge(String),
}

/// A target.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct PlannedPerson {
    pub id: String,
    /// Given if the commit makes the record.
    pub new: Option<Name>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Plan {
    pub source: String,
    pub route: Route,
    /// In the order in which they were added.
    pub people: Vec<PlannedPerson>,
    /// Applied in order, over the records as they are at the commit.
    pub edits: Vec<Edit>,
    /// By work ID. Kept apart from the rest, so that one decision is one small write.
    #[serde(skip)]
    pub decisions: BTreeMap<String, Decision>,
    /// The targets of the works that earlier commits marked as naming both people.
    #[serde(skip)]
    pub committed_both: BTreeMap<String, String>,
}

/// Where a linked work stands, given the plan and the source's 990s.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum WorkState<'a> {
    Undecided,
    Stays,
    Moves(&'a str),
    Aside(&'a str),
    Both(&'a str),
    /// In a 990 already, ours or imported, and waiting for the sync.
    Pending(&'a str),
}

impl<'a> WorkState<'a> {
    pub fn code(self) -> &'static str {
        match self {
            Self::Undecided => "undecided",
            Self::Stays => "stays",
            Self::Moves(_) => "moves",
            Self::Aside(_) => "aside",
            Self::Both(_) => "both",
            Self::Pending(_) => "pending",
        }
    }

    pub fn target(self) -> Option<&'a str> {
        match self {
            Self::Moves(target) | Self::Both(target) | Self::Pending(target) => Some(target),
            Self::Undecided | Self::Stays | Self::Aside(_) => None,
        }
    }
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

    /// Adds an existing authority to the people, unless it is among them.
    pub fn add_existing(&mut self, id: &str) {
        if id != self.source && self.person(id).is_none() {
            self.people.push(PlannedPerson {
                id: id.to_owned(),
                new: None,
            });
        }
    }

    pub fn state_of<'a>(&'a self, work: &str, source: &'a Authority) -> WorkState<'a> {
        match self.decisions.get(work) {
            Some(Decision::Stay) => WorkState::Stays,
            Some(Decision::Move(target)) => WorkState::Moves(target),
            Some(Decision::Aside(note)) => WorkState::Aside(note),
            Some(Decision::Both(target)) => WorkState::Both(target),
            None => match (
                source.targets_of(work).first(),
                self.committed_both.get(work),
            ) {
                (Some(target), _) => WorkState::Pending(target),
                (None, Some(target)) => WorkState::Both(target),
                (None, None) => WorkState::Undecided,
            },
        }
    }

    /// Whether any work, edit or merge needs this person.
    pub fn uses(&self, id: &str) -> bool {
        self.decisions
            .values()
            .any(|decision| decision.target() == Some(id))
            || self
                .edits
                .iter()
                .any(|edit| edit.authorities().contains(&id))
            || matches!(&self.route, Route::Merge(into) if into == id)
    }

    /// Takes a person out, with their edits. Their works are undecided again.
    pub fn remove(&mut self, id: &str) {
        self.people.retain(|person| person.id != id);
        self.edits.retain(|edit| !edit.authorities().contains(&id));
        self.decisions
            .retain(|_, decision| decision.target() != Some(id));
        if matches!(&self.route, Route::Merge(into) if into == id) {
            self.route = Route::Relink;
        }
    }

    /// Gives a person another ID, wherever the plan names them.
    pub fn rename(&mut self, old: &str, new: &str) {
        if self.person(new).is_some() {
            self.people.retain(|person| person.id != old);
        }
        let merged = match &mut self.route {
            Route::Merge(into) => Some(into),
            _ => None,
        };
        let decided = self
            .decisions
            .values_mut()
            .filter_map(|decision| match decision {
                Decision::Move(target) | Decision::Both(target) => Some(target),
                _ => None,
            });
        let people = self.people.iter_mut().map(|person| &mut person.id);
        let edited = self.edits.iter_mut().flat_map(Edit::authorities_mut);
        for id in people
            .chain(edited)
            .chain(decided)
            .chain(merged)
            .filter(|id| *id == old)
        {
            new.clone_into(id);
        }
    }

    /// Lets a new person keep the source's record, and gives the source's person the new one.
    ///
    /// Every work keeps its person, so the undecided ones move too.
    pub fn swap<'a>(&mut self, person: &str, linked: impl Iterator<Item = &'a str>) {
        for work in linked {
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
        if self.edits.pop_if(|last| *last == swap).is_none() {
            self.edits.push(swap);
        }
    }
}
