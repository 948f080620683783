//! What an operation did, in one line of the log.

use serde::{Deserialize, Serialize};

use crate::{
    message::{Message, msg},
    split::EditSummary,
};

/// The catalogue stores these codes and field names, so they never change. `source`, `target` and `person` are IDs. As
/// text, `works`, `files` and `ids` are short lists for display, such as `501, 502`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(tag = "key")]
pub enum LogSummary {
    #[serde(rename = "log-import")]
    Import {
        files: String,
        authorities: u64,
        works: u64,
    },
    /// Conflicts were resolved by keeping the records as they were changed here.
    #[serde(rename = "log-keep-mine")]
    KeepMine { ids: String },
    #[serde(rename = "log-keep-imported")]
    KeepImported { ids: String },
    #[serde(rename = "log-assign-move")]
    AssignMove {
        source: String,
        works: String,
        target: String,
    },
    #[serde(rename = "log-assign-stay")]
    AssignStay { source: String, works: String },
    /// The works' unlinked headings with the source's name are to link to the target, which may be the source.
    #[serde(rename = "log-assign-link")]
    AssignLink { works: String, target: String },
    #[serde(rename = "log-assign-aside")]
    AssignAside { source: String, works: String },
    /// The works were marked as naming both the source and the target.
    #[serde(rename = "log-assign-both")]
    AssignBoth {
        source: String,
        works: String,
        target: String,
    },
    #[serde(rename = "log-assign-clear")]
    AssignClear { source: String, works: String },
    /// The works were given different decisions in one step.
    #[serde(rename = "log-assign-several")]
    AssignSeveral { source: String, works: String },
    #[serde(rename = "log-assign-list")]
    AssignList {
        source: String,
        file: String,
        count: usize,
    },
    #[serde(rename = "log-add-person")]
    AddPerson { source: String, person: String },
    #[serde(rename = "log-new-person")]
    NewPerson {
        source: String,
        person: String,
        heading: String,
    },
    /// The new person who was known as `person` was given the real ID `id`.
    #[serde(rename = "log-set-id")]
    SetId {
        source: String,
        person: String,
        id: String,
    },
    #[serde(rename = "log-remove-person")]
    RemovePerson { source: String, person: String },
    #[serde(rename = "log-swap")]
    Swap { source: String, person: String },
    #[serde(rename = "log-cancel-swap")]
    CancelSwap { source: String },
    /// The record of `person`, whose heading is now this, was confirmed as the one that the plan means.
    #[serde(rename = "log-confirm-person")]
    ConfirmPerson {
        source: String,
        person: String,
        heading: String,
    },
    #[serde(rename = "log-edit")]
    Edit { source: String, edit: EditSummary },
    #[serde(rename = "log-edits")]
    Edits { source: String, count: usize },
    #[serde(rename = "log-drop-edit")]
    DropEdit { source: String, edit: EditSummary },
    #[serde(rename = "log-route-relink")]
    RouteRelink { source: String },
    #[serde(rename = "log-route-retire")]
    RouteRetire { source: String },
    #[serde(rename = "log-route-merge")]
    RouteMerge { source: String, target: String },
    #[serde(rename = "log-discard")]
    Discard { source: String },
    #[serde(rename = "log-open-plan")]
    OpenPlan { source: String, file: String },
    /// `count` works are to move.
    #[serde(rename = "log-commit")]
    Commit {
        source: String,
        heading: String,
        count: usize,
    },
    /// `count` steps were ticked off the list of what to enter.
    #[serde(rename = "log-tick")]
    Tick { source: String, count: usize },
    #[serde(rename = "log-untick")]
    Untick { source: String, count: usize },
    #[serde(rename = "log-sync")]
    Sync { relinked: u64, refreshed: u64 },
    /// `count` works were relinked by hand.
    #[serde(rename = "log-relink")]
    Relink { source: String, count: usize },
    #[serde(rename = "log-accept")]
    Accept { works: String },
    /// `authority` is the heading, not the ID.
    #[serde(rename = "log-dismiss")]
    Dismiss { authority: String },
    /// Weights that were fitted to `count` names came into use.
    #[serde(rename = "log-fit-weights")]
    FitWeights { count: usize },
    #[serde(rename = "log-reset-weights")]
    ResetWeights,
    #[serde(rename = "log-undo")]
    Undo { action: Box<LogSummary> },
    #[serde(rename = "log-redo")]
    Redo { action: Box<LogSummary> },
    /// An operation that only a later release knows.
    #[serde(untagged)]
    Unknown { key: String },
}

