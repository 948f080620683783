//! `sync`

use std::io::{BufRead, BufReader, BufWriter, Seek, Write};

use clap::Args;
use serde_json::json;

use super::{Console, Exit, console::with_progress, render};
use crate::{
    catalogue::{SyncOptions, SyncReport, WorkChange},
    dialect::RecordTag,
    error::{Error, Result},
    message::{Language, msg},
};

/// The list of changes waits in memory up to this size, and then in a temporary file.
const IN_MEMORY: usize = 8 << 20;

#[derive(Args)]
pub struct Sync {
    /// Take every authority, changed or not
    #[arg(long)]
    all: bool,
    /// Show each change field by field, and write nothing
    #[arg(long)]
    dry_run: bool,
    /// Add this tag to 992$b of each work that changes
    #[arg(long)]
    tag: Option<String>,
}

impl Sync {
    pub(super) fn run(self, console: &mut Console) -> Result<Exit> {
        let options = SyncOptions {
            all: self.all,
            dry_run: self.dry_run,
            tag: self.tag.as_deref().map(RecordTag::parse).transpose()?,
        };
        let catalogue = console.catalogue()?;
        // Nothing is printed until the transaction has held, so that the report never tells of what did not happen.
        let failed = |cause: std::io::Error| Error::writing(&std::env::temp_dir(), &cause);
        let mut changes = BufWriter::new(tempfile::spooled_tempfile(IN_MEMORY));
        let mut note = |change: &WorkChange| {
            self.lines(change, console.json, console.language)
                .iter()
                .try_for_each(|line| writeln!(changes, "{line}"))
                .map_err(failed)
        };
        let report = with_progress(false, |progress| {
            catalogue.sync(&options, progress, &mut note)
        })?;
        let mut changes = changes
            .into_inner()
            .map_err(|cause| failed(cause.into_error()))?;
        changes.rewind().map_err(failed)?;
        let mut changes = BufReader::new(changes)
            .lines()
            .map(|line| line.map_err(failed));
        if console.json {
            console.write(
                format!(
                    "{{{},\n\"changes\": [",
                    self.members(&report, console.language)
                )
                .as_bytes(),
            )?;
            (0_u64..).zip(changes).try_for_each(|(nth, change)| {
                console
                    .write(format!("{}\n  {}", if nth == 0 { "" } else { "," }, change?).as_bytes())
            })?;
            return console.write(b"\n]}\n").map(|()| Exit::Done);
        }
        changes.try_for_each(|line| console.line(&line?))?;
        report
            .skipped
            .iter()
            .chain(&report.remarks)
            .try_for_each(|remark| console.say(&remark.message()))?;
        let since = report
            .previous
            .filter(|_| !self.all)
            .map(|at| msg!("cli-sync-since", time = super::history::local_time(at)));
        since
            .iter()
            .chain(&report.summary())
            .chain(self.dry_run.then(|| msg!("cli-dry-run")).iter())
            .try_for_each(|line| console.say(line))?;
        Ok(Exit::Done)
    }

    fn lines(&self, change: &WorkChange, json: bool, language: Language) -> Vec<String> {
        if json {
            return vec![render::work_change_json(change).to_string()];
        }
        let mut lines = vec![render::work_change(change).text(language)];
        if self.dry_run {
            lines.extend(render::fields(&change.fields()).chain([String::new()]));
        }
        lines
    }

    /// The JSON object without its braces, since the changes follow as a stream.
    fn members(&self, report: &SyncReport, language: Language) -> String {
        let members = [
            ("dry_run", json!(self.dry_run)),
            ("previous", json!(report.previous.map(|at| at.to_string()))),
            ("selected", json!(report.selected)),
            ("skipped_provisional", json!(report.skipped_provisional)),
            ("skipped_split", json!(report.skipped_split)),
            ("skipped", render::remarks_json(&report.skipped, language)),
            ("reached", json!(report.reached)),
            ("relinked", json!(report.relinked)),
            ("refreshed", json!(report.refreshed)),
            ("left", json!(report.left)),
            ("unknown_authorities", json!(report.unknown)),
            ("remarks", render::remarks_json(&report.remarks, language)),
        ];
        members
            .map(|(key, value)| format!("\n\"{key}\": {value}"))
            .join(",")
    }
}
