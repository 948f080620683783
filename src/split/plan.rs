//! The decisions on one source, not yet written. The serialised forms are part of the catalogue's format.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::{Decision, Edit, WorkState};
use crate::dialect::{Authority, Identity, Name};

/// The version of the plans that are made now. [`Plan::upgrade`] brings an older one up to it.
pub const PLAN_VERSION: u8 = 2;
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
    /// They came with the route, and go when it is cancelled: the target of a merge, or the new record of a retired
    /// source's own person.
    #[serde(
        default,
        rename = "by-route",
        skip_serializing_if = "std::ops::Not::not"
    )]
    pub by_route: bool,
}

impl PlannedPerson {
    pub fn new(id: &str, new: Option<Name>) -> Self {
        Self {
            id: id.to_owned(),
            new,
            by_route: false,
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Plan {
    /// The first release wrote none, which reads as 0.
    #[serde(default)]
    pub version: u8,
    /// The ID of the authority that is being split.
    pub source: String,
    pub route: Route,
    /// In the order in which they were added.
    pub people: Vec<PlannedPerson>,
    /// They are applied in order, to the records as they are at the commit.
    pub edits: Vec<Edit>,
    /// By work ID, whom its unlinked headings with the source's name are to link to. That may be the source.
    #[serde(
        default,
        rename = "first-links",
        skip_serializing_if = "BTreeMap::is_empty"
    )]
    pub first_links: BTreeMap<String, String>,
    /// There was no plan before the route was chosen, and no work has been decided since.
    #[serde(default, rename = "begun-by-route")]
    pub begun_by_route: bool,
    /// By ID, who the source and each existing person were when they came into the plan. They are stored apart from
    /// the rest.
    #[serde(skip)]
    pub meant: BTreeMap<String, Identity>,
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
            version: PLAN_VERSION,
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

    /// The IDs of the source, and of the people who have a record already.
    pub fn existing_ids(&self) -> impl Iterator<Item = &str> {
        let existing = self.people.iter().filter(|person| person.new.is_none());
        std::iter::once(self.source.as_str()).chain(existing.map(|person| person.id.as_str()))
    }

    /// Whether the authority is still someone's record after the commit.
    pub fn keeps_record(&self, id: &str) -> bool {
        id != self.source || self.route == Route::Relink
    }

    /// Adds an existing authority to the people, unless it is among them.
    pub fn add_existing(&mut self, id: &str) {
        if id != self.source && self.person(id).is_none() {
            self.people.push(PlannedPerson::new(id, None));
        }
    }

    /// A decision in this plan counts first. Without one, a 990 or an earlier commit may have settled the work.
    /// A work that nobody has decided keeps its person, so after a swap it moves with them.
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
                } else if let Some(target) = self.swapped_to() {
                    WorkState::Moves(target)
                } else {
                    WorkState::Undecided
                }
            }
        }
    }

    /// Whether it is this plan that says where the work goes. If not, an earlier 990 or commit has said so, of whoever
    /// had the target's ID then.
    pub fn chooses_target(&self, work: &str, source: &Authority) -> bool {
        self.decisions.contains_key(work)
            || !matches!(
                self.state_of(work, source),
                WorkState::Pending(_) | WorkState::Both(_)
            )
    }

    /// Whether any work, link, edit or merge needs this person.
    pub fn uses(&self, id: &str) -> bool {
        let mut decisions = self.decisions.values();
        decisions.any(|decision| decision.target() == Some(id))
            || self.first_links.values().any(|person| person == id)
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
        self.meant.remove(id);
        self.first_links.retain(|_, person| person != id);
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
        self.first_links.values_mut().for_each(rename);
        if let Route::Merge(into) = &mut self.route {
            rename(into);
        }
    }

    /// Takes the edit with this index out. Later changes to the same name no longer start from its result.
    pub fn drop_edit(&mut self, index: usize) -> Edit {
        let dropped = self.edits.remove(index);
        for later in &mut self.edits[index..] {
            later.rebase_without(&dropped);
        }
        dropped
    }
}
