//! `conflicts`

use clap::{Args, ValueEnum};
use serde_json::json;

use super::{Console, Exit, render};
use crate::{
    catalogue::Keep,
    dialect::{RecordKind, authority_key},
    error::Result,
    message::msg,
};

#[derive(Clone, Copy, ValueEnum)]
enum Side {
    /// The record as it was changed here
    Mine,
    /// The record from the newer export
    Imported,
}

#[derive(Args)]
pub struct Conflicts {
    /// The version to keep, for the records named, or else for all
    #[arg(long)]
    keep: Option<Side>,
    /// An authority to choose for
    #[arg(long, value_name = "ID", requires = "keep")]
    authority: Vec<String>,
    /// A work to choose for
    #[arg(long, value_name = "ID", requires = "keep")]
    work: Vec<String>,
}

impl Conflicts {
    pub(super) fn run(self, console: &mut Console) -> Result<Exit> {
        let catalogue = console.catalogue()?;
        let conflicts = catalogue.conflicts()?;
        if let Some(side) = self.keep {
            let authorities = self
                .authority
                .iter()
                .map(|id| (RecordKind::Authority, authority_key(id).to_owned()));
            let mut records: Vec<(RecordKind, String)> = authorities
                .chain(self.work.into_iter().map(|id| (RecordKind::Work, id)))
                .collect();
            if records.is_empty() {
                records.extend(
                    conflicts
                        .into_iter()
                        .map(|conflict| (conflict.kind, conflict.id)),
                );
            }
            let keep = if matches!(side, Side::Mine) {
                Keep::Mine
            } else {
                Keep::Imported
            };
            return console.change_in(&catalogue, |catalogue| {
                if records.is_empty() {
                    Ok(())
                } else {
                    catalogue.resolve_conflicts(&records, keep)
                }
            });
        }
        if console.json {
            let rows = conflicts.iter().map(|conflict| json!({"kind": conflict.kind.name(), "id": conflict.id, "name": conflict.name, "fields": render::fields_json(&conflict.fields)}));
            return console.print_json(&rows.collect()).map(|()| Exit::Done);
        }
        for conflict in &conflicts {
            let title = if conflict.kind == RecordKind::Authority {
                msg!("cli-conflict-authority")
            } else {
                msg!("cli-conflict-work")
            };
            console.say(&title.with("id", &conflict.id).with("name", &conflict.name))?;
            console.lines(render::fields(&conflict.fields))?;
        }
        console.warn(&if conflicts.is_empty() {
            msg!("cli-no-conflicts")
        } else {
            msg!("cli-conflicts-choose")
        });
        Ok(Exit::Done)
    }
}
