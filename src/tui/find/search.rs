//! The jobs that search for the Find screen.

use crate::{
    catalogue::Catalogue,
    error::Result,
    message::{Language, msg},
    tui::jobs::{FindResults, FindRow, Job, JobResult, Worker},
};

const MAX_RESULTS: usize = 50;

pub fn search_job(query: String, language: Language) -> Job {
    Job::new(
        Worker::Search,
        move |catalogue, _| search(catalogue, query, language),
        JobResult::NamesFound,
    )
    .with_title(msg!("tui-searching"))
}

/// Reads the names into memory while the user looks at the screen, so that the next search need not wait for them.
/// A failure is ignored here, since that search will report it.
pub fn prepare_search_job() -> Job {
    Job::new(
        Worker::Search,
        |catalogue, _| catalogue.prepare_search(),
        |_| JobResult::SearchPrepared,
    )
}

/// With an empty query, the unfinished splits come first.
fn search(catalogue: &Catalogue, query: String, language: Language) -> Result<FindResults> {
    let mut rows: Vec<FindRow> = Vec::new();
    if query.trim().is_empty() {
        for authority in catalogue.unfinished_splits()? {
            rows.push(FindRow {
                authority,
                is_among_unfinished: true,
            });
        }
    }
    for authority in catalogue.search(&query, MAX_RESULTS, language.alphabet())? {
        if rows.iter().all(|row| row.authority.id != authority.id) {
            rows.push(FindRow {
                authority,
                is_among_unfinished: false,
            });
        }
    }
    Ok(FindResults {
        query,
        rows,
        counts: catalogue.record_counts()?,
        conflicts: catalogue.count_conflicts()?,
    })
}
