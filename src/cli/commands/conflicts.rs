//! `conflicts`: lists or resolves the imported records that clash with the catalogue's.

use clap::{Args, ValueEnum};
use serde::Serialize;

use crate::{
    catalogue::{Conflict, Side},
    cli::{
        changes::{FieldDiffJson, diff_lines},
        console::Console,
        exit::Exit,
        step::run_step,
    },
    dialect::RecordKind,
    error::Result,
    message::{Language, msg},
};

/// List the imported records that clash with those here, or choose between them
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

impl From<KeepOption> for Side {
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
            let notices = run_step(console, &catalogue, || {
                catalogue.resolve_conflicts(&records, keep.into())
            })?;
            console.warn_all(&notices);
        } else if console.json {
            let language = console.language;
            console.print_json_list(
                conflicts
                    .iter()
                    .map(|conflict| ConflictJson::new(conflict, language)),
            )?;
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
        console.print_lines(&diff_lines(&conflict.choice))?;
        console.print_lines(&console.texts(&conflict.explanation()))?;
        console.print_line("")?;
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
    /// Why the imported record is another person's or work's.
    contradiction: Option<String>,
    dropped_by_imported: Vec<String>,
    dropped_by_mine: Vec<String>,
    fields: Vec<FieldDiffJson>,
    id: &'a str,
    kind: &'static str,
    name: &'a str,
}

impl<'a> ConflictJson<'a> {
    fn new(conflict: &'a Conflict, language: Language) -> Self {
        let replacement = conflict.replacement.as_ref();
        Self {
            contradiction: replacement.map(|why| why.message(&conflict.id).text(language)),
            dropped_by_imported: conflict.dropped_by(Side::Imported),
            dropped_by_mine: conflict.dropped_by(Side::Mine),
            fields: FieldDiffJson::list(&conflict.fields),
            id: &conflict.id,
            kind: conflict.kind.name(),
            name: &conflict.name,
        }
    }
}
