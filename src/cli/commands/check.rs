//! `check`: prints the findings on a plan, or on the whole catalogue.

use clap::Args;

use crate::{
    catalogue::{Catalogue, today},
    cli::{
        console::{Console, stdout_error},
        exit::Exit,
        findings::{FindingJson, finding_line},
        json,
        progress_bar::with_progress_while_printing,
    },
    error::{Error, Result},
    message::msg,
    split::{Finding, Severity},
};

/// Check a plan, or the whole catalogue; exit 1 if there is an error
#[derive(Args)]
#[command(after_help = "\
Examples:
  namesake check 2
  namesake check")]
pub struct CheckArgs {
    /// The authority whose plan to check [default: the whole catalogue's links, 990s and 992s]
    #[arg(value_name = "AUTH")]
    source: Option<String>,
    /// The date that the commit will have [default: today]
    #[arg(long, value_name = "YYYYMMDD", requires = "source")]
    date: Option<String>,
}

impl CheckArgs {
    pub fn run(self, console: &mut Console) -> Result<Exit> {
        let catalogue = console.open_catalogue()?;
        let mut printer = FindingPrinter {
            console,
            errors: 0,
            warnings: 0,
        };
        match &self.source {
            Some(source) => {
                for finding in catalogue.check(source, &self.date.unwrap_or_else(today))? {
                    printer.print(&finding)?;
                }
            }
            None => printer.print_audit(&catalogue)?,
        }
        printer.finish()?;
        if printer.errors == 0 {
            Ok(Exit::Done)
        } else {
            Ok(Exit::Failed)
        }
    }
}

/// Prints each finding as it comes, because a large catalogue can have a million of them.
struct FindingPrinter<'a> {
    console: &'a mut Console,
    errors: u64,
    warnings: u64,
}

impl FindingPrinter<'_> {
    fn has_printed(&self) -> bool {
        self.errors + self.warnings > 0
    }

    /// Stops early if nobody reads the rest, once an error has settled the exit code.
    fn print_audit(&mut self, catalogue: &Catalogue) -> Result<()> {
        let audited = with_progress_while_printing(|progress| {
            catalogue.audit(progress, &mut |finding| {
                self.print(&finding)?;
                if self.errors > 0 && self.console.is_output_lost() {
                    return Err(Error::OutputClosed);
                }
                Ok(())
            })
        });
        match audited {
            Err(Error::OutputClosed) => Ok(()),
            other => other,
        }
    }

    fn print(&mut self, finding: &Finding) -> Result<()> {
        if self.console.json {
            // The first item opens the JSON list, and `finish` closes it.
            let before_item = if self.has_printed() { ',' } else { '[' };
            let item = json::one_line(&FindingJson::new(finding, self.console.language))
                .map_err(stdout_error)?;
            self.console
                .print_bytes(format!("{before_item}\n  {item}").as_bytes())?;
        } else {
            self.console.print(&finding_line(finding))?;
        }
        match finding.severity {
            Severity::Error => self.errors += 1,
            Severity::Warning => self.warnings += 1,
        }
        Ok(())
    }

    fn finish(&mut self) -> Result<()> {
        if !self.console.json {
            let totals = msg!(
                "cli-findings",
                errors = self.errors,
                warnings = self.warnings
            );
            self.console.print(&totals)
        } else if self.has_printed() {
            self.console.print_bytes(b"\n]\n")
        } else {
            self.console.print_bytes(b"[]\n")
        }
    }
}
