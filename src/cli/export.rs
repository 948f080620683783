//! `export`

use clap::{Args, Subcommand};
use serde_json::{Value, json};

use super::{
    Console, Exit,
    console::with_progress,
    handover::OfSource,
    options::{Destination, RecordOutput},
};
use crate::{catalogue, dialect::RecordKind, error::Result, message::msg, text};

#[derive(Subcommand)]
pub enum Export {
    /// The 990 fields, ready to paste
    #[command(name = "990")]
    Relinks(Relinks),
    /// Whole authority records
    Authorities(Records),
    /// Whole bibliographic records
    Works {
        #[command(flatten)]
        records: Records,
        /// Only the works with this tag in 992$b
        #[arg(long)]
        tag: Option<String>,
    },
    /// A split's works and decisions, for a spreadsheet; `assign --from` reads them back
    Csv(OfSource),
    /// A split as a printable HTML page, for the editor of the authority file
    Report(OfSource),
    /// An unfinished plan with its records, for a colleague's `open-plan`
    Plan(OfSource),
}

impl Export {
    pub(super) fn run(self, console: &mut Console) -> Result<Exit> {
        match self {
            Self::Relinks(relinks) => relinks.run(console),
            Self::Authorities(records) => records.run(RecordKind::Authority, None, console),
            Self::Works { records, tag } => records.run(RecordKind::Work, tag, console),
            Self::Csv(source) => source.csv(console),
            Self::Report(source) => source.report(console),
            Self::Plan(source) => source.plan(console),
        }
        .map(|()| Exit::Done)
    }
}

#[derive(Args)]
pub struct Relinks {
    /// The sources [default: all that were changed here]
    #[arg(value_name = "AUTH")]
    sources: Vec<String>,
    #[command(flatten)]
    destination: Destination,
}

impl Relinks {
    fn run(self, console: &Console) -> Result<()> {
        let catalogue = console.catalogue()?;
        let mut sources = catalogue.relinks(&self.sources)?;
        sources.retain(|(_, fields)| !fields.is_empty());
        if sources.is_empty() {
            console.warn(&msg!("cli-no-990"));
        }
        let text = if console.json {
            format!("{:#}\n", sources.iter().map(|(source, fields)| json!({"id": source.id, "heading": source.heading(), "990": fields})).collect::<Value>())
        } else {
            // Several sources' fields are useless unless each says whose it is.
            let title = |id: &str, heading: &str| {
                (sources.len() > 1).then(|| format!("ID={} {heading}", text::printable(id)))
            };
            let blocks = sources.iter().map(|(source, fields)| {
                title(&source.id, &source.heading())
                    .iter()
                    .chain(fields)
                    .fold(String::new(), |block, line| block + line + "\n")
            });
            blocks.collect::<Vec<String>>().join("\n")
        };
        self.destination.save(console, text.as_bytes())
    }
}

#[derive(Args)]
pub struct Records {
    /// The records' IDs [default: all]
    #[arg(value_name = "ID")]
    ids: Vec<String>,
    /// Only those changed or made here, to load back into the library system
    #[arg(long)]
    changed: bool,
    #[command(flatten)]
    output: RecordOutput,
}

impl Records {
    fn run(self, kind: RecordKind, tag: Option<String>, console: &Console) -> Result<()> {
        let catalogue = console.catalogue()?;
        let export = catalogue::ExportOptions {
            kind,
            ids: self.ids,
            changed: self.changed,
            tag,
            format: self.output.format(),
        };
        let destination = &self.output.destination;
        let count = with_progress(destination.file().is_none(), |progress| {
            destination.write(console, &[catalogue.path().to_owned()], |out, name| {
                catalogue.export(&export, out, name, progress)
            })
        })?;
        match destination.file() {
            Some(file) => console.warn(&msg!("cli-written", count = count, file = file)),
            None if count == 0 => console.warn(&msg!("cli-no-records")),
            None => {}
        }
        Ok(())
    }
}
