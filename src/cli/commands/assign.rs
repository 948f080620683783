//! `assign`: records decisions on works, given as arguments or in a list.

use std::path::{Path, PathBuf};

use clap::{ArgGroup, Args};
use serde::Serialize;

use crate::{
    catalogue::Catalogue,
    cli::{
        console::Console,
        exit::Exit,
        findings::finding_line,
        options::{input_from_argument, parse_encoding},
        step::run_step,
    },
    error::Result,
    marc::Encoding,
    split::{Decision, Finding, PersonFault},
};

/// Decide whose works are
#[derive(Args)]
#[command(after_help = "\
Examples:
  namesake assign 2 --to 1 501 503
  namesake assign 2 --to 2 502
  namesake assign 2 --aside \"ask the publisher\" 524
  namesake assign 11 --to NEW-1 --both 606
  namesake assign 2 --to 1 --from ids.txt
  namesake assign 2 --from decisions.csv")]
#[command(group = ArgGroup::new("decision").args(["to", "aside", "clear"]))]
#[command(group = ArgGroup::new("what").args(["to", "aside", "clear", "from"]).multiple(true).required(true))]
pub struct AssignArgs {
    /// The authority being split
    #[arg(value_name = "AUTH")]
    source: String,
    /// The works' IDs
    #[arg(value_name = "WORK", required_unless_present = "from")]
    works: Vec<String>,
    /// The person whose works they are; AUTH itself means that they stay
    #[arg(long, value_name = "TARGET")]
    to: Option<String>,
    /// The works name both AUTH and TARGET, so they go on the worklist and not into a 990
    #[arg(long, requires = "to", conflicts_with_all = ["aside", "clear"])]
    both: bool,
    /// Set them aside, with a note
    #[arg(long, value_name = "NOTE")]
    aside: Option<String>,
    /// Make them undecided again
    #[arg(long)]
    clear: bool,
    /// MARC 21: decide the headings that have AUTH's name and no link, in works that have a linked one too
    #[arg(long, conflicts_with_all = ["both", "aside", "from"])]
    unlinked: bool,
    /// Take the works from a list or a CSV file (- is standard input); --to or --aside then decides the lines that name no decision
    #[arg(long, value_name = "FILE", conflicts_with_all = ["works", "clear"])]
    from: Option<PathBuf>,
    /// That file's encoding, such as utf-8 or windows-1250 [default: detected]
    #[arg(long, conflicts_with = "works", value_parser = parse_encoding)]
    encoding: Option<Encoding>,
}

#[derive(Serialize)]
struct AssignListJson {
    assigned: usize,
    notices: Vec<String>,
    problems: Vec<String>,
}

impl AssignArgs {
    pub fn run(mut self, console: &mut Console) -> Result<Exit> {
        let catalogue = console.open_catalogue()?;
        if let Some(to) = &mut self.to {
            let dialect = catalogue.authority(&self.source)?.dialect;
            *to = dialect.typed_id(to).into_owned();
        }
        if let Some(list) = &self.from {
            return self.assign_list(&catalogue, list, console);
        }
        run_step(console, &catalogue, || {
            if self.unlinked {
                catalogue.link(&self.source, &self.works, self.to.as_deref())
            } else {
                catalogue.assign(&self.source, &self.works, self.decision())
            }
        })?;
        for id in self.works.iter().filter(|_| self.to.is_some()) {
            let work = catalogue.work(id)?;
            if work.is_deleted() {
                let (title, work) = (work.title(), work.id);
                console.warn(&finding_line(&Finding::warning(PersonFault::WorkDeleted {
                    work,
                    title,
                })));
            }
        }
        Ok(Exit::Done)
    }

    /// `None` for `--clear`, and for a list that carries its own decisions.
    fn decision(&self) -> Option<Decision> {
        match self.to.clone() {
            Some(target) if self.both => Some(Decision::Both(target)),
            Some(target) => Some(Decision::Move(target)),
            None => self.aside.clone().map(Decision::Aside),
        }
    }

    fn assign_list(
        &self,
        catalogue: &Catalogue,
        list: &Path,
        console: &mut Console,
    ) -> Result<Exit> {
        let input = input_from_argument(list);
        let report = catalogue.assign_list(&self.source, &input, self.decision(), self.encoding)?;
        if console.json {
            console.print_json(&AssignListJson {
                assigned: report.assigned,
                notices: console.texts(&report.notices),
                problems: console.texts(&report.problems),
            })?;
        } else {
            console.warn_all(&report.notices);
            console.warn_all(&report.problems);
            console.print(&report.summary())?;
        }
        if report.problems.is_empty() {
            Ok(Exit::Done)
        } else {
            Ok(Exit::PartlyDone)
        }
    }
}
