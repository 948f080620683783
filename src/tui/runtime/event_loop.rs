//! The loop that gives the application its events, carries out what it leaves to the runtime, and draws it.

use std::{
    env,
    path::PathBuf,
    sync::mpsc::{self, Receiver, Sender},
    time::Duration,
};

use super::{clipboard, event::Event, input, terminal::TerminalSession, workers::WorkerThreads};
use crate::{
    catalogue::{Catalogue, SavedServers, settings},
    error::Result,
    message::Language,
    tui::{
        FirstImport,
        app::{App, RuntimeEffect},
        error::TuiError,
    },
};

/// How often the progress of a task is drawn.
const BUSY_INTERVAL: Duration = Duration::from_millis(80);
/// How often an idle application looks for another process's changes.
const IDLE_INTERVAL: Duration = Duration::from_millis(400);

/// Runs until the user quits.
///
/// `own_path` is the user's own catalogue, to which the application changes when it leaves the demo.
pub fn run(
    catalogue: Catalogue,
    own_path: PathBuf,
    language: Language,
    first_import: Option<FirstImport>,
) -> Result<()> {
    let mut app = App::new(catalogue, own_path, SavedServers::of_user(), language)?;
    if let Some(import) = first_import {
        app.show_first_import(import);
    }
    let (sender, events) = mpsc::channel();
    let mut runtime = Runtime {
        workers: WorkerThreads::start(app.catalogue(), &sender)?,
        terminal: TerminalSession::start()?,
        sender,
        events,
    };
    input::start_reading(runtime.sender.clone());

    let result = runtime.run_loop(&mut app);
    let has_panicked = runtime.terminal.has_panicked();
    // The terminal is given back first, since the workers may take a while to stop.
    drop(runtime.terminal);
    app.abandon_jobs();
    drop(runtime.workers);
    if has_panicked {
        Err(TuiError::Crashed.into())
    } else {
        result
    }
}

struct Runtime {
    workers: WorkerThreads,
    terminal: TerminalSession,
    sender: Sender<Event>,
    events: Receiver<Event>,
}

impl Runtime {
    fn run_loop(&mut self, app: &mut App) -> Result<()> {
        let use_colour = env::var_os("NO_COLOR").is_none_or(|value| value.is_empty());
        let mut needs_drawing = true;
        app.update();
        while !self.terminal.must_stop() {
            for effect in app.take_runtime_effects() {
                needs_drawing = true;
                match effect {
                    RuntimeEffect::RunJob(job) => self.workers.send(job),
                    RuntimeEffect::ReconnectWorkers => {
                        self.workers = WorkerThreads::start(app.catalogue(), &self.sender)?
                    }
                    RuntimeEffect::Copy(text) => app.set_status(clipboard::copy(&text)),
                    RuntimeEffect::SaveLanguage(language) => {
                        if let Err(error) = settings::save_language(language) {
                            app.show_error(&error);
                        }
                    }
                    RuntimeEffect::Quit => return Ok(()),
                }
            }

            if needs_drawing || app.has_task() {
                let frame = self
                    .terminal
                    .draw(|buffer| app.draw(buffer, use_colour))
                    .map_err(TuiError::Terminal)?;
                app.set_last_frame(frame);
            }

            let timeout = if app.has_task() {
                BUSY_INTERVAL
            } else {
                IDLE_INTERVAL
            };
            let first_event = self.events.recv_timeout(timeout).ok();
            // On Windows, closing the window kills the process. So the file is completed whenever the user pauses.
            if first_event.is_none() && needs_drawing && !app.has_task() {
                // The log keeps the changes if this fails.
                app.catalogue().write_log_to_file().ok();
            }
            needs_drawing = first_event.is_some();
            // Every event that has piled up is handled before the next drawing, so that keys never wait for frames.
            for event in first_event.into_iter().chain(self.events.try_iter()) {
                match event {
                    Event::Terminal(event) => app.on_input(event),
                    Event::JobFinished(job) => app.on_job_finished(*job),
                    Event::TerminalClosed => return Ok(()),
                }
            }
            app.update();
        }
        Ok(())
    }
}
