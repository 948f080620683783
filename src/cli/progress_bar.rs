//! Shows the progress of a slow operation, and lets Ctrl+C cancel it.

use std::{
    io::{self, IsTerminal},
    process,
    sync::mpsc::{self, Receiver, RecvTimeoutError},
    thread,
    time::Duration,
};

use indicatif::{ProgressBar, ProgressStyle};

use super::exit::Exit;
use crate::{message::Language, progress::Progress, termination};

const BAR_STEPS: u64 = 1000;
const REDRAW_INTERVAL: Duration = Duration::from_millis(150);

/// Runs the operation, with a bar if standard error is a terminal.
pub fn with_progress<T>(operation: impl FnOnce(&Progress) -> T) -> T {
    with_progress_in(Language::default(), operation)
}

/// The same, for an operation that says what stage it is at.
pub fn with_progress_in<T>(language: Language, operation: impl FnOnce(&Progress) -> T) -> T {
    let progress = cancel_on_ctrl_c();
    if !io::stderr().is_terminal() {
        return operation(&progress);
    }
    thread::scope(|scope| {
        // Nothing is ever sent. `_sender` is dropped when the operation ends, and that stops the drawing thread.
        let (_sender, finished) = mpsc::channel();
        let shown = progress.clone();
        scope.spawn(move || draw_until_finished(&shown, language, &finished));
        operation(&progress)
    })
}

/// For an operation that prints as it goes. It gets no bar if its output goes to the terminal too.
pub fn with_progress_while_printing<T>(operation: impl FnOnce(&Progress) -> T) -> T {
    if io::stdout().is_terminal() {
        operation(&cancel_on_ctrl_c())
    } else {
        with_progress(operation)
    }
}

/// The first Ctrl+C cancels the returned progress, and a second one ends the process.
fn cancel_on_ctrl_c() -> Progress {
    let progress = Progress::default();
    let shared = progress.clone();
    let handler = move || {
        let is_already_cancelled = shared.check().is_err();
        if is_already_cancelled {
            termination::remove_temporary_files_and(|| process::exit(Exit::Failed as i32));
        }
        shared.cancel();
    };
    // Without the handler, Ctrl+C ends the process at once. That does not harm the catalogue either.
    ctrlc::set_handler(handler).ok();
    progress
}

fn draw_until_finished(progress: &Progress, language: Language, finished: &Receiver<()>) {
    let bar = ProgressBar::new(BAR_STEPS);
    while finished.recv_timeout(REDRAW_INTERVAL) == Err(RecvTimeoutError::Timeout) {
        let fraction = progress.fraction();
        let template = match fraction {
            Some(_) => "{spinner} {msg}{wide_bar} {percent:>3}% {elapsed}",
            None => "{spinner} {msg}{elapsed}",
        };
        if let Ok(style) = ProgressStyle::with_template(template) {
            bar.set_style(style);
        }
        bar.set_position((fraction.unwrap_or(0.0) * BAR_STEPS as f64) as u64);
        bar.set_message(
            progress
                .stage()
                .map(|stage| stage.text(language) + " ")
                .unwrap_or_default(),
        );
        bar.tick();
    }
    bar.finish_and_clear();
}
