//! The changes to the catalogue that the user can ask for, other than those to a plan.

use crate::{catalogue::Keep, dialect::RecordKind};

use super::pages::SyncSettings;

#[derive(Clone)]
pub enum CatalogueChange {
    /// Commits the open split. It is refused if the catalogue is no longer at the revision that the user saw.
    Commit {
        date: String,
        seen_revision: i64,
    },
    /// It is refused if the catalogue is no longer at the revision of the dry run.
    Sync {
        settings: SyncSettings,
        seen_revision: i64,
    },
    /// Relinks the works on the open split's worklist.
    RelinkWorklist,
    /// Relinks one of the headings with which a work names the source, counted from 0.
    RelinkHeading {
        work: String,
        heading: usize,
    },
    ResolveConflicts(Vec<(RecordKind, String)>, Keep),
    /// Takes the authority with this ID off the scan's list.
    Dismiss(String),
    /// With the number of the step in the log. It is refused if another step has come between.
    Undo(i64),
    Redo(i64),
    ResetDemo,
}
