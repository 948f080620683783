//! What the check of the whole catalogue can find in an authority, each with its code and its message.

use strum::{IntoStaticStr, VariantNames};

use crate::{
    dialect::Status,
    error::Cause,
    message::{Message, msg},
    split::TargetError,
    sync::Obstacle,
};

/// Authorities and works are named by their IDs, and `count` is a number of works. A "relink" is a 990 field.
#[derive(Clone, Debug, PartialEq, Eq, IntoStaticStr, VariantNames)]
pub enum AuditFault {
    /// Works link to an authority whose record is not in the catalogue.
    #[strum(serialize = "audit-links-to-missing")]
    LinksToMissing {
        authority: String,
        heading: String,
        count: u64,
    },
    #[strum(serialize = "audit-links-to-deleted")]
    LinksToDeleted {
        authority: String,
        heading: String,
        count: u64,
    },
    #[strum(serialize = "audit-links-to-split")]
    LinksToSplit {
        authority: String,
        heading: String,
        count: u64,
    },
    /// The successors of a deleted record lead to no usable authority.
    #[strum(serialize = "audit-deletion-blocked")]
    DeletionBlocked { authority: String, why: Obstacle },
    /// The 5XX `field` leads to the heading `found`, which is out of use or someone else's. The person whom it names
    /// has the ID `now_at`, if that is known.
    #[strum(serialize = "audit-related-heading")]
    RelatedHeading {
        authority: String,
        field: String,
        found: String,
        status: Status,
        now_at: Option<String>,
    },
    #[strum(serialize = "audit-990-malformed")]
    RelinkMalformed {
        authority: String,
        defect: RelinkDefect,
    },
    /// There is more than one 990 for this target.
    #[strum(serialize = "audit-990-repeated")]
    RelinkRepeated { authority: String, target: String },
    /// The listed work would go round in a circle, or 990s send it to different targets.
    #[strum(serialize = "audit-990-blocked")]
    RelinkBlocked {
        authority: String,
        work: String,
        why: Obstacle,
    },
    /// The work links neither to the authority nor to the target.
    #[strum(serialize = "audit-990-stale")]
    RelinkStale {
        authority: String,
        work: String,
        target: String,
    },
    #[strum(serialize = "audit-990-unusable")]
    RelinkTargetUnusable { authority: String, why: TargetError },
    /// Works wait for a 990 that the sync skips, because its record is split or not established.
    #[strum(serialize = "audit-990-never-runs")]
    RelinkNeverRuns { authority: String, target: String },
    /// The 990 is sound, and `count` of its works wait for the sync.
    #[strum(serialize = "audit-990-pending")]
    RelinkPending {
        authority: String,
        target: String,
        count: u64,
    },
    /// The 990 lists works that are not in the catalogue.
    #[strum(serialize = "audit-990-absent")]
    RelinkWorksAbsent {
        authority: String,
        target: String,
        count: u64,
    },
}

impl AuditFault {
    pub fn message(&self) -> Message {
        match self {
            Self::LinksToMissing {
                authority,
                heading,
                count,
            } => msg!("audit-links-to-missing", authority, heading, count),
            Self::LinksToDeleted {
                authority,
                heading,
                count,
            } => msg!("audit-links-to-deleted", authority, heading, count),
            Self::LinksToSplit {
                authority,
                heading,
                count,
            } => msg!("audit-links-to-split", authority, heading, count),
            Self::DeletionBlocked { authority, why } => {
                msg!("audit-deletion-blocked", authority, why = why.message())
            }
            Self::RelatedHeading {
                authority,
                field,
                found,
                status,
                now_at,
            } => {
                let advice = match now_at {
                    Some(now_at) => msg!("audit-related-now-at", now_at),
                    None => msg!("audit-related-check"),
                };
                msg!(
                    "audit-related-heading",
                    authority,
                    field,
                    found,
                    status = status.label(),
                    advice
                )
            }
            Self::RelinkMalformed { authority, defect } => {
                msg!("audit-990-malformed", authority, fault = defect.message())
            }
            Self::RelinkRepeated { authority, target } => {
                msg!("audit-990-repeated", authority, target)
            }
            Self::RelinkBlocked {
                authority,
                work,
                why,
            } => msg!("audit-990-blocked", authority, work, why = why.message()),
            Self::RelinkStale {
                authority,
                work,
                target,
            } => msg!("audit-990-stale", authority, work, target),
            Self::RelinkTargetUnusable { authority, why } => {
                msg!("audit-990-unusable", authority, why = why.message())
            }
            Self::RelinkNeverRuns { authority, target } => {
                msg!("audit-990-never-runs", authority, target)
            }
            Self::RelinkPending {
                authority,
                target,
                count,
            } => msg!("audit-990-pending", authority, target, count),
            Self::RelinkWorksAbsent {
                authority,
                target,
                count,
            } => msg!("audit-990-absent", authority, target, count),
        }
    }
}

/// What is wrong with the form of a 990.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum RelinkDefect {
    /// The date is missing, repeated or not a real day.
    BadDate(String),
    NoWorks,
    NotOneTarget,
    UndefinedSubfield(char),
}

impl RelinkDefect {
    fn message(&self) -> Message {
        match self {
            Self::BadDate(date) => msg!("audit-990-date", date),
            Self::NoWorks => msg!("audit-990-no-works"),
            Self::NotOneTarget => msg!("audit-990-target"),
            Self::UndefinedSubfield(code) => msg!("audit-990-subfield", code),
        }
    }
}
