//! `accept`: says that links which the sync left in doubt are right, and syncs their works.

use clap::Args;

use crate::{
    catalogue::AcceptedLinks,
    cli::{changes::print_work_changes, console::Console, exit::Exit},
    error::Result,
    message::msg,
};

/// Say that links which the sync left in doubt are right, and sync their works
#[derive(Args)]
#[command(after_help = "\
Examples:
  namesake accept 501 503
  namesake accept --authority 2")]
pub struct AcceptArgs {
    /// The works' IDs
    #[arg(value_name = "WORK", required_unless_present = "authority")]
    works: Vec<String>,
    /// Accept every doubtful link to this authority
    #[arg(long, value_name = "ID", conflicts_with = "works")]
    authority: Option<String>,
}

impl AcceptArgs {
    pub fn run(self, console: &mut Console) -> Result<Exit> {
        let links = match self.authority {
            Some(authority) => AcceptedLinks::ToAuthority(authority),
            None => AcceptedLinks::OfWorks(self.works),
        };
        let changes = console.open_catalogue()?.accept(&links)?;
        print_work_changes(&changes, console)?;
        console.warn(&msg!("cli-accepted", count = changes.len()));
        Ok(Exit::Done)
    }
}
