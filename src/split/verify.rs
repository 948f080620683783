//! Whether a committed move has happened, judged from a later export.

use serde::{Deserialize, Serialize};
use strum::{IntoStaticStr, VariantNames};

use super::Move;
use crate::{
    dialect::{Authority, Mismatch, Status},
    message::{Message, msg},
};

/// Its serialised form is part of the catalogue's format.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum MoveStatus {
    Done,
    /// The work still links to the source.
    NotYet,
    /// It links neither to the source nor to the target.
    Elsewhere,
    /// The export lacks the work.
    NotInFile,
}

impl MoveStatus {
    /// `destinations` are the target and the authorities to which later commits moved the work on.
    /// `links` are the work's links in the export, or `None` if the export lacks the work.
    pub fn of(moved: &Move, destinations: &[String], links: Option<&[String]>) -> Self {
        let Some(links) = links else {
            return Self::NotInFile;
        };
        if let Some(before) = moved.first_link {
            let now = links
                .iter()
                .filter(|link| destinations.contains(link))
                .count();
            return if now > before {
                Self::Done
            } else {
                Self::NotYet
            };
        }
        let arrived = links.iter().any(|link| destinations.contains(link));
        let links_to_source = links.contains(&moved.source);
        // A work that names both people is meant to keep one link to the source.
        if arrived && (moved.both || !links_to_source) {
            Self::Done
        } else if links_to_source {
            Self::NotYet
        } else {
            Self::Elsewhere
        }
    }

    /// The value in JSON.
    pub fn code(self) -> &'static str {
        match self {
            Self::Done => "done",
            Self::NotYet => "not-yet",
            Self::Elsewhere => "linked-elsewhere",
            Self::NotInFile => "not-in-file",
        }
    }

    pub fn label(self) -> Message {
        match self {
            Self::Done => msg!("verify-status-done"),
            Self::NotYet => msg!("verify-status-not-yet"),
            Self::Elsewhere => msg!("verify-status-elsewhere"),
            Self::NotInFile => msg!("verify-status-not-in-file"),
        }
    }
}

/// Why a move is not done. Authorities are named by their IDs.
#[derive(Clone, Debug, PartialEq, Eq, IntoStaticStr, VariantNames)]
pub enum VerifyCause {
    /// No sync makes this move, so a cataloguer has to.
    #[strum(serialize = "verify-by-hand")]
    ByHand,
    /// The export lacks the source's record, so the cause cannot be told.
    #[strum(serialize = "verify-source-absent")]
    SourceAbsent { source: String },
    #[strum(serialize = "verify-source-split")]
    SourceSplit { source: String },
    /// The source is deleted, but the target is not its one successor.
    #[strum(serialize = "verify-other-successor")]
    OtherSuccessor { source: String, target: String },
    /// The source has a 990 for the target, but it does not list the work.
    #[strum(serialize = "verify-not-in-990")]
    WorkNotInRelink { source: String, target: String },
    /// The source has no 990 for the target.
    #[strum(serialize = "verify-990-not-entered")]
    RelinkNotEntered { source: String },
    #[strum(serialize = "verify-not-established")]
    SourceNotEstablished { source: String },
    /// The source's 990s send the work to the authorities `listed`, and not to the target alone.
    #[strum(serialize = "verify-other-target")]
    OtherTarget {
        source: String,
        target: String,
        listed: Vec<String>,
    },
    /// The target has since been deleted or split.
    #[strum(serialize = "verify-target-gone")]
    TargetGone { target: String },
    /// Outside COMARC no sync of the library system moves a work, so its record has to be changed there.
    #[strum(serialize = "verify-not-loaded")]
    NotLoaded,
    #[strum(serialize = "verify-sync-has-not-run")]
    SyncHasNotRun,
    /// The link is as it should be, but the export has someone else under the ID of the source or the target.
    #[strum(serialize = "verify-other-person")]
    OtherPerson {
        authority: String,
        mismatch: Mismatch,
    },
    /// The link is as it should be, but the target's ID has passed to someone else since the commit.
    #[strum(serialize = "verify-target-changed")]
    TargetChanged { target: String, heading: String },
    /// The work now has no link at all.
    #[strum(serialize = "verify-unlinked")]
    Unlinked,
    #[strum(serialize = "verify-now-linked")]
    LinkedElsewhere { links: Vec<String> },
}

