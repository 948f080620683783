//! What a sync reports besides its changes.

use strum::{IntoStaticStr, VariantNames};

use super::{Doubt, Obstacle};
use crate::{
    dialect::Mismatch,
    marc::Tag,
    message::{Message, msg},
};

/// Works and authorities are named by their IDs, and `tag` is that of the work's heading.
#[derive(Clone, Debug, PartialEq, Eq, IntoStaticStr, VariantNames)]
pub enum Remark {
    /// A link moved, and passed other authorities on its way.
    #[strum(serialize = "sync-chain")]
    Chain {
        work: String,
        tag: Tag,
        from: String,
        through: Vec<String>,
        to: String,
    },
    /// A heading was left as it is, because its link could not be followed.
    #[strum(serialize = "sync-left")]
    Blocked {
        work: String,
        tag: Tag,
        link: String,
        obstacle: Obstacle,
    },
    /// A heading was left as it is, because its link may mean someone else than it leads to.
    #[strum(serialize = "sync-doubt")]
    InDoubt {
        work: String,
        tag: Tag,
        link: String,
        doubt: Box<Doubt>,
    },
    /// A heading was rewritten, although it had the dates of another life than its authority's.
    #[strum(serialize = "sync-other-dates")]
    OtherDates {
        work: String,
        tag: Tag,
        mismatch: Mismatch,
    },
    /// The authority has changed, but the sync skipped it because it is not established.
    #[strum(serialize = "sync-skipped-provisional")]
    SkippedProvisional { authority: String, heading: String },
    /// The authority has changed, but the sync skipped it because it is split.
    #[strum(serialize = "sync-skipped-split")]
    SkippedSplit { authority: String, heading: String },
}

impl Remark {
    /// The remark on a heading that is left as it is.
    pub fn left(work: &str, tag: Tag, link: &str, obstacle: Obstacle) -> Self {
        let (work, link) = (work.to_owned(), link.to_owned());
        match obstacle {
            Obstacle::Doubt(doubt) => Self::InDoubt {
                work,
                tag,
                link,
                doubt,
            },
            obstacle => Self::Blocked {
                work,
                tag,
                link,
                obstacle,
            },
        }
    }

    /// The value in JSON, which never changes.
    pub fn code(&self) -> &'static str {
        self.into()
    }

    /// The ID of the work or the authority that it is about.
    pub fn record_id(&self) -> &str {
        match self {
            Self::Chain { work, .. }
            | Self::Blocked { work, .. }
            | Self::InDoubt { work, .. }
            | Self::OtherDates { work, .. } => work,
            Self::SkippedProvisional { authority, .. } | Self::SkippedSplit { authority, .. } => {
                authority
            }
        }
    }

    pub fn message(&self) -> Message {
        match self {
            Self::Chain {
                work,
                tag,
                from,
                through,
                to,
            } => msg!(
                "sync-chain",
                work = work,
                tag = tag.as_str(),
                from = from,
                through = through.join(", "),
                to = to
            ),
            Self::Blocked {
                work,
                tag,
                link,
                obstacle,
            } => msg!(
                "sync-left",
                work = work,
                tag = tag.as_str(),
                link = link,
                why = obstacle.message()
            ),
            Self::InDoubt {
                work, tag, doubt, ..
            } => msg!(
                "sync-doubt",
                work,
                tag = tag.as_str(),
                why = doubt.message()
            ),
            Self::OtherDates {
                work,
                tag,
                mismatch,
            } => mismatch.fill(msg!("sync-other-dates", work, tag = tag.as_str())),
            Self::SkippedProvisional { authority, heading } => msg!(
                "sync-skipped-provisional",
                authority = authority,
                heading = heading
            ),
            Self::SkippedSplit { authority, heading } => msg!(
                "sync-skipped-split",
                authority = authority,
                heading = heading
            ),
        }
    }
}
