//! What the cataloguer decided about one work, and the state that this leaves it in.

use serde::{Deserialize, Serialize};

use crate::dialect::authority_key;

/// Its serialised form is part of the catalogue's format.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Decision {
    /// It stays with the source.
    Stay,
    /// It goes to the target with this ID.
    Move(String),
    /// It is set aside, with the cataloguer's note.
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

    /// The decision as a plan keeps it: a move to the source is a stay, and the target's ID is in the form that works
    /// link to (see [`authority_key`]).
    pub fn normalised(&self, source: &str) -> Self {
        match self {
            Self::Move(target) if authority_key(target) == source => Self::Stay,
            Self::Move(target) => Self::Move(authority_key(target).to_owned()),
            Self::Both(target) => Self::Both(authority_key(target).to_owned()),
            Self::Stay | Self::Aside(_) => self.clone(),
        }
    }
}

/// The state of a linked work, given the plan and the source's 990s.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum WorkState<'a> {
    Undecided,
    Stays,
    /// It goes to the target with this ID.
    Moves(&'a str),
    /// It is set aside, with the cataloguer's note.
    Aside(&'a str),
    /// It names both the source and the target with this ID.
    Both(&'a str),
    /// A 990, committed here or imported, already sends it to this target. It waits for the sync.
    Pending(&'a str),
}

impl<'a> WorkState<'a> {
    /// The value in JSON.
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

    /// The cataloguer's note, if the work is set aside.
    pub fn note(self) -> Option<&'a str> {
        match self {
            Self::Aside(note) => Some(note),
            _ => None,
        }
    }
}
