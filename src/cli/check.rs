//! `check`

use clap::Args;

use super::{Console, Exit, console::with_progress, render};
use crate::{catalogue::today, error::Result, message::msg, split::Finding};

#[derive(Args)]
pub struct Check {
    /// The authority whose plan to check [default: the whole catalogue's links, 990s and 992s]
    #[arg(value_name = "AUTH")]
    source: Option<String>,
    /// The date that the commit will have [default: today]
    #[arg(long, value_name = "YYYYMMDD", requires = "source")]
    date: Option<String>,
}

impl Check {
    pub(super) fn run(self, console: &mut Console) -> Result<Exit> {
        let catalogue = console.catalogue()?;
        let (mut errors, mut all) = (0_u64, 0_u64);
        // Streamed, since a partial export of a national catalogue can give a million.
        let mut print = |finding: Finding| {
            errors += u64::from(finding.is_error());
            all += 1;
            if !console.json {
                return console.say(&render::finding(&finding));
            }
            let before = if all == 1 { '[' } else { ',' };
            console.write(
                format!(
                    "{before}\n  {}",
                    render::finding_json(&finding, console.language)
                )
                .as_bytes(),
            )
        };
        match &self.source {
            Some(source) => catalogue
                .check(source, &self.date.unwrap_or_else(today))?
                .into_iter()
                .try_for_each(print)?,
            None => with_progress(true, |progress| catalogue.audit(progress, &mut print))?,
        }
        match (console.json, all) {
            (true, 0) => console.line("[]"),
            (true, _) => console.write(b"\n]\n"),
            (false, _) => console.say(&msg!(
                "cli-findings",
                errors = errors,
                warnings = all - errors
            )),
        }?;
        Ok(Exit::Failed.unless(errors == 0))
    }
}