impl VerifyCause {
    /// Why the work still links to the source, judged from the two authorities as the export has them.
    pub fn of_waiting(
        moved: &Move,
        exported_source: Option<&Authority>,
        exported_target: Option<&Authority>,
    ) -> Self {
        if moved.by_hand {
            return Self::ByHand;
        }
        let Some(record) = exported_source else {
            return Self::SourceAbsent {
                source: moved.source.clone(),
            };
        };
        if let Some(cause) = Self::in_source(moved, record) {
            return cause;
        }
        match exported_target.map(Authority::status) {
            Some(Status::Deleted | Status::Split) => Self::TargetGone {
                target: moved.target.clone(),
            },
            _ => Self::SyncHasNotRun,
        }
    }

    /// Why a work that has the link to `target` is not with the right person all the same. `exported` is the target
    /// as the export has it, and `target` as the catalogue does.
    pub fn of_arrived(
        work: &str,
        target: &Authority,
        exported: Option<&Authority>,
    ) -> Option<Self> {
        if target.has_shared_id() && !target.has_confirmed(work) {
            return Some(Self::TargetChanged {
                target: target.id.clone(),
                heading: target.heading(),
            });
        }
        Self::of_other_person(target, exported?)
    }

    /// Whether the export has someone else under the ID of the catalogue's record.
    pub fn of_other_person(here: &Authority, exported: &Authority) -> Option<Self> {
        Some(Self::OtherPerson {
            authority: here.id.clone(),
            mismatch: here.mismatch(&exported.identity())?,
        })
    }

    /// What in the source's `record` keeps the sync from making the move. `None` if the record is right.
    fn in_source(moved: &Move, record: &Authority) -> Option<Self> {
        let (source, target) = (moved.source.clone(), moved.target.clone());
        let listed = record.targets_of(&moved.work).to_vec();
        if record.status() == Status::Split {
            return Some(Self::SourceSplit { source });
        }
        let moves_by_successor = record.status() == Status::Deleted && listed.is_empty();
        if moves_by_successor {
            let has_other_successor = record.successors() != [target.as_str()];
            return has_other_successor.then_some(Self::OtherSuccessor { source, target });
        }
        if listed.is_empty() {
            let has_990_for_target = record
                .relinks()
                .any(|relink| relink.target() == Some(&target));
            return Some(if has_990_for_target {
                Self::WorkNotInRelink { source, target }
            } else {
                Self::RelinkNotEntered { source }
            });
        }
        if !record.is_established() {
            return Some(Self::SourceNotEstablished { source });
        }
        if listed != [target.as_str()] {
            return Some(Self::OtherTarget {
                source,
                target,
                listed,
            });
        }
        None
    }

    /// The value in JSON, which never changes.
    pub fn code(&self) -> &'static str {
        self.into()
    }

    pub fn message(&self) -> Message {
        match self {
            Self::ByHand => msg!("verify-by-hand"),
            Self::SourceAbsent { source } => msg!("verify-source-absent", source),
            Self::SourceSplit { source } => msg!("verify-source-split", source),
            Self::OtherSuccessor { source, target } => {
                msg!("verify-other-successor", source, target)
            }
            Self::WorkNotInRelink { source, target } => msg!("verify-not-in-990", source, target),
            Self::RelinkNotEntered { source } => msg!("verify-990-not-entered", source),
            Self::SourceNotEstablished { source } => msg!("verify-not-established", source),
            Self::OtherTarget {
                source,
                target,
                listed,
            } => msg!(
                "verify-other-target",
                source,
                target,
                listed = listed.join(", ")
            ),
            Self::TargetGone { target } => msg!("verify-target-gone", target),
            Self::NotLoaded => msg!("verify-not-loaded"),
            Self::SyncHasNotRun => msg!("verify-sync-has-not-run"),
            Self::OtherPerson {
                authority,
                mismatch,
            } => mismatch.fill(msg!("verify-other-person", authority)),
            Self::TargetChanged { target, heading } => {
                msg!("verify-target-changed", target, heading)
            }
            Self::Unlinked => msg!("verify-unlinked"),
            Self::LinkedElsewhere { links } => msg!("verify-now-linked", links = links.join(", ")),
        }
    }
}
