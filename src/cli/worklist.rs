//! `worklist` and `relink`

use clap::Args;
use serde_json::json;

use super::{Console, Exit, render};
use crate::{error::Result, message::msg};

#[derive(Args)]
pub struct Worklist {
    /// The authority that was split
    #[arg(value_name = "AUTH")]
    source: String,
}

impl Worklist {
    pub(super) fn run(self, console: &mut Console) -> Result<Exit> {
        let entries = console.catalogue()?.worklist(&self.source)?;
        if console.json {
            let rows = entries.iter().map(|entry| {
                let (target, heading) = entry.target.clone().unzip();
                json!({"id": entry.work.id, "title": entry.work.title(), "target": target, "heading": heading, "reason": entry.why.code(), "committed": entry.committed})
            });
            console.print_json(&rows.collect())?;
        } else if entries.is_empty() {
            console.warn(&msg!("cli-worklist-empty", source = &self.source));
        } else {
            let language = console.language;
            let rows = entries.into_iter().map(|entry| {
                let (target, heading) = entry
                    .target
                    .unwrap_or_else(|| (msg!("cli-undecided").text(language), String::new()));
                vec![
                    entry.work.id.clone(),
                    target,
                    heading,
                    entry.why.label().text(language),
                    entry.work.title(),
                ]
            });
            console.table(
                &[
                    msg!("cli-column-work"),
                    msg!("cli-column-new-id"),
                    msg!("cli-column-heading"),
                    msg!("cli-column-why"),
                    msg!("cli-column-title"),
                ],
                rows,
            )?;
        }
        Ok(Exit::Done)
    }
}

#[derive(Args)]
pub struct Relink {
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

impl Relink {
    pub(super) fn run(self, console: &mut Console) -> Result<Exit> {
        let catalogue = console.catalogue()?;
        let changes = match self.work.zip(self.link) {
            Some((work, link)) => {
                vec![catalogue.relink_heading(&self.source, &work, link as usize - 1)?]
            }
            None => catalogue.relink(&self.source)?,
        };
        if console.json {
            return console
                .print_json(&changes.iter().map(render::work_change_json).collect())
                .map(|()| Exit::Done);
        }
        for change in &changes {
            console.say(&render::work_change(change))?;
            console.lines(render::fields(&change.fields()))?;
        }
        Ok(Exit::Done)
    }
}
