//! `namesake [FILE...]` and `demo`: open the terminal application.

use std::{
    io::{self, IsTerminal},
    path::{Path, PathBuf},
};

use clap::Args;

use crate::{
    catalogue::{Catalogue, ImportOptions},
    cli::{console::Console, error::CliError, exit::Exit, progress_bar::with_progress},
    error::Result,
    files,
    message::msg,
    tui::{self, FirstImport},
};

/// Open the built-in Milčinski catalogue, which is kept apart from your own
#[derive(Args)]
#[command(after_help = "\
Examples:
  namesake demo
  namesake demo --reset
  namesake --demo works 2")]
pub struct DemoArgs {
    /// Forget what was done in the demo
    #[arg(long)]
    reset: bool,
}

impl DemoArgs {
    pub fn run(self, console: &mut Console) -> Result<Exit> {
        if io::stdout().is_terminal() {
            return start_application(Catalogue::open_demo(self.reset)?, None, console);
        }
        if !self.reset {
            return Err(CliError::NoTerminal.into());
        }
        // A script can reset the demo, although it cannot open it.
        Catalogue::open_demo(self.reset)?;
        console.note_change();
        console.print(&msg!("cli-demo-reset"))?;
        Ok(Exit::Done)
    }
}

/// Runs when no command is given: imports any files, and opens the application.
pub fn open(paths: &[PathBuf], console: &Console, program: &clap::Command) -> Result<Exit> {
    if let Some(first) = paths.first() {
        refuse_mistyped_command(first, program)?;
    }
    if !io::stdout().is_terminal() {
        return Err(CliError::NoTerminal.into());
    }
    if paths.is_empty() {
        return start_application(open_catalogue_or_demo(console)?, None, console);
    }
    let inputs = files::find_inputs(paths)?;
    let catalogue = console.open_or_create_catalogue()?;
    let result =
        with_progress(|progress| catalogue.import(&inputs, &ImportOptions::default(), progress));
    start_application(
        catalogue,
        Some(FirstImport::new(paths, &inputs, result)?),
        console,
    )
}

/// clap takes a mistyped command for a file. A bare word that names no file is more likely a command.
fn refuse_mistyped_command(argument: &Path, program: &clap::Command) -> Result<()> {
    let Some(word) = argument.to_str() else {
        return Ok(());
    };
    let is_standard_input = word == "-";
    let looks_like_path = word.contains(['.', '/', '\\']);
    if argument.exists() || is_standard_input || looks_like_path {
        return Ok(());
    }
    let closest = program
        .get_subcommands()
        .map(clap::Command::get_name)
        .min_by_key(|name| strsim::osa_distance(name, word));
    Err(CliError::UnknownCommand {
        word: word.to_owned(),
        closest: closest.unwrap_or_default().to_owned(),
    }
    .into())
}

/// The demo is opened if the user's catalogue is missing or empty.
fn open_catalogue_or_demo(console: &Console) -> Result<Catalogue> {
    if !console.demo && !console.warn_if_catalogue_is_missing() {
        let catalogue = console.open_catalogue()?;
        if !catalogue.is_empty()? {
            return Ok(catalogue);
        }
    }
    let reset = false;
    Catalogue::open_demo(reset)
}

fn start_application(
    catalogue: Catalogue,
    first_import: Option<FirstImport>,
    console: &Console,
) -> Result<Exit> {
    tui::run(
        catalogue,
        console.catalogue_path.clone(),
        console.language,
        first_import,
    )?;
    Ok(Exit::Done)
}
