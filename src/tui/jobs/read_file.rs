//! The job that reads records, a later export, a colleague's plan, or a list of decisions.

use std::sync::Arc;

use super::{
    job::{Job, Worker},
    result::{FileReport, JobResult},
};
use crate::{
    catalogue::{Catalogue, ImportOptions},
    error::Result,
    files::{Input, find_inputs},
    marc::{Encoding, ReadOptions},
    message::msg,
    progress::Progress,
    tui::{
        keys::{Action, label_for},
        requests::{FileToRead, PageKind, Request},
    },
};

/// `source` is the ID of the authority being split.
pub fn read_file_job(file: FileToRead, encoding: Option<Encoding>, source: String) -> Job {
    let file_for_result = file.clone();
    Job::new(
        Worker::Task,
        move |catalogue, progress| read(file, encoding, catalogue, &source, progress),
        move |result| JobResult::FileRead(file_for_result, result),
    )
    .with_title(msg!("tui-busy-reading"))
}

fn read(
    file: FileToRead,
    encoding: Option<Encoding>,
    catalogue: &Catalogue,
    source: &str,
    progress: &Progress,
) -> Result<FileReport> {
    let options = ImportOptions {
        read: ReadOptions {
            format: None,
            encoding,
        },
        ..ImportOptions::default()
    };
    match file {
        FileToRead::Records(path) => {
            let report = catalogue.import(&find_inputs(&[path])?, &options, progress)?;
            let next = if report.conflicts > 0 {
                Action::Conflicts.into()
            } else {
                Request::Nothing
            };
            Ok(FileReport {
                title: msg!("tui-import-title"),
                lines: [report.summary(), report.problems, report.notices].concat(),
                next,
            })
        }
        FileToRead::LaterExport(path) => {
            // The moves of every split are verified, and not only those of the open one.
            let only_source = None;
            let verification =
                catalogue.verify(&find_inputs(&[path])?, &options, only_source, progress)?;
            Ok(FileReport {
                title: msg!("tui-verify-title"),
                lines: Vec::new(),
                next: PageKind::Verification(Arc::new(verification)).into(),
            })
        }
        FileToRead::Plan(path) => {
            let plan = catalogue.open_plan(&Input::File(path))?;
            Ok(FileReport {
                title: label_for(Action::OpenPlan),
                lines: plan.notices,
                next: Request::OpenSplit(plan.source),
            })
        }
        FileToRead::DecisionList(input, decision) => {
            let report = catalogue.assign_list(source, &input, decision, encoding)?;
            Ok(FileReport {
                title: label_for(Action::AssignList),
                lines: [vec![report.summary()], report.problems, report.notices].concat(),
                next: Request::Nothing,
            })
        }
    }
}
