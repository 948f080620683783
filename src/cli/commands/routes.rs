//! `retire`, `merge` and `swap`: choose what becomes of the source's record.

use clap::Args;

use crate::{
    catalogue::today,
    cli::{console::Console, exit::Exit, findings::finding_line, step::run_step},
    error::Result,
    message::msg,
    split::{FindingKind, PersonFault, Route},
};

/// Plan a split in which nobody keeps the record (status r)
#[derive(Args)]
#[command(after_help = "\
Example:
  namesake retire 21")]
pub struct RetireArgs {
    /// The authority being split
    #[arg(value_name = "AUTH")]
    source: String,
    /// Go back to a plain 990, where the source's person keeps the record
    #[arg(long)]
    cancel: bool,
}

impl RetireArgs {
    pub fn run(self, console: &mut Console) -> Result<Exit> {
        let route = if self.cancel {
            Route::Relink
        } else {
            Route::Retire
        };
        let catalogue = console.open_catalogue()?;
        let new_person = run_step(console, &catalogue, || {
            catalogue.set_route(&self.source, &route)
        })?;
        // Nobody keeps a retired record, so the works that were to stay may have been given to a new person.
        if let Some(id) = new_person {
            console.warn(&msg!("cli-staying-works-reassigned", person = id));
        }
        Ok(Exit::Done)
    }
}

/// Plan to delete a duplicate in favour of another authority (status d)
#[derive(Args)]
#[command(after_help = "\
Example:
  namesake merge 22 --into 21")]
pub struct MergeArgs {
    /// The duplicate
    #[arg(value_name = "AUTH")]
    source: String,
    /// The authority that replaces it
    #[arg(long, value_name = "TARGET", required_unless_present = "cancel")]
    into: Option<String>,
    /// Go back to a plain 990, where the source stays
    #[arg(long, conflicts_with = "into")]
    cancel: bool,
}

impl MergeArgs {
    pub fn run(self, console: &mut Console) -> Result<Exit> {
        let route = match self.into {
            Some(target) => Route::Merge(target),
            // `--cancel` was given.
            None => Route::Relink,
        };
        let catalogue = console.open_catalogue()?;
        run_step(console, &catalogue, || {
            catalogue.set_route(&self.source, &route)
        })?;
        if route == Route::Relink {
            return Ok(Exit::Done);
        }
        // The commit warns of this too, but a mistyped ID is best caught at once.
        for finding in catalogue.check(&self.source, &today())? {
            if matches!(
                finding.kind,
                FindingKind::Person(PersonFault::MergeWithOtherPerson { .. })
            ) {
                console.warn(&finding_line(&finding));
            }
        }
        Ok(Exit::Done)
    }
}

/// Let a new person keep the source's record, so that fewer works move
#[derive(Args)]
#[command(after_help = "\
Examples:
  namesake swap 11 --with NEW-1
  namesake swap 11 --cancel")]
pub struct SwapArgs {
    /// The authority being split
    #[arg(value_name = "AUTH")]
    source: String,
    /// The plan's new person who is to keep the record; the source's person gets the new record
    #[arg(long, value_name = "PERSON", required_unless_present = "cancel")]
    with: Option<String>,
    /// Take the swap back, so that the source's person keeps the record
    #[arg(long, conflicts_with = "with")]
    cancel: bool,
}

impl SwapArgs {
    pub fn run(self, console: &mut Console) -> Result<Exit> {
        let catalogue = console.open_catalogue()?;
        run_step(console, &catalogue, || match &self.with {
            Some(person) => catalogue.swap(&self.source, person),
            // `--cancel` was given.
            None => catalogue.cancel_swaps(&self.source),
        })?;
        Ok(Exit::Done)
    }
}
