//! The job that saves records, the list of what to enter, the 990 fields, a report, the decisions or a plan.

use std::{
    io::Write,
    path::{self, Path, PathBuf},
};

use super::{job::Job, result::TaskOutput};
use crate::{
    catalogue::{Catalogue, ExportOptions},
    dialect::RecordKind,
    error::{Error, Result},
    files::{self, OutputFile},
    message::{Language, Message, msg},
    progress::Progress,
    tui::{error::TuiError, requests::FileToSave},
};

pub struct SaveTask {
    pub content: FileToSave,
    pub path: PathBuf,
    /// Files that must not be replaced.
    pub protected: Vec<PathBuf>,
    /// The ID of the authority being split.
    pub source: String,
    pub language: Language,
}

impl SaveTask {
    pub fn into_job(self) -> Job {
        Job::task(msg!("tui-busy-saving"), |catalogue, progress| {
            let full_path = path::absolute(&self.path).unwrap_or_else(|_| self.path.clone());
            let status = self.save(catalogue, progress)?;
            Ok(TaskOutput::Status(status.with("file", &full_path)))
        })
    }

    /// Returns what to tell the user. The caller fills in the message's `file`.
    fn save(self, catalogue: &Catalogue, progress: &Progress) -> Result<Message> {
        let Self {
            content,
            path,
            protected,
            source,
            language,
        } = self;
        let mut file = OutputFile::create(&path, &protected)?;
        let bytes = match content {
            FileToSave::Records(export) => {
                return save_records(export, file, &path, catalogue, progress);
            }
            FileToSave::RelinkFields(text) | FileToSave::Worklist(text) => {
                (text + "\n").into_bytes()
            }
            FileToSave::Todo => {
                let lines = catalogue.todo(&source)?.lines(language);
                (lines.join("\n") + "\n").into_bytes()
            }
            FileToSave::HtmlReport => catalogue
                .html_report(&source, language, progress)?
                .into_bytes(),
            FileToSave::DecisionsCsv if !catalogue.has_works(&source)? => {
                return Ok(msg!("error-nothing-to-write"));
            }
            FileToSave::DecisionsCsv => catalogue.decisions_csv(&source, language)?,
            FileToSave::Plan => catalogue.plan_file(&source)?.into_bytes(),
        };
        file.write_all(&bytes)
            .map_err(|cause| Error::writing(&path, &cause))?;
        file.commit()?;
        Ok(msg!("tui-saved"))
    }
}

/// Leaves no file if there are no records to save.
fn save_records(
    mut export: ExportOptions,
    mut file: OutputFile,
    path: &Path,
    catalogue: &Catalogue,
    progress: &Progress,
) -> Result<Message> {
    // A known extension overrides the chosen format, so that a file is what its name says.
    export.format = files::format_by_extension(path).unwrap_or(export.format);
    match catalogue.export(&export, &mut file, path, progress)? {
        0 if export.changed && export.kind == RecordKind::Work => {
            Err(TuiError::NoChangedWorks.into())
        }
        0 => Err(TuiError::NoRecords.into()),
        count => {
            file.commit()?;
            Ok(msg!("tui-saved-records", count))
        }
    }
}
