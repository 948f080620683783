//! `commit`: writes a plan into the authority records.

use clap::Args;
use serde::Serialize;

use crate::{
    catalogue::{Catalogue, CommitReport, today},
    cli::{
        changes::AuthorityChangeJson,
        console::Console,
        exit::Exit,
        findings::{FindingJson, finding_line},
    },
    error::Result,
    message::{Language, msg},
};

/// Check a plan, then write its 990 fields, edits and new authorities into the catalogue
#[derive(Args)]
#[command(after_help = "\
Example:
  namesake commit 2 --date 20011212")]
pub struct CommitArgs {
    /// The authority being split
    #[arg(value_name = "AUTH")]
    source: String,
    /// The date for 990$a [default: today]
    #[arg(long, value_name = "YYYYMMDD")]
    date: Option<String>,
}

impl CommitArgs {
    pub fn run(self, console: &mut Console) -> Result<Exit> {
        let catalogue = console.open_catalogue()?;
        let date = self.date.unwrap_or_else(today);
        // The command shows no preview first, so there is none that could be out of date.
        let shown_revision = None;
        let report = catalogue
            .commit(&self.source, &date, shown_revision)
            .inspect_err(|_| warn_of_other_errors(&catalogue, &self.source, &date, console))?;
        for warning in &report.warnings {
            console.warn(&finding_line(warning));
        }
        if console.json {
            console.print_json(&CommitJson::new(&report, console.language))?;
        } else {
            console.print_lines(&console.texts(&report.summary()))?;
            console.print_lines(&report.relinks)?;
        }
        let count = catalogue.todo(&report.source)?.count_open();
        if count > 0 {
            console.warn(&msg!("cli-see-todo", count, source = &report.source));
        }
        Ok(Exit::Done)
    }
}

/// A refused commit quotes only the first error. This prints the others, so that all can be mended at once.
fn warn_of_other_errors(catalogue: &Catalogue, source: &str, date: &str, console: &Console) {
    let findings = catalogue.check(source, date).unwrap_or_default();
    for error in findings.iter().filter(|finding| finding.is_error()).skip(1) {
        console.warn(&finding_line(error));
    }
}

#[derive(Serialize)]
struct CommitJson<'a> {
    #[serde(rename = "990")]
    relinks: &'a [String],
    aside: usize,
    authorities: Vec<AuthorityChangeJson<'a>>,
    by_hand: usize,
    findings: Vec<FindingJson<'a>>,
    id: &'a str,
    moving: usize,
    undecided: usize,
}

impl<'a> CommitJson<'a> {
    fn new(report: &'a CommitReport, language: Language) -> Self {
        Self {
            relinks: &report.relinks,
            aside: report.counts.aside,
            authorities: report
                .authorities
                .iter()
                .map(AuthorityChangeJson::new)
                .collect(),
            by_hand: report.counts.by_hand,
            findings: FindingJson::list(&report.warnings, language),
            id: &report.source,
            moving: report.counts.moving,
            undecided: report.counts.undecided,
        }
    }
}