impl LogSummary {
    pub fn message(&self) -> Message {
        match self {
            Self::Import {
                files,
                authorities,
                works,
            } => msg!("log-import", files, authorities, works),
            Self::KeepMine { ids } => msg!("log-keep-mine", ids),
            Self::KeepImported { ids } => msg!("log-keep-imported", ids),
            Self::AssignMove {
                source,
                works,
                target,
            } => msg!("log-assign-move", source, works, target),
            Self::AssignStay { source, works } => msg!("log-assign-stay", source, works),
            Self::AssignLink { works, target } => msg!("log-assign-link", works, target),
            Self::AssignAside { source, works } => msg!("log-assign-aside", source, works),
            Self::AssignBoth {
                source,
                works,
                target,
            } => msg!("log-assign-both", source, works, target),
            Self::AssignClear { source, works } => msg!("log-assign-clear", source, works),
            Self::AssignSeveral { source, works } => msg!("log-assign-several", source, works),
            Self::AssignList {
                source,
                file,
                count,
            } => msg!("log-assign-list", source, file, count),
            Self::AddPerson { source, person } => msg!("log-add-person", source, person),
            Self::NewPerson {
                source,
                person,
                heading,
            } => msg!("log-new-person", source, person, heading),
            Self::SetId { source, person, id } => msg!("log-set-id", source, person, id),
            Self::RemovePerson { source, person } => msg!("log-remove-person", source, person),
            Self::Swap { source, person } => msg!("log-swap", source, person),
            Self::CancelSwap { source } => msg!("log-cancel-swap", source),
            Self::ConfirmPerson {
                source,
                person,
                heading,
            } => msg!("log-confirm-person", source, person, heading),
            Self::Accept { works } => msg!("log-accept", works),
            Self::Edit { source, edit } => msg!("log-edit", source, edit = edit.message()),
            Self::Edits { source, count } => msg!("log-edits", source, count),
            Self::DropEdit { source, edit } => msg!("log-drop-edit", source, edit = edit.message()),
            Self::RouteRelink { source } => msg!("log-route-relink", source),
            Self::RouteRetire { source } => msg!("log-route-retire", source),
            Self::RouteMerge { source, target } => msg!("log-route-merge", source, target),
            Self::Discard { source } => msg!("log-discard", source),
            Self::OpenPlan { source, file } => msg!("log-open-plan", source, file),
            Self::Commit {
                source,
                heading,
                count,
            } => msg!("log-commit", source, heading, count),
            Self::Sync {
                relinked,
                refreshed,
            } => msg!("log-sync", relinked, refreshed),
            Self::Tick { source, count } => msg!("log-tick", source, count),
            Self::Untick { source, count } => msg!("log-untick", source, count),
            Self::Relink { source, count } => msg!("log-relink", source, count),
            Self::Dismiss { authority } => msg!("log-dismiss", authority),
            Self::FitWeights { count } => msg!("log-fit-weights", count),
            Self::ResetWeights => msg!("log-reset-weights"),
            Self::Undo { action } => msg!("log-undo", action = action.message()),
            Self::Redo { action } => msg!("log-redo", action = action.message()),
            Self::Unknown { key } => Message::new(key.clone()),
        }
    }
}
