//! Which authorities can receive a source's works.

use strum::{IntoStaticStr, VariantNames};

use crate::{
    dialect::{Authority, Status},
    error::Cause,
    message::{Message, msg},
};

/// Why an authority cannot be a target. `target` and `source` are IDs.
#[derive(Clone, Debug, PartialEq, Eq, IntoStaticStr, VariantNames)]
pub enum TargetError {
    #[strum(serialize = "check-target-missing")]
    Missing { target: String },
    #[strum(serialize = "check-target-is-source")]
    IsSource { source: String },
    #[strum(serialize = "check-target-links-only")]
    LinksOnly { target: String, heading: String },
    #[strum(serialize = "check-target-deleted")]
    Deleted { target: String, heading: String },
    #[strum(serialize = "check-target-split")]
    Split { target: String, heading: String },
    /// It is a body where the source is a person, or the like.
    #[strum(serialize = "check-target-other-entity")]
    OtherEntity { target: String, heading: String },
}

impl Cause for TargetError {
    fn code(&self) -> &'static str {
        self.into()
    }

    fn message(&self) -> Message {
        match self {
            Self::Missing { target } => msg!("check-target-missing", target),
            Self::IsSource { source } => msg!("check-target-is-source", source),
            Self::LinksOnly { target, heading } => msg!("check-target-links-only", target, heading),
            Self::Deleted { target, heading } => msg!("check-target-deleted", target, heading),
            Self::Split { target, heading } => msg!("check-target-split", target, heading),
            Self::OtherEntity { target, heading } => {
                msg!("check-target-other-entity", target, heading)
            }
        }
    }
}

/// `None` if the authority with this ID can be a target. `record` is what a look-up of the ID found.
pub fn target_error(
    source: &Authority,
    id: &str,
    record: Option<&Authority>,
) -> Option<TargetError> {
    let Some(record) = record else {
        return Some(TargetError::Missing {
            target: id.to_owned(),
        });
    };
    if id == source.id {
        return Some(TargetError::IsSource {
            source: id.to_owned(),
        });
    }
    let (target, heading) = (id.to_owned(), record.heading());
    match record.status() {
        Status::LinksOnly => Some(TargetError::LinksOnly { target, heading }),
        Status::Deleted => Some(TargetError::Deleted { target, heading }),
        Status::Split => Some(TargetError::Split { target, heading }),
        _ if record.entity() != source.entity()
            || (record.is_subdivided() && !source.is_subdivided()) =>
        {
            Some(TargetError::OtherEntity { target, heading })
        }
        Status::Established | Status::Provisional => None,
    }
}
