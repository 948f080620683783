//! Why a commit, or relinking by hand, is refused.

use strum::IntoStaticStr;

use crate::{
    error::Cause,
    message::{Message, msg},
    split::Finding,
    sync::Obstacle,
};

/// Authorities and works are named by their IDs.
#[derive(Debug, IntoStaticStr)]
pub enum CommitError {
    #[strum(serialize = "commit-no-plan")]
    NoPlan { source: String },
    /// The checks found `count` errors, and `first` is the first of them.
    #[strum(serialize = "commit-blocked")]
    Blocked {
        source: String,
        count: usize,
        first: Box<Finding>,
    },
    #[strum(serialize = "relink-nothing")]
    NothingToRelink { source: String },
    #[strum(serialize = "relink-not-listed")]
    NotOnWorklist { work: String, source: String },
    /// The work has only `count` headings that link to the source, and the user chose another.
    #[strum(serialize = "relink-no-heading")]
    NoSuchHeading { work: String, count: usize },
    #[strum(serialize = "relink-blocked")]
    RelinkBlocked {
        work: String,
        target: String,
        why: Obstacle,
    },
}

impl Cause for CommitError {
    fn code(&self) -> &'static str {
        self.into()
    }

    fn message(&self) -> Message {
        match self {
            Self::NoPlan { source } => msg!("commit-no-plan", source),
            Self::Blocked {
                source,
                count,
                first,
            } => msg!("commit-blocked", source, count, first = first.message()),
            Self::NothingToRelink { source } => msg!("relink-nothing", source),
            Self::NotOnWorklist { work, source } => msg!("relink-not-listed", work, source),
            Self::NoSuchHeading { work, count } => msg!("relink-no-heading", work, count),
            Self::RelinkBlocked { work, target, why } => {
                msg!("relink-blocked", work, target, why = why.message())
            }
        }
    }
}
