//! `import`: reads records into the catalogue.

use std::path::PathBuf;

use clap::Args;
use serde::Serialize;

use crate::{
    catalogue::{ImportOptions, ImportReport, InputReading},
    cli::{console::Console, exit::Exit, options::InputOptions, progress_bar::with_progress},
    error::Result,
    files,
};

/// Read records into the catalogue
#[derive(Args)]
#[command(after_help = "\
Examples:
  namesake import authorities.mrc works.xml.gz
  namesake import --encoding windows-1250 export.txt
  namesake import --dialect koha works.mrc    # also puts right an earlier import of the file")]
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
        } else {
            console.warn_all(&report.warnings());
            console.print_lines(&console.texts(&report.summary()))?;
        }
        if report.is_complete() {
            Ok(Exit::Done)
        } else {
            Ok(Exit::PartlyDone)
        }
    }
}

#[derive(Serialize)]
pub struct ImportJson {
    added: u64,
    authorities: u64,
    conflicts: u64,
    /// Records that were changed here, and that the file still has in their old form. The change is kept.
    kept: u64,
    notices: Vec<String>,
    problems: Vec<String>,
    readings: Vec<ReadingJson>,
    rejected: u64,
    /// The path of the file that received the rejected records.
    rejects: Option<String>,
    unchanged: u64,
    updated: u64,
    works: u64,
}

#[derive(Serialize)]
struct ReadingJson {
    dialect: &'static str,
    encoding: &'static str,
    files: Vec<String>,
    /// How a link begins, such as `$3`.
    link: String,
    /// The number of works that have a link.
    linked: u64,
    works: u64,
}

impl ReadingJson {
    fn new(reading: &InputReading) -> Self {
        Self {
            dialect: reading.dialect.name(),
            encoding: reading.encoding.name(),
            files: reading.files.clone(),
            link: reading.dialect.link_subfield(),
            linked: reading.works.linked,
            works: reading.works.all,
        }
    }
}

impl ImportJson {
    pub fn new(report: &ImportReport, console: &Console) -> Self {
        Self {
            added: report.added,
            authorities: report.authorities,
            conflicts: report.conflicts,
            kept: report.kept,
            notices: console.texts(&report.notices),
            problems: console.texts(&report.problems),
            readings: report.readings.iter().map(ReadingJson::new).collect(),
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
