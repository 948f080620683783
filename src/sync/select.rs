//! Which of the changed authorities the sync takes.

use crate::dialect::{Authority, Status};

/// Why the sync passes over an authority that has changed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SkipReason {
    Provisional,
    Split,
}

impl SkipReason {
    pub fn of(authority: &Authority) -> Option<Self> {
        match authority.status() {
            Status::Split => Some(Self::Split),
            Status::Provisional => Some(Self::Provisional),
            Status::Established | Status::Deleted | Status::LinksOnly => None,
        }
    }
}

/// Whether the sync takes an authority that has changed.
pub fn is_selected(authority: &Authority) -> bool {
    if authority.links_only {
        // Its heading came from a work, so only a 990 gives the sync anything to do.
        return authority.relinks().next().is_some();
    }
    SkipReason::of(authority).is_none()
}
