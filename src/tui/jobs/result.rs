//! What jobs send back to the drawing thread.

use std::sync::Arc;

use crate::{
    catalogue::{CommitReport, LogEntry, RecordCounts, SearchHit, Split, SyncReport},
    error::Result,
    message::Message,
    sru::Server,
    suggest::{Question, Suggester, Suggestions, SureSuggestion},
    tui::{
        item_list::ItemList,
        page::LoadedPage,
        requests::{FileReading, Request, WorkDecisions},
        works::{Facet, WorkIndex, WorkOrder},
    },
};

pub enum JobResult {
    /// On success the dialogs close. On failure the error is shown.
    Task(Result<TaskOutput>),
    /// The file comes back too, so that it can be read again in another encoding or dialect.
    FileRead(FileReading, Result<FileReport>),
    /// The server comes back too, so that a password which has worked can be kept.
    ServerAsked(Box<Server>, Result<FileReport>),
    /// The open split, read again because the catalogue has changed.
    SplitReloaded(Result<Split>),
    /// The page on top, read again because the catalogue has changed.
    PageReloaded(Result<LoadedPage>),
    /// For the Find screen.
    NamesFound(Result<FindResults>),
    /// The names are in memory for the next search.
    SearchPrepared,
    /// For the dialog in which an authority is chosen.
    AuthoritiesFound(Result<ItemList>),
    Analysis(Result<AnalysisResult>),
}

/// What a task gives when it succeeds.
pub enum TaskOutput {
    /// Only a sentence for the status line.
    Status(Message),
    /// What was done, and any notices about it.
    Report(FileReport),
    PageLoaded(LoadedPage),
    SplitOpened(Split, WorkIndex),
    /// For the open split screen.
    Split(SplitUpdate),
    Committed(CommitReport),
    Synced(SyncReport),
    /// An authority has been taken off the scan's list.
    Dismissed,
    /// The weights may have changed.
    Calibrated(FileReport),
    Undone(LogEntry),
    Redone(LogEntry),
    DemoReset,
}

/// What a task gives to the split screen.
pub enum SplitUpdate {
    /// The `decisions` have been saved, and `split` includes them. `old_revision` is the split's revision before that.
    Decided {
        split: Split,
        decisions: WorkDecisions,
        old_revision: i64,
    },
    PersonAdded(Split),
    /// The order that was asked for, and the indexes of all the works in that order.
    Sorted(WorkOrder, Vec<usize>),
    SureSuggestions {
        /// The least certain first.
        sure: Vec<SureSuggestion>,
        spot_check: Option<Question>,
    },
    MostUsefulWork(Option<Question>),
}

/// The steps of analysing a split, in the order in which they are made.
pub enum AnalysisResult {
    /// The filters by role, decade, publisher and so on.
    Facets(Vec<Facet>),
    /// It holds the groups of works, and makes the suggestions.
    Suggester(Arc<Suggester>),
    /// With the revision of the split that they are for.
    Suggestions(Suggestions, i64),
}

/// What came of reading a file, or of another task that has several things to say.
pub struct FileReport {
    /// The title of the notice, if the lines need one.
    pub title: Message,
    pub lines: Vec<Message>,
    /// They need no notice.
    pub fits_status_line: bool,
    /// What to do once the user has seen the lines.
    pub next: Request,
}

impl FileReport {
    /// More than one line needs a notice.
    pub fn new(title: Message, lines: Vec<Message>, next: Request) -> Self {
        Self {
            title,
            fits_status_line: lines.len() <= 1,
            lines,
            next,
        }
    }
}

pub struct FindResults {
    /// The text that was searched for.
    pub query: String,
    pub rows: Vec<FindRow>,
    pub counts: RecordCounts,
    /// The number of conflicts that wait for a choice.
    pub conflicts: u64,
}

pub struct FindRow {
    pub authority: SearchHit,
    /// Before anything is typed, Find lists the unfinished splits first. This is one of those rows.
    pub is_among_unfinished: bool,
}
