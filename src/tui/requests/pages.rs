//! The pages that can be asked for.

use std::sync::Arc;

use crate::{
    catalogue::{SyncOptions, Verification},
    dialect::RecordTag,
    error::Result,
};

#[derive(Clone)]
pub enum PageKind {
    // About the open split
    /// `date` is the date of the 990, as YYYYMMDD.
    Preview {
        date: String,
    },
    /// What to enter in the library system, and the files to save.
    Export {
        /// The page is a stop on the way to the commit, after the suggested edits.
        has_had_offers: bool,
    },
    /// The authority records of the split's people, for editing.
    Records,
    Worklist,
    /// The works that have the source's name without a link.
    Unlinked,

    // About the whole catalogue
    /// A dry run. It lists the changed works in parts, and `skip` is how many come before this part.
    Sync {
        settings: SyncSettings,
        skip: usize,
    },
    Verification(Arc<Verification>),
    Scan,
    /// Rehearses splits on the namesakes that the catalogue tells apart.
    Calibration,
    Conflicts,
    /// The audit: the errors and warnings in the whole catalogue.
    Check,
    Tags,
    Log,
}

impl PageKind {
    /// The sync's page, from its first changed work.
    pub fn sync(settings: SyncSettings) -> Self {
        Self::Sync { settings, skip: 0 }
    }
}

/// What the user has chosen on the sync's page.
#[derive(Clone, Default)]
pub struct SyncSettings {
    /// Whether to go through all authorities, and not only those changed since the last sync.
    pub all: bool,
    /// The tag to give each changed work, as it was typed.
    pub tag: Option<String>,
}

impl SyncSettings {
    /// The options of a real sync. Fails if the tag is not a valid one.
    pub fn to_options(&self) -> Result<SyncOptions> {
        Ok(SyncOptions {
            all: self.all,
            dry_run: false,
            tag: self.tag.as_deref().map(RecordTag::parse).transpose()?,
            shown_revision: None,
        })
    }
}
