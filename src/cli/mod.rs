//! The command line: a face on `catalogue`, with no rule of cataloguing of its own.

mod application;
mod commands;
mod console;
mod options;
mod render;

mod assign;
mod check;
mod commit;
mod conflicts;
mod convert;
mod edit;
mod export;
mod handover;
mod history;
mod import;
mod people;
mod plan;
mod preview;
mod routes;
mod search;
mod setup;
mod suggest;
mod sync;
mod verify;
mod worklist;
mod works;

use std::{ffi::OsString, process::ExitCode};

use clap::Parser;

use crate::{catalogue::settings, error::Error};
use commands::Arguments;
use console::Console;

/// Scripts depend on these numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Exit {
    Done = 0,
    /// Failed or refused, with nothing changed.
    Failed = 1,
    Usage = 2,
    /// Done, with some records set aside and named.
    Partly = 3,
}

impl Exit {
    fn unless(self, fine: bool) -> Self {
        if fine { Self::Done } else { self }
    }
}

/// Runs namesake as the program does. The first argument is the program's name.
pub fn run(arguments: impl IntoIterator<Item = OsString>) -> ExitCode {
    let exit = match Arguments::try_parse_from(arguments) {
        Ok(arguments) => execute(arguments),
        Err(usage) => {
            usage.print().ok();
            Exit::Usage.unless(!usage.use_stderr())
        }
    };
    ExitCode::from(exit as u8)
}

fn execute(
    Arguments {
        global,
        files,
        command,
    }: Arguments,
) -> Exit {
    let mut console = Console::new(global.lang.unwrap_or_else(settings::language), global);
    let result = match command {
        Some(command) => command.run(&mut console),
        None => application::open(&files, &mut console),
    };
    match (result, console.flush()) {
        (Ok(exit), Ok(()) | Err(Error::OutputClosed)) => exit,
        (Err(Error::OutputClosed), _) => Exit::Done,
        (Err(error), _) | (_, Err(error)) => {
            console.warn(&error.message());
            Exit::Failed
        }
    }
}
