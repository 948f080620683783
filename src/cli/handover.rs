//! `assign --from`, `export csv`, `export report`, `export plan` and `open-plan`

use std::path::{Path, PathBuf};

use clap::Args;
use serde_json::json;

use super::{
    Console, Exit,
    console::with_progress,
    options::{self, Destination},
};
use crate::{error::Result, files::Input, marc::Encoding, message::Message, split::Decision};

fn input(path: &Path) -> Input {
    if path == Path::new("-") {
        Input::Stdin
    } else {
        Input::File(path.to_owned())
    }
}

fn texts(messages: &[Message], console: &Console) -> Vec<String> {
    messages
        .iter()
        .map(|message| console.text(message))
        .collect()
}

#[derive(Args)]
pub struct List {
    /// Take the works from a list or a CSV file (- is standard input); --to or --aside then decides the lines that name no decision
    #[arg(long, value_name = "FILE", conflicts_with_all = ["works", "clear"])]
    pub from: Option<PathBuf>,
    /// That file's encoding, such as utf-8 or windows-1250 [default: detected]
    #[arg(long, conflicts_with = "works", value_parser = options::encoding)]
    pub encoding: Option<Encoding>,
}

pub(super) fn assign(
    source: &str,
    from: &Path,
    default: Option<Decision>,
    encoding: Option<Encoding>,
    console: &mut Console,
) -> Result<Exit> {
    let report = console
        .catalogue()?
        .assign_list(source, &input(from), default, encoding)?;
    if console.json {
        console.print_json(&json!({
            "assigned": report.assigned,
            "problems": texts(&report.problems, console),
            "notices": texts(&report.notices, console),
        }))?;
    } else {
        console.warn_all(report.notices.iter().chain(&report.problems));
        console.say(&report.summary())?;
    }
    Ok(Exit::Partly.unless(report.problems.is_empty()))
}

#[derive(Args)]
pub struct OfSource {
    /// The authority being split
    #[arg(value_name = "AUTH")]
    source: String,
    #[command(flatten)]
    destination: Destination,
}

impl OfSource {
    pub(super) fn csv(self, console: &Console) -> Result<()> {
        let sheet = console
            .catalogue()?
            .decisions_csv(&self.source, console.language)?;
        self.destination.save(console, &sheet)
    }

    pub(super) fn report(self, console: &Console) -> Result<()> {
        let catalogue = console.catalogue()?;
        let page = with_progress(false, |progress| {
            catalogue.html_report(&self.source, console.language, progress)
        })?;
        self.destination.save(console, page.as_bytes())
    }

    pub(super) fn plan(self, console: &Console) -> Result<()> {
        let plan = console.catalogue()?.plan_file(&self.source)?;
        self.destination.save(console, plan.as_bytes())
    }
}

#[derive(Args)]
pub struct OpenPlan {
    /// A file from `export plan`; - is standard input
    #[arg(value_name = "FILE")]
    file: PathBuf,
}

impl OpenPlan {
    pub(super) fn run(self, console: &mut Console) -> Result<Exit> {
        let opened = console.catalogue()?.open_plan(&input(&self.file))?;
        if console.json {
            console.print_json(
                &json!({"source": opened.source, "notices": texts(&opened.notices, console)}),
            )?;
        } else if let Some((summary, notices)) = opened.notices.split_first() {
            console.warn_all(notices);
            console.say(summary)?;
        }
        Ok(Exit::Partly.unless(opened.is_whole))
    }
}
