//! `commit`

use clap::Args;
use serde_json::{Value, json};

use super::{Console, Exit, render};
use crate::{catalogue::today, error::Result};

#[derive(Args)]
pub struct Commit {
    /// The authority being split
    #[arg(value_name = "AUTH")]
    source: String,
    /// The date for 990$a [default: today]
    #[arg(long, value_name = "YYYYMMDD")]
    date: Option<String>,
}

impl Commit {
    pub(super) fn run(self, console: &mut Console) -> Result<Exit> {
        let (catalogue, date) = (console.catalogue()?, self.date.unwrap_or_else(today));
        let committed = catalogue
            .commit(&self.source, &date, None)
            .inspect_err(|_| {
                // The refusal quotes the first error. The others should not come one commit at a time.
                let findings = catalogue.check(&self.source, &date).unwrap_or_default();
                findings
                    .iter()
                    .filter(|finding| finding.is_error())
                    .skip(1)
                    .for_each(|error| console.warn(&render::finding(error)));
            })?;
        committed
            .warnings
            .iter()
            .for_each(|warning| console.warn(&render::finding(warning)));
        if console.json {
            console.print_json(&json!({
                "id": committed.source,
                "990": committed.relinks,
                "authorities": committed.authorities.iter().map(render::authority_change_json).collect::<Value>(),
                "moving": committed.counts.moving,
                "by_hand": committed.counts.by_hand,
                "undecided": committed.counts.undecided,
                "aside": committed.counts.aside,
                "findings": committed.warnings.iter().map(|warning| render::finding_json(warning, console.language)).collect::<Value>(),
            }))?;
        } else {
            console.lines(console.texts(&committed.summary()))?;
            console.lines(committed.relinks)?;
        }
        Ok(Exit::Done)
    }
}
