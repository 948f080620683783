//! The jobs that read a page.

use super::{
    calibration::CalibrationPage, check::CheckPage, conflicts::ConflictsPage, export::ExportPage,
    log::LogPage, preview::PreviewPage, records::RecordsPage, scan::ScanPage, sync::SyncPage,
    tags::TagsPage, unlinked::UnlinkedPage, verification::VerificationPage, worklist::WorklistPage,
};
use crate::{
    catalogue::Catalogue,
    error::Result,
    progress::Progress,
    tui::{
        jobs::{Job, JobResult, TaskOutput, Worker},
        page::{LoadedPage, Page, PageInput},
        requests::PageKind,
    },
};

fn page_for(kind: &PageKind) -> Box<dyn Page> {
    match kind.clone() {
        PageKind::Preview { date } => Box::new(PreviewPage::new(date)),
        PageKind::Export { has_had_offers } => Box::new(ExportPage::new(has_had_offers)),
        PageKind::Records => Box::new(RecordsPage),
        PageKind::Worklist => Box::new(WorklistPage),
        PageKind::Unlinked => Box::new(UnlinkedPage::default()),
        PageKind::Sync { settings, skip } => Box::new(SyncPage::new(settings, skip)),
        PageKind::Verification(verification) => Box::new(VerificationPage::new(verification)),
        PageKind::Scan => Box::new(ScanPage),
        PageKind::Calibration => Box::new(CalibrationPage),
        PageKind::Conflicts => Box::new(ConflictsPage),
        PageKind::Check => Box::new(CheckPage),
        PageKind::Tags => Box::new(TagsPage),
        PageKind::Log => Box::new(LogPage),
    }
}

/// Reads a page that the user has asked for. `source` is the ID of the authority being split.
pub fn load_page_job(kind: PageKind, source: String) -> Job {
    Job::task(page_for(&kind).title(), move |catalogue, progress| {
        load(kind, catalogue, &source, progress).map(TaskOutput::PageLoaded)
    })
}

/// Reads the open page again, after the catalogue has changed.
pub(super) fn reload_page_job(kind: PageKind, source: String) -> Job {
    let title = page_for(&kind).title();
    Job::new(
        Worker::Task,
        move |catalogue, progress| load(kind, catalogue, &source, progress),
        JobResult::PageReloaded,
    )
    .with_title(title)
}

fn load(
    kind: PageKind,
    catalogue: &Catalogue,
    source: &str,
    progress: &Progress,
) -> Result<LoadedPage> {
    // The revision is read first, so that a change made during the reading is noticed afterwards.
    let revision = catalogue.revision()?;
    let mut page = page_for(&kind);
    let list = page.read(&PageInput {
        catalogue,
        source,
        revision,
        progress,
    })?;
    Ok(LoadedPage {
        kind,
        page,
        list,
        revision,
    })
}
