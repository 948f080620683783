//! Whether a committed move has happened, judged from a later export.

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
    /// `links` are the work's in the export. `ends` are the target, and where later commits sent the work from there.
    pub fn of(moved: &Move, ends: &[&str], links: Option<&[String]>) -> Self {
        let Some(links) = links else {
            return Self::NotInFile;
        };
        let arrived = links.iter().any(|link| ends.contains(&link.as_str()));
        match (arrived, links.contains(&moved.source)) {
            (true, false) => Self::Done,
            (true, true) if moved.both => Self::Done,
            (_, true) => Self::NotYet,
            (false, false) => Self::Elsewhere,
        }
    }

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

/// Why a move has not happened, from the two authorities as the export has them.
pub fn likely_cause(
    moved: &Move,
    source: Option<&Authority>,
    target: Option<&Authority>,
) -> Message {
    let Move {
        work,
        source: from,
        target: to,
        ..
    } = moved;
    if moved.by_hand {
        return msg!("verify-by-hand");
    }
    let Some(source) = source else {
        return msg!("verify-source-absent", source = from);
    };
    let listed = source.targets_of(work);
    let merged = source.status() == Status::Deleted && listed.is_empty();
    if source.status() == Status::Split {
        msg!("verify-source-split", source = from)
    } else if merged && source.successors() != [to.as_str()] {
        msg!("verify-other-successor", source = from, target = to)
    } else if !merged && listed.is_empty() {
        match source.relinks().any(|relink| relink.target() == Some(to)) {
            true => msg!("verify-not-in-990", source = from, target = to),
            false => msg!("verify-990-not-entered", source = from),
        }
    } else if !merged && !source.is_established() {
        msg!("verify-not-established", source = from)
    } else if !merged && listed != std::slice::from_ref(to) {
        msg!(
            "verify-other-target",
            source = from,
            target = to,
            listed = listed.join(", ")
        )
    } else if target
        .is_some_and(|target| matches!(target.status(), Status::Deleted | Status::Split))
    {
        msg!("verify-target-gone", target = to)
    } else {
        msg!("verify-sync-has-not-run")
    }
}
