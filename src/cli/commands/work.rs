//! `work`: shows one work in full.

use clap::Args;
use serde::Serialize;

use crate::{
    cli::{console::Console, exit::Exit, table::align_columns},
    dialect::{RecordKind, SerialIssue, Work, field_name},
    error::Result,
    message::msg,
};

/// Show one work in full, with the names of its fields and its 992's serial
#[derive(Args)]
#[command(after_help = "\
Example:
  namesake work 501")]
pub struct WorkArgs {
    id: String,
}

impl WorkArgs {
    pub fn run(self, console: &mut Console) -> Result<Exit> {
        let catalogue = console.open_catalogue()?;
        let work = catalogue.work(&self.id)?;
        // Field 992 may say that the work is an issue of a serial. Each issue comes with that serial, if it is found.
        let issues = catalogue.serials(&work)?;
        let faults_in_992: Vec<_> = work
            .local_faults()
            .iter()
            .map(|fault| fault.message(&work.id))
            .collect();
        if console.json {
            console.print_json(&WorkJson {
                faults: console.texts(&faults_in_992),
                fields: work
                    .record
                    .fields()
                    .map(|field| field.to_string())
                    .collect(),
                id: &work.id,
                issues: issues
                    .into_iter()
                    .map(|(issue, serial)| IssueJson::new(issue, serial))
                    .collect(),
                tags: work.tags(),
                title: work.title(),
                year: work.year(),
            })?;
        } else {
            print_fields(&work, console)?;
            for (issue, serial) in issues {
                print_issue(issue, serial, console)?;
            }
            console.warn_all(&faults_in_992);
        }
        Ok(Exit::Done)
    }
}

fn print_fields(work: &Work, console: &mut Console) -> Result<()> {
    let mut rows = Vec::new();
    for field in work.record.fields() {
        let name =
            field_name(work.dialect, RecordKind::Work, field.tag).map(|name| console.text(&name));
        rows.push([name.unwrap_or_default(), field.to_string()]);
    }
    console.print_lines(&align_columns(&rows))
}

fn print_issue(issue: SerialIssue, serial: Option<Work>, console: &mut Console) -> Result<()> {
    let line = match serial {
        Some(serial) => msg!("cli-issue-of", serial = &serial.id, title = serial.title()),
        None => msg!("cli-issue-unknown"),
    };
    console.print(
        &line
            .with("issue", issue.issue)
            .with("number", issue.inventory_number),
    )
}

#[derive(Serialize)]
struct WorkJson<'a> {
    faults: Vec<String>,
    fields: Vec<String>,
    id: &'a str,
    issues: Vec<IssueJson>,
    tags: Vec<String>,
    title: String,
    year: Option<i32>,
}

#[derive(Serialize)]
struct IssueJson {
    inventory_number: String,
    issue: String,
    serial: Option<SerialJson>,
}

#[derive(Serialize)]
struct SerialJson {
    id: String,
    title: String,
}

impl IssueJson {
    fn new(issue: SerialIssue, serial: Option<Work>) -> Self {
        Self {
            inventory_number: issue.inventory_number,
            issue: issue.issue,
            serial: serial.map(|serial| SerialJson {
                title: serial.title(),
                id: serial.id,
            }),
        }
    }
}
