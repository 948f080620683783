//! `import`: reads records into the catalogue.

use std::path::PathBuf;

use clap::Args;
use serde::Serialize;

use crate::{
    catalogue::{ImportOptions, ImportReport},
    cli::{console::Console, exit::Exit, options::InputOptions, progress_bar::with_progress},
    error::Result,
    files,
};

/// Read records into the catalogue
#[derive(Args)]
#[command(after_help = "\
Examples:
  namesake import authorities.mrc works.xml.gz
  namesake import --encoding windows-1250 export.txt")]
pub struct ImportArgs {
    #[command(flatten)]
    input: InputOptions,
    /// Where to save the records that cannot be used [default: beside their file]
    #[arg(long, value_name = "FILE")]
    rejects: Option<PathBuf>,
}

impl ImportArgs {
    pub fn run(self, console: &mut Console) -> Result<Exit> {
        let inputs = files::find_inputs(&self.input.files)?;
        let options = ImportOptions {
            rejects: self.rejects,
            ..self.input.import_options()
        };
        let catalogue = console.open_or_create_catalogue()?;
        let report = with_progress(|progress| catalogue.import(&inputs, &options, progress))?;
        console.warn_all(&report.notices);
        console.warn_all(&report.problems);
        if console.json {
            console.print_json(&ImportJson::new(&report, console))?;
        } else if let Some((totals, warnings)) = report.summary().split_first() {
            console.warn_all(warnings);
            console.print(totals)?;
        }
        if report.is_complete() {
            Ok(Exit::Done)
        } else {
            Ok(Exit::PartlyDone)
        }
    }
}

#[derive(Serialize)]
struct ImportJson {
    added: u64,
    authorities: u64,
    conflicts: u64,
    /// Records that were changed here, and that the file still has in their old form. The change is kept.
    kept: u64,
    notices: Vec<String>,
    problems: Vec<String>,
    rejected: u64,
    /// The path of the file that received the rejected records.
    rejects: Option<String>,
    unchanged: u64,
    updated: u64,
    works: u64,
}

impl ImportJson {
    fn new(report: &ImportReport, console: &Console) -> Self {
        Self {
            added: report.added,
            authorities: report.authorities,
            conflicts: report.conflicts,
            kept: report.kept,
            notices: console.texts(&report.notices),
            problems: console.texts(&report.problems),
            rejected: report.rejected,
            rejects: report
                .rejects
                .as_ref()
                .map(|file| file.display().to_string()),
            unchanged: report.unchanged,
            updated: report.updated,
            works: report.works,
        }
    }
}
