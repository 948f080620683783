//! `sync`: brings the works into line with the authorities that changed.

use std::{
    env,
    io::{self, BufRead, BufReader, BufWriter, Seek, Write},
};

use clap::Args;
use serde::Serialize;
use tempfile::SpooledTempFile;

use crate::{
    catalogue::{SyncOptions, SyncReport, WorkChange},
    cli::{
        changes::{WorkChangeJson, diff_lines, work_change_line},
        console::{Console, local_time, stdout_error},
        exit::Exit,
        findings::RemarkJson,
        json,
        progress_bar::with_progress,
    },
    dialect::RecordTag,
    error::{Error, Result},
    message::msg,
};

/// The list of changes is kept in memory up to this size, and beyond it in a temporary file.
const MAX_BYTES_IN_MEMORY: usize = 8 * 1024 * 1024;

/// Bring the works into line with the authorities that changed since the last sync
#[derive(Args)]
#[command(after_help = "\
Examples:
  namesake sync --dry-run
  namesake sync --tag ns2612")]
pub struct SyncArgs {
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

impl SyncArgs {
    pub fn run(self, console: &mut Console) -> Result<Exit> {
        let options = SyncOptions {
            all: self.all,
            dry_run: self.dry_run,
            tag: self.tag.as_deref().map(RecordTag::parse).transpose()?,
            shown_revision: None,
        };
        let catalogue = console.open_catalogue()?;
        // The changes are printed only after the sync has succeeded, because a failure takes them all back.
        let mut buffer = BufWriter::new(SpooledTempFile::new(MAX_BYTES_IN_MEMORY));
        let report = with_progress(|progress| {
            catalogue.sync(&options, progress, &mut |change| {
                self.write_change(change, console, &mut buffer)
                    .map_err(temp_file_error)
            })
        })?;
        let changes = read_back(buffer).map_err(temp_file_error)?;
        if console.json {
            self.print_json(&report, changes, console)?;
        } else {
            self.print_text(&report, changes, console)?;
        }
        Ok(Exit::Done)
    }

    /// Adds the change to those that wait to be printed. As JSON, each takes exactly one line.
    fn write_change(
        &self,
        change: &WorkChange,
        console: &Console,
        out: &mut impl Write,
    ) -> io::Result<()> {
        if console.json {
            return writeln!(out, "{}", json::one_line(&WorkChangeJson::new(change))?);
        }
        writeln!(out, "{}", console.text(&work_change_line(change)))?;
        if self.dry_run {
            for line in diff_lines(&change.fields()) {
                writeln!(out, "{line}")?;
            }
            writeln!(out)?;
        }
        Ok(())
    }

    fn print_text(
        &self,
        report: &SyncReport,
        changes: impl BufRead,
        console: &mut Console,
    ) -> Result<()> {
        for line in changes.lines() {
            console.print_line(&line.map_err(temp_file_error)?)?;
        }
        for remark in report.skipped.iter().chain(&report.remarks) {
            console.print(&remark.message())?;
        }
        if let Some(previous) = report.previous
            && !self.all
        {
            console.print(&msg!("cli-sync-since", time = local_time(previous)))?;
        }
        console.print_lines(&console.texts(&report.summary()))?;
        if self.dry_run {
            console.print(&msg!("cli-dry-run"))?;
        }
        Ok(())
    }

    /// The changes may not fit in memory, so they are copied into the object one at a time.
    fn print_json(
        &self,
        report: &SyncReport,
        changes: impl BufRead,
        console: &mut Console,
    ) -> Result<()> {
        let totals = SyncJson {
            dry_run: self.dry_run,
            previous: report.previous.map(|time| time.to_string()),
            selected: report.selected,
            skipped_provisional: report.skipped_provisional,
            skipped_split: report.skipped_split,
            skipped: RemarkJson::list(&report.skipped, console.language),
            reached: report.reached,
            relinked: report.relinked,
            refreshed: report.refreshed,
            left: report.left,
            unknown_authorities: report.unknown,
            remarks: RemarkJson::list(&report.remarks, console.language),
        };
        console.print_bytes(&json::unclosed_object(&totals).map_err(stdout_error)?)?;
        console.print_bytes(b",\n\"changes\": [")?;
        let mut separator = "";
        for change in changes.lines() {
            let change = change.map_err(temp_file_error)?;
            console.print_bytes(format!("{separator}\n  {change}").as_bytes())?;
            separator = ",";
        }
        console.print_bytes(b"\n]}\n")
    }
}

/// The JSON of a sync, except for its last key. That is `changes`, a list of [`WorkChangeJson`] that is printed apart.
#[derive(Serialize)]
struct SyncJson<'a> {
    dry_run: bool,
    /// When a sync last had anything to do.
    previous: Option<String>,
    /// The changed authorities whose works were synced.
    selected: u64,
    skipped_provisional: u64,
    skipped_split: u64,
    skipped: Vec<RemarkJson<'a>>,
    /// The works that link to those authorities.
    reached: u64,
    relinked: u64,
    refreshed: u64,
    /// The headings that were left as they were, because their link could not be followed.
    left: u64,
    /// The headings whose authority is not in the catalogue.
    unknown_authorities: u64,
    remarks: Vec<RemarkJson<'a>>,
}

fn read_back(buffer: BufWriter<SpooledTempFile>) -> io::Result<impl BufRead> {
    let mut file = buffer.into_inner()?;
    file.rewind()?;
    Ok(BufReader::new(file))
}

fn temp_file_error(cause: io::Error) -> Error {
    Error::writing(&env::temp_dir(), &cause)
}
