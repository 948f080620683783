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
        // Its heading was copied from a work, so there is no name to write back. It can only send works on.
        return authority.relinks().next().is_some() || authority.status() == Status::Deleted;
    }
    SkipReason::of(authority).is_none()
}

/// Whether the sync has something to do or to say about a work that links to the authority, even if that has not
/// changed: the authority sends the work on, or its ID has been someone else's, whose heading the work may have.
pub fn waits_for_sync(work: &str, authority: &Authority) -> bool {
    let is_sent_on =
        authority.status() == Status::Deleted || !authority.running_targets_of(work).is_empty();
    is_selected(authority) && (is_sent_on || authority.has_shared_id())
}
