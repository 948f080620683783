//! `namesake [FILE...]` and `demo`: the ways into the terminal application.

use std::{
    io::{self, IsTerminal},
    path::PathBuf,
};

use clap::{Args, CommandFactory};

use super::{Arguments, Console, Exit, console::with_progress};
use crate::{
    catalogue::{Catalogue, ImportOptions},
    error::Result,
    files,
    message::{Message, msg},
    tui,
};

#[derive(Args)]
pub struct Demo {
    /// Forget what was done in the demo
    #[arg(long)]
    reset: bool,
}

impl Demo {
    pub(super) fn run(self, console: &mut Console) -> Result<Exit> {
        if self.reset && needs_terminal().is_err() {
            Catalogue::open_demo(true)?;
            return console.say(&msg!("cli-demo-reset")).map(|()| Exit::Done);
        }
        needs_terminal()?;
        start(Catalogue::open_demo(self.reset)?, Vec::new(), console)
    }
}

pub(super) fn open(files: &[PathBuf], console: &mut Console) -> Result<Exit> {
    if let Some(word) = files
        .first()
        .filter(|file| !file.exists())
        .and_then(|file| file.to_str())
        .filter(|word| *word != "-" && !word.contains(['.', '/', '\\']))
    {
        let program = Arguments::command();
        let closest = program
            .get_subcommands()
            .map(clap::Command::get_name)
            .min_by_key(|name| strsim::osa_distance(name, word));
        console.warn(&msg!(
            "cli-unknown-command",
            word = word,
            closest = closest.unwrap_or_default()
        ));
        return Ok(Exit::Usage);
    }
    needs_terminal()?;
    if files.is_empty() {
        let own = (console.demo || console.catalogue_path().exists())
            .then(|| console.catalogue())
            .transpose()?;
        return match own {
            Some(own) if !own.is_empty()? => start(own, Vec::new(), console),
            unused => {
                drop(unused);
                start(Catalogue::open_demo(false)?, Vec::new(), console)
            }
        };
    }
    let inputs = files::find_inputs(files)?;
    let catalogue = console.catalogue()?;
    let report = with_progress(false, |progress| {
        catalogue.import(&inputs, &ImportOptions::default(), progress)
    })?;
    start(
        catalogue,
        [report.summary(), report.notices, report.problems].concat(),
        console,
    )
}

fn needs_terminal() -> Result<()> {
    if io::stdout().is_terminal() {
        Ok(())
    } else {
        Err(msg!("cli-no-terminal").into())
    }
}

fn start(catalogue: Catalogue, notices: Vec<Message>, console: &Console) -> Result<Exit> {
    tui::run(
        catalogue,
        console.catalogue_path().to_path_buf(),
        console.language,
        notices,
    )
    .map(|()| Exit::Done)
}
