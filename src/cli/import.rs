//! `import`

use std::path::PathBuf;

use clap::Args;
use serde_json::json;

use super::{Console, Exit, console::with_progress, options::Reading};
use crate::{catalogue::ImportOptions, error::Result, files};

#[derive(Args)]
pub struct Import {
    #[command(flatten)]
    reading: Reading,
    /// Where to save the records that cannot be used [default: beside their file]
    #[arg(long, value_name = "FILE")]
    rejects: Option<PathBuf>,
}

impl Import {
    pub(super) fn run(self, console: &mut Console) -> Result<Exit> {
        let inputs = files::find_inputs(&self.reading.files)?;
        let options = ImportOptions {
            rejects: self.rejects,
            ..self.reading.options()
        };
        let catalogue = console.catalogue()?;
        let report = with_progress(false, |progress| {
            catalogue.import(&inputs, &options, progress)
        })?;
        console.warn_all(report.notices.iter().chain(&report.problems));
        if console.json {
            console.print_json(&json!({
                "authorities": report.authorities,
                "works": report.works,
                "added": report.added,
                "updated": report.updated,
                "unchanged": report.unchanged,
                "kept": report.kept,
                "conflicts": report.conflicts,
                "rejected": report.rejected,
                "rejects": report.rejects.as_ref().map(|file| file.display().to_string()),
                "problems": console.texts(&report.problems),
                "notices": console.texts(&report.notices),
            }))?;
        } else if let [done, cautions @ ..] = &report.summary()[..] {
            console.warn_all(cautions);
            console.say(done)?;
        }
        Ok(Exit::Partly.unless(report.rejected + report.conflicts == 0))
    }
}
