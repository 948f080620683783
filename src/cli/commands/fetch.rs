//! `fetch`: brings one name from a library's server.

use clap::Args;
use serde::Serialize;

use super::import::ImportJson;
use crate::{
    catalogue::FetchReport,
    cli::{console::Console, exit::Exit, progress_bar::with_progress_in},
    error::Result,
};

/// Bring an authority, its works and its namesakes from a server
#[derive(Args)]
#[command(after_help = "\
Examples:
  namesake search --server bnf faivre    # finds the ID
  namesake fetch 11447253 --server bnf
  namesake fetch 2 --server library.toml

Exit 3 means that not everything came. It only reads from the server.")]
pub struct FetchArgs {
    /// The authority's ID on the server
    #[arg(value_name = "AUTH")]
    authority: String,
    /// A saved or built-in server, or a server file
    #[arg(long, value_name = "SERVER")]
    server: String,
}

impl FetchArgs {
    pub fn run(self, console: &mut Console) -> Result<Exit> {
        let server = console.use_server(&self.server)?;
        let catalogue = console.open_or_create_catalogue()?;
        let report = with_progress_in(console.language, |progress| {
            catalogue.fetch(&server, &self.authority, progress)
        })?;
        console.warn_all(&report.all_notices());
        // Standard error must tell of missing works even where the results are not looked at.
        if !report.gaps.is_empty() {
            console.warn(&report.summary());
        }
        console.warn_all(&report.all_problems());
        if console.json {
            console.print_json(&FetchJson::new(&report, console))?;
        } else {
            if report.gaps.is_empty() {
                console.print(&report.summary())?;
            }
            console.print_lines(&console.texts(&report.import.summary()))?;
        }
        if report.is_complete() {
            Ok(Exit::Done)
        } else {
            Ok(Exit::PartlyDone)
        }
    }
}

#[derive(Serialize)]
struct FetchJson<'a> {
    /// Whether all the authority's works are in the catalogue.
    complete: bool,
    heading: &'a str,
    id: &'a str,
    import: ImportJson,
    /// The IDs of the hits that do not have the link.
    left_out: &'a [String],
    namesakes: &'a [String],
    notices: Vec<String>,
    problems: Vec<String>,
    received: u64,
    server: &'a str,
    total: Option<u64>,
    works: u64,
}

impl<'a> FetchJson<'a> {
    fn new(report: &'a FetchReport, console: &Console) -> Self {
        Self {
            complete: report.gaps.is_empty(),
            heading: &report.heading,
            id: &report.authority,
            import: ImportJson::new(&report.import, console),
            left_out: &report.left_out,
            namesakes: &report.namesakes,
            notices: console.texts(&report.notices),
            problems: console.texts(report.gaps.iter().chain(&report.problems)),
            received: report.received,
            server: &report.server,
            total: report.total,
            works: report.linked,
        }
    }
}
