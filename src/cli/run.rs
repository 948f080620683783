//! Parses the arguments, runs the command, and chooses the exit code.

use std::{ffi::OsString, process::ExitCode};

use clap::{CommandFactory, Parser};

use super::{
    arguments::Arguments, commands::application, console::Console, error::CliError, exit::Exit,
};
use crate::error::Error;

/// Runs namesake as the program does. The first argument is the program's name.
pub fn run(arguments: impl IntoIterator<Item = OsString>) -> ExitCode {
    let exit = match Arguments::try_parse_from(arguments) {
        Ok(arguments) => run_command(arguments),
        Err(error) => {
            error.print().ok();
            // clap returns `--help` and `--version` as errors too, but prints them to standard output.
            if error.use_stderr() {
                Exit::WrongUsage
            } else {
                Exit::Done
            }
        }
    };
    ExitCode::from(exit as u8)
}

fn run_command(arguments: Arguments) -> Exit {
    let mut console = Console::new(arguments.global);
    let result = match arguments.command {
        Some(command) => command.run(&mut console, Arguments::command),
        None => application::open(&arguments.files, &console, &Arguments::command()),
    };
    match (result, console.flush()) {
        // It is no failure if the reader of the output stops early, as `head` does.
        (Ok(exit), Ok(()) | Err(Error::OutputClosed)) => exit,
        (Err(Error::OutputClosed), _) => Exit::Done,
        (Err(error), _) | (_, Err(error)) => {
            console.warn(&error.message());
            match error.cause() {
                Some(CliError::UnknownCommand { .. }) => Exit::WrongUsage,
                _ => Exit::Failed,
            }
        }
    }
}
