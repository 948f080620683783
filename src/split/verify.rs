//! Whether a committed move has happened, judged from a later export.

use strum::{IntoStaticStr, VariantNames};

use super::Move;
use crate::{
    dialect::{Authority, Status},
    message::{Message, msg},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MoveStatus {
    Done,
    NotYet,
    Elsewhere,
    NotInFile,
}

impl MoveStatus {
    /// `destinations` are the target and the authorities to which later commits moved the work on.
    /// `links` are the work's links in the export, or `None` if the export lacks the work.
    pub fn of(moved: &Move, destinations: &[&str], links: Option<&[String]>) -> Self {
        let Some(links) = links else {
            return Self::NotInFile;
        };
        let arrived = links
            .iter()
            .any(|link| destinations.contains(&link.as_str()));
        match (arrived, links.contains(&moved.source)) {
            (true, false) => Self::Done,
            (true, true) if moved.both => Self::Done,
            (_, true) => Self::NotYet,
            (false, false) => Self::Elsewhere,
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
            Self::Done => msg!("verdict-done"),
            Self::NotYet => msg!("verdict-not-yet"),
            Self::Elsewhere => msg!("verdict-elsewhere"),
            Self::NotInFile => msg!("verdict-not-in-file"),
        }
    }
}

/// Why a move is not done. Authorities are named by their IDs.
#[derive(Clone, Debug, PartialEq, Eq, IntoStaticStr, VariantNames)]
pub enum VerifyCause {
    #[strum(serialize = "verify-by-hand")]
    ByHand,
    #[strum(serialize = "verify-source-absent")]
    SourceAbsent { source: String },
    #[strum(serialize = "verify-source-split")]
    SourceSplit { source: String },
    #[strum(serialize = "verify-other-successor")]
    OtherSuccessor { source: String, target: String },
    #[strum(serialize = "verify-not-in-990")]
    WorkNotInRelink { source: String, target: String },
    #[strum(serialize = "verify-990-not-entered")]
    RelinkNotEntered { source: String },
    #[strum(serialize = "verify-not-established")]
    SourceNotEstablished { source: String },
    #[strum(serialize = "verify-other-target")]
    OtherTarget {
        source: String,
        target: String,
        listed: Vec<String>,
    },
    #[strum(serialize = "verify-target-gone")]
    TargetGone { target: String },
    #[strum(serialize = "verify-sync-has-not-run")]
    SyncHasNotRun,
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
        let (source, target) = (moved.source.clone(), moved.target.clone());
        if moved.by_hand {
            return Self::ByHand;
        }
        let Some(record) = exported_source else {
            return Self::SourceAbsent { source };
        };
        let listed = record.targets_of(&moved.work).to_vec();
        let is_merged = record.status() == Status::Deleted && listed.is_empty();
        if record.status() == Status::Split {
            return Self::SourceSplit { source };
        }
        if is_merged {
            if record.successors() != [target.as_str()] {
                return Self::OtherSuccessor { source, target };
            }
        } else if listed.is_empty() {
            if record
                .relinks()
                .any(|relink| relink.target() == Some(&target))
            {
                return Self::WorkNotInRelink { source, target };
            }
            return Self::RelinkNotEntered { source };
        } else if !record.is_established() {
            return Self::SourceNotEstablished { source };
        } else if listed != [target.as_str()] {
            return Self::OtherTarget {
                source,
                target,
                listed,
            };
        }
        match exported_target.map(Authority::status) {
            Some(Status::Deleted | Status::Split) => Self::TargetGone { target },
            _ => Self::SyncHasNotRun,
        }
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
            Self::SyncHasNotRun => msg!("verify-sync-has-not-run"),
            Self::Unlinked => msg!("verify-unlinked"),
            Self::LinkedElsewhere { links } => msg!("verify-now-linked", links = links.join(", ")),
        }
    }
}
