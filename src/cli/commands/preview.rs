//! `preview`: shows what a commit and the sync after it would change.

use clap::Args;
use serde::Serialize;

use crate::{
    catalogue::{AuthorityChange, Preview, today},
    cli::{
        changes::{AuthorityChangeJson, WorkChangeJson, diff_lines, work_change_line},
        console::Console,
        exit::Exit,
        findings::{FindingJson, RemarkJson, finding_line},
        progress_bar::with_progress,
    },
    error::Result,
    message::{Language, Message, msg},
    sync::{FieldDiff, Remark},
};

/// Show what the commit and the sync after it would change
#[derive(Args)]
#[command(after_help = "\
Example:
  namesake preview 2")]
pub struct PreviewArgs {
    /// The authority being split
    #[arg(value_name = "AUTH")]
    source: String,
    /// The date that the commit will have [default: today]
    #[arg(long, value_name = "YYYYMMDD")]
    date: Option<String>,
}

impl PreviewArgs {
    pub fn run(self, console: &mut Console) -> Result<Exit> {
        let catalogue = console.open_catalogue()?;
        let date = self.date.unwrap_or_else(today);
        let preview = with_progress(|progress| catalogue.preview(&self.source, &date, progress))?;
        if console.json {
            console.print_json(&PreviewJson::new(&preview, console.language))?;
        } else {
            print_preview(&preview, console)?;
        }
        Ok(Exit::Done)
    }
}

fn print_preview(preview: &Preview, console: &mut Console) -> Result<()> {
    let findings: Vec<Message> = preview.findings.iter().map(finding_line).collect();
    let remarks: Vec<Message> = preview.remarks.iter().map(Remark::message).collect();

    if let Some(records) = preview.split.merged_records() {
        console.print_table(records.titles, records.rows)?;
        console.print_line("")?;
    }
    print_paragraph(&preview.relinks, console)?;
    print_paragraph(&console.texts(&findings), console)?;
    for change in &preview.authorities {
        print_record_change(&authority_change_line(change), &change.fields, console)?;
    }
    for change in &preview.works {
        print_record_change(&work_change_line(change), &change.fields(), console)?;
    }
    print_paragraph(&console.texts(&remarks), console)?;

    let counts = preview.counts();
    console.print(&msg!(
        "cli-preview-total",
        moved = counts.moved,
        refreshed = counts.refreshed,
        manual = counts.commit.by_hand
    ))?;
    if preview.unknown > 0 {
        console.print(&msg!("cli-preview-unknown", count = preview.unknown))?;
    }
    Ok(())
}

/// Prints the lines with an empty line after them, or nothing if there are none.
fn print_paragraph(lines: &[String], console: &mut Console) -> Result<()> {
    if lines.is_empty() {
        return Ok(());
    }
    console.print_lines(lines)?;
    console.print_line("")
}

fn print_record_change(title: &Message, fields: &[FieldDiff], console: &mut Console) -> Result<()> {
    console.print(title)?;
    console.print_lines(&diff_lines(fields))?;
    console.print_line("")
}

fn authority_change_line(change: &AuthorityChange) -> Message {
    let line = if change.new {
        msg!("cli-authority-new")
    } else {
        msg!("cli-authority-changed")
    };
    line.with("authority", &change.after.id)
        .with("heading", change.after.heading())
}

#[derive(Serialize)]
struct PreviewJson<'a> {
    #[serde(rename = "990")]
    relinks: &'a [String],
    authorities: Vec<AuthorityChangeJson<'a>>,
    by_hand: Vec<MoveByHandJson<'a>>,
    findings: Vec<FindingJson<'a>>,
    id: &'a str,
    remarks: Vec<RemarkJson<'a>>,
    /// The number of headings whose authority is not in the catalogue.
    unknown_authorities: usize,
    works: Vec<WorkChangeJson<'a>>,
}

#[derive(Serialize)]
struct MoveByHandJson<'a> {
    id: &'a str,
    target: &'a str,
}

impl<'a> PreviewJson<'a> {
    fn new(preview: &'a Preview, language: Language) -> Self {
        let by_hand = preview.moves.iter().filter(|moved| moved.by_hand);
        Self {
            relinks: &preview.relinks,
            authorities: preview
                .authorities
                .iter()
                .map(AuthorityChangeJson::new)
                .collect(),
            by_hand: by_hand
                .map(|moved| MoveByHandJson {
                    id: &moved.work,
                    target: &moved.target,
                })
                .collect(),
            findings: FindingJson::list(&preview.findings, language),
            id: &preview.split.source.id,
            remarks: RemarkJson::list(&preview.remarks, language),
            unknown_authorities: preview.unknown,
            works: preview.works.iter().map(WorkChangeJson::new).collect(),
        }
    }
}
