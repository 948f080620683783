//! The jobs that change the catalogue.

use super::{
    job::Job,
    result::{FileReport, TaskOutput},
};
use crate::{
    catalogue::{Catalogue, LogEntry, SyncOptions},
    error::Result,
    message::{Message, msg},
    progress::Progress,
    tui::requests::{CatalogueChange, Request},
};

/// `source` is the ID of the authority being split, or empty if no split is open. Only commits, ticks and relinks use it.
pub fn change_job(change: CatalogueChange, source: String) -> Job {
    let title = match change {
        CatalogueChange::Sync { .. } => msg!("tui-sync-title"),
        CatalogueChange::FitWeights => msg!("tui-calibrate-fit"),
        _ => msg!("tui-busy-writing"),
    };
    Job::task(title, move |catalogue, progress| {
        apply(change, catalogue, &source, progress)
    })
}

/// A job that makes a change, and then shows the change's line in the log as the status.
pub fn logged_change_job(change: impl FnOnce(&Catalogue) -> Result<()> + Send + 'static) -> Job {
    Job::task(msg!("tui-busy-writing"), |catalogue, _| {
        with_log_summary(catalogue, || change(catalogue))
    })
}

fn apply(
    change: CatalogueChange,
    catalogue: &Catalogue,
    source: &str,
    progress: &Progress,
) -> Result<TaskOutput> {
    match change {
        CatalogueChange::Commit {
            date,
            seen_revision,
        } => {
            let report = catalogue.commit(source, &date, Some(seen_revision))?;
            Ok(TaskOutput::Committed(report))
        }
        CatalogueChange::Sync {
            settings,
            seen_revision,
        } => {
            let options = SyncOptions {
                shown_revision: Some(seen_revision),
                ..settings.to_options()?
            };
            // The dry run has shown each changed work already, so nothing is done with them here.
            let report = catalogue.sync(&options, progress, &mut |_change| Ok(()))?;
            Ok(TaskOutput::Synced(report))
        }
        CatalogueChange::Tick { steps, is_entered } => {
            with_log_summary(catalogue, || catalogue.tick(source, &steps, is_entered))
        }
        CatalogueChange::RelinkWorklist => with_log_summary(catalogue, || catalogue.relink(source)),
        CatalogueChange::RelinkHeading { work, heading } => with_log_summary(catalogue, || {
            catalogue.relink_heading(source, &work, heading)
        }),
        CatalogueChange::ResolveConflicts(records, keep) => {
            let (summary, notices) =
                log_summary_of(catalogue, || catalogue.resolve_conflicts(&records, keep))?;
            Ok(TaskOutput::Report(FileReport::new(
                msg!("tui-conflicts-title"),
                [vec![summary], notices].concat(),
                Request::Nothing,
            )))
        }
        CatalogueChange::Accept(links) => with_log_summary(catalogue, || catalogue.accept(&links)),
        CatalogueChange::Dismiss(authority) => {
            catalogue.dismiss(&authority)?;
            Ok(TaskOutput::Dismissed)
        }
        CatalogueChange::FitWeights => {
            let lines = catalogue.fit_weights(progress)?.messages();
            Ok(TaskOutput::Calibrated(FileReport::new(
                msg!("tui-calibrate-fit"),
                lines,
                Request::Nothing,
            )))
        }
        CatalogueChange::ResetWeights => {
            let (summary, ()) = log_summary_of(catalogue, || catalogue.reset_weights())?;
            Ok(TaskOutput::Calibrated(FileReport::new(
                msg!("tui-calibrate-reset"),
                vec![summary],
                Request::Nothing,
            )))
        }
        CatalogueChange::Undo(step) => catalogue.undo(Some(step), progress).map(TaskOutput::Undone),
        CatalogueChange::Redo(step) => catalogue.redo(Some(step), progress).map(TaskOutput::Redone),
        CatalogueChange::ResetDemo => {
            catalogue.reset_demo()?;
            Ok(TaskOutput::DemoReset)
        }
    }
}

fn with_log_summary<T>(
    catalogue: &Catalogue,
    change: impl FnOnce() -> Result<T>,
) -> Result<TaskOutput> {
    let (summary, _) = log_summary_of(catalogue, change)?;
    Ok(TaskOutput::Status(summary))
}

/// Makes the change, and gives the summary that it added to the log. If it added none, nothing has changed.
fn log_summary_of<T>(
    catalogue: &Catalogue,
    change: impl FnOnce() -> Result<T>,
) -> Result<(Message, T)> {
    let before = newest_log_entry(catalogue)?;
    let result = change()?;
    let summary = match newest_log_entry(catalogue)? {
        Some(newest) if Some(&newest) != before.as_ref() => newest.summary.message(),
        _ => msg!("tui-no-change"),
    };
    Ok((summary, result))
}

fn newest_log_entry(catalogue: &Catalogue) -> Result<Option<LogEntry>> {
    let limit = 1;
    Ok(catalogue.log(limit)?.pop())
}
