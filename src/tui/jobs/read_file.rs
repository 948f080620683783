//! The job that reads records, a later export, a colleague's plan, or a list of decisions.

use std::sync::Arc;

use super::{
    job::{Job, Worker},
    result::{FileReport, JobResult},
};
use crate::{
    catalogue::{Catalogue, ImportOptions, ImportReport},
    error::Result,
    files::{Input, find_inputs},
    marc::ReadOptions,
    message::msg,
    progress::Progress,
    tui::{
        keys::{Action, label_for},
        requests::{FileReading, FileToRead, PageKind, Request},
    },
};

/// `source` is the ID of the authority being split.
pub fn read_file_job(reading: FileReading, source: String) -> Job {
    let reading_for_result = reading.clone();
    Job::new(
        Worker::Task,
        move |catalogue, progress| read(reading, catalogue, &source, progress),
        move |result| JobResult::FileRead(reading_for_result, result),
    )
    .with_title(msg!("tui-busy-reading"))
}

impl From<ImportReport> for FileReport {
    fn from(report: ImportReport) -> Self {
        let next = if report.conflicts > 0 {
            Action::Conflicts.into()
        } else {
            Request::Nothing
        };
        let (summary, warnings) = (report.summary(), report.warnings());
        let remarks = [warnings, report.problems, report.notices].concat();
        Self {
            title: msg!("tui-import-title"),
            fits_status_line: remarks.is_empty() && report.readings.len() <= 1,
            lines: [summary, remarks].concat(),
            next,
        }
    }
}

fn read(
    reading: FileReading,
    catalogue: &Catalogue,
    source: &str,
    progress: &Progress,
) -> Result<FileReport> {
    let FileReading {
        file,
        dialect,
        encoding,
    } = reading;
    let options = ImportOptions {
        read: ReadOptions {
            format: None,
            encoding,
        },
        dialect,
        ..ImportOptions::default()
    };
    match file {
        FileToRead::Records(paths) => Ok(catalogue
            .import(&find_inputs(&paths)?, &options, progress)?
            .into()),
        FileToRead::LaterExport(paths) => {
            // The moves of every split are verified, and not only those of the open one.
            let only_source = None;
            let verification =
                catalogue.verify(&find_inputs(&paths)?, &options, only_source, progress)?;
            let next = PageKind::Verification(Arc::new(verification)).into();
            Ok(FileReport::new(msg!("tui-verify-title"), Vec::new(), next))
        }
        FileToRead::Plan(path) => {
            let plan = catalogue.open_plan(&Input::File(path))?;
            Ok(FileReport::new(
                label_for(Action::OpenPlan),
                plan.notices,
                Request::OpenSplit(plan.source),
            ))
        }
        FileToRead::DecisionList(input, decision) => {
            let report = catalogue.assign_list(source, &input, decision, encoding)?;
            let lines = [vec![report.summary()], report.problems, report.notices].concat();
            Ok(FileReport::new(
                label_for(Action::AssignList),
                lines,
                Request::Nothing,
            ))
        }
    }
}
