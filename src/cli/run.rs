//! Parses the arguments, runs the command, and chooses the exit code.

use std::{
    ffi::OsString,
    io::{self, IsTerminal},
    process::ExitCode,
};

use clap::CommandFactory;

use super::{
    arguments::Arguments, commands::application, console::Console, error::CliError, exit::Exit,
};
use crate::{error::Error, message::msg, termination};

/// Runs namesake as the program does. The first argument is the program's name.
pub fn run(arguments: impl IntoIterator<Item = OsString>) -> ExitCode {
    let exit = match Arguments::parse_with_grouped_help(arguments) {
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
    let is_subcommand = arguments.command.is_some();
    let result = match arguments.command {
        Some(command) => command.run(&mut console, Arguments::command),
        None => application::open(&arguments.files, &console, &Arguments::command()),
    };
    if result.is_err() {
        // The failure may be only the cancelling that a signal has caused.
        termination::end_if_requested();
    }
    let flushed = console.flush();
    match result.and_then(|exit| flushed.map(|()| exit)) {
        Ok(exit) => {
            if let Some(cause) = console.report_failure() {
                console.warn(&msg!("error-report-lost", cause = cause.to_string()));
            }
            exit
        }
        // It is no failure if the reader of an export stops early, as `head` does.
        Err(Error::OutputClosed) => Exit::Done,
        // A command is one operation, so all that can fail after it is the making of its report.
        Err(error) if is_subcommand && console.has_changed() => {
            console.warn(&msg!("error-report-lost", cause = error.code()));
            Exit::Done
        }
        Err(error) => {
            console.warn(&error.message());
            match error.cause() {
                Some(CliError::UnknownCommand { .. }) => Exit::WrongUsage,
                _ if is_subcommand => Exit::Failed,
                _ => {
                    keep_window_open(&console);
                    Exit::Failed
                }
            }
        }
    }
}

/// On Windows, the window of a program that was started by a click closes with it, and its error would go unread.
fn keep_window_open(console: &Console) {
    let has_window =
        io::stdin().is_terminal() && io::stdout().is_terminal() && io::stderr().is_terminal();
    if cfg!(windows) && has_window {
        console.warn(&msg!("cli-press-enter"));
        io::stdin().read_line(&mut String::new()).ok();
    }
}
