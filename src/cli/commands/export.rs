//! `export`: writes out 990 fields, whole records, or the files of a split.

use std::sync::Arc;

use clap::{Args, Subcommand};
use serde::Serialize;

use crate::{
    catalogue::ExportOptions,
    cli::{
        console::{Console, stdout_error},
        destination::{Destination, Produced, RecordOutput},
        exit::Exit,
        json,
        progress_bar::with_progress,
    },
    dialect::{Authority, RecordKind},
    error::Result,
    message::msg,
    text,
};

/// Write out 990 fields, records or reports
#[derive(Subcommand)]
#[command(after_help = "\
Examples:
  namesake export 990 2
  namesake export authorities --changed --format xml -o authorities.xml
  namesake export works --changed --format iso2709 -o works.mrc
  namesake export csv 2 -o decisions.csv
  namesake export report 2 -o report.html
  namesake export plan 2 -o plan.json")]
pub enum ExportCommand {
    /// The 990 fields alone; `todo` lists all that is to be entered
    #[command(name = "990")]
    Relinks(ExportRelinksArgs),
    /// Whole authority records
    Authorities(ExportRecordsArgs),
    /// Whole bibliographic records
    Works {
        #[command(flatten)]
        records: ExportRecordsArgs,
        /// Only the works with this tag in 992$b
        #[arg(long)]
        tag: Option<String>,
    },
    /// A split's works and decisions, for a spreadsheet; `assign --from` reads them back
    Csv(ExportSplitArgs),
    /// A split as a printable HTML page, for the editor of the authority file
    Report(ExportSplitArgs),
    /// An unfinished plan with its records, for a colleague's `open-plan`
    Plan(ExportSplitArgs),
}

impl ExportCommand {
    pub fn run(self, console: &mut Console) -> Result<Exit> {
        match self {
            Self::Relinks(args) => args.write_relinks(console)?,
            Self::Authorities(args) => {
                let no_tag = None;
                args.write_records(RecordKind::Authority, no_tag, console)?
            }
            Self::Works { records, tag } => {
                records.write_records(RecordKind::Work, tag, console)?
            }
            Self::Csv(args) => args.write_csv(console)?,
            Self::Report(args) => args.write_report(console)?,
            Self::Plan(args) => args.write_plan(console)?,
        }
        Ok(Exit::Done)
    }
}

#[derive(Args)]
pub struct ExportRelinksArgs {
    /// The sources [default: all that were changed here]
    #[arg(value_name = "AUTH")]
    sources: Vec<String>,
    #[command(flatten)]
    destination: Destination,
}

#[derive(Serialize)]
struct RelinksJson<'a> {
    #[serde(rename = "990")]
    relinks: Vec<String>,
    heading: String,
    id: &'a str,
}

impl ExportRelinksArgs {
    fn write_relinks(self, console: &Console) -> Result<()> {
        let catalogue = console.open_catalogue()?;
        let sources = catalogue.authorities_with_990(&self.sources)?;
        let output = if console.json {
            relinks_json(&sources)?
        } else {
            relinks_text(&sources)
        };
        if sources.is_empty() {
            console.warn(&msg!("cli-no-990"));
            return self.destination.write_empty(console, output.as_bytes());
        }
        self.destination.write_bytes(console, output.as_bytes())
    }
}

fn relinks_json(sources: &[Arc<Authority>]) -> Result<String> {
    let items: Vec<_> = sources
        .iter()
        .map(|source| RelinksJson {
            relinks: source.relink_lines(),
            heading: source.heading(),
            id: &source.id,
        })
        .collect();
    json::pretty(&items).map_err(stdout_error)
}

fn relinks_text(sources: &[Arc<Authority>]) -> String {
    let mut blocks = Vec::new();
    for source in sources {
        let mut block = String::new();
        // With several sources, the user has to be told which record each block belongs in.
        if sources.len() > 1 {
            block += &format!("ID={} {}\n", text::printable(&source.id), source.heading());
        }
        blocks.push(block + &source.relink_lines().join("\n") + "\n");
    }
    blocks.join("\n")
}

#[derive(Args)]
pub struct ExportRecordsArgs {
    /// The records' IDs [default: all]
    #[arg(value_name = "ID")]
    ids: Vec<String>,
    /// Only those changed or made here, to load back into the library system
    #[arg(long)]
    changed: bool,
    #[command(flatten)]
    output: RecordOutput,
}

impl ExportRecordsArgs {
    fn write_records(self, kind: RecordKind, tag: Option<String>, console: &Console) -> Result<()> {
        let catalogue = console.open_catalogue()?;
        let options = ExportOptions {
            kind,
            ids: self.ids,
            changed: self.changed,
            tag,
            format: self.output.format(),
        };
        let destination = &self.output.destination;
        let inputs = [catalogue.path().to_owned()];
        let count = destination.write_with_progress(console, &inputs, |out, name, progress| {
            Ok(match catalogue.export(&options, out, name, progress)? {
                0 => Produced::Nothing(0),
                count => Produced::Something(count),
            })
        })?;
        if count == 0 {
            console.warn(&msg!("cli-no-records"));
        } else if let Some(file) = destination.file() {
            console.warn(&msg!("cli-written", count, file));
        }
        Ok(())
    }
}

#[derive(Args)]
pub struct ExportSplitArgs {
    /// The authority being split
    #[arg(value_name = "AUTH")]
    source: String,
    #[command(flatten)]
    destination: Destination,
}

impl ExportSplitArgs {
    fn write_csv(self, console: &Console) -> Result<()> {
        let catalogue = console.open_catalogue()?;
        let csv = catalogue.decisions_csv(&self.source, console.language)?;
        if !catalogue.has_works(&self.source)? {
            return self.destination.write_empty(console, &csv);
        }
        self.destination.write_bytes(console, &csv)
    }

    fn write_report(self, console: &Console) -> Result<()> {
        let catalogue = console.open_catalogue()?;
        let page = with_progress(|progress| {
            catalogue.html_report(&self.source, console.language, progress)
        })?;
        self.destination.write_bytes(console, page.as_bytes())
    }

    fn write_plan(self, console: &Console) -> Result<()> {
        let plan = console.open_catalogue()?.plan_file(&self.source)?;
        self.destination.write_bytes(console, plan.as_bytes())
    }
}
