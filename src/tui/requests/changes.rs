//! The changes to the catalogue that the user can ask for, other than those to a plan.

use crate::{
    catalogue::{AcceptedLinks, Side},
    dialect::RecordKind,
    split::Step,
};

use super::pages::SyncSettings;

#[derive(Clone)]
pub enum CatalogueChange {
    /// Commits the open split. It is refused if the catalogue is no longer at the revision that the user saw.
    Commit {
        /// The date of the 990, as YYYYMMDD.
        date: String,
        seen_revision: i64,
    },
    /// Runs the sync. It is refused if the catalogue has changed since the dry run that the user saw.
    Sync {
        settings: SyncSettings,
        seen_revision: i64,
    },
    /// Ticks steps of the open split off its list, or takes their ticks away.
    Tick {
        steps: Vec<Step>,
        is_entered: bool,
    },
    /// Relinks the works on the open split's worklist.
    RelinkWorklist,
    /// Relinks one heading of the work with this ID. `heading` counts, from 0, the headings linked to the source.
    RelinkHeading {
        work: String,
        heading: usize,
    },
    /// Keeps either the imported or the locally changed version of each record, given by its kind and ID.
    ResolveConflicts(Vec<(RecordKind, String)>, Side),
    /// Accepts links that the sync has left in doubt.
    Accept(AcceptedLinks),
    /// Takes the authority with this ID off the scan's list.
    Dismiss(String),
    /// Fits the weights to the catalogue, and keeps them if they do better.
    FitWeights,
    ResetWeights,
    /// Undoes the step with this number in the log. It is refused if that is no longer the next step to undo.
    Undo(i64),
    /// Redoes the step with this number, on the same condition.
    Redo(i64),
    ResetDemo,
}
