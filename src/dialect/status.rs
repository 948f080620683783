//! The status of an authority record.

use crate::message::{Message, msg};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    Established,
    /// Not established, so the sync skips it.
    Provisional,
    /// Replaced by one successor.
    Deleted,
    /// Replaced by several successors. The sync skips it.
    Split,
    /// Known only from the links in works.
    LinksOnly,
}

impl Status {
    /// The value in JSON.
    pub fn name(self) -> &'static str {
        match self {
            Self::Established => "established",
            Self::Provisional => "provisional",
            Self::Deleted => "deleted",
            Self::Split => "split",
            Self::LinksOnly => "links-only",
        }
    }

    pub fn label(self) -> Message {
        match self {
            Self::Established => msg!("status-established"),
            Self::Provisional => msg!("status-provisional"),
            Self::Deleted => msg!("status-deleted"),
            Self::Split => msg!("status-split"),
            Self::LinksOnly => msg!("status-links-only"),
        }
    }
}
