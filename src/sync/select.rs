//! Which of the changed authorities the sync acts on, and which it skips.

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

/// Whether a change to this authority makes the sync go through the works that link to it.
///
/// It depends on the record alone. The user has no say in it.
pub fn is_selected(authority: &Authority) -> bool {
    if authority.links_only {
        // Its heading was copied from a work, so there is no name to write back. Only a 990 gives the sync work to do.
        return authority.relinks().next().is_some();
    }
    SkipReason::of(authority).is_none()
}
