//! `worklist` and `relink`: list the works that no sync moves, and move them in this catalogue.

use clap::Args;
use serde::Serialize;

use crate::{
    catalogue::WorklistEntry,
    cli::{changes::print_work_changes, console::Console, exit::Exit},
    error::Result,
    message::msg,
};

/// List the works that have to be relinked by hand, with their new IDs
#[derive(Args)]
#[command(after_help = "\
Example:
  namesake worklist 21")]
pub struct WorklistArgs {
    /// The authority that was split
    #[arg(value_name = "AUTH")]
    source: String,
}

impl WorklistArgs {
    pub fn run(self, console: &mut Console) -> Result<Exit> {
        let entries = console.open_catalogue()?.worklist(&self.source)?;
        if console.json {
            console.print_json_list(entries.iter().map(WorklistEntryJson::new))?;
        } else if entries.is_empty() {
            console.warn(&msg!("cli-worklist-empty", source = &self.source));
        } else {
            print_worklist(entries, console)?;
        }
        Ok(Exit::Done)
    }
}

fn print_worklist(entries: Vec<WorklistEntry>, console: &mut Console) -> Result<()> {
    let header = [
        msg!("cli-column-work"),
        msg!("cli-column-new-id"),
        msg!("cli-column-heading"),
        msg!("cli-column-why"),
        msg!("cli-column-title"),
    ];
    let rows = entries.into_iter().map(|entry| {
        let (target, heading) = match entry.target {
            Some(target) => (target.id, target.heading),
            None => (console.text(&msg!("cli-undecided")), String::new()),
        };
        let reason = console.text(&entry.why.label());
        let title = entry.work.title();
        [entry.work.id, target, heading, reason, title]
    });
    console.print_table(header, rows.collect())
}

#[derive(Serialize)]
struct WorklistEntryJson<'a> {
    committed: bool,
    /// The target's heading.
    heading: Option<&'a str>,
    id: &'a str,
    reason: &'static str,
    target: Option<&'a str>,
    title: String,
}

impl<'a> WorklistEntryJson<'a> {
    fn new(entry: &'a WorklistEntry) -> Self {
        let target = entry.target.as_ref();
        Self {
            committed: entry.committed,
            heading: target.map(|target| target.heading.as_str()),
            id: &entry.work.id,
            reason: entry.why.code(),
            target: target.map(|target| target.id.as_str()),
            title: entry.work.title(),
        }
    }
}

/// Relink the committed works of a worklist directly in this catalogue
#[derive(Args)]
#[command(after_help = "\
Examples:
  namesake relink 21
  namesake relink 11 --work 606 --link 2")]
pub struct RelinkArgs {
    /// The authority that was split
    #[arg(value_name = "AUTH")]
    source: String,
    /// A work that names both people [default: every work of a split record that names one]
    #[arg(long, requires = "link")]
    work: Option<String>,
    /// Which of that work's links to AUTH is the other person's, counted from 1
    #[arg(long, value_name = "N", requires = "work", value_parser = clap::value_parser!(u32).range(1..))]
    link: Option<u32>,
}

impl RelinkArgs {
    pub fn run(self, console: &mut Console) -> Result<Exit> {
        let catalogue = console.open_catalogue()?;
        let changes = match (self.work, self.link) {
            (Some(work), Some(number)) => {
                // clap has made sure that the number is at least 1.
                let index = number as usize - 1;
                vec![catalogue.relink_heading(&self.source, &work, index)?]
            }
            _ => catalogue.relink(&self.source)?,
        };
        print_work_changes(&changes, console)?;
        Ok(Exit::Done)
    }
}
