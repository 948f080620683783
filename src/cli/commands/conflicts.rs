//! `conflicts`: lists or resolves the records that changed both here and in a newer export.

use clap::{Args, ValueEnum};
use serde::Serialize;

use crate::{
    catalogue::{Conflict, Keep},
    cli::{
        changes::{FieldDiffJson, diff_lines},
        console::Console,
        exit::Exit,
        step::run_step,
    },
    dialect::RecordKind,
    error::Result,
    message::msg,
};

/// List the records that changed both here and in a newer export, or choose between them
#[derive(Args)]
#[command(after_help = "\
Examples:
  namesake conflicts
  namesake conflicts --keep mine --authority 2")]
pub struct ConflictsArgs {
    /// The version to keep, for the records named, or else for all
    #[arg(long)]
    keep: Option<KeepOption>,
    /// An authority to choose for
    #[arg(long, value_name = "ID", requires = "keep")]
    authority: Vec<String>,
    /// A work to choose for
    #[arg(long, value_name = "ID", requires = "keep")]
    work: Vec<String>,
}

#[derive(Clone, Copy, ValueEnum)]
enum KeepOption {
    /// The record as it was changed here
    Mine,
    /// The record from the newer export
    Imported,
}

impl From<KeepOption> for Keep {
    fn from(option: KeepOption) -> Self {
        match option {
            KeepOption::Mine => Self::Mine,
            KeepOption::Imported => Self::Imported,
        }
    }
}

impl ConflictsArgs {
    pub fn run(self, console: &mut Console) -> Result<Exit> {
        let catalogue = console.open_catalogue()?;
        let conflicts = catalogue.conflicts()?;
        if let Some(keep) = self.keep {
            let records = self.chosen_records(conflicts);
            run_step(console, &catalogue, || {
                catalogue.resolve_conflicts(&records, keep.into())
            })?;
        } else if console.json {
            console.print_json_list(conflicts.iter().map(ConflictJson::new))?;
        } else {
            print_conflicts(&conflicts, console)?;
        }
        Ok(Exit::Done)
    }

    /// The records named in the arguments, or else all that are in conflict.
    fn chosen_records(self, conflicts: Vec<Conflict>) -> Vec<(RecordKind, String)> {
        if self.authority.is_empty() && self.work.is_empty() {
            return conflicts
                .into_iter()
                .map(|conflict| (conflict.kind, conflict.id))
                .collect();
        }
        let authorities = self
            .authority
            .into_iter()
            .map(|id| (RecordKind::Authority, id));
        let works = self.work.into_iter().map(|id| (RecordKind::Work, id));
        authorities.chain(works).collect()
    }
}

fn print_conflicts(conflicts: &[Conflict], console: &mut Console) -> Result<()> {
    for conflict in conflicts {
        let title = match conflict.kind {
            RecordKind::Authority => msg!("cli-conflict-authority"),
            RecordKind::Work => msg!("cli-conflict-work"),
        };
        console.print(&title.with("id", &conflict.id).with("name", &conflict.name))?;
        console.print_lines(&diff_lines(&conflict.fields))?;
    }
    if conflicts.is_empty() {
        console.warn(&msg!("cli-no-conflicts"));
    } else {
        console.warn(&msg!("cli-conflicts-choose"));
    }
    Ok(())
}

#[derive(Serialize)]
struct ConflictJson<'a> {
    fields: Vec<FieldDiffJson>,
    id: &'a str,
    kind: &'static str,
    name: &'a str,
}

impl<'a> ConflictJson<'a> {
    fn new(conflict: &'a Conflict) -> Self {
        Self {
            fields: FieldDiffJson::list(&conflict.fields),
            id: &conflict.id,
            kind: conflict.kind.name(),
            name: &conflict.name,
        }
    }
}
